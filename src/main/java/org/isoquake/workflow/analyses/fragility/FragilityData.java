package org.isoquake.workflow.analyses.fragility;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.fragility.Curve;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.IdaCurve;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;

/** The tables of what fragility curves rest on. */
final class FragilityData {
  private FragilityData() {}

  static void save(Chapter chapter, List<Fragility> results, Suite suite) {
    List<Fragility> fitted =
        results.stream().filter(result -> result.fit().curve().isPresent()).toList();
    if (!fitted.isEmpty()) {
      Table table =
          chapter.file("fragility-curves", "limit method intensity probability lower upper");
      fitted.forEach(result -> addCurve(table, result));
    }
    List<StripeFragility> counted = FragilityFigures.only(results, StripeFragility.class);
    if (!counted.isEmpty()) {
      Table table =
          chapter.file(
              "fragility-counts",
              "limit level intensity runs exceeding collapsed missing probability_if_missing_fail");
      counted.forEach(stripes -> addCounts(table, stripes));
    }
    List<IdaFragility> traced = FragilityFigures.only(results, IdaFragility.class);
    if (!traced.isEmpty()) {
      Table capacities = chapter.file("ida", "limit point record status capacity censored_at");
      Table fractiles = chapter.file("ida-fractiles", "limit demand_over_limit p16 p50 p84");
      traced.forEach(ida -> addIda(capacities, fractiles, ida, suite.names()));
    }
  }

  private static void addCurve(Table table, Fragility result) {
    Curve curve = result.fit().curve().orElseThrow();
    for (double z : Statistics.spaced(-3, 3, 25)) {
      double x = curve.capacity(z);
      Estimate probability = result.fit().probability(x);
      table.add(
          result.limit(),
          result.method(),
          x,
          probability.value(),
          Table.cells(probability.interval()));
    }
  }

  private static void addCounts(Table table, StripeFragility stripes) {
    for (int l = 0; l < stripes.levels().size(); l++) {
      IntensityLevel level = stripes.levels().get(l);
      Observations runs = stripes.runs().get(l);
      List<Integer> counts =
          List.of(runs.known(), runs.exceeding(1), runs.collapsed(), runs.missing());
      table.add(
          stripes.limit(),
          level.name(),
          level.intensity(),
          counts,
          runs.missingAsFailed().fractionExceeding(1));
    }
  }

  private static void addIda(
      Table capacities, Table fractiles, IdaFragility ida, List<String> records) {
    for (int s = 0; s < ida.curves().size(); s++) {
      IdaCurve curve = ida.curves().get(s);
      String status = curve.finding().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      List<Double> ends =
          curve.finding() == IdaCurve.Finding.CENSORED
              ? List.of(Double.NaN, curve.capacity())
              : List.of(curve.capacity(), Double.NaN);
      capacities.add(
          ida.limit(), s / records.size() + 1, records.get(s % records.size()), status, ends);
    }
    for (int i = 1; i <= 20; i++) {
      double ratio = i / 20.0;
      fractiles.add(
          ida.limit(),
          ratio,
          Stream.of(0.16, 0.5, 0.84).map(share -> ida.fractile(ratio, share)).toList());
    }
  }
}
