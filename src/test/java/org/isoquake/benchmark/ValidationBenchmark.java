package org.isoquake.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.MeasuredData;
import org.isoquake.testing.Tables;

/**
 * Repeats the comparisons of docs/theory/validation.md, prints their numbers, and redraws their
 * figures.
 */
final class ValidationBenchmark {
  private static final Path IMAGES = Path.of("docs/images/validation");
  private static final Pen COMPUTED = Pen.series(0);
  private static final Axis MILLIMETRES = Axis.of("Displacement (mm)").in(1e-3);

  private ValidationBenchmark() {}

  static void run(Workbench bench) throws Exception {
    MeasuredData data = new MeasuredData(Path.of(bench.path("")));
    building(data);
    Map<String, List<String>> bearings = new LinkedHashMap<>();
    bearings.put("lead-heating", MeasuredData.CORE);
    bearings.put("lead-large-strain", List.of());
    bearings.put("high-damping", List.of());
    List<Plot> loops = new ArrayList<>();
    List<Plot> energies = new ArrayList<>();
    List<String> titles =
        List.of("Lead-rubber, heating", "Lead-rubber, large strains", "High-damping rubber");
    for (String name : bearings.keySet()) {
      long start = System.nanoTime();
      String printed =
          data.calibrate(
                  name,
                  name.startsWith("lead") ? "lead-rubber" : "high-damping-rubber",
                  List.of(MeasuredData.file("bearings/" + name)),
                  bearings.get(name))
              .out();
      Workbench.say(
          "%s%s took %.0f s. The ratios of energy are %s",
          printed, name, (System.nanoTime() - start) / 1e9, rounded(data.ratios(name, "energy")));
      Path report = data.folder().resolve(name + "-calibration");
      Path points = report.resolve("calibration-loops.csv");
      Path cycles = report.resolve("calibration-cycles.csv");
      loops.add(
          new Plot(
                  titles.get(loops.size()),
                  Axis.of("Displacement (mm)").in(1e-3),
                  Axis.of("Force (kN)").in(1e3))
              .line(
                  "Measured",
                  column(points, "displacement"),
                  column(points, "measured_force"),
                  Pen.GREY)
              .line(
                  "Computed",
                  column(points, "displacement"),
                  column(points, "computed_force"),
                  COMPUTED.thin()));
      energies.add(
          new Plot(
                  "",
                  Axis.of("Cycle").whole(),
                  Axis.of("Energy of the cycle (kJ)").in(1e3).fromZero())
              .points(
                  "Measured", column(cycles, "cycle"), column(cycles, "measured_energy"), Pen.GREY)
              .line(
                  "Computed",
                  column(cycles, "cycle"),
                  column(cycles, "computed_energy"),
                  COMPUTED.thin()));
    }
    loops.addAll(energies);
    save(Figure.of("bearings", "", loops), data);
  }

  private static void building(MeasuredData data) throws IOException {
    Path calibrated = data.building(true);
    Workbench.say("%s", Files.readString(data.folder().resolve("bearings.yaml")));
    Path before = data.folder().resolve("bilinear-results");
    Path after = data.folder().resolve("calibrated-results");
    Invocation.withoutPage("run", data.building(false)).exits(0);
    Invocation.withoutPage("run", calibrated).exits(0);
    Map<String, Plot> ratios = new LinkedHashMap<>();
    Map.of(
            "isolator_displacement",
            "Peak isolator displacement",
            "base_shear",
            "Peak base shear",
            "acceleration_6",
            "Peak roof acceleration")
        .forEach(
            (response, title) ->
                ratios.put(
                    response,
                    new Plot(
                        title,
                        Axis.ofCategories(MeasuredData.SHAKINGS),
                        Axis.of("Computed / measured").between(0.6, 1.4))));
    double[] places = {0, 1, 2, 3};
    for (String response : new TreeSet<>(ratios.keySet())) {
      ratios
          .get(response)
          .horizontal("", 1, Pen.GREY)
          .points("Bilinear", places, MeasuredData.peakRatios(before, response), Pen.series(1))
          .points("Calibrated", places, MeasuredData.peakRatios(after, response), COMPUTED);
      Workbench.say(
          "%s in %s: bilinear %s, calibrated %s",
          response,
          MeasuredData.SHAKINGS,
          rounded(MeasuredData.peakRatios(before, response)),
          rounded(MeasuredData.peakRatios(after, response)));
    }
    Path traced = data.folder().resolve("history");
    Invocation.asTyped(
            "history",
            calibrated,
            "--run",
            MeasuredData.run(after, "ICA140").get("id"),
            "--to",
            traced)
        .exits(0);
    Path measured = MeasuredData.file("shake-table/ICA140-bearings");
    Path computed = traced.resolve("history.csv");
    double[] moved = MathArrays.scale(1e-3, column(measured, "displacement (mm)"));
    Plot history =
        new Plot("Test ICA140", Axis.of("Time (s)").between(32, 62), MILLIMETRES)
            .line("Measured", column(measured, "time (s)"), moved, Pen.GREY.bold())
            .line(
                "Calibrated",
                column(computed, "time"),
                column(computed, "isolator_displacement"),
                COMPUTED);
    Plot loops =
        new Plot(
                "Test ICA140",
                Axis.of("Displacement (mm)").in(1e-3),
                Axis.of("Base shear (kN)").in(1e3))
            .line(
                "Measured", moved, MathArrays.scale(1e3, column(measured, "force (kN)")), Pen.GREY)
            .line(
                "Calibrated",
                column(computed, "isolator_displacement"),
                column(computed, "isolator_shear_1"),
                COMPUTED.thin());
    save(
        Figure.of(
            "shake-table",
            "",
            List.of(history, loops, ratios.get("isolator_displacement"), ratios.get("base_shear")),
            2,
            150),
        data);
  }

  private static double[] column(Path table, String name) throws IOException {
    return Tables.read(table).stream().mapToDouble(row -> Tables.number(row, name)).toArray();
  }

  private static List<String> rounded(double[] values) {
    return Arrays.stream(values)
        .mapToObj(value -> String.format(Locale.ROOT, "%.2f", value))
        .toList();
  }

  /** The pictures are rasters, so that the project holds none of the measurements. */
  private static void save(Figure figure, MeasuredData data) throws IOException {
    figure.save(data.folder());
    String name = figure.name() + ".png";
    Files.copy(
        data.folder().resolve(name),
        Files.createDirectories(IMAGES).resolve(name),
        StandardCopyOption.REPLACE_EXISTING);
  }
}
