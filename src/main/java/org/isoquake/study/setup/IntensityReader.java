package org.isoquake.study.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;

/** Reads {@code intensity}. */
final class IntensityReader {
  private static final int MOST_LEVELS = 200;
  private static final int AVERAGED_PERIODS = 10;

  private IntensityReader() {}

  static IntensityMeasure measure(Section intensity) {
    String measure =
        intensity
            .optional("measure")
            .map(entry -> entry.choice(List.of("pga", "pgv", "sa", "average_sa")).orElse(""))
            .orElse("pga");
    return switch (measure) {
      case "pga" -> new IntensityMeasure.Pga();
      case "pgv" -> new IntensityMeasure.Pgv();
      case "sa" ->
          new IntensityMeasure.Spectral(new double[] {period(intensity.required("period"))});
      case "average_sa" -> {
        Interval range = periodRange(intensity.required("periods"));
        yield new IntensityMeasure.Spectral(
            ResponseSpectrum.periods(range.lower(), range.upper(), AVERAGED_PERIODS));
      }
      default -> {
        List.of("period", "periods").forEach(intensity::optional);
        yield new IntensityMeasure.Pga();
      }
    };
  }

  /** A list of two periods, the shorter first. */
  static Interval periodRange(Entry entry) {
    double[] ends = entry.items().stream().mapToDouble(IntensityReader::period).toArray();
    if (ends.length != 2 || ends[0] >= ends[1]) {
      entry.problem(
          entry.name() + " must be the shortest and the longest period, such as [0.5 s, 4 s].");
      return new Interval(1, 2);
    }
    return new Interval(ends[0], ends[1]);
  }

  private static double period(Entry entry) {
    double period = entry.quantity(Dimension.TIME, Bound.POSITIVE);
    if (period < 0.001 || period > 100) {
      entry.problem("A period must be from 0.001 s to 100 s.");
      return 1;
    }
    return period;
  }

  /** Levels by name, or a list of them, each named as it is written. */
  static List<IntensityLevel> levels(Entry entry, Dimension dimension) {
    Map<String, Entry> named = new LinkedHashMap<>();
    if (entry.isMapping()) {
      named.putAll(entry.named());
    } else {
      entry.items().forEach(item -> named.put(item.text(), item));
    }
    if (entry.sound() && (named.isEmpty() || named.size() > MOST_LEVELS)) {
      entry.problem(
          "Give from 1 to " + MOST_LEVELS + " levels, such as {minor: 0.1 g, major: 0.5 g}.");
    }
    List<IntensityLevel> levels = new ArrayList<>();
    named.forEach(
        (name, value) -> {
          double intensity = value.quantity(dimension, Bound.POSITIVE);
          if (value.sound() && levels.stream().anyMatch(other -> other.intensity() == intensity)) {
            value.problem("Two levels have the same intensity. Remove one.");
          }
          levels.add(new IntensityLevel(name, value.sound() ? intensity : -1 - levels.size()));
        });
    return levels;
  }
}
