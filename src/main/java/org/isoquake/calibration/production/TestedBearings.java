package org.isoquake.calibration.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.calibration.data.CycleProperties;
import org.isoquake.calibration.data.CycleSpan;
import org.isoquake.calibration.data.CycleSummary;
import org.isoquake.calibration.data.LoopTest;
import org.isoquake.calibration.data.MeasuredCycles;
import org.isoquake.calibration.data.ProductionTable;
import org.isoquake.calibration.data.ProductionTable.Property;
import org.isoquake.calibration.data.ProductionTable.Row;
import org.isoquake.calibration.data.TestData;
import org.isoquake.text.Words;

/**
 * The rows of production tests, grouped by bearing, at the largest amplitude at which every bearing
 * was tested.
 *
 * @param amplitude the mean of the rows that are kept, if the tables give one
 * @param rowsLeftOut those at other amplitudes
 */
public record TestedBearings(List<List<Row>> bearings, OptionalDouble amplitude, int rowsLeftOut) {
  /** Amplitudes are the same if the smallest is at least this fraction of the largest. */
  private static final double SAME = 0.9;

  /**
   * Groups the tables' rows.
   *
   * @param together the bearings whose total force a loop holds
   * @throws IllegalArgumentException with a sentence, if the bearings cannot be compared
   */
  public static TestedBearings of(List<TestData> tables, int together) {
    Map<List<Object>, List<Row>> byBearing = new LinkedHashMap<>();
    Map<List<Object>, Integer> tableOf = new HashMap<>();
    for (int t = 0; t < tables.size(); t++) {
      for (Row row : rows(tables.get(t), together)) {
        List<Object> key = List.of(row.lot(), row.bearing());
        Integer earlier = tableOf.putIfAbsent(key, t);
        if (earlier != null && earlier != t) {
          throw new IllegalArgumentException(
              "The bearing '%s' is in both %s and %s. Put all the rows of one bearing into one file, and give different bearings different names."
                  .formatted(
                      Words.excerpt(row.bearing()),
                      tables.get(earlier).name(),
                      tables.get(t).name()));
        }
        byBearing.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
      }
    }
    if (byBearing.size() < 3) {
      throw new IllegalArgumentException(
          "The tests cover only %s, and a distribution needs at least 3. The cycles of one bearing count as one test."
              .formatted(Words.count(byBearing.size(), together > 1 ? "group" : "bearing")));
    }
    List<List<Row>> bearings = List.copyOf(byBearing.values());
    requireAllOrNone(bearings, row -> row.lot().isPresent(), "a lot");
    requireAllOrNone(bearings, row -> row.amplitude().isPresent(), "an amplitude");
    return bearings.get(0).get(0).amplitude().isPresent()
        ? atCommonAmplitude(bearings)
        : new TestedBearings(bearings, OptionalDouble.empty(), 0);
  }

  /** All the rows that are kept. */
  public Stream<Row> rows() {
    return bearings.stream().flatMap(List::stream);
  }

  private static List<Row> rows(TestData table, int together) {
    if (table instanceof ProductionTable production) {
      if (together > 1) {
        throw new IllegalArgumentException(
            "Each row of %s is taken as one bearing, so --count does not apply. Give the number of bearings in the building with --layer."
                .formatted(table.name()));
      }
      return production.rows();
    } else if (table instanceof CycleSummary summary) {
      return summary.rows().stream()
          .map(
              row ->
                  row(
                      table,
                      row.amplitude(),
                      Map.of(
                          Property.EFFECTIVE_STIFFNESS,
                          row.stiffness() / together,
                          Property.EFFECTIVE_DAMPING,
                          row.damping())))
          .toList();
    }
    LoopTest test = (LoopTest) table;
    double[] displacement =
        Arrays.stream(test.displacement()).map(u -> u - test.displacement()[0]).toArray();
    double[] force = MathArrays.scale(1.0 / together, test.force());
    List<CycleSpan> spans = MeasuredCycles.of(displacement);
    if (spans.isEmpty()) {
      throw new IllegalArgumentException(
          "The test %s has no full cycle around the displacement at which it starts."
              .formatted(table.name()));
    }
    return spans.stream()
        .map(span -> CycleProperties.of(displacement, force, span))
        .map(
            cycle ->
                row(
                    table,
                    cycle.amplitude(),
                    Map.of(
                        Property.EFFECTIVE_STIFFNESS, cycle.effectiveStiffness(),
                        Property.EFFECTIVE_DAMPING, cycle.effectiveDamping(),
                        Property.POST_YIELD_STIFFNESS, cycle.postYieldStiffness(),
                        Property.CHARACTERISTIC_STRENGTH, cycle.characteristicStrength())))
        .toList();
  }

  private static Row row(TestData table, double amplitude, Map<Property, Double> values) {
    return new Row(table.name(), Optional.empty(), OptionalDouble.of(amplitude), values);
  }

  private static void requireAllOrNone(List<List<Row>> bearings, Predicate<Row> has, String what) {
    List<Row> rows = bearings.stream().flatMap(List::stream).toList();
    Optional<Row> without = rows.stream().filter(has.negate()).findFirst();
    if (without.isPresent() && rows.stream().anyMatch(has)) {
      throw new IllegalArgumentException(
          "Some rows give %s, but a row of the bearing '%s' does not. Give it in every row or in none."
              .formatted(what, Words.excerpt(without.get().bearing())));
    }
  }

  private static TestedBearings atCommonAmplitude(List<List<Row>> bearings) {
    double[] all = amplitudes(bearings).sorted().toArray();
    for (double top :
        Arrays.stream(all).boxed().distinct().sorted(Comparator.reverseOrder()).toList()) {
      Predicate<Row> near =
          row ->
              row.amplitude().orElseThrow() <= top && row.amplitude().orElseThrow() >= SAME * top;
      if (bearings.stream().allMatch(rows -> rows.stream().anyMatch(near))) {
        List<List<Row>> kept =
            bearings.stream().map(rows -> rows.stream().filter(near).toList()).toList();
        return new TestedBearings(
            kept, amplitudes(kept).average(), all.length - (int) amplitudes(kept).count());
      }
    }
    throw new IllegalArgumentException(
        "The bearings have no amplitude in common to within 10%, so their differences cannot be"
            + " separated from the effect of the amplitude. Give only bearings of one design that"
            + " were tested alike.");
  }

  private static DoubleStream amplitudes(List<List<Row>> bearings) {
    return bearings.stream()
        .flatMap(List::stream)
        .mapToDouble(row -> row.amplitude().orElseThrow());
  }
}
