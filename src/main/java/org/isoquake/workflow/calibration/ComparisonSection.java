package org.isoquake.workflow.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isoquake.calibration.data.CycleProperties;
import org.isoquake.calibration.fit.Comparison;
import org.isoquake.calibration.fit.LoopHistory;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;

/** The figures and tables that set a law beside its tests, for a calibration and for a replay. */
public record ComparisonSection(List<Comparison> tests, Units units) {
  private static final int MOST_POINTS = 6000;
  private static final Pen MEASURED = Pen.GREY;
  private static final Pen COMPUTED = Pen.series(0);

  /** The warnings on tests that the law follows poorly. */
  public List<String> warnings() {
    return tests.stream()
        .flatMap(test -> new ComparisonText(test, units).warnings().stream())
        .toList();
  }

  /** Adds the findings, figures and tables, whose files' names start with {@code prefix}. */
  public void addTo(Chapter chapter, String prefix) {
    tests.forEach(test -> chapter.finding("%s", new ComparisonText(test, units).finding()));
    chapter.figure(
        prefix + "-loops",
        "The measured and the computed hysteresis loops of one bearing.",
        tests.stream()
            .flatMap(test -> test.loops().map(loops -> loops(test.name(), loops)).stream())
            .toList());
    tests.forEach(
        test ->
            new ComparisonText(test, units)
                .adjustments()
                .ifPresent(text -> chapter.paragraph("%s", text)));
    for (int t = 0; t < tests.size(); t++) {
      chapter.figure(
          prefix + "-cycles-" + (t + 1),
          "The measured and the computed properties of each cycle of " + tests.get(t).name() + ".",
          cyclePlots(tests.get(t)));
    }
    Table cycles =
        chapter.file(
            prefix + "-cycles",
            "test cycle amplitude measured_peak_force computed_peak_force measured_stiffness"
                + " computed_stiffness measured_damping computed_damping measured_energy"
                + " computed_energy");
    Table points =
        chapter.file(prefix + "-loops", "test time displacement measured_force computed_force");
    Display length = units.display("amplitude", Dimension.LENGTH);
    Display stiffness = units.display("", Dimension.STIFFNESS);
    Table shown =
        chapter.show(
            prefix + "-cycles",
            "The measured properties of each cycle, and the computed over the measured ones.",
            List.of(
                "Test",
                "Cycle",
                length.heading(),
                stiffness.withUnit("Effective stiffness"),
                "Effective damping (%)",
                "Ratio of stiffness",
                "Ratio of damping",
                "Ratio of energy",
                "Ratio of peak force"));
    chapter.folded();
    for (Comparison test : tests) {
      int number = 0;
      for (Comparison.Pair cycle : test.cycles()) {
        CycleProperties measured = cycle.measured();
        CycleProperties computed = cycle.computed();
        cycles.add(
            test.name(),
            ++number,
            measured.amplitude(),
            measured.largestForce(),
            computed.largestForce(),
            measured.effectiveStiffness(),
            computed.effectiveStiffness(),
            measured.effectiveDamping(),
            computed.effectiveDamping(),
            measured.energy(),
            computed.energy());
        shown.add(
            test.name(),
            number,
            length.of(measured.amplitude()),
            stiffness.of(measured.effectiveStiffness()),
            100 * measured.effectiveDamping(),
            cycle.ratio(CycleProperties::effectiveStiffness),
            cycle.ratio(CycleProperties::effectiveDamping),
            cycle.ratio(CycleProperties::energy),
            cycle.ratio(CycleProperties::largestForce));
      }
      test.loops()
          .ifPresent(
              loops -> {
                LoopHistory history = loops.history();
                for (int i = 0; i < history.time().length; i++) {
                  points.add(
                      test.name(),
                      history.timed() ? history.time()[i] : Double.NaN,
                      history.displacement()[i],
                      loops.measured()[i],
                      loops.computed()[i]);
                }
              });
    }
  }

  /** The loops of one test. */
  public Plot loops(String title, Comparison.Loops loops) {
    int[] drawn = loops.history().evenSamples(MOST_POINTS);
    UnaryOperator<double[]> pick =
        values -> Arrays.stream(drawn).mapToDouble(i -> values[i]).toArray();
    double[] displacement = pick.apply(loops.history().displacement());
    return new Plot(
            title,
            units.display("displacement", Dimension.LENGTH).axis(),
            units.display("force", Dimension.FORCE).axis())
        .line("Measured", displacement, pick.apply(loops.measured()), MEASURED)
        .line("Computed", displacement, pick.apply(loops.computed()), COMPUTED.thin());
  }

  private List<Plot> cyclePlots(Comparison test) {
    return List.of(
        cyclePlot(
            test,
            units.display("effective stiffness", Dimension.STIFFNESS),
            CycleProperties::effectiveStiffness),
        cyclePlot(
            test, Display.PERCENT.named("effective damping"), CycleProperties::effectiveDamping),
        cyclePlot(
            test,
            units == Units.SI ? new Display("energy", "kJ", 1e3) : Display.in("kip in", "energy"),
            CycleProperties::energy),
        cyclePlot(
            test, units.display("peak force", Dimension.FORCE), CycleProperties::largestForce));
  }

  /** One property against the number of the cycle, or against the amplitude for a summary. */
  public Plot cyclePlot(
      Comparison test, Display display, ToDoubleFunction<CycleProperties> property) {
    boolean numbered = test.loops().isPresent();
    List<Comparison.Pair> cycles =
        numbered
            ? test.cycles()
            : test.cycles().stream()
                .sorted(Comparator.comparingDouble(cycle -> cycle.measured().amplitude()))
                .toList();
    double[] places =
        IntStream.range(0, cycles.size())
            .mapToDouble(c -> numbered ? c + 1 : cycles.get(c).measured().amplitude())
            .toArray();
    double[] computed =
        cycles.stream().map(Comparison.Pair::computed).mapToDouble(property).toArray();
    return new Plot(
            "",
            numbered
                ? Axis.of("Cycle").whole()
                : units.display("amplitude", Dimension.LENGTH).axis(),
            display.axis().fromZero())
        .points(
            "Measured",
            places,
            cycles.stream().map(Comparison.Pair::measured).mapToDouble(property).toArray(),
            Pen.BLACK)
        .line("Computed", places, computed, COMPUTED)
        .points("", places, computed, COMPUTED.thin());
  }
}
