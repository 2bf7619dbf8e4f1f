package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.fragility.Curve;
import org.isoquake.analysis.fragility.Fit;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.Population;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.probability.Interval;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.text.Words;

/** Fragility curves by each method, and the risk that follows from a hazard curve. */
public final class FragilityChapter {
  private static final double YEARS = 50;
  private static final int MOST_PANELS = 12;

  private final List<Fragility> results;
  private final List<Limit> limits;
  private final Optional<Hazard> hazard;
  private final Vocabulary words;
  private final Chapter chapter = new Chapter("Fragility");

  public FragilityChapter(
      List<Fragility> results, List<Limit> limits, Optional<Hazard> hazard, Vocabulary words) {
    this.results = results;
    this.limits = limits;
    this.hazard = hazard;
    this.words = words;
  }

  /** The chapter, for records of these names. */
  public Chapter of(Population population, List<String> records) {
    chapter.paragraph(
        "Lognormal curves for "
            + (population.points().size() == 1
                ? "the median model"
                : Words.count(population.points().size(), "Latin-hypercube point") + ", each")
            + " on "
            + Words.count(records.size(), "record")
            + ". Bands and intervals hold 95%, from resampling the records"
            + (population.points().size() == 1 ? "." : " and the points."));
    List<String> names = results.stream().map(Fragility::limit).distinct().toList();
    List<String> drawn =
        names.size() <= MOST_PANELS
            ? names
            : names.subList(names.size() - MOST_PANELS, names.size());
    results.forEach(this::warnAbout);
    names.stream()
        .filter(name -> names.size() <= 6 || name.equals(Fragility.ANY))
        .forEach(this::conclude);
    FragilityFigures figures =
        new FragilityFigures(
            results.stream().filter(result -> drawn.contains(result.limit())).toList(),
            limits,
            words);
    chapter.figure(figures.curves());
    tabulate();
    chapter.figure(figures.ida()).figure(figures.clouds());
    hazard.ifPresent(curve -> chapter.figure(figures.hazard(curve)));
    FragilityData.save(chapter, results, records);
    return chapter;
  }

  private void conclude(String name) {
    List<Fragility> fitted =
        results.stream()
            .filter(result -> result.limit().equals(name) && result.fit().curve().isPresent())
            .toList();
    if (fitted.isEmpty()) {
      chapter.finding("The runs identify no fragility curve for " + subject(name) + ".");
      return;
    }
    Display intensity = words.intensity();
    chapter.finding(
        "The median "
            + intensity.label()
            + " at which "
            + subject(name)
            + " is exceeded is "
            + Words.list(
                fitted.stream()
                    .map(
                        result -> {
                          Curve curve = result.fit().curve().orElseThrow();
                          return intensity.write(curve.median())
                              + " by "
                              + label(result)
                              + " ("
                              + result
                                  .fit()
                                  .interval(Curve::median)
                                  .map(range -> intensity.write(range) + "; ")
                                  .orElse("")
                              + "dispersion "
                              + Words.number(curve.dispersion(), 2)
                              + ")";
                        })
                    .toList())
            + ".");
    hazard.ifPresent(
        site ->
            chapter.finding(
                "At this site, the chance of exceeding "
                    + (name.equals(Fragility.ANY) ? subject(name) : name)
                    + " in 50 years is "
                    + Words.list(
                        fitted.stream()
                            .map(
                                result -> {
                                  double rate = site.annualRate(result.fit().curve().orElseThrow());
                                  return Words.percent(Hazard.chanceIn(YEARS, rate))
                                      + " by "
                                      + label(result)
                                      + " ("
                                      + Words.number(rate, 2)
                                      + " a year)";
                                })
                            .toList())
                    + "."));
  }

