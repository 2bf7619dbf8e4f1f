package org.isoquake.workflow.analyses.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Precision;
import org.isoquake.analysis.Observations;
import org.isoquake.probability.Estimate;

/** One response over all the cases of the design check. */
record Envelope(List<CaseDemand> cases) {
  /** Of cases that differ only by rounding, as symmetric ones do, it is the first. */
  CaseDemand governing() {
    CaseDemand worst = severest();
    return cases.stream()
        .filter(
            demand ->
                demand.peaks().collapsed() == worst.peaks().collapsed()
                    && Precision.equalsWithRelativeTolerance(
                        demand.ofCompleted(), worst.ofCompleted(), 1e-9))
        .findFirst()
        .orElse(worst);
  }

  private CaseDemand severest() {
    return Collections.max(cases, CaseDemand.SEVERITY);
  }

  /** The largest demand of any case. It is unknown unless every run of every case completed. */
  Estimate demand() {
    return all().mean() instanceof Estimate.Unknown unknown ? unknown : severest().estimate();
  }

  Verdict against(double capacity) {
    return Collections.max(cases.stream().map(demand -> demand.against(capacity)).toList());
  }

  /** The peaks of every run. */
  Observations all() {
    return new Observations(
        cases.stream().flatMapToDouble(demand -> Arrays.stream(demand.peaks().all())).toArray());
  }

  /** The largest peak of any one run; NaN unless every run completed. */
  double largest() {
    return demand() instanceof Estimate.Unknown ? Double.NaN : StatUtils.max(all().all());
  }
}
