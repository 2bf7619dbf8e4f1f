package org.isoquake.workflow.analyses.confidence;

import java.util.function.DoubleUnaryOperator;
import org.isoquake.analysis.confidence.Confidence;
import org.isoquake.probability.StandardNormal;

/**
 * The effective sensitivity method's result for one response.
 *
 * @param ofAllParts the most confidence that the parts of a largest, such as the storeys' drifts,
 *     leave a value
 */
record ResponseConfidence(Confidence found, DoubleUnaryOperator ofAllParts) {
  /** For a response that has one part. */
  ResponseConfidence(Confidence found) {
    this(found, value -> 1);
  }

  /** That of the analysis with every variable a standard deviation to its worse side. */
  double alpha() {
    return found.alpha(found.adverse());
  }

  /** The confidence that the response is no worse than a value. */
  double at(double value) {
    return Math.min(
        StandardNormal.probability(found.alpha(value)), ofAllParts.applyAsDouble(value));
  }

  double confidence() {
    return at(found.adverse());
  }

  /** Whether a part that does not lead at the means takes the confidence clearly under Φ(α). */
  boolean otherPartLeads() {
    return 1 - confidence() > 1.1 * StandardNormal.probability(-alpha()) + 1e-4;
  }
}
