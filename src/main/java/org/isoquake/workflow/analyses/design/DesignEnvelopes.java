package org.isoquake.workflow.analyses.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.probability.Estimate;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Component;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.Extras;
import org.isoquake.workflow.model.DataSheets;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/**
 * The envelopes over all cases that the bearings, the storeys and the equipment are designed for.
 * The page shows the last level, which is the most severe.
 */
record DesignEnvelopes(
    Setup setup, List<CheckedLevel> levels, List<Extras.Oscillator> oscillators) {
  private static final int MOST_FLOORS_DRAWN = 4;

  void addTo(Chapter chapter) {
    if (highest().endings().demand() instanceof Estimate.Unknown) {
      chapter.paragraph(
          "There are no envelopes %s, because not every run completed.",
          setup.vocabulary().where(highest().level()));
    }
    addBearings(chapter);
    addStoreyShears(chapter);
    addFloorSpectra(chapter);
  }

  private CheckedLevel highest() {
    return levels.get(levels.size() - 1);
  }

  private String caption(String subject) {
    return subject
        + " "
        + setup.vocabulary().where(highest().level())
        + ": the "
        + highest().statistic().adjective
        + " of the records' peaks, in the case where that is most severe.";
  }

  private void addBearings(Chapter chapter) {
    if (highest().ofKind(ResponseKind.BEARING_DISPLACEMENT).isEmpty()) {
      return;
    }
    Units units = setup.vocabulary().units();
    Display length = units.display("displacement", Dimension.LENGTH);
    Display force = units.display("", Dimension.FORCE);
    Table table =
        chapter.file(
            "design-bearings",
            "level bearing displacement case largest_displacement shear_strain greatest_axial_force"
                + " least_axial_force runs_with_uplift");
    Table shown =
        chapter.show(
            "design-bearings",
            caption("The envelope of each bearing") + " Compression is positive.",
            List.of(
                "Bearing",
                length.heading(),
                length.withUnit("Largest in one run"),
                "Shear strain (%)",
                force.withUnit("Greatest axial force"),
                force.withUnit("Least axial force"),
                "Runs with uplift"));
    for (CheckedLevel level : levels) {
      List<Integer> uplifted = new ArrayList<>();
      DoubleSummaryStatistics tensions = new DoubleSummaryStatistics();
      for (Demand bearing :
          level.ofKind(ResponseKind.BEARING_DISPLACEMENT).stream()
              .filter(demand -> demand.component() == Component.WHOLE)
              .toList()) {
        Function<ResponseKind, Optional<Envelope>> beside =
            kind ->
                Optional.of(new Demand(kind, bearing.number(), bearing.part()))
                    .filter(level.demands()::contains)
                    .map(level::envelope);
        ToDoubleFunction<ResponseKind> demand =
            kind ->
                beside.apply(kind).map(envelope -> envelope.demand().value()).orElse(Double.NaN);
        Envelope displacement = level.envelope(bearing);
        double strain = demand.applyAsDouble(ResponseKind.SHEAR_STRAIN);
        double greatest = demand.applyAsDouble(ResponseKind.BEARING_COMPRESSION);
        double least = 0 - demand.applyAsDouble(ResponseKind.BEARING_TENSION);
        tensions.accept(-least < -Vocabulary.UPLIFT_TENSION ? 0 : -least);
        Optional<Long> uplifts =
            beside
                .apply(ResponseKind.BEARING_TENSION)
                .map(
                    tension ->
                        Arrays.stream(tension.all().values())
                            .filter(peak -> peak > Vocabulary.UPLIFT_TENSION)
                            .count());
        uplifts.filter(count -> count > 0).ifPresent(count -> uplifted.add(bearing.number()));
        Object upliftCell = uplifts.<Object>map(count -> count).orElse(Double.NaN);
        String governing = DesignCheckChapter.name(displacement.governing().variant());
        table.add(
            level.level().name(),
            bearing.number(),
            displacement.demand().value(),
            governing,
            displacement.largest(),
            strain,
            greatest,
            least,
            upliftCell);
        if (level.equals(highest()) && displacement.demand() instanceof Estimate.Value) {
          shown.add(
              bearing.number(),
              length.of(displacement.demand().value()),
              length.of(displacement.largest()),
              100 * strain,
              force.of(greatest),
              force.of(least),
              upliftCell);
        }
      }
      if (tensions.getMax() > 0) {
        chapter.warning(
            "The design check %s puts bearings in tension. The least axial force is a tension of"
                + " %s; design-bearings.csv gives that of each bearing.",
            setup.vocabulary().where(level.level()), force.write(tensions.getMax()));
      }
      if (!uplifted.isEmpty()) {
        chapter.finding(
            "In some runs of the design check %s, %s all compression. design-bearings.csv counts"
                + " those runs.",
            setup.vocabulary().where(level.level()),
            uplifted.size() > 1
                ? "the bearings " + DataSheets.ranges(uplifted) + " lose"
                : "bearing " + uplifted.get(0) + " loses");
      }
    }
  }

  private void addStoreyShears(Chapter chapter) {
    if (highest().ofKind(ResponseKind.STOREY_SHEAR).isEmpty()) {
      return;
    }
    Display force = setup.vocabulary().units().display("storey shear", Dimension.FORCE);
    Map<String, Component> directions =
        new TreeMap<>(
            setup.median().directions() > 1
                ? Map.of("x", Component.X, "y", Component.Y)
                : Map.of("x", Component.WHOLE));
    Table table = chapter.file("design-storey-shears", "level storey direction shear case");
    Table shown =
        chapter.show(
            "design-storey-shears",
            caption("The envelope of the storey shears"),
            "Level",
            directions.keySet().stream()
                .flatMap(axis -> Stream.of(force.withUnit("Shear along " + axis), "Governing case"))
                .toList());
    Plot plot = new Plot("", force.axis().fromZero(), Axis.of("Level").whole());
    for (CheckedLevel level : levels) {
      List<Demand> storeys =
          level.demands().stream().filter(demand -> demand.is(ResponseKind.STOREY_SHEAR)).toList();
      boolean onPage =
          level.equals(highest())
              && level.envelope(storeys.get(0)).demand() instanceof Estimate.Value;
      for (Demand storey : storeys) {
        List<Object> cells = new ArrayList<>();
        directions.forEach(
            (axis, component) -> {
              Envelope shear = level.envelope(storey.along(component));
              String governing = DesignCheckChapter.name(shear.governing().variant());
              table.add(
                  level.level().name(), storey.number(), axis, shear.demand().value(), governing);
              cells.addAll(List.of(force.of(shear.demand().value()), governing));
            });
        if (onPage) {
          shown.add(storey.number(), cells);
        }
      }
      if (onPage) {
        directions.forEach(
            (axis, component) ->
                plot.line(
                    "Along " + axis,
                    storeys,
                    storey -> level.envelope(storey.along(component)).demand().value(),
                    Demand::number,
                    Pen.series(component == Component.Y ? 1 : 0)));
      }
    }
    chapter.figure(
        "design-storey-shears",
        caption("The envelope of the storey shears"),
        plot.isEmpty() ? List.of() : List.of(plot));
  }

  private void addFloorSpectra(Chapter chapter) {
    Table table =
        chapter.file("design-floor-spectra", "level floor period spectral_acceleration case");
    Plot plot =
        new Plot(
            "",
            Axis.of("Period (s)").logarithmic(),
            Display.ACCELERATION.named("spectral acceleration").axis().fromZero());
    List<Demand> floors =
        highest().demands().stream()
            .filter(demand -> demand.is(ResponseKind.ACCELERATION))
            .toList();
    int drawn = Math.min(MOST_FLOORS_DRAWN, floors.size());
    List<Demand> shown =
        IntStream.range(0, drawn)
            .mapToObj(i -> floors.get(i * (floors.size() - 1) / Math.max(1, drawn - 1)))
            .toList();
    for (CheckedLevel level : levels) {
      for (Demand floor : floors) {
        double[] ordinates = new double[oscillators.size()];
        for (int p = 0; p < ordinates.length; p++) {
          Envelope ordinate =
              level.envelope(
                  new Demand(
                      ResponseKind.SPECTRAL_ACCELERATION,
                      floor.number(),
                      floor.part(),
                      oscillators.get(p).name()));
          ordinates[p] = ordinate.demand().value();
          table.add(
              level.level().name(),
              floor.number(),
              oscillators.get(p).period(),
              ordinates[p],
              DesignCheckChapter.name(ordinate.governing().variant()));
        }
        if (level.equals(highest()) && shown.contains(floor) && !Double.isNaN(ordinates[0])) {
          plot.line(
              "Level " + floor.number(),
              oscillators.stream().mapToDouble(Extras.Oscillator::period).toArray(),
              ordinates,
              Pen.series(shown.indexOf(floor)));
        }
      }
    }
    chapter.figure(
        "design-floor-spectra",
        caption("The envelope of the floor spectra at 5% damping")
            + (setup.median().directions() > 1 ? " Each peak is the greater of x and y." : "")
            + " The peaks of the spectra are not broadened.",
        plot.isEmpty() ? List.of() : List.of(plot));
  }
}
