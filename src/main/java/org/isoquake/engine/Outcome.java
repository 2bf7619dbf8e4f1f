package org.isoquake.engine;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.Building;
import org.isoquake.text.Words;

/**
 * What a run gave.
 *
 * @param values one for each of the building's demands if it completed, and otherwise none
 * @param note a line on why it did not complete, or on the steps that had to be retried
 * @param log what the engine printed
 * @param cause present exactly if the run collapsed
 */
public record Outcome(
    Status status,
    double[] values,
    String note,
    String log,
    Optional<History> history,
    Optional<CollapseCause> cause) {

  /** Checks that a collapse, and nothing else, has a cause. */
  public Outcome {
    if (cause.isPresent() != (status == Status.COLLAPSED)) {
      throw new IllegalArgumentException("a run has a cause of collapse exactly if it collapsed");
    }
  }

  /** A run that did not collapse. */
  public Outcome(
      Status status, double[] values, String note, String log, Optional<History> history) {
    this(status, values, note, log, history, Optional.empty());
  }

  /** A run that collapsed. */
  public static Outcome collapsed(CollapseCause cause, String note, String log) {
    return new Outcome(
        Status.COLLAPSED, new double[0], note, log, Optional.empty(), Optional.of(cause));
  }

  /** A run that gave no responses, and did not collapse. */
  public static Outcome without(Status status, String note, String log) {
    return new Outcome(status, new double[0], note, log, Optional.empty());
  }

  /**
   * Judges a run by its peaks, alike on every engine. Once it stands, only drift or a bearing's
   * failure makes a collapse, and a run that had collapsed before it stopped converging counts as
   * collapsed.
   */
  public static Outcome judge(Run run, double[] values, boolean finished, String note, String log) {
    List<Demand> demands = run.demands();
    boolean finite = true;
    for (int i = 0; i < values.length; i++) {
      Demand demand = demands.get(i);
      finite &= Double.isFinite(values[i]);
      if (demand.kind() == ResponseKind.DRIFT
          && Double.isFinite(values[i])
          && values[i] >= run.settings().collapseDrift()) {
        return collapsed(
            CollapseCause.DRIFT,
            CollapseCause.DRIFT.note(demand.number())
                + Words.percent(run.settings().collapseDrift()),
            log);
      }
    }
    int worst = -1;
    for (int i = 0; i < values.length; i++) {
      worst =
          values[i] >= 1
                  && Double.isFinite(values[i])
                  && CollapseCause.at(demands.get(i).kind()).isPresent()
                  && (worst < 0 || values[i] > values[worst])
              ? i
              : worst;
    }
    if (worst >= 0) {
      CollapseCause cause = CollapseCause.at(demands.get(worst).kind()).orElseThrow();
      return collapsed(cause, cause.note(demands.get(worst).number()), log);
    }
    if (!finite) {
      return without(Status.NOT_CONVERGED, "the response is not a finite number", log);
    }
    return finished
        ? new Outcome(Status.COMPLETED, values, note, log, Optional.empty())
        : without(Status.NOT_CONVERGED, note, log);
  }

  /** Judges a run by its channels, and adds its history if it is traced. */
  public static Outcome judge(
      Run run, Channels channels, boolean finished, String note, String log) {
    Outcome outcome = judge(run, channels.values(), finished, note, log);
    return run.traced() ? outcome.with(channels.history()) : outcome;
  }

  /**
   * For each kind of demand, the largest relative difference from another outcome of the same run.
   * A residual and a bearing's tension, which may be all but zero, are measured against their
   * peaks.
   */
  public Map<ResponseKind, Double> differencesFrom(Outcome other, List<Demand> demands) {
    Map<ResponseKind, Double> largest = new EnumMap<>(ResponseKind.class);
    for (int i = 0; i < Math.min(values.length, demands.size()); i++) {
      if (demands.get(i).kind().sudden()) {
        continue;
      }
      double size = Math.abs(other.values[demands.indexOf(demands.get(i).peak())]);
      largest.merge(
          demands.get(i).kind(),
          values[i] == other.values[i] ? 0 : Math.abs(values[i] - other.values[i]) / size,
          Math::max);
    }
    return largest;
  }

  /** The largest of {@link #differencesFrom}. */
  public double differenceFrom(Outcome other, Building building) {
    return differencesFrom(other, building.demands()).values().stream().reduce(0.0, Math::max);
  }

  /** This outcome, with what went before it at the head of its note. */
  public Outcome after(String event) {
    return new Outcome(
        status, values, note.isEmpty() ? event : event + "; " + note, log, history, cause);
  }

  /** This outcome with its history. */
  public Outcome with(History traced) {
    return new Outcome(status, values, note, log, Optional.of(traced), cause);
  }

  /** Whether the run collapsed, and for this reason. */
  public boolean collapsedBy(CollapseCause reason) {
    return cause.equals(Optional.of(reason));
  }
}
