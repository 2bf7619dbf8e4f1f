package org.isoquake.calibration.fit;

import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.isoquake.law.Spring;

/**
 * One test, as residuals whose squares add up to its misfit. Each test has the same total weight.
 */
sealed interface Evidence permits LoopEvidence, SummaryEvidence, VirginEnvelope {
  /**
   * The scatter of a test's residuals, as it acts on the parameters.
   *
   * @param covariance of Jᵀr, for the Jacobian J and the residuals r
   * @param independent how many independent measurements the test is worth
   * @param onlyNoise whether the misfit looks like the noise of an instrument
   */
  record Scatter(RealMatrix covariance, double independent, boolean onlyNoise) {}

  /** The relative errors of a bearing with these springs. */
  double[] residuals(List<Spring> springs);

  /** The scatter at the best fit, where the residuals have this Jacobian. */
  Scatter scatter(List<Spring> springs, RealMatrix jacobian);
}
