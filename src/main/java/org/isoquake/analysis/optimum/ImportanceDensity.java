package org.isoquake.analysis.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.probability.Point;
import org.isoquake.probability.StandardNormal;

/**
 * Where importance sampling draws its points: a mixture of unit normals. The paper's one normal, at
 * the integrand's peak, would miss a failure mode that lies the other way, and show no sign of it.
 */
record ImportanceDensity(List<double[]> centres, double[] shares) {
  // The variables' own distribution, which bounds every point's weight.
  private static final double DEFENSIVE_SHARE = 0.1;
  private static final double LEAST_SHARE = 1e-3;

  /**
   * One normal at each failure mode's peak, by its height, and at any peak of the sum that lies
   * opposite to the highest.
   */
  static ImportanceDensity of(FailureIntegral integral, Point design) {
    double[] origin = new double[integral.space().size()];
    List<LaplaceApproximation.Peak> peaks = new ArrayList<>();
    for (int mode = 0; mode < integral.weights().length; mode++) {
      double[] alone = new double[integral.weights().length];
      alone[mode] = 1;
      LaplaceApproximation.Peak peak =
          new LaplaceApproximation(
                  new FailureIntegral(integral.probabilities(), alone, integral.space()))
              .peak(design, origin);
      peaks.add(
          new LaplaceApproximation.Peak(
              peak.place(),
              peak.logHeight()
                  + Math.log(integral.weights()[mode] / StatUtils.sum(integral.weights()))));
    }
    peaks.add(
        new LaplaceApproximation(integral)
            .peak(
                design,
                MathArrays.scale(
                    -1,
                    Collections.max(
                            peaks, Comparator.comparingDouble(LaplaceApproximation.Peak::logHeight))
                        .place())));
    double highest =
        peaks.stream().mapToDouble(LaplaceApproximation.Peak::logHeight).max().orElseThrow();
    peaks.removeIf(peak -> Math.exp(peak.logHeight() - highest) < LEAST_SHARE);
    return new ImportanceDensity(
        Stream.concat(peaks.stream().map(LaplaceApproximation.Peak::place), Stream.of(origin))
            .toList(),
        ArrayUtils.add(
            MathArrays.normalizeArray(
                peaks.stream().mapToDouble(peak -> Math.exp(peak.logHeight() - highest)).toArray(),
                1 - DEFENSIVE_SHARE),
            DEFENSIVE_SHARE));
  }

  /**
   * The point for standard normals, of which one more than there are variables picks the centre.
   */
  double[] point(double[] normals) {
    double left = StandardNormal.probability(normals[0]);
    int centre = 0;
    while (centre < shares.length - 1 && left >= shares[centre]) {
      left -= shares[centre++];
    }
    double[] point = centres.get(centre).clone();
    Arrays.setAll(point, i -> point[i] + normals[i + 1]);
    return point;
  }

  /** The variables' density over this one's. */
  double weight(double[] point) {
    double sum = 0;
    for (int c = 0; c < shares.length; c++) {
      double[] centre = centres.get(c);
      double exponent = 0;
      for (int i = 0; i < point.length; i++) {
        exponent += centre[i] * (point[i] - centre[i] / 2);
      }
      sum += shares[c] * Math.exp(exponent);
    }
    return 1 / sum;
  }
}
