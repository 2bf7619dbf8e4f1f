package org.isoquake.workflow.analyses.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isoquake.analysis.reliability.ActiveLearning;
import org.isoquake.analysis.reliability.Learning;
import org.isoquake.analysis.reliability.LearningRound;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.probability.Interval;
import org.isoquake.probability.StandardNormal;
import org.isoquake.report.Chapter;
import org.isoquake.report.Labels;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.ResponseSource;
import org.isoquake.workflow.surrogates.FittedFunction;
import org.isoquake.workflow.surrogates.Surrogate;

/** How active learning converged, as a part of the reliability's chapter. */
record LearningSection(Learning learning) {
  private static final int MOST_PANELS = 6;
  private static final double FARTHEST = 6;

  void addTo(Chapter chapter, Labels labels) {
    List<LearningRound> rounds = learning.rounds();
    chapter.paragraph(
        "The Kriging surrogates were trained by active learning on %s in %s (Echard, Gayton and"
            + " Lemaire 2011). The bounds on a probability come from lowering and raising each"
            + " predicted response by 1.96 standard errors. The learning has converged when the"
            + " bounds differ by at most %s of the probability in two consecutive rounds.",
        Words.count(rounds.get(rounds.size() - 1).points(), "point"),
        Words.count(rounds.size(), "round"),
        Words.percent(ActiveLearning.TOLERANCE));
    Table table = chapter.file("reliability-kriging", "limit points probability lower upper");
    double[] points = rounds.stream().mapToDouble(LearningRound::points).toArray();
    List<Plot> panels = new ArrayList<>();
    for (int l = 0; l < learning.results().size(); l++) {
      int place = l;
      List<Reliability> reliabilities =
          rounds.stream().map(round -> round.results().get(place)).toList();
      for (int r = 0; r < reliabilities.size(); r++) {
        table.add(
            reliabilities.get(r).limit(),
            rounds.get(r).points(),
            reliabilities.get(r).probability(),
            Table.cells(reliabilities.get(r).interval()));
      }
      DoubleUnaryOperator beta =
          probability ->
              Math.max(-FARTHEST, Math.min(FARTHEST, -StandardNormal.score(probability)));
      double[] betas =
          reliabilities.stream()
              .mapToDouble(Reliability::probability)
              .map(
                  probability ->
                      Double.isNaN(probability) ? probability : beta.applyAsDouble(probability))
              .toArray();
      panels.add(
          new Plot(
                  labels.of(reliabilities.get(0).limit()),
                  Axis.of("Points analysed").whole(),
                  Axis.of("Reliability index β"))
              .band(
                  "95% confidence interval",
                  points,
                  r ->
                      reliabilities
                          .get(r)
                          .interval()
                          .map(
                              range ->
                                  new Interval(
                                      beta.applyAsDouble(range.upper()),
                                      beta.applyAsDouble(range.lower()))),
                  Pen.series(0))
              .line("", points, betas, Pen.series(0))
              .points("", points, betas, Pen.series(0).thin()));
    }
    chapter.figure(
        "reliability-kriging",
        "The reliability index by Kriging after each round of active learning. Values beyond ±6 are"
            + " drawn at ±6.",
        panels.subList(Math.max(0, panels.size() - MOST_PANELS), panels.size()));
  }

  /** The Krigings, to be saved. */
  List<Surrogate> surrogates(ResponseSource source) {
    return learning.fits().entrySet().stream()
        .map(
            entry ->
                source.surrogate(
                    ActiveLearning.METHOD,
                    entry.getKey(),
                    Arrays.asList(entry.getValue().points()),
                    learning.logarithmic().contains(entry.getKey()),
                    FittedFunction.Kriged.of(entry.getValue(), new double[0])))
        .toList();
  }
}
