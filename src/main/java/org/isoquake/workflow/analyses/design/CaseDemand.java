package org.isoquake.workflow.analyses.design;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.Observations;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.probability.Estimate;
import org.isoquake.workflow.setup.Variant;

/**
 * One response in one case of the design check.
 *
 * @param peaks for each record
 */
record CaseDemand(
    Variant variant, Observations peaks, RecordStatistic statistic, List<FinishedRun> runs) {
  /** A collapse governs, and otherwise the largest statistic of the runs that completed. */
  static final Comparator<CaseDemand> SEVERITY =
      Comparator.<CaseDemand>comparingInt(demand -> demand.peaks.collapsed())
          .thenComparingDouble(CaseDemand::ofCompleted);

  /** It is unknown unless every run completed. */
  Estimate estimate() {
    return peaks.mean() instanceof Estimate.Unknown unknown ? unknown : Estimate.of(ofCompleted());
  }

  /** Runs without a result could lower a mean, but not a maximum. */
  Verdict against(double capacity) {
    boolean exceeds =
        ofCompleted() > capacity && (peaks.missing() == 0 || statistic == RecordStatistic.MAX);
    return peaks.collapsed() > 0 || exceeds
        ? Verdict.FAIL
        : peaks.missing() > 0 ? Verdict.INCOMPLETE : Verdict.PASS;
  }

  /**
   * The run with the largest peak, or one that collapsed. The order of the records does not decide
   * a tie.
   */
  FinishedRun worstRun() {
    double[] all = peaks.all();
    return runs.get(
        IntStream.range(0, all.length)
            .boxed()
            .max(
                Comparator.<Integer>comparingDouble(
                        record ->
                            Double.isNaN(all[record]) ? Double.NEGATIVE_INFINITY : all[record])
                    .thenComparing(record -> runs.get(record).run().recording().name()))
            .orElseThrow());
  }

  double ofCompleted() {
    return peaks.values().length == 0 ? Double.NEGATIVE_INFINITY : statistic.of(peaks.values());
  }
}
