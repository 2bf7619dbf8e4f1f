package org.isoquake.analysis;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.probability.Point;

/** One point on several records at one intensity. */
public record Stripe(Point point, double intensity, List<Integer> records) {
  /** The places of all of {@code count} records. */
  public static List<Integer> allRecords(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  /** Each point at each level on all records, the levels changing fastest. */
  public static List<Stripe> grid(
      List<Point> points, List<IntensityLevel> levels, int recordCount) {
    return grid(points, levels, level -> recordCount);
  }

  /** The same where the levels may differ in their numbers of records. */
  public static List<Stripe> grid(
      List<Point> points, List<IntensityLevel> levels, ToIntFunction<IntensityLevel> recordCount) {
    List<List<Integer>> records =
        levels.stream().map(level -> allRecords(recordCount.applyAsInt(level))).toList();
    return points.stream()
        .flatMap(
            point ->
                IntStream.range(0, levels.size())
                    .mapToObj(l -> new Stripe(point, levels.get(l).intensity(), records.get(l))))
        .toList();
  }

  /** A trial for each record. */
  public Stream<Trial> trials() {
    return records.stream().map(record -> new Trial(point, record, intensity));
  }
}