  private void warnAbout(Fragility result) {
    String which = "For " + result.limit() + " by " + label(result) + ", ";
    Fit fit = result.fit();
    if (result.missing() > 0) {
      chapter.warning(
          which
              + Words.count(result.missing(), result instanceof IdaFragility ? "curve" : "run")
              + " gave no result and had to be left out.");
    }
    if (result instanceof IdaFragility ida && ida.censored() > 0) {
      chapter.warning(
          which
              + ida.censored()
              + " of "
              + Words.count(ida.curves().size(), "curve")
              + " never reached the limit below the cap, and are censored.");
    }
    if (fit.curve().isEmpty()) {
      chapter.warning(which + "the runs identify no curve: " + obstacle(result) + ".");
      return;
    }
    Curve curve = fit.curve().get();
    if (curve.median() > result.covered().upper() || curve.median() < result.covered().lower()) {
      chapter.warning(
          which
              + "the median of "
              + words.intensity().write(curve.median())
              + " is extrapolated: the runs cover "
              + words.intensity().write(result.covered())
              + ".");
    }
    if (20 * fit.unfitted() > fit.replicates().size() + fit.unfitted()) {
      chapter.warning(
          which
              + Words.percent(fit.unfitted() / (double) (fit.replicates().size() + fit.unfitted()))
              + " of the resamples identify no curve, so the fit is less certain than any interval"
              + " shows.");
    }
    hazard
        .map(site -> site.extrapolatedShare(curve))
        .filter(share -> share > 0.1)
        .ifPresent(
            share ->
                chapter.warning(
                    which
                        + Words.percent(share)
                        + " of the annual rate comes from beyond the hazard table, whose ends were"
                        + " extended. Give more of the curve."));
  }

  /** For stripes, the reason comes with the counts, which show where levels are lacking. */
  private String obstacle(Fragility result) {
    return result.fit().obstacle()
        + (result instanceof StripeFragility stripes
            ? " ("
                + IntStream.range(0, stripes.levels().size())
                    .mapToObj(
                        l ->
                            stripes.runs().get(l).exceeding(1)
                                + " of "
                                + stripes.runs().get(l).known()
                                + " at "
                                + words.intensity().write(stripes.levels().get(l).intensity()))
                    .collect(Collectors.joining(", "))
                + ")"
            : "");
  }

  private void tabulate() {
    Map<String, ToDoubleFunction<Curve>> parameters = new LinkedHashMap<>();
    List<Display> displays =
        new ArrayList<>(
            List.of(
                words.intensity().named("median " + words.intensity().label()),
                new Display("dispersion", "", 1)));
    parameters.put("median", Curve::median);
    parameters.put("dispersion", Curve::dispersion);
    hazard.ifPresent(
        site -> {
          parameters.put("annual_rate", site::annualRate);
          parameters.put(
              "probability_50_years", curve -> Hazard.chanceIn(YEARS, site.annualRate(curve)));
          displays.addAll(
              List.of(new Display("annual rate", "", 1), Display.PERCENT.named("in 50 years")));
        });
    Table table =
        new Table(
            "fragility",
            "limit",
            "method",
            "parameter",
            "value",
            "lower",
            "upper",
            "censored",
            "missing",
            "note");
    Table shown =
        Table.of(
            "The fitted curves, with 95% intervals.",
            List.of(List.of("Limit", "Method"), displays.stream().map(Display::heading).toList()));
    for (Fragility result : results) {
      List<String> cells = new ArrayList<>();
      parameters.forEach(
          (name, quantity) -> {
            Optional<Double> value = result.fit().curve().map(quantity::applyAsDouble);
            Optional<Interval> interval = result.fit().interval(quantity);
            table.add(
                result.limit(),
                result.method(),
                name,
                value.orElse(Double.NaN),
                Table.cells(interval),
                result instanceof IdaFragility ida ? ida.censored() : 0,
                result.missing(),
                result.fit().obstacle());
            Display display = displays.get(cells.size());
            cells.add(
                value.map(number -> Words.number(display.of(number))).orElse("no curve")
                    + interval
                        .map(
                            range ->
                                " ("
                                    + Words.number(display.of(range.lower()), 2)
                                    + " to "
                                    + Words.number(display.of(range.upper()), 2)
                                    + ")")
                        .orElse(""));
          });
      shown.add(result.limit(), label(result), cells);
    }
    chapter.show(shown).save(table);
  }

  private String subject(String name) {
    return limits.stream()
        .filter(limit -> limit.name().equals(name))
        .findFirst()
        .map(words::limit)
        .orElse("any limit");
  }

  static String label(Fragility result) {
    return result instanceof IdaFragility ? "IDA" : result.method();
  }
}
