package org.isoquake.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.History;
import org.isoquake.response.ChannelKind;
import org.isoquake.response.Component;

/** The usual series of a history, and the agreement of its table with a run's row. */
public final class Histories {
  private Histories() {}

  /** Across the lowest isolation layer, or else across a lowest storey of 3 m. */
  public static double[] displacement(History history) {
    return history.of(ChannelKind.ISOLATOR_DISPLACEMENT, Component.X).stream()
        .findFirst()
        .orElseGet(() -> MathArrays.scale(3, history.of(ChannelKind.DRIFT, Component.X).get(0)));
  }

  /** In the same level. */
  public static double[] force(History history) {
    return Stream.of(ChannelKind.ISOLATOR_SHEAR, ChannelKind.BASE_SHEAR)
        .flatMap(kind -> history.of(kind, Component.X).stream())
        .findFirst()
        .orElseThrow();
  }

  public static double peak(double[] samples) {
    return Arrays.stream(samples).map(Math::abs).max().orElseThrow();
  }

  /** The columns of {@code history.csv} in a folder. */
  public static Map<String, double[]> columns(Path folder) throws IOException {
    List<Map<String, String>> rows = Tables.read(folder.resolve("history.csv"));
    return rows.get(0).keySet().stream()
        .collect(
            Collectors.toMap(
                name -> name,
                name -> rows.stream().mapToDouble(row -> Tables.number(row, name)).toArray()));
  }

  /**
   * For each response in a row of {@code runs.csv} that follows from the columns, its value there
   * and its value by them.
   */
  public static Map<String, double[]> peaks(
      Map<String, String> run, Map<String, double[]> columns) {
    Map<String, double[]> pairs = new TreeMap<>();
    for (String response : run.keySet()) {
      String stem = response.replace("max_drift", "drift").replaceFirst("^floor_", "");
      String pattern = Pattern.quote(stem) + "(_\\d+)?";
      List<double[]> parts = new ArrayList<>();
      columns.forEach(
          (name, samples) -> {
            if (name.matches(pattern)
                || (stem.startsWith("drift") && name.replaceFirst("_[xy]", "").matches(pattern))) {
              parts.add(samples);
            } else if (name.contains("_x")
                && !stem.equals("isolator_displacement")
                && name.replace("_x", "").matches(pattern)) {
              double[] y = columns.get(name.replace("_x", "_y"));
              parts.add(
                  IntStream.range(0, y.length)
                      .mapToDouble(i -> Math.hypot(samples[i], y[i]))
                      .toArray());
            }
          });
      if (!parts.isEmpty() && !run.get(response).isEmpty()) {
        pairs.put(
            response,
            new double[] {
              Tables.number(run, response),
              parts.stream().mapToDouble(Histories::peak).max().orElseThrow()
            });
      }
    }
    return pairs;
  }
}
