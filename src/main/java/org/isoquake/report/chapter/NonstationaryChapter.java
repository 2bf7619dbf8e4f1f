package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.LocalSpectra;
import org.isoquake.probability.Interval;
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
import org.isoquake.text.Words;
import org.isoquake.vibration.Nonstationary;
import org.isoquake.vibration.SurvivalFormula;

/** Reliability against time under motions with a record's local spectra. */
public record NonstationaryChapter(Nonstationary result, Function<Gauge, Display> displays) {
  private static final int MOST_PANELS = 6;
  private static final Display GROUND = Display.of("ground acceleration", Dimension.ACCELERATION);

  /**
   * The chapter; {@code origin} says what the spectra are of, and {@code spectra} gives a
   * response's.
   */
  public Chapter of(
      String origin,
      GroundMotion record,
      List<GroundMotion> simulated,
      Function<Gauge, LocalSpectra> spectra) {
    Chapter chapter =
        new Chapter("Non-stationary reliability")
            .paragraph(
                "The median model, under Gaussian motions with the local power spectra of "
                    + origin
                    + ". The equations are those of Cao and Lai. "
                    + Words.count(result.motions(), "simulated motion")
                    + " were run on the built-in engine.");
    List<Nonstationary.Survival> parts =
        result.survivals().subList(0, result.survivals().size() - 1);
    List<Nonstationary.Survival> weakest =
        parts.stream()
            .sorted(
                Comparator.<Nonstationary.Survival>comparingDouble(each -> last(each.counted()))
                    .thenComparingDouble(each -> end(each, SurvivalFormula.COROTIS)))
            .limit(MOST_PANELS - 1)
            .toList();
    List<String> first = weakest.stream().map(Nonstationary.Survival::response).toList();
    List<Nonstationary.MeanSquare> shown =
        Stream.concat(
                result.meanSquares().stream().filter(each -> first.contains(each.gauge().name())),
                result.meanSquares().stream())
            .distinct()
            .limit(MOST_PANELS)
            .toList();
    Gauge governing =
        shown.stream()
            .map(Nonstationary.MeanSquare::gauge)
            .filter(gauge -> gauge.name().equals(first.get(0)))
            .findFirst()
            .orElseThrow();
    Nonstationary.Survival building = result.survivals().get(parts.size());
    conclude(chapter, building, displays.apply(governing).label());
    NonstationaryData data = new NonstationaryData(result);
    Axis reliabilities = Axis.of("Reliability (%)");
    return chapter
        .figure(motions(record, simulated))
        .figure(
            Figure.of(
                "local-spectra",
                "Local power spectra of the ground's acceleration and of the response that fails"
                    + " most often. Each shade is a share of that panel's greatest density.",
                List.of(
                    map(result.ground(), GROUND),
                    map(spectra.apply(governing), displays.apply(governing)))))
        .figure(
            Figure.of(
                "mean-square",
                "Mean squares by evolutionary theory, over the simulated motions, and over the"
                    + " records themselves.",
                shown.stream().map(this::meanSquare).toList()))
        .figure(
            Figure.of(
                "nonstationary-reliability",
                "The chance of having stayed within the limits. For the building, a formula"
                    + " multiplies the parts' chances, and the count does not.",
                Stream.concat(Stream.of(building), parts.stream().filter(weakest::contains))
                    .map(each -> survival(each, reliabilities))
                    .toList()))
        .show(ends(chapter))
        .save(data.curves())
        .save(data.meanSquares())
        .save(data.groundSpectra());
  }

