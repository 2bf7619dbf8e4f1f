package org.isoquake.analysis;

import java.util.List;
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
    List<Integer> records = allRecords(recordCount);
    return points.stream()
        .flatMap(
            point -> levels.stream().map(level -> new Stripe(point, level.intensity(), records)))
        .toList();
  }

  /** A trial for each record. */
  public Stream<Trial> trials() {
    return records.stream().map(record -> new Trial(point, record, intensity));
  }
}
