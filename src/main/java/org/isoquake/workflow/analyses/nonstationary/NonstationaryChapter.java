package org.isoquake.workflow.analyses.nonstationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.motion.LocalSpectra;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Demand;
import org.isoquake.text.Words;
import org.isoquake.vibration.Nonstationary;
import org.isoquake.vibration.Nonstationary.MeanSquare;
import org.isoquake.vibration.Nonstationary.Survival;
import org.isoquake.vibration.SurvivalFormula;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.Trend;

/** The findings and the tables of a non-stationary analysis. */
record NonstationaryChapter(Nonstationary result, Vocabulary words, Chapter chapter) {
  private static final int MOST_PANELS = 6;
  private static final int ROWS_PER_CURVE = 200;
  private static final String COUNTED = "counted";
  private static final ResultProvenance SIMULATION =
      ResultProvenance.medianModel("non-stationary simulation");
  private static final Trend RELIABILITY =
      new Trend("nonstationary", Trend.Lines.METHODS, EvidenceRank.SAMPLED, SIMULATION);

  /** Writes it, and gives the demand that fails most often. */
  Demand write() {
    List<Survival> parts = result.survivals().subList(0, result.survivals().size() - 1);
    Survival building = result.survivals().get(parts.size());
    List<Survival> weakest =
        parts.stream()
            .sorted(
                Comparator.<Survival>comparingDouble(survival -> survival.countedAtEnd())
                    .thenComparingDouble(survival -> survival.atEnd(SurvivalFormula.COROTIS)))
            .limit(MOST_PANELS - 1)
            .toList();
    List<String> first = weakest.stream().map(Survival::response).toList();
    List<MeanSquare> squares =
        result.meanSquares().stream()
            .sorted(Comparator.comparing(meanSquare -> !first.contains(meanSquare.demand().name())))
            .limit(MOST_PANELS)
            .toList();
    Demand governing =
        squares.stream()
            .map(MeanSquare::demand)
            .filter(demand -> demand.name().equals(first.get(0)))
            .findFirst()
            .orElseThrow();
    conclude(building, words.demand(governing).label());

    NonstationaryFigures figures = new NonstationaryFigures(result, words);
    Axis reliabilities = Display.PERCENT.named("reliability").axis();
    List<Plot> panels =
        Stream.concat(Stream.of(building), parts.stream().filter(weakest::contains))
            .map(survival -> figures.survival(survival, reliabilities))
            .toList();
    chapter
        .figure(
            "nonstationary-reliability",
            "The probability that the limits have not been exceeded up to each time. For the whole"
                + " building, each formula multiplies the probabilities of the individual responses"
                + " as if they were independent, whereas the simulation counts the motions"
                + " directly.",
            panels)
        .lead(
            Topic.RESULT,
            EvidenceRank.SAMPLED,
            SIMULATION,
            figures.counted(building, Display.PERCENT.named("reliability").axis()),
            "probability that no limit has been exceeded.")
        .figure(
            "mean-square",
            "Mean-square responses from evolutionary random vibration theory, from the simulated"
                + " motions, and from the records.",
            squares.stream().map(figures::meanSquare).toList())
        .folded();
    tabulateEnds();
    saveCurves();
    return governing;
  }

  private void conclude(Survival building, String weakest) {
    double counted = building.countedAtEnd();
    chapter.finding(
        "The building stays within its limits in %s of the simulated motions (95%% confidence"
            + " interval %s)%s.",
        Words.percent(counted),
        Display.PERCENT.write(Interval.ofProportion(counted, result.motions())),
        counted < 1 ? "; the " + weakest + " exceeds its limit most often" : "");
    chapter.finding(
        "The building stays within its limits under %s of the records.",
        Words.percent(building.recorded()));
    double excess = result.recordedOverSimulated();
    if (building.recorded() < counted - 0.5 || excess > 2) {
      chapter.warning(
          "The records cause larger responses in this building than the simulated motions do%s."
              + " Motions with random phases have no velocity pulse, so the reliabilities may be"
              + " too high for pulse-like records.",
          excess > 1
              ? ", with a mean square up to " + Words.number(excess, 2) + " times as large"
              : "");
    }
    if (Math.min(counted, 1 - counted) * result.motions() < 10) {
      chapter.warning(
          "Fewer than ten simulated motions %s, so the simulation cannot distinguish between the"
              + " formulas. %s",
          counted < 0.5 ? "stay within the limits" : "exceed a limit",
          counted < 0.5 ? "Lower the intensity." : "Raise the intensity or 'motions'.");
    } else {
      List<String> nearest =
          Arrays.stream(SurvivalFormula.values())
              .sorted(
                  Comparator.comparingDouble(
                      formula -> Math.abs(building.atEnd(formula) - counted)))
              .map(
                  formula ->
                      Words.percent(building.atEnd(formula))
                          + " by "
                          + formula.equation()
                          + " ("
                          + formula.label()
                          + ")")
              .toList();
      chapter.finding(
          "Cao and Lai's formulas give a reliability of %s, in order of their agreement with the"
              + " simulation.",
          Words.list(nearest));
    }
    double error = result.theoryError();
    double noise = result.simulationError();
    chapter.paragraph(
        "The peak mean-square responses from theory and from simulation differ by at most %s. The"
            + " standard error of the simulation at any one time is %s.",
        Words.percent(error), Words.percent(noise));
    if (error > 0.05 + 3 * noise) {
      chapter.warning(
          "The simulated mean-square responses differ from the theoretical ones by up to %s."
              + " Shorten the 'time_step'.",
          Words.percent(error));
    }
    chapter.lead(
        Topic.CHECK,
        EvidenceRank.FITTED,
        "the peak mean-square responses from theory and from simulation differ by at most %s.",
        Words.percent(error));
  }