  private void conclude(Chapter chapter, Nonstationary.Survival building, String weakest) {
    double counted = last(building.counted());
    List<SurvivalFormula> nearest =
        Arrays.stream(SurvivalFormula.values())
            .sorted(
                Comparator.comparingDouble(formula -> Math.abs(end(building, formula) - counted)))
            .toList();
    chapter.finding(
        "The building stays within its limits in "
            + Words.percent(counted)
            + " of the simulated motions (95% interval "
            + Display.PERCENT.write(Interval.ofProportion(counted, result.motions()))
            + ")"
            + (counted < 1 ? "; the " + weakest + " fails most often." : "."));
    chapter.finding(
        "Of the records themselves, "
            + Words.percent(building.recorded())
            + " stay within the limits.");
    double excess =
        result.meanSquares().stream()
            .mapToDouble(
                each -> StatUtils.max(smoothed(each.recorded())) / StatUtils.max(each.simulated()))
            .max()
            .orElse(1);
    if (building.recorded() < counted - 0.5 || excess > 2) {
      chapter.warning(
          "The records shake this building harder than the simulated motions do, with a mean square"
              + " of up to "
              + Words.number(excess, 2)
              + " times theirs. Random phases lose a velocity pulse, so these reliabilities may be"
              + " too high for such records.");
    }
    if (Math.min(counted, 1 - counted) * result.motions() < 10) {
      chapter.warning(
          "Nearly "
              + (counted < 0.5 ? "every" : "no")
              + " simulated motion exceeds a limit, so the count cannot tell the formulas apart. "
              + (counted < 0.5 ? "Lower the intensity." : "Raise the intensity, or 'motions'."));
    } else {
      chapter.finding(
          "Cao and Lai's formulas give "
              + Words.list(
                  nearest.stream()
                      .map(
                          formula ->
                              Words.percent(end(building, formula))
                                  + " by "
                                  + formula.equation()
                                  + " ("
                                  + formula.label()
                                  + ")")
                      .toList())
              + ", the nearest to the count first.");
    }
    double error =
        result.meanSquares().stream()
            .mapToDouble(
                each ->
                    Math.abs(
                        StatUtils.max(each.evolutionary()) / StatUtils.max(each.simulated()) - 1))
            .max()
            .orElse(0);
    chapter.paragraph(
        "The peak mean squares of theory and simulation differ by "
            + Words.percent(error)
            + " at most. The simulation's standard error at one time is "
            + Words.percent(Math.sqrt(2.0 / result.motions()))
            + ".");
    if (error > 0.05 + 3 * Math.sqrt(2.0 / result.motions())) {
      chapter.warning(
          "The simulated mean squares are up to "
              + Words.percent(error)
              + " from the theory's. Shorten the 'time_step'.");
    }
  }

  private Figure motions(GroundMotion record, List<GroundMotion> simulated) {
    Axis time = Axis.of("Time (s)");
    Axis size = GROUND.named("acceleration").axis();
    List<Plot> panels = new ArrayList<>();
    for (GroundMotion motion : List.of(record, simulated.get(0), simulated.get(1))) {
      panels.add(
          new Plot(panels.isEmpty() ? "Record" : "Simulated", time, size)
              .line(
                  "",
                  Statistics.spaced(0, motion.duration(), motion.size()),
                  GROUND.of(motion.acceleration()),
                  Pen.series(panels.isEmpty() ? 1 : 0).thin()));
    }
    return Figure.of(
        "simulated-motions", "The first record, and two of the simulated motions.", panels);
  }

  private static Plot map(LocalSpectra spectra, Display display) {
    int stride = Math.max(1, spectra.size() / 300);
    double[][] density =
        IntStream.range(0, spectra.bands())
            .mapToObj(
                band ->
                    IntStream.range(0, spectra.size() / stride)
                        .mapToDouble(t -> spectra.density(band, t * stride))
                        .toArray())
            .toArray(double[][]::new);
    double duration = (spectra.size() - 1) * spectra.timeStep();
    return new Plot(
            Words.capitalised(display.label()),
            Axis.of("Time (s)").between(0, duration),
            Axis.of("Frequency (Hz)").logarithmic().between(0.1, 20))
        .shades(
            Statistics.spaced(0, duration, density[0].length + 1),
            Arrays.stream(spectra.edges())
                .map(edge -> Math.max(0.01, edge / (2 * Math.PI)))
                .toArray(),
            density);
  }

