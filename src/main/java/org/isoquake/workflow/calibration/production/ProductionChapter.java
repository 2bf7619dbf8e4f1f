package org.isoquake.workflow.calibration.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.calibration.data.ProductionTable.Property;
import org.isoquake.calibration.production.FitCheck;
import org.isoquake.calibration.production.LotAnalysis;
import org.isoquake.calibration.production.LotAnalysis.Scope;
import org.isoquake.calibration.production.Production;
import org.isoquake.calibration.production.Specimen;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.Interval;
import org.isoquake.probability.StandardNormal;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** The report on production tests. */
final class ProductionChapter {
  private static final Display PLAIN = Display.plain("");

  /** More lots than this have no colours of their own. */
  private static final int MOST_COLOURS = 7;

  private final Chapter chapter = new Chapter("Production tests");
  private final ProductionResult result;
  private final Production production;
  private final LotAnalysis analysis;
  private final List<Property> properties;

  ProductionChapter(ProductionResult result) {
    this.result = result;
    production = result.production();
    analysis = result.analysis();
    properties = result.properties();
  }

  Chapter write(List<String> warnings, String yaml) {
    warnings.forEach(warning -> chapter.warning("%s", warning));
    chapter.finding("%s", result.source());
    distributions();
    chapter.finding("%s", result.choice());
    figures();
    components();
    factors();
    specimens();
    return chapter.paragraph("These keys can be pasted into a study.").listing(yaml);
  }

  private void distributions() {
    Table file =
        chapter.file(
            "production-variables",
            "variable scope bearings mean mean_lower mean_upper cov cov_lower cov_upper");
    Table shown =
        chapter.show(
            "production-variables",
            "The lognormal distributions, with 95% confidence intervals.",
            "Property | Describes | Mean | Coefficient of variation");
    Map<Scope, LotAnalysis.Intervals> intervals = new LinkedHashMap<>();
    result
        .scopes()
        .forEach(scope -> intervals.put(scope, analysis.intervals(scope, LotAnalysis.DRAWS)));
    for (int p = 0; p < properties.size(); p++) {
      Display unit = result.display(properties.get(p));
      String symbol = ProductionResult.symbol(properties.get(p));
      Interval range = analysis.meanInterval(p);
      String mean = unit.write(analysis.mean(p)) + " (" + unit.write(range) + ")";
      List<String> covs = new ArrayList<>();
      for (Map.Entry<Scope, LotAnalysis.Intervals> entry : intervals.entrySet()) {
        Scope scope = entry.getKey();
        Optional<Interval> ofCov = Optional.of(entry.getValue().covs().get(p));
        double cov = analysis.cov(scope, p);
        String text = Display.PERCENT.write(cov) + Display.PERCENT.around(ofCov);
        file.add(
            symbol,
            cells(scope),
            analysis.mean(p),
            range.lower(),
            range.upper(),
            cov,
            Table.cells(ofCov));
        shown.add(
            Words.capitalised(unit.label()) + " " + symbol,
            ProductionResult.describe(scope),
            mean,
            text);
        covs.add(text + " for " + ProductionResult.describe(scope));
      }
      chapter.finding(
          "The %s %s has a mean of %s, and a c.o.v. of %s.",
          unit.label(), symbol, mean, Words.list(covs));
    }
    if (properties.size() == 2) {
      correlations(intervals);
    }
    chapter.finding("The ranges in parentheses are 95%% confidence intervals.");
  }

  private void correlations(Map<Scope, LotAnalysis.Intervals> intervals) {
    List<String> pair = properties.stream().map(ProductionResult::symbol).toList();
    Table file =
        chapter.file(
            "production-correlations",
            "variable other_variable scope bearings correlation correlation_lower"
                + " correlation_upper");
    Table shown =
        chapter.show(
            "production-correlations",
            "The correlation of " + Words.list(pair) + ", with its 95% confidence interval.",
            "Describes | Correlation coefficient");
    List<String> texts = new ArrayList<>();
    intervals.forEach(
        (scope, ranges) -> {
          double rho = analysis.correlation(scope);
          String text = PLAIN.write(rho, 2) + PLAIN.around(ranges.correlation());
          file.add(pair, cells(scope), rho, Table.cells(ranges.correlation()));
          shown.add(Words.capitalised(ProductionResult.describe(scope)), text);
          texts.add(text + " for " + ProductionResult.describe(scope));
        });
    chapter.finding("The correlation of %s is %s.", Words.list(pair), Words.list(texts));
  }

  private void components() {
    Table file =
        chapter.file(
            "production-components",
            "variable tests lots cov_within_lot cov_between_lots cov_of_mean anderson_darling");
    Table shown =
        chapter.show(
            "production-components",
            "The sources of variation, as coefficients of variation. Only the first averages out"
                + " over a layer. An Anderson-Darling statistic above "
                + FitCheck.CRITICAL
                + " rejects the lognormal distribution.",
            "Variable | Within a lot | Between lots | Uncertainty of the mean | Anderson-Darling"
                + " statistic");
    for (int p = 0; p < properties.size(); p++) {
      String symbol = ProductionResult.symbol(properties.get(p));
      List<Double> covs =
          List.of(
              analysis.covWithinLot(p), analysis.covBetweenLots(p), analysis.covOfEstimatedMean(p));
      double statistic = analysis.check(p).andersonDarling();
      file.add(symbol, production.specimens().size(), production.lots(), covs, statistic);
      shown.add(
          symbol,
          covs.stream().map(cov -> cov.isNaN() ? "unknown" : Words.percent(cov)).toList(),
          Double.isNaN(statistic) ? "too few tests" : Words.number(statistic));
    }
  }

