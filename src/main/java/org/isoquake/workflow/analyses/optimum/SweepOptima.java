package org.isoquake.workflow.analyses.optimum;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Topic;
import org.isoquake.text.Words;
import org.isoquake.workflow.sweep.SweepCase;
import org.isoquake.workflow.sweep.SweepChapter;

/**
 * The optimum of each case of a sweep: Tables 1 and 2 of Giaralis and Taflanidis (2016), for any
 * sweep.
 */
record SweepOptima(SweepChapter sweep, Display objective) {
  void add() {
    Chapter chapter = sweep.chapter();
    List<SweepCase> cases = sweep.cases();
    ResultProvenance provenance = of(cases.get(0)).provenance();
    ToDoubleFunction<SweepCase> least = sweepCase -> of(sweepCase).objective();
    cases.stream()
        .filter(sweepCase -> of(sweepCase).feasible())
        .min(Comparator.comparingDouble(least))
        .ifPresent(
            best -> {
              String value = objective.write(least.applyAsDouble(best));
              chapter
                  .finding("The lowest %s is %s, with %s.", objective.label(), value, best.label())
                  .lead(
                      Topic.DESIGN,
                      EvidenceRank.SAMPLED,
                      provenance,
                      "%s, with a %s of %s.",
                      best.label(),
                      objective.label(),
                      value);
            });
    if (sweep
        .results(CaseOptimum.class)
        .allMatch(optimum -> optimum.plainTunedMass().isPresent())) {
      Map<String, List<String>> plain =
          cases.stream()
              .filter(sweepCase -> of(sweepCase).plain())
              .collect(
                  Collectors.groupingBy(
                      SweepCase::row,
                      LinkedHashMap::new,
                      Collectors.mapping(SweepCase::column, Collectors.toList())));
      plain.forEach(
          (row, columns) ->
              chapter.finding(
                  "A tuned mass damper without an inerter is best%s at %s.",
                  row.isEmpty() ? "" : " for " + row, Words.list(columns)));
      if (plain.isEmpty()) {
        chapter.finding(
            "The optimal inertance is above zero in every case, so an inerter always improves the"
                + " tuned mass damper.");
      }
    }
    chapter.lead(
        EvidenceRank.SAMPLED,
        provenance,
        new HeadlineTable(
            "the " + objective.label() + " at each case's optimum",
            sweep.estimates("", objective, sweepCase -> Estimate.of(of(sweepCase).objective()))));
    sweep.matrix(
        "optimum",
        objective.heading()
            + " at the optimum. The marks mean: +, the optimal inertance is zero; *, another design"
            + " value lies on a bound; ?, the search did not converge; !, a limit is exceeded.",
        sweepCase ->
            Words.number(objective.of(least.applyAsDouble(sweepCase))) + of(sweepCase).marks());
    List<KeyedEstimate> values = of(cases.get(0)).design();
    for (KeyedEstimate value : values) {
      sweep.matrix(
          "optimum",
          "The optimal " + value.row() + ".",
          sweepCase ->
              value
                  .display()
                  .write(of(sweepCase).design().get(values.indexOf(value)).estimate(), 3));
      chapter.folded();
    }
    if (sweep.results(CaseOptimum.MedianDesignRatio.class).count() == cases.size()) {
      sweep.matrix(
          "optimum",
          "The objective of the design that is tuned to the median model, divided by that of the"
              + " optimum.",
          sweepCase ->
              String.format(
                  Locale.ROOT,
                  "%.2f",
                  sweep
                      .results(sweepCase, CaseOptimum.MedianDesignRatio.class)
                      .findFirst()
                      .orElseThrow()
                      .ratio()));
    }
    String caption = "the objective at each case's optimum.";
    sweep
        .plot(
            "",
            objective.axis().fromZero(),
            List.of(""),
            (line, sweepCase) -> least.applyAsDouble(sweepCase))
        .ifPresent(
            plot ->
                chapter
                    .figure("sweep-optimum", Words.capitalised(caption), List.of(plot))
                    .lead(Topic.DESIGN, EvidenceRank.SAMPLED, provenance, plot, caption));
  }

  private CaseOptimum of(SweepCase sweepCase) {
    return sweep.results(sweepCase, CaseOptimum.class).findFirst().orElseThrow();
  }
}
