package org.isoquake.workflow.surrogates;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.report.Display;

/**
 * One response as one method fitted it.
 *
 * @param meaning what its value is, such as "mean over the records"
 * @param variables those that it follows
 * @param reach how far it was fitted along each factor, in standard deviations
 * @param intensities the lowest and the highest that it was fitted at; none without records
 * @param logarithmic whether the shapes are of its logarithm
 * @param deviation over the records. With one, it is a response surface: its factors are the
 *     variables' own scores and the intensity, whose logarithm it takes if {@code logarithmic}.
 *     Without, they are independent standard normals
 * @param collapse the score of the probability of collapse: a constant, then a slope for each
 *     variable and for the intensity's logarithm. None if no run collapsed
 * @param ceiling the limit from which only a collapse exceeds
 */
public record Surrogate(
    String method,
    String response,
    Display display,
    String meaning,
    List<String> variables,
    double[] reach,
    double[] intensities,
    boolean logarithmic,
    FittedFunction centre,
    Optional<FittedFunction> deviation,
    double[] collapse,
    double ceiling) {
  /** The greatest size of each column of some points. */
  public static double[] reachOf(List<double[]> points) {
    return IntStream.range(0, points.get(0).length)
        .mapToDouble(
            v -> points.stream().mapToDouble(point -> Math.abs(point[v])).max().orElseThrow())
        .toArray();
  }
}