  private void factors() {
    chapter.paragraph("%s", ProductionResult.BOUNDS_CAVEAT);
    Table file =
        chapter.file(
            "production-bounds",
            "factor scope bearings spec_min spec_max test_min test_max factor_min factor_max");
    Table shown =
        chapter.show(
            "production-bounds",
            "The suggested property modification factors.",
            "Factor on | Describes | Manufacturing, λ spec | First and last cycle, λ test |"
                + " Product");
    List<Property> bounded = production.kind().bounded();
    List<String> written = new ArrayList<>();
    for (int p = 0; p < bounded.size(); p++) {
      String key = ProductionResult.boundKey(bounded.get(p));
      Optional<Interval> test = production.cycleFactors(bounded.get(p));
      for (Scope scope : result.scopes()) {
        Interval spec = production.bounded().predictionFactors(scope.bearings(), p);
        Interval both = result.factors(scope, p);
        file.add(
            key,
            cells(scope),
            spec.lower(),
            spec.upper(),
            Table.cells(test),
            both.lower(),
            both.upper());
        shown.add(
            Words.capitalised(key),
            ProductionResult.describe(scope),
            PLAIN.write(spec),
            test.map(PLAIN::write).orElse("no cycles given"),
            PLAIN.write(both));
      }
      written.add(PLAIN.write(result.suggestedFactors(result.written(), p)) + " on the " + key);
    }
    chapter.finding(
        "The suggested bound factors for %s are %s. Add those for ageing, temperature and"
            + " contamination, which the tests do not show.",
        ProductionResult.describe(result.written()), Words.list(written));
  }

  private void specimens() {
    Table file = chapter.file("production-bearings", "bearing lot cycles variable value outlier");
    for (int p = 0; p < properties.size(); p++) {
      Property property = properties.get(p);
      List<Integer> outliers = analysis.check(p).outliers();
      for (int i = 0; i < production.specimens().size(); i++) {
        Specimen one = production.specimens().get(i);
        file.add(
            one.name(),
            one.lot().orElse(""),
            one.cycles().size(),
            ProductionResult.symbol(property),
            one.mean(property),
            outliers.contains(i));
      }
    }
  }

  private void figures() {
    chapter.figure(
        "production-distributions",
        "The tests and the fitted lognormal distributions, on normal probability paper. A steeper"
            + " line varies less.",
        IntStream.range(0, properties.size()).mapToObj(this::probabilityPlot).toList());
    if (properties.size() < 2) {
      return;
    }
    Plot plot =
        new Plot(
            "", result.display(properties.get(0)).axis(), result.display(properties.get(1)).axis());
    boolean coloured = production.lotsSeparated() && production.lots() <= MOST_COLOURS;
    Map<String, List<Specimen>> groups =
        production.specimens().stream()
            .collect(
                Collectors.groupingBy(
                    one -> coloured ? "Lot " + Words.excerpt(one.lot().orElseThrow()) : "",
                    LinkedHashMap::new,
                    Collectors.toList()));
    int colour = 0;
    for (Map.Entry<String, List<Specimen>> group : groups.entrySet()) {
      plot.points(
          group.getKey(),
          group.getValue(),
          one -> one.mean(properties.get(0)),
          one -> one.mean(properties.get(1)),
          Pen.series(colour++));
    }
    chapter.figure(
        "production-correlation", "The two properties of each tested bearing.", List.of(plot));
  }

  private Plot probabilityPlot(int p) {
    double[] sorted = Arrays.stream(production.values(properties.get(p))).sorted().toArray();
    int n = sorted.length;
    // Blom's plotting positions.
    double[] scores =
        IntStream.range(0, n)
            .mapToDouble(i -> StandardNormal.score((i + 0.625) / (n + 0.25)))
            .toArray();
    Plot plot =
        new Plot("", result.display(properties.get(p)).axis(), Axis.of("Standard normal score"));
    double reach = Math.max(2, scores[n - 1] + 0.2);
    double[] along = IntStream.rangeClosed(-20, 20).mapToDouble(i -> reach * i / 20).toArray();
    Map<Scope, Pen> pens = new LinkedHashMap<>(Map.of(Scope.ONE_BEARING, Pen.BLACK));
    int together = result.request().count();
    if (together > 1) {
      pens.put(new Scope(together, false), Pen.series(0).broken());
    }
    pens.putIfAbsent(result.written(), Pen.series(1).broken());
    pens.forEach(
        (scope, pen) -> {
          Distribution fitted =
              Distribution.Lognormal.ofMean(
                  analysis.mean(p), analysis.mean(p) * analysis.cov(scope, p));
          String label =
              scope.equals(new Scope(together, false)) && together > 1
                  ? "a tested group"
                  : ProductionResult.describe(scope);
          plot.line(
              Words.capitalised(label), Arrays.stream(along).map(fitted::at).toArray(), along, pen);
        });
    return plot.points("Tests", sorted, scores, Pen.series(0));
  }

  private static List<Object> cells(Scope scope) {
    return List.of(scope.equals(Scope.ONE_BEARING) ? "bearing" : "layer", scope.bearings());
  }
}
