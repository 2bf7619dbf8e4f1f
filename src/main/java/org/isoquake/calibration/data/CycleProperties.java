package org.isoquake.calibration.data;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The properties of one cycle of a hysteresis loop. Only the largest force depends on an offset of
 * the force.
 *
 * @param amplitude half the range of the displacement
 * @param peakForce half the range of the force
 * @param largestForce the larger of its two peaks
 * @param effectiveStiffness the slope between the points of extreme displacement, as in ASCE 7
 *     section 17.8
 * @param energy the area of the loop, closed by a straight line
 * @param effectiveDamping E / (2π Keff D²), or NaN unless the effective stiffness is positive
 * @param characteristicStrength half the loop's height at zero displacement. It is 0 for an elastic
 *     bearing, and NaN if the cycle does not have a peak on each side of zero
 * @param postYieldStiffness Keff − Qd / D, or NaN with the characteristic strength
 */
public record CycleProperties(
    double amplitude,
    double peakForce,
    double largestForce,
    double effectiveStiffness,
    double energy,
    double effectiveDamping,
    double characteristicStrength,
    double postYieldStiffness) {
  /** The force at zero comes from the samples within this fraction of the amplitude. */
  private static final double NEAR_ZERO = 0.05;

  /** Measures one cycle of {@link MeasuredCycles}. */
  public static CycleProperties of(double[] displacement, double[] force, CycleSpan span) {
    int highest = span.first();
    int lowest = span.first();
    double energy = 0;
    for (int i = span.first(); i <= span.last(); i++) {
      highest = displacement[i] > displacement[highest] ? i : highest;
      lowest = displacement[i] < displacement[lowest] ? i : lowest;
      int next = i < span.last() ? i + 1 : span.first();
      energy += (force[i] + force[next]) / 2 * (displacement[next] - displacement[i]);
    }
    int samples = span.last() - span.first() + 1;
    double peakForce =
        (StatUtils.max(force, span.first(), samples) - StatUtils.min(force, span.first(), samples))
            / 2;
    double amplitude = (displacement[highest] - displacement[lowest]) / 2;
    double stiffness = (force[highest] - force[lowest]) / (2 * amplitude);
    double strength = Double.NaN;
    if (displacement[highest] > 0 && displacement[lowest] < 0) {
      // The crossing at the start is left out, because a first cycle starts without force.
      int second = Math.max(highest, lowest);
      double band = NEAR_ZERO * amplitude;
      double middle = forceAtZero(displacement, force, Math.min(highest, lowest), second, band);
      double end = forceAtZero(displacement, force, second, span.last(), band);
      strength = (highest < lowest ? end - middle : middle - end) / 2;
    }
    return new CycleProperties(
        amplitude,
        peakForce,
        Math.max(
            StatUtils.max(force, span.first(), samples),
            -StatUtils.min(force, span.first(), samples)),
        stiffness,
        energy,
        stiffness > 0 ? energy / (2 * Math.PI * stiffness * amplitude * amplitude) : Double.NaN,
        strength,
        stiffness - strength / amplitude);
  }

  /** A straight line through one branch near zero averages the noise, and bridges a small gap. */
  private static double forceAtZero(
      double[] displacement, double[] force, int from, int to, double band) {
    int[] byDistance =
        IntStream.rangeClosed(from, to)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> Math.abs(displacement[i])))
            .mapToInt(Integer::intValue)
            .toArray();
    SimpleRegression line = new SimpleRegression();
    double nearest = displacement[byDistance[0]];
    double spread = 0;
    for (int i : byDistance) {
      if (spread >= band / 2 && Math.abs(displacement[i]) > band) {
        break;
      }
      line.addData(displacement[i], force[i]);
      spread = Math.max(spread, Math.abs(displacement[i] - nearest));
    }
    return line.getIntercept();
  }
}
