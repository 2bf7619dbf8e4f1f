package org.isoquake.vibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * A chain and its excitation's filters as x' = A x + b w, with the covariance of x. The state is
 * each level's deformation, then its rate, then the filters'.
 */
final class StateSpace {
  private static final int MOST_DOUBLINGS = 30;
  // Any positive shift converges; one near the middle frequencies does so soonest.
  private static final double SHIFT = 10;

  private final Chain chain;
  private final int size;
  private final double[][] system;
  private final double[] input;
  private final double[] ground;
  private final double[][] covariance;

  StateSpace(Chain chain, Excitation excitation) {
    this.chain = chain;
    int count = chain.size();
    size =
        2 * count
            + (excitation.soil().isPresent() ? 2 : 0)
            + (excitation.highPass().isPresent() ? 2 : 0);
    system = new double[size][size];
    input = new double[size];
    ground = new double[size];
    excitation
        .soil()
        .ifPresent(
            soil -> {
              int at = 2 * count;
              ground[at] = soil.frequency() * soil.frequency();
              ground[at + 1] = 2 * soil.damping() * soil.frequency();
              system[at][at + 1] = 1;
              system[at + 1] = MathArrays.scale(-1, ground);
              input[at + 1] = 1;
            });
    excitation
        .highPass()
        .ifPresent(
            filter -> {
              ground[size - 2] = -filter.frequency() * filter.frequency();
              ground[size - 1] = -2 * filter.damping() * filter.frequency();
              system[size - 2][size - 1] = 1;
              system[size - 1] = ground.clone();
            });
    for (int i = 0; i < count; i++) {
      system[i][count + i] = 1;
      system[count + i] =
          MathArrays.ebeSubtract(acceleration(i), i == 0 ? ground : acceleration(i - 1));
    }
    if (excitation.soil().isEmpty()) {
      input[count] = -1;
    }
    covariance = solveLyapunov(2 * Math.PI * excitation.intensity());
  }

  double[] groundAcceleration() {
    return ground;
  }

  double[] deformation(int level) {
    double[] row = new double[size];
    row[level] = 1;
    return row;
  }

  double[] force(int level) {
    double[] row = new double[size];
    if (level < chain.size()) {
      row[level] = chain.stiffness()[level];
      row[chain.size() + level] = chain.dashpot()[level];
    }
    return row;
  }

  /** Absolute. */
  double[] acceleration(int floor) {
    return MathArrays.scale(
        1 / chain.mass()[floor], MathArrays.ebeSubtract(force(floor + 1), force(floor)));
  }

  double variance(double[] output) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += output[i] == 0 ? 0 : output[i] * dot(covariance[i], output);
    }
    return sum;
  }

  /** Infinite where the white noise itself enters the rate. */
  double varianceOfRate(double[] output) {
    return dot(output, input) != 0
        ? Double.POSITIVE_INFINITY
        : variance(new Array2DRowRealMatrix(system, false).preMultiply(output));
  }

  /** The chain's own poles with no negative imaginary part, the slowest first. */
  List<Complex> poles() {
    int last = 2 * chain.size() - 1;
    EigenDecomposition eigen =
        new EigenDecomposition(new Array2DRowRealMatrix(system).getSubMatrix(0, last, 0, last));
    return IntStream.rangeClosed(0, last)
        .mapToObj(i -> new Complex(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
        .filter(pole -> pole.getImaginary() >= 0)
        .sorted(Comparator.comparingDouble(Complex::abs))
        .toList();
  }

  /** Smith's (1968) doubling, on Cayley's transform of A P + P A' + q b b' = 0. */
  private double[][] solveLyapunov(double noise) {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(size);
    RealMatrix inverse =
        new LUDecomposition(
                identity.scalarMultiply(SHIFT).subtract(new Array2DRowRealMatrix(system)), 0)
            .getSolver()
            .getInverse();
    double[][] power = inverse.scalarMultiply(2 * SHIFT).subtract(identity).getData();
    double[] start = inverse.operate(input);
    double[][] sum =
        Arrays.stream(start)
            .mapToObj(value -> MathArrays.scale(2 * SHIFT * noise * value, start))
            .toArray(double[][]::new);
    for (int doubling = 0; doubling < MOST_DOUBLINGS; doubling++) {
      double[][] added =
          times(power, MatrixUtils.createRealMatrix(times(power, sum)).transpose().getData());
      boolean settled = true;
      for (int i = 0; i < size; i++) {
        sum[i] = MathArrays.ebeAdd(sum[i], added[i]);
        settled &= Math.abs(added[i][i]) <= 1e-9 * sum[i][i];
      }
      if (settled) {
        return sum;
      }
      power = times(power, power);
    }
    throw new VibrationException(
        "The model has no damping in some mode, so its stationary response grows without end. Give"
            + " it 'damping', or the layer a 'damping_ratio'.");
  }

  /**
   * Row by row, in a form that the JIT vectorises; Commons Math's product takes several times as
   * long.
   */
  private static double[][] times(double[][] left, double[][] right) {
    double[][] product = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      for (int k = 0; k < left.length; k++) {
        addScaled(product[i], left[i][k], right[k]);
      }
    }
    return product;
  }

  private static void addScaled(double[] row, double factor, double[] other) {
    for (int j = 0; j < row.length; j++) {
      row[j] += factor * other[j];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
