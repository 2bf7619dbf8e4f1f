package org.isoquake.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * The calibrations and the shake-table runs of the manual's page on validation, done as a user
 * would do them.
 */
public record MeasuredData(Path folder) {
  /** The tests whose measured peaks are known. */
  public static final List<String> SHAKINGS = List.of("CNP100", "ICA50", "LAC100", "ICA140");

  /** The core of the heating test: 16 layers of 9.525 mm, and 15 shims of 4.76 mm. */
  public static final List<String> CORE =
      List.of(
          "--fix",
          "heating.core_diameter=139.7mm",
          "--fix",
          "heating.core_height=223.8mm",
          "--fix",
          "heating.steel_thickness=71.4mm");

  public static Path file(String name) {
    return Outside.shared("measured/" + name + ".csv");
  }

  /** Writes NAME.yaml and its report. */
  public Invocation calibrate(String name, String type, List<Path> files, List<String> options) {
    return Invocation.asTyped(
            Stream.of(
                    List.of("calibrate"),
                    files,
                    List.of("--type", type, "--to", folder.resolve(name + ".yaml")),
                    options)
                .flatMap(List::stream)
                .toArray())
        .exits(0);
  }

  /** The computed over the measured value of each cycle of a calibration. */
  public double[] ratios(String name, String property) throws IOException {
    return Tables.read(folder.resolve(name + "-calibration/calibration-cycles.csv")).stream()
        .mapToDouble(
            row ->
                Tables.number(row, "computed_" + property)
                    / Tables.number(row, "measured_" + property))
        .toArray();
  }

  /**
   * The building's study, with the bearings calibrated to two of its tests, or else with its
   * bilinear ones.
   */
  public Path building(boolean calibrated) throws IOException {
    Path given = Outside.shared("measured/shake-table/study.yaml");
    String text =
        Files.readString(given)
            .replace("\"*-table.csv\"", "'" + given.resolveSibling("*-table.csv") + "'");
    if (calibrated) {
      calibrate(
          "bearings",
          "high-damping-rubber",
          List.of(file("shake-table/LAC100-bearings"), file("shake-table/ICA140-bearings")),
          List.of("--count", "4", "--rubber-thickness", "204mm"));
      text =
          text.replaceFirst(
              "\\{type: high-damping.*",
              Matcher.quoteReplacement(
                  "\n" + Files.readString(folder.resolve("bearings.yaml")).indent(12)));
    }
    return Files.writeString(
        folder.resolve(calibrated ? "calibrated.yaml" : "bilinear.yaml"), text);
  }

  /** The row of a test in a results folder. */
  public static Map<String, String> run(Path results, String test) throws IOException {
    return Tables.read(results.resolve("runs.csv")).stream()
        .filter(row -> row.get("record").startsWith(test + "-"))
        .findFirst()
        .orElseThrow();
  }

  /** The computed over the measured peak in each of {@link #SHAKINGS}. */
  public static double[] peakRatios(Path results, String response) throws IOException {
    double[] ratios = new double[SHAKINGS.size()];
    for (int t = 0; t < ratios.length; t++) {
      ratios[t] =
          Tables.number(run(results, SHAKINGS.get(t)), response)
              / Tables.value(file("shake-table/peaks"), response, SHAKINGS.get(t));
    }
    return ratios;
  }
}
