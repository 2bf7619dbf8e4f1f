package org.isoquake.workflow.analyses.reliability;

import java.util.List;
import org.isoquake.text.Words;

/** The ways to find the probability of exceeding a limit. */
enum ReliabilityMethod {
  MOMENTS,
  FORM,
  MONTE_CARLO,
  SUBSET,
  KRIGING,
  /** It is added under a random excitation, and cannot be asked for. */
  FIRST_PASSAGE;

  static final List<ReliabilityMethod> CHOICES =
      List.of(MOMENTS, FORM, MONTE_CARLO, SUBSET, KRIGING);

  /** Its name in study files and tables. */
  String key() {
    return Words.hyphenated(this);
  }

  /**
   * Whether it takes the response as a smooth function of the variables, as any method does that
   * runs on a polynomial chaos.
   */
  boolean needsSmoothResponse(boolean onChaos) {
    return this == MOMENTS || this == FORM || (onChaos && this != KRIGING);
  }
}
