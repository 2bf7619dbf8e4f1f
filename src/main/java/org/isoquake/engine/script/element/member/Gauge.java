package org.isoquake.engine.script.element.member;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.structure.fem.Vector3;

/**
 * A movement that is a weighted sum of an element's twelve displacements, such as an elongation. By
 * virtual work, the same weights spread the force that acts through it over the nodes.
 */
public final class Gauge {
  private final double[] weights;

  private Gauge(double[] weights) {
    this.weights = weights;
  }

  /** The translation of the first (0) or second (1) node along an axis. */
  public static Gauge translation(int end, Vector3 axis) {
    return starting(6 * end, axis);
  }

  /** The rotation of the first (0) or second (1) node about an axis. */
  public static Gauge rotation(int end, Vector3 axis) {
    return starting(6 * end + 3, axis);
  }

  /**
   * The movement of the second node less that of the first.
   *
   * @param direction 0 to 2 along the local axes, and 3 to 5 about them
   */
  public static Gauge relative(Triad axes, int direction) {
    Vector3 axis = axes.axis(direction % 3);
    int first = direction < 3 ? 0 : 3;
    return starting(first + 6, axis).plus(-1, starting(first, axis));
  }

  /** The degrees of freedom of the nodes that at least one of the gauges reads. */
  public static int[] freedoms(Ends ends, List<Gauge> gauges) {
    return IntStream.of(ends.freedoms())
        .filter(freedom -> gauges.stream().anyMatch(gauge -> gauge.weights[freedom] != 0))
        .toArray();
  }

  /** This movement and a multiple of another. */
  public Gauge plus(double factor, Gauge other) {
    double[] sum = new double[weights.length];
    Arrays.setAll(sum, i -> weights[i] + factor * other.weights[i]);
    return new Gauge(sum);
  }

  /** A multiple of this movement. */
  public Gauge times(double factor) {
    return new Gauge(DoubleStream.of(weights).map(weight -> factor * weight).toArray());
  }

  /** The weights of these degrees of freedom. */
  public double[] on(int[] freedoms) {
    return IntStream.of(freedoms).mapToDouble(freedom -> weights[freedom]).toArray();
  }

  /** The movement that weights give for these displacements. */
  public static double read(double[] weights, double[] displacements) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * displacements[i];
    }
    return sum;
  }

  /** Adds the nodal forces of a force that acts through these weights. */
  public static void spread(double force, double[] weights, double[] forces) {
    for (int i = 0; i < weights.length; i++) {
      forces[i] += force * weights[i];
    }
  }

  /** Adds the nodal stiffness of a force through one set of weights, from a movement of another. */
  public static void couple(double stiffness, double[] loaded, double[] moved, double[] matrix) {
    int size = loaded.length;
    for (int i = 0; i < size; i++) {
      double factor = stiffness * loaded[i];
      if (factor != 0) {
        for (int j = 0; j < size; j++) {
          matrix[i * size + j] += factor * moved[j];
        }
      }
    }
  }

  /** Adds a stiffness by which each of two movements gives a force through the other. */
  static void coupleBothWays(double stiffness, double[] first, double[] second, double[] matrix) {
    couple(stiffness, first, second, matrix);
    couple(stiffness, second, first, matrix);
  }

  /** Overwrites a matrix with the nodal stiffness of a stiffness between several movements. */
  public static void transform(double[] stiffness, double[][] weights, double[] matrix) {
    Arrays.fill(matrix, 0, weights[0].length * weights[0].length, 0);
    for (int i = 0; i < weights.length; i++) {
      for (int j = 0; j < weights.length; j++) {
        double entry = stiffness[i * weights.length + j];
        if (entry != 0) {
          couple(entry, weights[i], weights[j], matrix);
        }
      }
    }
  }

  private static Gauge starting(int first, Vector3 axis) {
    double[] weights = new double[12];
    weights[first] = axis.x();
    weights[first + 1] = axis.y();
    weights[first + 2] = axis.z();
    return new Gauge(weights);
  }
}
