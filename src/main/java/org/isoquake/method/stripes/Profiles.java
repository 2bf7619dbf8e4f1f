package org.isoquake.method.stripes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.probability.Statistics;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.setup.Vocabulary;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Gauge.Kind;
import org.isoquake.text.Words;

/** What the median model's gauges show: profiles up the building, and each bearing. */
record Profiles(Chapter chapter, Vocabulary words) {
  /** The gauges' values in each completed run of one model at one level. */
  record Readings(String model, IntensityLevel level, List<Gauge> gauges, List<double[]> runs) {
    List<Gauge> ofKind(Kind kind) {
      return gauges.stream().filter(gauge -> gauge.kind() == kind).toList();
    }

    double[] of(Gauge gauge) {
      int place = gauges.indexOf(gauge);
      return place < 0 ? new double[0] : runs.stream().mapToDouble(run -> run[place]).toArray();
    }

    double worst(Kind kind, Gauge beside) {
      return StatUtils.max(of(new Gauge(kind, beside.number(), beside.part())));
    }
  }

  /** Adds the profiles, and a frame's bearings. The study's own model comes first. */
  void add(List<Readings> all) {
    List<IntensityLevel> levels = all.stream().map(Readings::level).distinct().toList();
    Table table = chapter.file("profiles", "model level response mean largest runs");
    List<Plot> panels = new ArrayList<>();
    Axis floors = Axis.of("Level").whole();
    for (Kind kind : List.of(Kind.DRIFT, Kind.ACCELERATION)) {
      Display display =
          kind == Kind.DRIFT
              ? Display.PERCENT.named("storey drift")
              : Display.ACCELERATION.named("floor acceleration");
      Plot plot = new Plot("", display.axis().fromZero(), floors);
      for (Readings each : all) {
        List<Gauge> gauges = each.ofKind(kind);
        ToDoubleFunction<Gauge> mean = gauge -> Statistics.mean(each.of(gauge));
        for (Gauge gauge : gauges) {
          table.add(
              each.model,
              each.level.name(),
              gauge.name(),
              mean.applyAsDouble(gauge),
              each.worst(kind, gauge),
              each.runs.size());
        }
        Pen pen = Pen.series(levels.indexOf(each.level));
        boolean own = each.model.equals(all.get(0).model);
        String label = words.level(each.level) + (own ? "" : ", " + each.model);
        plot.line(label, gauges, mean, Gauge::number, own ? pen : pen.broken())
            .points("", gauges, mean, Gauge::number, pen.thin());
      }
      panels.add(plot);
    }
    chapter.figure(
        "profiles",
        "Peak drift and acceleration up the median model: the mean over the records that"
            + " completed.",
        panels);
    List<Readings> isolated =
        all.stream()
            .filter(each -> !each.ofKind(Kind.BEARING_TENSION).isEmpty() && !each.runs.isEmpty())
            .toList();
    if (!isolated.isEmpty()) {
      addBearings(isolated);
    }
  }

  private void addBearings(List<Readings> isolated) {
    IntensityLevel top =
        Collections.max(isolated, Comparator.comparingDouble(each -> each.level.intensity())).level;
    Display length = words.units().display("displacement", Dimension.LENGTH);
    Display force = words.units().display("least axial force", Dimension.FORCE);
    Table table =
        chapter.file(
            "bearings",
            "level bearing displacement shear_strain least_axial_force greatest_axial_force uplift"
                + " runs_with_uplift runs");
    Table shown =
        chapter.show(
            "bearings",
            "Each bearing's extremes over the records at "
                + words.level(top)
                + ". Compression is positive.",
            List.of(
                "Bearing",
                length.heading(),
                "Shear strain (%)",
                force.heading(),
                force.withUnit("Greatest"),
                "Uplift"));
    for (Readings each : isolated) {
      List<String> lifted = new ArrayList<>();
      for (Gauge tension : each.ofKind(Kind.BEARING_TENSION)) {
        int number = tension.number();
        double moved = each.worst(Kind.BEARING_DISPLACEMENT, tension);
        double strain = each.worst(Kind.SHEAR_STRAIN, tension);
        double least = 0 - each.worst(Kind.BEARING_TENSION, tension);
        double most = each.worst(Kind.BEARING_COMPRESSION, tension);
        // A pendulum that lifts reports no force, give or take rounding.
        long lifts = Arrays.stream(each.of(tension)).filter(value -> value > -1e-9 * most).count();
        table.add(
            each.level.name(),
            number,
            moved,
            strain,
            least,
            most,
            lifts > 0,
            lifts,
            each.runs.size());
        if (each.level.equals(top)) {
          shown.add(
              number,
              length.of(moved),
              100 * strain,
              force.of(least),
              force.of(most),
              lifts > 0 ? "in " + Words.count(lifts, "run") : "no");
        }
        if (lifts > 0) {
          lifted.add(Integer.toString(number));
        }
      }
      if (!lifted.isEmpty()) {
        boolean pulled =
            each.ofKind(Kind.BEARING_TENSION).stream()
                .anyMatch(
                    gauge ->
                        StatUtils.max(each.of(gauge))
                            > 1e-3 * each.worst(Kind.BEARING_COMPRESSION, gauge));
        chapter.warning(
            "Uplift%s: the median model's %s all compression. %s",
            words.at(each.level),
            lifted.size() > 1
                ? "bearings " + Words.list(lifted) + " lose"
                : "bearing " + lifted.get(0) + " loses",
            pulled
                ? "A rubber bearing is modelled as being as stiff in tension, which it is not."
                : "The peak forces of a landing depend on the time_step.");
      }
    }
  }
}
