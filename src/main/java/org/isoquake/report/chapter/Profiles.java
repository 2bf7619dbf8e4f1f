package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.probability.Statistics;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Part;
import org.isoquake.text.Words;

/** What the median model's gauges show: profiles up the building, and each bearing. */
public final class Profiles {
  /** The gauges' values in each completed run of one model at one level. */
  public record Readings(
      String model, IntensityLevel level, List<Gauge> gauges, List<double[]> runs) {
    private double[] of(Gauge.Kind kind, int number) {
      int place =
          IntStream.range(0, gauges.size())
              .filter(i -> gauges.get(i).kind() == kind && gauges.get(i).number() == number)
              .findFirst()
              .orElse(-1);
      return place < 0 ? new double[0] : runs.stream().mapToDouble(run -> run[place]).toArray();
    }

    private int[] numbers(Gauge.Kind kind) {
      return gauges.stream()
          .filter(gauge -> gauge.kind() == kind)
          .mapToInt(Gauge::number)
          .toArray();
    }

    private double worst(Gauge.Kind kind, int number) {
      return StatUtils.max(of(kind, number));
    }
  }

  private Profiles() {}

  /** Adds the profiles, and a frame's bearings. The study's own model comes first. */
  public static void addTo(Chapter chapter, List<Readings> all, Vocabulary words) {
    List<IntensityLevel> levels = all.stream().map(Readings::level).distinct().toList();
    Table table = new Table("profiles", "model", "level", "response", "mean", "largest", "runs");
    List<Plot> panels = new ArrayList<>();
    Axis floors = Axis.of("Level").whole();
    for (Gauge.Kind kind : List.of(Gauge.Kind.DRIFT, Gauge.Kind.ACCELERATION)) {
      Display display =
          kind == Gauge.Kind.DRIFT
              ? Display.PERCENT.named("storey drift")
              : Display.of("floor acceleration", Dimension.ACCELERATION);
      Plot plot = new Plot("", display.axis().fromZero(), floors);
      for (Readings readings : all) {
        int[] numbers = readings.numbers(kind);
        double[] means =
            Arrays.stream(numbers)
                .mapToDouble(number -> Statistics.mean(readings.of(kind, number)))
                .toArray();
        for (int i = 0; i < numbers.length; i++) {
          table.add(
              readings.model,
              readings.level.name(),
              new Gauge(kind, numbers[i], Part.SUPERSTRUCTURE).name(),
              means[i],
              readings.worst(kind, numbers[i]),
              readings.runs.size());
        }
        Pen pen = Pen.series(levels.indexOf(readings.level));
        boolean own = readings.model.equals(all.get(0).model);
        double[] heights = Arrays.stream(numbers).asDoubleStream().toArray();
        plot.line(
                words.level(readings.level) + (own ? "" : ", " + readings.model),
                display.of(means),
                heights,
                own ? pen : pen.broken())
            .points("", display.of(means), heights, pen.thin());
      }
      panels.add(plot);
    }
    chapter
        .figure(
            Figure.of(
                "profiles",
                "Peak drift and acceleration up the median model: the mean over the records that"
                    + " completed.",
                panels))
        .save(table);
    addBearings(
        chapter,
        all.stream()
            .filter(
                readings ->
                    readings.numbers(Gauge.Kind.BEARING_TENSION).length > 0
                        && !readings.runs.isEmpty())
            .toList(),
        words);
  }

  private static void addBearings(Chapter chapter, List<Readings> isolated, Vocabulary words) {
    Table table =
        new Table(
            "bearings",
            "level",
            "bearing",
            "displacement",
            "shear_strain",
            "least_axial_force",
            "greatest_axial_force",
            "uplift",
            "runs_with_uplift",
            "runs");
    Optional<Readings> strongest =
        isolated.stream().max(Comparator.comparingDouble(readings -> readings.level.intensity()));
    if (strongest.isEmpty()) {
      return;
    }
    Table shown =
        new Table(
            "Each bearing's extremes over the records at "
                + words.level(strongest.get().level)
                + ". Compression is positive.",
            "Bearing",
            "Displacement (mm)",
            "Shear strain (%)",
            "Least axial force (kN)",
            "Greatest (kN)",
            "Uplift");
    for (Readings readings : isolated) {
      List<String> lifted = new ArrayList<>();
      for (int b : readings.numbers(Gauge.Kind.BEARING_TENSION)) {
        double displacement = readings.worst(Gauge.Kind.BEARING_DISPLACEMENT, b);
        double strain = readings.worst(Gauge.Kind.SHEAR_STRAIN, b);
        double least = 0 - readings.worst(Gauge.Kind.BEARING_TENSION, b);
        double greatest = readings.worst(Gauge.Kind.BEARING_COMPRESSION, b);
        // A pendulum that lifts reports no force, give or take rounding.
        long lifts =
            Arrays.stream(readings.of(Gauge.Kind.BEARING_TENSION, b))
                .filter(tension -> tension > -1e-9 * greatest)
                .count();
        table.add(
            readings.level.name(),
            b,
            displacement,
            strain,
            least,
            greatest,
            lifts > 0,
            lifts,
            readings.runs.size());
        if (readings.level.equals(strongest.get().level)) {
          shown.add(
              b,
              1e3 * displacement,
              100 * strain,
              least / 1e3,
              greatest / 1e3,
              lifts > 0 ? "in " + Words.count(lifts, "run") : "no");
        }
        if (lifts > 0) {
          lifted.add(Integer.toString(b));
        }
      }
      if (!lifted.isEmpty()) {
        chapter.warning(
            "Uplift"
                + words.at(readings.level)
                + ": the median model's bearing"
                + (lifted.size() > 1 ? "s " : " ")
                + Words.list(lifted)
                + " lose"
                + (lifted.size() > 1 ? "" : "s")
                + " all compression. A rubber bearing is modelled as being as stiff in tension,"
                + " which it is not. A pendulum lifts, and the peak forces of its landing depend on"
                + " the time_step.");
      }
    }
    chapter.show(shown).save(table);
  }
}
