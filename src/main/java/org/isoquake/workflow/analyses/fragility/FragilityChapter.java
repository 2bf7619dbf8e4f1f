package org.isoquake.workflow.analyses.fragility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isoquake.analysis.Alternatives.Range;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.fragility.Curve;
import org.isoquake.analysis.fragility.Fit;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/** Fragility curves by each method, and the risk that follows from a hazard curve. */
final class FragilityChapter {
  static final double YEARS = 50;
  private static final int MOST_PANELS = 12;

  /** Something that follows from a curve, by its name in the table. */
  private record Parameter(String name, Display display, Range range, ToDoubleFunction<Curve> of) {}

  private final Setup setup;
  private final List<Fragility> results;
  private final List<Fragility> worst;
  private final Optional<Hazard> hazard;
  private final Vocabulary words;
  private final Display intensity;
  private final Chapter chapter = new Chapter("Fragility");

  /** {@code worst} has the same results with the runs that gave none counted as failures. */
  FragilityChapter(
      Setup setup, List<Fragility> results, List<Fragility> worst, Optional<Hazard> hazard) {
    this.worst = worst;
    this.setup = setup;
    this.results = results;
    this.hazard = hazard;
    words = setup.vocabulary();
    intensity = words.intensity();
  }

  /** The chapter, for a sample of so many points. */
  Chapter write(int points, DispersionSection dispersions) {
    chapter.paragraph(
        "Lognormal fragility curves are fitted for %s under %s.%s",
        points == 1
            ? "the median model"
            : Words.count(points, "building") + " from Latin hypercube sampling, each",
        setup.seismicInput().recordCount()
            + (setup.suite().common() ? "" : " at each level, from the level's own suite"),
        results.stream().noneMatch(result -> result.fit().median().interval().isPresent())
            ? ""
            : " The bands and ranges are 95% confidence intervals, from a bootstrap of the records"
                + (points == 1 ? "." : " and the buildings."));
    if (setup.limits().size() > 1) {
      chapter.paragraph(
          "The curve “any” is for the event that at least one limit is exceeded. It is fitted to"
              + " the largest demand-to-limit ratio of each run. Where the curve of one limit is"
              + " higher, that value is used.");
    }
    List<String> names = results.stream().map(Fragility::limit).distinct().toList();
    List<String> drawn = names.subList(Math.max(0, names.size() - MOST_PANELS), names.size());
    results.forEach(this::warnAbout);
    names.stream()
        .filter(name -> names.size() <= 6 || setup.limit(name).isEmpty())
        .forEach(this::conclude);
    new FragilityHead(setup, hazard, chapter, points).lead(results);
    FragilityFigures figures =
        new FragilityFigures(
            results.stream().filter(result -> drawn.contains(result.limit())).toList(),
            setup,
            words);
    chapter.figure(figures.curves());
    dispersions.addTo(chapter, tabulate(points));
    chapter.figure(figures.ida()).folded().figure(figures.clouds()).folded();
    hazard.ifPresent(curve -> chapter.figure(figures.hazard(curve)).folded());
    FragilityData.save(chapter, results, setup.suite());
    return chapter;
  }

  private void conclude(String name) {
    String subject =
        setup.limit(name).map(limit -> "the limit " + words.limit(limit)).orElse("any limit");
    List<String> medians = new ArrayList<>();
    List<String> risks = new ArrayList<>();
    for (Fragility result :
        results.stream()
            .filter(
                fragility -> fragility.limit().equals(name) && fragility.fit().curve().isPresent())
            .toList()) {
      Curve curve = result.fit().curve().orElseThrow();
      String method = FragilityFigures.label(result);
      String interval =
          result
              .fit()
              .median()
              .interval()
              .map(range -> "95% confidence interval " + intensity.write(range) + "; ")
              .orElse("");
      medians.add(
          String.format(
              "%s by %s (%sdispersion %s)",
              intensity.write(curve.median()),
              method,
              interval,
              Words.number(curve.dispersion(), 2)));
      hazard.ifPresent(
          site ->
              risks.add(
                  String.format(
                      "%s by %s (annual rate %s)",
                      Words.percent(site.probabilityIn(YEARS, curve)),
                      method,
                      Words.number(site.annualRate(curve), 2))));
    }
    if (medians.isEmpty()) {
      chapter.finding("No fragility curve could be fitted for %s.", subject);
    } else {
      chapter.finding(
          "The median %s at which %s is exceeded is %s.",
          intensity.label(), subject, Words.list(medians));
    }
    if (!risks.isEmpty()) {
      chapter.finding(
          "At this site, the probability of exceeding %s in 50 years is %s.",
          FragilityHead.subject(setup, name), Words.list(risks));
    }
  }

