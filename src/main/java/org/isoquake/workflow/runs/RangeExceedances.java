package org.isoquake.workflow.runs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.BearingRange;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** Counts the runs in which a bearing moves beyond one kind of range of its law. */
final class RangeExceedances {
  private final Setup setup;
  private final BearingRange kind;
  private final boolean applies;
  private long beyond;
  private long collapsed;
  private double worstRatio = 1;
  private double worstRange;

  RangeExceedances(Setup setup, BearingRange kind) {
    this.setup = setup;
    this.kind = kind;
    applies = !setup.median().ranges(kind).isEmpty();
  }

  void note(Variant variant, TrialResponses reading) {
    if (!applies) {
      return;
    }
    Run run = reading.run().run();
    Outcome outcome = reading.run().outcome();
    Map<Demand, Double> ranges = run.building().ranges(kind);
    collapsed += outcome.status() == Status.COLLAPSED && !ranges.isEmpty() ? 1 : 0;
    if (outcome.status() != Status.COMPLETED) {
      return;
    }
    List<Demand> demands = run.demands();
    boolean exceeded = false;
    for (Map.Entry<Demand, Double> range : ranges.entrySet()) {
      double ratio =
          (reading.corrected()
                  ? predicted(variant, reading)
                  : outcome.values()[demands.indexOf(range.getKey())])
              / range.getValue();
      exceeded |= ratio > 1;
      if (ratio > worstRatio) {
        worstRatio = ratio;
        worstRange = range.getValue();
      }
    }
    beyond += exceeded ? 1 : 0;
  }

  /** A corrected run has only the responses of its study. */
  private double predicted(Variant variant, TrialResponses reading) {
    int place = setup.responseNames(variant).indexOf(ResponseKind.ISOLATOR_DISPLACEMENT.word());
    return place < 0 ? 0 : reading.values()[place];
  }

  /** The warning, if any of so many runs went beyond the range, or may have. */
  Optional<String> caution(long runs) {
    Display length = setup.vocabulary().units().display("", Dimension.LENGTH);
    if (beyond == 0) {
      return Optional.of(
              "A bearing may have moved beyond its calibrated range in the %s that collapsed, so a collapse may rest on an extrapolated force."
                  .formatted(Words.count(collapsed, "run")))
          .filter(text -> collapsed > 0 && kind == BearingRange.CALIBRATED);
    }
    return Optional.of(
        kind.warning(
            "In %s of %s%s, a bearing moved up"
                .formatted(
                    beyond,
                    Words.count(runs, "run"),
                    collapsed > 0 ? ", besides the " + collapsed + " that collapsed" : ""),
            length.write(worstRatio * worstRange),
            length.write(worstRange)));
  }
}
