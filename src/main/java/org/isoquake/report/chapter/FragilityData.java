package org.isoquake.report.chapter;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.IdaCurve;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;

/** The tables of what fragility curves rest on. */
final class FragilityData {
  private FragilityData() {}

  static void save(Chapter chapter, List<Fragility> results, List<String> records) {
    Table curves =
        new Table(
            "fragility-curves", "limit", "method", "intensity", "probability", "lower", "upper");
    Table counts =
        new Table(
            "fragility-counts",
            "limit",
            "level",
            "intensity",
            "runs",
            "exceeding",
            "collapsed",
            "missing");
    Table capacities =
        new Table("ida", "limit", "point", "record", "status", "capacity", "censored_at");
    Table fractiles = new Table("ida-fractiles", "limit", "demand_over_limit", "p16", "p50", "p84");
    for (Fragility result : results) {
      result
          .fit()
          .curve()
          .ifPresent(
              curve ->
                  Arrays.stream(Statistics.spaced(-3, 3, 25))
                      .map(z -> curve.median() * Math.exp(z * curve.dispersion()))
                      .forEach(
                          x ->
                              curves.add(
                                  result.limit(),
                                  result.method(),
                                  x,
                                  curve.probability(x),
                                  Table.cells(
                                      result.fit().interval(each -> each.probability(x))))));
      if (result instanceof StripeFragility stripes) {
        for (int l = 0; l < stripes.levels().size(); l++) {
          Observations runs = stripes.runs().get(l);
          counts.add(
              result.limit(),
              stripes.levels().get(l).name(),
              stripes.levels().get(l).intensity(),
              runs.known(),
              runs.exceeding(1),
              runs.collapsed(),
              runs.missing());
        }
      } else if (result instanceof IdaFragility ida) {
        for (int s = 0; s < ida.curves().size(); s++) {
          IdaCurve curve = ida.curves().get(s);
          boolean censored = curve.finding() == IdaCurve.Finding.CENSORED;
          capacities.add(
              result.limit(),
              s / records.size() + 1,
              records.get(s % records.size()),
              curve.finding().name().toLowerCase(Locale.ROOT).replace('_', ' '),
              censored ? Double.NaN : curve.capacity(),
              censored ? curve.capacity() : Double.NaN);
        }
        IntStream.rangeClosed(1, 20)
            .mapToDouble(i -> i / 20.0)
            .forEach(
                ratio ->
                    fractiles.add(
                        result.limit(),
                        ratio,
                        ida.fractile(ratio, 0.16),
                        ida.fractile(ratio, 0.5),
                        ida.fractile(ratio, 0.84)));
      }
    }
    Stream.of(curves, counts, capacities, fractiles)
        .filter(table -> !table.rows().isEmpty())
        .forEach(chapter::save);
  }
}