  private void warnAbout(Fragility result) {
    String which =
        "For "
            + FragilityHead.subject(setup, result.limit())
            + " (method: "
            + FragilityFigures.label(result)
            + ")";
    Fit fit = result.fit();
    if (result.missing() > 0) {
      Fit other = worst.get(results.indexOf(result)).fit();
      chapter.warning(
          "%s, %s gave no result and had to be left out. If those are counted as failures, %s.",
          which,
          Words.count(result.missing(), result instanceof IdaFragility ? "curve" : "run"),
          other
              .curve()
              .map(
                  curve ->
                      "the median is "
                          + intensity.write(curve.median())
                          + " and the dispersion "
                          + Words.number(curve.dispersion(), 2))
              .orElse("no curve can be fitted, because " + other.obstacle()));
    }
    if (result instanceof IdaFragility ida && ida.censored() > 0) {
      chapter.warning(
          "%s, %s of %s did not reach the limit below the highest intensity analysed ('cap'), and"
              + " are treated as censored data.",
          which, ida.censored(), Words.count(ida.curves().size(), "curve"));
    }
    if (fit.curve().isEmpty()) {
      chapter.warning(
          "%s, no fragility curve could be fitted: %s%s.",
          which, fit.obstacle(), result instanceof StripeFragility stripes ? counts(stripes) : "");
      return;
    }
    Curve curve = fit.curve().get();
    if (curve.atRest() > 0) {
      chapter.warning(
          "%s, %s of the buildings exceed the limit without any ground motion. The probabilities of"
              + " exceedance include these buildings. The median, the dispersion and any annual"
              + " rate describe only the other buildings.",
          which, Words.percent(curve.atRest()));
    }
    if (curve.median() > result.covered().upper() || curve.median() < result.covered().lower()) {
      chapter.warning(
          "%s, the median of %s is extrapolated: it is outside the analysed range of %s.",
          which, intensity.write(curve.median()), intensity.write(result.covered()));
    }
    warnOfResamples(which, fit);
    hazard.ifPresent(
        site -> warnOfRate(which, site, fit, worst.get(results.indexOf(result)).fit()));
    double beyond = hazard.map(site -> site.extrapolatedShare(curve)).orElse(0.0);
    if (beyond > 0.1) {
      chapter.warning(
          "%s, %s of the annual rate comes from intensities beyond the hazard table, where the"
              + " hazard curve is extrapolated. Give the hazard curve over a wider range.",
          which, Words.percent(beyond));
    }
  }

  private void warnOfResamples(String which, Fit fit) {
    boolean unbounded =
        fit.interval(Curve::dispersion)
            .filter(range -> Double.isInfinite(range.upper()))
            .isPresent();
    if (fit.unfittedFraction() > 0.05 || unbounded) {
      chapter.warning(
          "%s, no single curve could be fitted to %s of the bootstrap resamples. %s%s Add records.",
          which,
          Words.percent(fit.unfittedFraction()),
          fit.interval(Curve::median).isEmpty()
              ? "No confidence interval is therefore given."
              : "The confidence intervals allow for the limiting curves of those resamples.",
          unbounded ? " An interval that has no upper bound is not shown." : "");
    }
  }

