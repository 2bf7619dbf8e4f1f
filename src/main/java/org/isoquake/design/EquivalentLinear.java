package org.isoquake.design;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isoquake.motion.DesignSpectrum;
import org.isoquake.structure.IsolationLayer;

/**
 * The displacement D of a rigid building on an isolation layer that satisfies D = η(ξ) Sa(Teff)
 * Teff² / 4π².
 */
public sealed interface EquivalentLinear {
  /** No real bearing moves as far as this, in m. */
  double FARTHEST = 5;

  /** The solution. Where there are several, it is the one with the largest displacement. */
  record Solved(EffectiveProperties properties) implements EquivalentLinear {}

  /**
   * The demand exceeds the displacement wherever the layer has a stiffness.
   *
   * @param feasibleFraction the largest fraction of the spectrum that has a solution
   * @param displacement that solution
   */
  record Unsolved(double feasibleFraction, double displacement) implements EquivalentLinear {}

  /**
   * Brackets the solution from above, and refines it by Brent's method. Plain substitution can
   * oscillate for ever near the yield displacement.
   */
  static EquivalentLinear solve(IsolationLayer layer, DesignSpectrum spectrum) {
    UnivariateFunction margin =
        displacement ->
            EffectiveProperties.at(layer, displacement)
                    .map(found -> displacement / found.demand(spectrum))
                    .orElse(0.0)
                - 1;
    Unsolved nearest = new Unsolved(0, 0);
    double enough = Double.NaN;
    for (double trial = (1 - 1e-6) * Math.min(FARTHEST, layer.rangeOfLaws());
        trial > 1e-9;
        trial *= 0.8) {
      double spare = margin.value(trial);
      if (spare >= 0) {
        enough = trial;
      } else if (!Double.isNaN(enough)) {
        return new Solved(
            EffectiveProperties.at(
                    layer, new BrentSolver(1e-10, 1e-12).solve(200, margin, trial, enough))
                .orElseThrow());
      } else if (spare + 1 > nearest.feasibleFraction()) {
        nearest = new Unsolved(spare + 1, trial);
      }
    }
    return nearest;
  }
}
