package org.isoquake.analysis.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * A point of a central composite design in which the intensity is the last factor.
 *
 * @param scores the variables, as standard normals
 * @param level 0, 1 or 2 for the lowest, the middle and the highest intensity
 */
public record DesignPoint(double[] scores, int level) {
  /** How far the corners lie from the centre, in standard deviations. */
  public static final double CORNER = 2;

  /**
   * The corners, the axial points and the centre. Wang et al. print an axial distance of 2^(k/2),
   * which is 5.7 deviations for five factors; this takes 2^(k/4) deviations. With corners at 2
   * deviations, a rotatable design would need twice that, which many variables cannot take.
   */
  static List<DesignPoint> centralComposite(int variables) {
    int factors = variables + 1;
    List<DesignPoint> points = new ArrayList<>();
    for (int corner = 0; corner < 1 << factors; corner++) {
      double[] scores = new double[variables];
      for (int v = 0; v < variables; v++) {
        scores[v] = ((corner >> (v + 1)) & 1) == 0 ? -CORNER : CORNER;
      }
      points.add(new DesignPoint(scores, 2 * (corner & 1)));
    }
    for (int axial = 0; axial < 2 * variables; axial++) {
      double[] scores = new double[variables];
      scores[axial / 2] = (axial % 2 == 0 ? -1 : 1) * StrictMath.pow(2, factors / 4.0);
      points.add(new DesignPoint(scores, 1));
    }
    for (int level : new int[] {0, 2, 1}) {
      points.add(new DesignPoint(new double[variables], level));
    }
    return points;
  }

  /**
   * Sobol's points, at each level in turn. More of them keep the first. They lie evenly within the
   * corners, and a little beyond.
   */
  static Stream<DesignPoint> spread(int variables, int count) {
    if (variables == 0) {
      return Stream.empty();
    }
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(variables);
    // The sequence starts with a corner and the centre, which the design has.
    sequence.skipTo(1);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new DesignPoint(
                    Arrays.stream(sequence.nextVector())
                        .map(u -> 1.25 * CORNER * (2 * u - 1))
                        .toArray(),
                    i % 3));
  }
}
