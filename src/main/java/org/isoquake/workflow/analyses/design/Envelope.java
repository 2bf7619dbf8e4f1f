package org.isoquake.workflow.analyses.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Observations;
import org.isoquake.probability.Estimate;

/** One response over all the cases of the design check. */
record Envelope(List<CaseDemand> cases) {
  CaseDemand governing() {
    return Collections.max(cases, CaseDemand.SEVERITY);
  }

  /** The largest demand of any case. It is unknown unless every run of every case completed. */
  Estimate demand() {
    return all().mean() instanceof Estimate.Unknown unknown ? unknown : governing().estimate();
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
