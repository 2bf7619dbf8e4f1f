package org.isoquake.workflow.runs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.response.Demand;
import org.isoquake.structure.Building;
import org.isoquake.text.Words;

/**
 * Counts the runs in which a calibrated bearing moves farther than in the tests that it was fitted
 * to.
 */
final class CalibratedRanges {
  private final boolean any;
  private long beyond;
  private double worstRatio = 1;
  private double worstRange;

  CalibratedRanges(Building median) {
    any = !median.calibratedRanges().isEmpty();
  }

  void note(Run run, Outcome outcome) {
    if (!any || outcome.status() != Status.COMPLETED) {
      return;
    }
    List<Demand> demands = run.demands();
    boolean exceeded = false;
    for (Map.Entry<Demand, Double> range : run.building().calibratedRanges().entrySet()) {
      double ratio = outcome.values()[demands.indexOf(range.getKey())] / range.getValue();
      exceeded |= ratio > 1;
      if (ratio > worstRatio) {
        worstRatio = ratio;
        worstRange = range.getValue();
      }
    }
    beyond += exceeded ? 1 : 0;
  }

  /** The warning, if any of so many runs went beyond a range. */
  Optional<String> caution(long runs, Units units) {
    Display length = units.display("", Dimension.LENGTH);
    return beyond == 0
        ? Optional.empty()
        : Optional.of(
            "In %s of %s, a bearing moved beyond its calibrated range: up to %s, against %s in its tests. Its force there is an extrapolation."
                .formatted(
                    beyond,
                    Words.count(runs, "run"),
                    length.write(worstRatio * worstRange),
                    length.write(worstRange)));
  }
}
