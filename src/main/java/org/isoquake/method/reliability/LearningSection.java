package org.isoquake.method.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isoquake.analysis.reliability.ActiveLearning;
import org.isoquake.analysis.reliability.Learning;
import org.isoquake.analysis.reliability.LearningRound;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.method.Source;
import org.isoquake.probability.Interval;
import org.isoquake.probability.StandardNormal;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.surrogate.Shape;
import org.isoquake.surrogate.Surrogate;
import org.isoquake.text.Words;

/** How active learning converged, as a part of the reliability's chapter. */
record LearningSection(Learning learning) {
  private static final int MOST_PANELS = 6;
  private static final double FARTHEST = 6;

  void addTo(Chapter chapter) {
    List<LearningRound> rounds = learning.rounds();
    chapter.paragraph(
        "Kriging learnt the limits from %s in %s (Echard, Gayton and Lemaire 2011). Its bounds take"
            + " each response 1.96 of its error down and up. It stops when they differ by at most"
            + " %s of the chance, in two rounds running.",
        Words.count(rounds.get(rounds.size() - 1).points(), "point"),
        Words.count(rounds.size(), "round"),
        Words.percent(ActiveLearning.TOLERANCE));
    Table table = chapter.file("reliability-kriging", "limit points probability lower upper");
    double[] points = rounds.stream().mapToDouble(LearningRound::points).toArray();
    List<Plot> panels = new ArrayList<>();
    for (int l = 0; l < learning.results().size(); l++) {
      int place = l;
      List<Reliability> own = rounds.stream().map(round -> round.results().get(place)).toList();
      for (int r = 0; r < own.size(); r++) {
        table.add(
            own.get(r).limit(),
            rounds.get(r).points(),
            own.get(r).probability(),
            Table.cells(own.get(r).interval()));
      }
      DoubleUnaryOperator beta =
          chance -> Math.max(-FARTHEST, Math.min(FARTHEST, -StandardNormal.score(chance)));
      double[] betas =
          own.stream()
              .mapToDouble(Reliability::probability)
              .map(chance -> Double.isNaN(chance) ? chance : beta.applyAsDouble(chance))
              .toArray();
      panels.add(
          new Plot(
                  own.get(0).limit(), Axis.of("Points run").whole(), Axis.of("Reliability index β"))
              .band(
                  "95% interval",
                  points,
                  r ->
                      own.get(r)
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
        "The reliability by Kriging after each round, drawn up to a β of ±6.",
        panels.subList(Math.max(0, panels.size() - MOST_PANELS), panels.size()));
  }

  /** The Krigings, to be saved. */
  List<Surrogate> surrogates(Source source) {
    return learning.fits().entrySet().stream()
        .map(
            each ->
                source.surrogate(
                    ActiveLearning.METHOD,
                    each.getKey(),
                    Arrays.asList(each.getValue().points()),
                    learning.logarithmic().contains(each.getKey()),
                    Shape.Kriged.of(each.getValue(), new double[0])))
        .toList();
  }
}
