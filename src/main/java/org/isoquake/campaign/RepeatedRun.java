package org.isoquake.campaign;

import java.util.Map;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.response.ResponseKind;

/**
 * One run of a cross-check, on both engines.
 *
 * @param differences for each kind of demand the largest relative one, if both completed
 */
public record RepeatedRun(
    Run run, Status status, Status other, Map<ResponseKind, Double> differences) {
  /** Whether both gave a result. */
  public boolean checked() {
    return !status.failed() && !other.failed();
  }

  /** Whether it completed on one engine and collapsed on the other. */
  public boolean endedOtherwise() {
    return checked() && status != other;
  }

  public double largestDifference() {
    return differences.values().stream().reduce(0.0, Math::max);
  }
}
