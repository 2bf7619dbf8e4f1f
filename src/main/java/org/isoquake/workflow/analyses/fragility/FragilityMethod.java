package org.isoquake.workflow.analyses.fragility;

import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.text.Words;

/** The ways to fit a fragility curve. */
enum FragilityMethod {
  STRIPES,
  IDA,
  CLOUD;

  static FragilityMethod of(Fragility result) {
    return result instanceof StripeFragility
        ? STRIPES
        : result instanceof IdaFragility ? IDA : CLOUD;
  }

  /** Its name in sentences. */
  String label() {
    return this == IDA ? name() : Words.hyphenated(this);
  }
}
