package org.isoquake.workflow.analyses.fragility;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.fragility.Curve;
import org.isoquake.analysis.fragility.Fit;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Claim;
import org.isoquake.report.ClaimScope;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Topic;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.sweep.ComparedCurve;
import org.isoquake.workflow.sweep.CurveFigure;
import org.isoquake.workflow.sweep.SamePanel;
import org.isoquake.workflow.sweep.Trend;

/** What fragility curves contribute to the report's summary. */
record FragilityHead(Setup setup, Optional<Hazard> hazard, Chapter chapter, int points) {

  private static final Fit NONE = new Fit(Optional.empty(), "", List.of(), 0);

  /** The table is by the first method that has a curve for the most limits. */
  void lead(List<Fragility> results) {
    Map<FragilityMethod, List<Fragility>> byMethod =
        results.stream()
            .filter(result -> result.fit().curve().isPresent())
            .collect(
                Collectors.groupingBy(
                    FragilityMethod::of, LinkedHashMap::new, Collectors.toList()));
    ClaimScope scope = points > 1 ? ClaimScope.VARIABLES_AND_RECORDS : ClaimScope.RECORDS;
    results.forEach(result -> publishMedian(result, scope));
    results.forEach(this::offerForComparison);
    if (setup.limits().size() == 1) {
      chapter.forSweep(new SamePanel("fragility", Fragility.ANY, setup.limits().get(0).name()));
    }

    byMethod.values().stream()
        .max(Comparator.comparingInt(List::size))
        .ifPresent(
            fitted -> {
              ExceedanceSummary probabilities = probabilities(fitted);
              probabilities.claim(chapter, scope);
              // Where a limit has no curve, the counts say more.
              if (results.stream().map(Fragility::limit).distinct().count() == fitted.size()
                  || setup.levels().isEmpty()) {
                probabilities.lead(chapter, EvidenceRank.FITTED);
              }
              leadWithMedian(
                  Collections.min(
                      fitted,
                      Comparator.comparingDouble(
                          result -> result.fit().curve().orElseThrow().median())));
            });
  }

  /** A limit, or the event that any limit is exceeded, as a sentence names it. */
  static String subject(Setup setup, String name) {
    return setup.limit(name).map(limit -> "the limit “" + name + "”").orElse("any limit");
  }

  private ResultProvenance provenance(String analysis) {
    return points == 1
        ? ResultProvenance.medianModel(analysis)
        : ResultProvenance.sampled(analysis, points);
  }

  private ResultProvenance provenance(Fragility result) {
    return provenance("fragility by " + FragilityMethod.of(result).label());
  }

  private void publishMedian(Fragility result, ClaimScope scope) {
    Display intensity = setup.vocabulary().intensity();
    Estimate median = result.fit().median();
    if (median.interval().isPresent()) {
      chapter.claim(
          new Claim(
              "the median " + intensity.label() + " for " + subject(setup, result.limit()),
              scope,
              provenance(result),
              intensity,
              median));
    }
    new Trend("fragility", Trend.Lines.METHODS, EvidenceRank.FITTED, provenance("fragility"))
        .add(
            chapter,
            result.limit(),
            result.method(),
            intensity.named("median capacity in " + intensity.label()),
            median);
  }

  private ExceedanceSummary probabilities(List<Fragility> fitted) {
    double end = fitted.stream().mapToDouble(FragilityFigures::extent).max().orElseThrow();
    double[] xs = Statistics.spaced(end / 500, end, 60);
    ExceedanceSummary probabilities =
        new ExceedanceSummary(setup.vocabulary(), provenance(fitted.get(0)));
    for (Limit limit : setup.limits()) {
      Fit fit =
          fitted.stream()
              .filter(result -> result.limit().equals(limit.name()))
              .map(Fragility::fit)
              .findFirst()
              .orElse(NONE);
      setup
          .levels()
          .forEach(level -> probabilities.add(limit, level, fit.probability(level.intensity())));
      hazard.ifPresent(
          site ->
              probabilities.add(
                  limit,
                  "in 50 years",
                  fit.estimate(
                      Alternatives.Range.FRACTION,
                      curve -> site.probabilityIn(FragilityChapter.YEARS, curve))));
      if (fit.curve().isPresent()) {
        probabilities.curve(limit, xs, Arrays.stream(xs).mapToObj(fit::probability).toList());
      }
    }
    return probabilities;
  }

  private void leadWithMedian(Fragility weakest) {
    Display intensity = setup.vocabulary().intensity();
    Curve curve = weakest.fit().curve().orElseThrow();
    String risk =
        hazard
            .map(
                site ->
                    " At this site, the overall probability of exceedance is "
                        + Display.PERCENT.write(
                            site.probabilityIn(FragilityChapter.YEARS, curve), 2)
                        + " in 50 years.")
            .orElse("");
    chapter.lead(
        Topic.RESULT,
        EvidenceRank.FITTED,
        provenance(weakest),
        "%sthe probability of exceeding %s is 50%% at %s = %s%s.%s",
        curve.atRest() > 0 ? "among the buildings that are within the limit at rest, " : "",
        subject(setup, weakest.limit()),
        intensity.label(),
        intensity.write(curve.median()),
        weakest
            .fit()
            .median()
            .interval()
            .map(range -> " (95% confidence interval " + intensity.write(range) + ")")
            .orElse(""),
        risk);
  }

  /** Hands the curve, and the risk at the site, to the comparison of isolation systems. */
  private void offerForComparison(Fragility result) {
    Display probability = Display.PERCENT.named("probability of exceedance");
    if (result.fit().curve().isPresent()) {
      double end = FragilityFigures.extent(result);
      double[] xs = Statistics.spaced(end / 500, end, 50);
      CurveFigure figure =
          new CurveFigure(
              "fragility",
              "fragility-" + result.method(),
              "Fragility curves by " + FragilityFigures.label(result),
              setup.vocabulary().intensity(),
              false,
              probability);
      chapter.forSweep(
          ComparedCurve.of(figure, result.limit(), xs, i -> result.fit().probability(xs[i])));
    }
    hazard.ifPresent(
        site ->
            new Trend(
                    "fragility",
                    Trend.Lines.METHODS,
                    EvidenceRank.FITTED,
                    provenance("fragility and hazard"))
                .addToComparison(
                    chapter,
                    result.limit(),
                    result.method(),
                    probability.named("probability of exceedance in 50 years"),
                    result
                        .fit()
                        .estimate(
                            Alternatives.Range.FRACTION,
                            curve -> site.probabilityIn(FragilityChapter.YEARS, curve))));
  }
}