  /**
   * A wide curve draws its rate from weak motions, where the extended hazard grows without bound.
   */
  private void warnOfRate(String which, Hazard site, Fit fit, Fit ifMissingFail) {
    boolean estimate =
        Stream.of(fit, ifMissingFail)
            .flatMap(other -> other.curve().stream())
            .anyMatch(curve -> !(site.annualRate(curve) <= site.greatestRate()));
    if (estimate
        || fit.interval(site::annualRate)
            .filter(range -> !(range.upper() <= site.greatestRate()))
            .isPresent()) {
      chapter.warning(
          "%s, %s is above %s a year, the highest rate that the hazard curve supports. Do not use"
              + " it, or the corresponding probability in 50 years. Add records, or give the hazard"
              + " curve over a wider range.",
          which,
          estimate ? "the annual rate" : "the upper confidence bound of the annual rate",
          Words.number(site.greatestRate()));
    }
  }

  /** The counts show where levels are lacking. */
  private String counts(StripeFragility stripes) {
    StringJoiner counts = new StringJoiner(", ", " (", ")");
    for (int l = 0; l < stripes.levels().size(); l++) {
      Observations runs = stripes.runs().get(l);
      counts.add(
          runs.exceeding(1)
              + " of "
              + runs.known()
              + " at "
              + intensity.write(stripes.levels().get(l).intensity()));
    }
    return counts.toString();
  }

  private Table tabulate(int points) {
    List<Parameter> parameters = new ArrayList<>();
    parameters.add(
        new Parameter(
            "median",
            intensity.named("median " + intensity.label()),
            Range.POSITIVE,
            Curve::median));
    parameters.add(
        new Parameter(
            "dispersion", Display.plain("dispersion"), Range.POSITIVE, Curve::reportedDispersion));
    hazard.ifPresent(
        site -> {
          parameters.add(
              new Parameter(
                  "annual_rate", Display.plain("annual rate"), Range.POSITIVE, site::annualRate));
          parameters.add(
              new Parameter(
                  "probability_50_years",
                  Display.PERCENT.named("probability in 50 years"),
                  Range.FRACTION,
                  curve -> site.probabilityIn(YEARS, curve)));
        });
    if (results.stream()
        .anyMatch(result -> result.fit().curve().filter(curve -> curve.atRest() > 0).isPresent())) {
      parameters.add(
          new Parameter(
              "at_rest",
              Display.PERCENT.named("exceeding without ground motion"),
              Range.FRACTION,
              Curve::atRest));
    }
    Table table =
        chapter.summaryFile(
            "fragility",
            "limit method parameter value lower upper censored missing note value_if_missing_fail");
    Table shown =
        chapter.show(
            "fragility",
            "Parameters of the fragility curves. Any range in parentheses is a 95% confidence"
                + " interval."
                + (points == 1 ? " The dispersion is record-to-record alone." : ""),
            "Limit | Method",
            parameters.stream().map(parameter -> parameter.display.heading()).toList());
    for (Fragility result : results) {
      List<String> cells = new ArrayList<>();
      List<Object> remarks =
          List.of(
              result instanceof IdaFragility ida ? ida.censored() : 0,
              result.missing(),
              result.fit().obstacle());
      for (Parameter parameter : parameters) {
        Estimate estimate = result.fit().estimate(parameter.range, parameter.of);
        double value = estimate.value();
        Optional<Interval> interval = estimate.interval();
        table.add(
            result.limit(),
            result.method(),
            parameter.name,
            value,
            Table.cells(interval),
            remarks,
            worst
                .get(results.indexOf(result))
                .fit()
                .curve()
                .map(parameter.of::applyAsDouble)
                .orElse(Double.NaN));
        cells.add(
            estimate instanceof Estimate.Unknown
                ? "no curve"
                : Words.number(parameter.display.of(value)) + parameter.display.around(interval));
      }
      shown.add(result.limit(), FragilityFigures.label(result), cells);
    }
    return table;
  }
}