  private void tabulateEnds() {
    Table table =
        chapter.summaryFile("nonstationary", "limit response method reliability lower upper");
    Table shown =
        chapter.show(
            "nonstationary",
            "Reliability at the end of the motion, in percent.",
            "Limit | Simulation | 95% confidence interval",
            Arrays.stream(SurvivalFormula.values()).map(SurvivalFormula::equation).toList());
    List<KeyedEstimate> probabilities = new ArrayList<>();
    for (Survival survival : result.survivals()) {
      double counted = survival.countedAtEnd();
      Interval interval = Interval.ofProportion(counted, result.motions());
      List<String> key = List.of(survival.limit(), survival.response());
      String name = NonstationaryFigures.name(survival);

      Map<String, Estimate> byMethod =
          new LinkedHashMap<>(Map.of(COUNTED, Estimate.of(counted, Optional.of(interval))));
      survival
          .formulas()
          .keySet()
          .forEach(formula -> byMethod.put(formula.label(), Estimate.of(survival.atEnd(formula))));
      byMethod.forEach(
          (method, reliability) -> {
            table.add(key, method, reliability.value(), Table.cells(reliability.interval()));
            if (survival.ofBuilding()) {
              RELIABILITY.add(
                  chapter,
                  survival.limit(),
                  method,
                  Display.PERCENT.named("reliability"),
                  reliability);
            }
          });
      shown.add(
          name,
          100 * counted,
          Display.PERCENT.write(interval),
          survival.formulas().keySet().stream()
              .map(formula -> 100 * survival.atEnd(formula))
              .toList());
      probabilities.add(
          KeyedEstimate.probability(
              survival.ofBuilding() ? "any limit" : name,
              "",
              Estimate.of(
                  1 - counted,
                  Optional.of(new Interval(1 - interval.upper(), 1 - interval.lower())))));
    }
    chapter.lead(
        EvidenceRank.SAMPLED,
        SIMULATION,
        new HeadlineTable(
            "probability of exceedance in "
                + Words.count(result.motions(), "simulated motion")
                + " (95% confidence interval)",
            probabilities));
  }

  private void saveCurves() {
    double[] times = result.times();
    Table curves =
        chapter.file("nonstationary-reliability", "limit response method time reliability");
    for (Survival survival : result.survivals()) {
      BiConsumer<String, double[]> add =
          (method, curve) ->
              rows(times.length)
                  .forEach(
                      t ->
                          curves.add(
                              survival.limit(), survival.response(), method, times[t], curve[t]));
      add.accept(COUNTED, survival.counted());
      survival.formulas().forEach((formula, curve) -> add.accept(formula.label(), curve));
    }
    Table squares = chapter.file("mean-square", "response time evolutionary simulated records");
    for (MeanSquare meanSquare : result.meanSquares()) {
      for (int t = 0; t < times.length; t++) {
        squares.add(
            meanSquare.demand().name(),
            times[t],
            meanSquare.evolutionary()[t],
            meanSquare.simulated()[t],
            meanSquare.recorded()[t]);
      }
    }
    LocalSpectra ground = result.ground();
    Table spectra = chapter.file("local-spectra", "lower_frequency upper_frequency time density");
    for (int band = 0; band < ground.bands(); band++) {
      for (int t : rows(ground.size()).toArray()) {
        spectra.add(
            ground.edges()[band],
            ground.edges()[band + 1],
            t * ground.timeStep(),
            ground.density(band, t));
      }
    }
  }

  /** Enough of so many times for a table, the last included. */
  private static IntStream rows(int count) {
    return IntStream.range(0, count)
        .filter(t -> t % Math.max(1, count / ROWS_PER_CURVE) == 0 || t == count - 1);
  }
}
