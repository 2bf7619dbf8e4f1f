package org.isoquake.structure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.Spring;

/** The spring that stands for one storey's pushover curve. */
public final class StoreyFit {
  private static final int CANDIDATES = 200;
  // Cracking alone seldom takes away this much of the stiffness.
  private static final double MOST_HARDENING = 0.5;

  private StoreyFit() {}

  /**
   * The bilinear curve with the least squared error over the storey's deformation, or a straight
   * line where the curve hardly bends.
   */
  public static Spring of(double[] deformations, double[] shears) {
    double last = StatUtils.max(deformations);
    double[] weights =
        IntStream.range(0, shears.length)
            .mapToDouble(i -> Math.abs(deformations[i] - (i == 0 ? 0 : deformations[i - 1])))
            .toArray();
    Spring best =
        new LinearLaw(
            product(deformations, shears, weights) / product(deformations, deformations, weights));
    double mostExplained = best.initialStiffness() * product(deformations, shears, weights);
    for (int candidate = 1; candidate < CANDIDATES; candidate++) {
      double corner = last * candidate / CANDIDATES;
      double[] before = Arrays.stream(deformations).map(value -> Math.min(value, corner)).toArray();
      double[] after = MathArrays.ebeSubtract(deformations, before);
      double bb = product(before, before, weights);
      double ba = product(before, after, weights);
      double bs = product(before, shears, weights);
      double as = product(after, shears, weights);
      double second =
          Math.max(0, (bb * as - ba * bs) / (bb * product(after, after, weights) - ba * ba));
      double first = (bs - second * ba) / bb;
      double explained = first * bs + second * as;
      if (explained > mostExplained) {
        mostExplained = explained;
        best = new BilinearLaw(first, second, (first - second) * corner);
      }
    }
    return best.postYieldStiffness() < MOST_HARDENING * best.initialStiffness()
        ? best
        : new LinearLaw(
            product(deformations, shears, weights) / product(deformations, deformations, weights));
  }

  private static double product(double[] a, double[] b, double[] weights) {
    return MathArrays.linearCombination(MathArrays.ebeMultiply(a, b), weights);
  }
}
