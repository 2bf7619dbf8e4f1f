package org.isoquake.workflow.analyses.fragility;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.fragility.Curve;
import org.isoquake.analysis.fragility.Fit;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Claim;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Topic;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/** What fragility curves give the head of the report. */
record FragilityHead(Setup setup, Optional<Hazard> hazard, Chapter chapter) {
  private static final Fit NONE = new Fit(Optional.empty(), "", List.of(), 0);

  /** The table is by the first method that has a curve for the most limits. */
  void lead(List<Fragility> results, int points) {
    Map<String, List<Fragility>> byMethod =
        results.stream()
            .filter(result -> result.fit().curve().isPresent())
            .collect(
                Collectors.groupingBy(
                    FragilityFigures::label, LinkedHashMap::new, Collectors.toList()));
    byMethod.forEach((method, fitted) -> fitted.forEach(result -> claimMedian(method, result)));

    byMethod.values().stream()
        .max(Comparator.comparingInt(List::size))
        .ifPresent(
            fitted -> {
              String method = FragilityFigures.label(fitted.get(0));
              ExceedanceSummary probabilities = probabilities(fitted);
              probabilities.claim(chapter, points > 1, "the curve of " + method);
              // Where a limit has no curve, the counts say more.
              if (results.stream().map(Fragility::limit).distinct().count() == fitted.size()
                  || setup.levels().isEmpty()) {
                probabilities.lead(
                    chapter,
                    EvidenceRank.FITTED,
                    "by "
                        + method
                        + (points == 1
                            ? " on the median model"
                            : " on " + Words.count(points, "building")));
              }
              sayMedian(
                  Collections.min(
                      fitted,
                      Comparator.comparingDouble(
                          result -> result.fit().curve().orElseThrow().median())));
            });
  }

  private void claimMedian(String method, Fragility result) {
    Display intensity = setup.vocabulary().intensity();
    String subject = "the median " + intensity.label() + " for " + result.limit();
    result
        .fit()
        .interval(Curve::median)
        .ifPresent(
            range ->
                chapter.claim(
                    new Claim(
                        subject,
                        "",
                        method,
                        intensity,
                        result.fit().curve().orElseThrow().median(),
                        range)));
  }

  private ExceedanceSummary probabilities(List<Fragility> fitted) {
    double end = fitted.stream().mapToDouble(FragilityFigures::reach).max().orElseThrow();
    double[] xs = Statistics.spaced(end / 500, end, 60);
    Vocabulary words = setup.vocabulary();
    Map<String, ToDoubleFunction<Curve>> columns = new LinkedHashMap<>();
    for (IntensityLevel level :
        setup.levels().stream()
            .sorted(Comparator.comparingDouble(IntensityLevel::intensity))
            .toList()) {
      columns.put(words.column(level), curve -> curve.probability(level.intensity()));
    }
    hazard.ifPresent(
        site -> columns.put("in 50 years", curve -> site.chanceIn(FragilityChapter.YEARS, curve)));
    ExceedanceSummary probabilities = new ExceedanceSummary(words);
    for (Limit limit : setup.limits()) {
      Fit fit =
          fitted.stream()
              .filter(result -> result.limit().equals(limit.name()))
              .map(Fragility::fit)
              .findFirst()
              .orElse(NONE);
      columns.forEach(
          (column, probability) ->
              probabilities.cell(
                  limit,
                  column,
                  fit.curve().map(probability::applyAsDouble).orElse(Double.NaN),
                  fit.interval(probability)));
      if (fit.curve().isPresent()) {
        double[] ys = Arrays.stream(xs).map(fit.curve().get()::probability).toArray();
        probabilities.curve(limit, xs, ys, i -> fit.interval(curve -> curve.probability(xs[i])));
      }
    }
    return probabilities;
  }

  private void sayMedian(Fragility weakest) {
    Display intensity = setup.vocabulary().intensity();
    Curve curve = weakest.fit().curve().orElseThrow();
    String risk =
        hazard
            .map(
                site ->
                    "; "
                        + Display.PERCENT.write(site.chanceIn(FragilityChapter.YEARS, curve), 2)
                        + " in 50 years")
            .orElse("");
    chapter.lead(
        Topic.RESULT,
        EvidenceRank.FITTED,
        "%s is exceeded at a median %s of %s%s%s.",
        weakest.limit().equals(Fragility.ANY) ? "some limit" : weakest.limit(),
        intensity.label(),
        intensity.write(curve.median()),
        intensity.around(weakest.fit().interval(Curve::median)),
        risk);
  }
}
