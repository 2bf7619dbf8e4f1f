package org.isoquake.motion;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.isoquake.text.Words;

/**
 * What is done to a record before it is used, in this order.
 *
 * @param band the corners in Hz of a fourth-order Butterworth filter that is run both ways
 * @param trim the fractions of the Arias intensity between which the record is kept
 * @param baseline the degree of the polynomial to take off the acceleration, fitted to the velocity
 */
public record Preparation(
    Optional<double[]> band, Optional<double[]> trim, Optional<Integer> baseline) {
  /** The prepared recording. A pair is trimmed to one window. */
  public Recording apply(Recording recording) {
    Recording filtered =
        recording.changed(
            motion -> band.map(corners -> filter(motion, corners[0], corners[1])).orElse(motion));
    return trim.map(fractions -> trim(filtered, fractions[0], fractions[1]))
        .orElse(filtered)
        .changed(motion -> baseline.map(degree -> level(motion, degree)).orElse(motion));
  }

  /** What is done, as part of a sentence; empty if nothing is. */
  public String description() {
    return Words.list(
        Stream.of(
                band.map(
                    corners ->
                        "filtered from "
                            + Words.number(corners[0])
                            + " to "
                            + Words.number(corners[1])
                            + " Hz"),
                trim.map(
                    fractions ->
                        "trimmed from "
                            + Words.percent(fractions[0])
                            + " to "
                            + Words.percent(fractions[1])
                            + " of its Arias intensity"),
                baseline.map(degree -> "corrected by a baseline of degree " + degree))
            .flatMap(Optional::stream)
            .toList());
  }

  private static GroundMotion filter(GroundMotion motion, double low, double high) {
    // Zeros for six of the longest periods keep the end from wrapping round to the start.
    int length =
        Fourier.lengthFor(motion.size() + (int) Math.min(1 << 22, 6 / (low * motion.timeStep())));
    return new GroundMotion(
        motion.timeStep(),
        Fourier.filter(
            motion.acceleration(),
            motion.timeStep(),
            length,
            hertz ->
                hertz == 0
                    ? 0
                    : 1
                        / ((1 + FastMath.pow(low / hertz, 8))
                            * (1 + FastMath.pow(hertz / high, 8)))));
  }

  private static Recording trim(Recording recording, double from, double to) {
    Arias arias = Arias.of(recording.components());
    int first = (int) (arias.timeOf(from) / arias.timeStep());
    int last = Math.max(first + 1, (int) Math.ceil(arias.timeOf(to) / arias.timeStep() - 1e-9));
    return recording.part(first, last + 1 - first);
  }

  private static GroundMotion level(GroundMotion motion, int degree) {
    int size = motion.size();
    if (size <= degree + 2) {
      return motion;
    }
    double[][] terms = new double[size][degree + 1];
    for (int i = 0; i < size; i++) {
      double fraction = i / (size - 1.0);
      Arrays.setAll(terms[i], k -> FastMath.pow(fraction, k + 1));
    }
    double[] weights =
        new QRDecomposition(new Array2DRowRealMatrix(terms, false))
            .getSolver()
            .solve(new ArrayRealVector(motion.velocity()))
            .toArray();
    PolynomialFunction slope =
        new PolynomialFunction(
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(weights)).toArray())
            .polynomialDerivative();
    return new GroundMotion(
        motion.timeStep(),
        IntStream.range(0, size)
            .mapToDouble(i -> motion.sample(i) - slope.value(i / (size - 1.0)) / motion.duration())
            .toArray());
  }
}