  private Plot meanSquare(Nonstationary.MeanSquare each) {
    Display display = displays.apply(each.gauge());
    Display squared =
        new Display("mean square", display.unit() + "²", display.size() * display.size());
    return new Plot(
            Words.capitalised(display.label()), Axis.of("Time (s)"), squared.axis().fromZero())
        .line(
            "Records, averaged over 2 s",
            result.times(),
            squared.of(smoothed(each.recorded())),
            Pen.GREY.thin())
        .line("Simulated motions", result.times(), squared.of(each.simulated()), Pen.series(1))
        .line("Theory", result.times(), squared.of(each.evolutionary()), Pen.series(0).thin());
  }

  /** The square of a single record's response swings with every cycle. */
  private double[] smoothed(double[] values) {
    int reach = (int) Math.round(1 / result.times()[1]);
    return IntStream.range(0, values.length)
        .mapToDouble(
            t ->
                Arrays.stream(
                        values, Math.max(0, t - reach), Math.min(values.length, t + reach + 1))
                    .average()
                    .orElse(0))
        .toArray();
  }

  private Plot survival(Nonstationary.Survival each, Axis reliabilities) {
    Map<Double, Interval> intervals = new HashMap<>();
    Function<ToDoubleFunction<Interval>, double[]> side =
        end ->
            Arrays.stream(each.counted())
                .mapToObj(
                    share ->
                        intervals.computeIfAbsent(
                            share, own -> Interval.ofProportion(own, result.motions())))
                .mapToDouble(end)
                .map(Display.PERCENT::of)
                .toArray();
    Plot plot =
        new Plot(name(each), Axis.of("Time (s)"), reliabilities)
            .band(
                "95% interval",
                result.times(), side.apply(Interval::lower), side.apply(Interval::upper), Pen.BLACK)
            .line("Counted", result.times(), Display.PERCENT.of(each.counted()), Pen.BLACK);
    each.formulas()
        .forEach(
            (formula, reliability) -> {
              Pen pen = Pen.series(List.of(SurvivalFormula.values()).indexOf(formula)).thin();
              plot.line(
                  formula.equation() + " (" + formula.label() + ")",
                  result.times(),
                  Display.PERCENT.of(reliability),
                  formula.label().startsWith("stationary") ? pen.broken() : pen);
            });
    return plot;
  }

  /** Saves the reliabilities at the end, and gives them as a table for the page. */
  private Table ends(Chapter chapter) {
    Table table =
        new Table("nonstationary", "limit", "response", "method", "reliability", "lower", "upper");
    Table shown =
        Table.of(
            "Reliability at the end of the motion, in percent.",
            List.of(
                List.of("Limit", "Counted", "95% interval"),
                Arrays.stream(SurvivalFormula.values()).map(SurvivalFormula::equation).toList()));
    for (Nonstationary.Survival each : result.survivals()) {
      Interval interval = Interval.ofProportion(last(each.counted()), result.motions());
      table.add(
          each.limit(),
          each.response(),
          NonstationaryData.COUNTED,
          last(each.counted()),
          Table.cells(Optional.of(interval)));
      each.formulas()
          .forEach(
              (formula, reliability) ->
                  table.add(
                      each.limit(),
                      each.response(),
                      formula.label(),
                      last(reliability),
                      Table.cells(Optional.empty())));
      shown.add(
          name(each),
          100 * last(each.counted()),
          Display.PERCENT.write(interval),
          each.formulas().values().stream().map(reliability -> 100 * last(reliability)).toList());
    }
    chapter.save(table);
    return shown;
  }

  private static String name(Nonstationary.Survival each) {
    return each.response().isEmpty()
        ? "The building"
        : each.limit().equals(each.response())
            ? each.limit()
            : each.limit() + ": " + each.response();
  }

  private static double end(Nonstationary.Survival each, SurvivalFormula formula) {
    return last(Objects.requireNonNull(each.formulas().get(formula)));
  }

  private static double last(double[] values) {
    return values[values.length - 1];
  }
}
