package org.isoquake.calibration.production;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.isoquake.calibration.data.ProductionTable.Property;
import org.isoquake.calibration.data.ProductionTable.Row;
import org.isoquake.calibration.data.TestData;
import org.isoquake.probability.Interval;
import org.isoquake.text.Words;

/**
 * The production tests of one design of bearing, and their statistics.
 *
 * @param lots those that the tables name
 * @param lotsSeparated whether the variation between lots is estimated
 * @param derived whether some variable was computed from other columns
 * @param stiffnessRatio K1 / Kd of a lead-rubber bearing
 * @param ratioMeasured whether that ratio comes from the tables
 * @param variables the analysis of {@link BearingClass#variables}
 * @param bounded the analysis of {@link BearingClass#bounded}
 */
public record Production(
    BearingClass kind,
    TestedBearings tests,
    List<Specimen> specimens,
    int lots,
    boolean lotsSeparated,
    boolean derived,
    double stiffnessRatio,
    boolean ratioMeasured,
    LotAnalysis variables,
    LotAnalysis bounded) {
  /**
   * Analyses the tables.
   *
   * @param together the bearings whose total force a loop holds
   * @param load on one bearing
   * @throws IllegalArgumentException with a sentence, if the tables do not give the distributions
   */
  public static Production of(
      List<TestData> tables,
      BearingClass kind,
      int together,
      OptionalDouble rubberThickness,
      OptionalDouble load) {
    TestedBearings tests = TestedBearings.of(tables, together);
    double strain = tests.amplitude().orElse(Double.NaN) / rubberThickness.orElse(Double.NaN);
    if (kind == BearingClass.HIGH_DAMPING && (strain < 0.2 || strain > 5)) {
      throw new IllegalArgumentException(
          "The tests have a shear strain of %s, but a study takes high-damping rubber at 20%% to 500%%. Check the amplitude and the rubber thickness."
              .formatted(Words.percent(strain)));
    }
    PropertyDerivation derivation =
        new PropertyDerivation(
            kind,
            PropertyDerivation.stiffnessRatio(tests.rows().toList()),
            Double.isNaN(strain) ? 1 : strain,
            load.orElse(Double.NaN));
    List<Specimen> specimens =
        tests.bearings().stream()
            .map(
                rows ->
                    new Specimen(
                        rows.get(0).bearing(),
                        rows.get(0).lot(),
                        rows.stream().map(derivation::complete).toList()))
            .toList();
    specimens.forEach(specimen -> requireUsable(specimen, kind));
    List<String> names =
        specimens.stream().flatMap(specimen -> specimen.lot().stream()).distinct().toList();
    boolean separated = names.size() > 1 && names.size() < specimens.size();
    int[] lots =
        specimens.stream()
            .mapToInt(specimen -> separated ? names.indexOf(specimen.lot().orElseThrow()) : 0)
            .toArray();
    LotAnalysis variables = new LotAnalysis(values(specimens, kind.variables()), lots, together);
    for (int p = 0; p < kind.variables().size(); p++) {
      if (variables.cov(LotAnalysis.Scope.ONE_BEARING, p) < 1e-9) {
        throw new IllegalArgumentException(
            "Every bearing has the same %s, so it has no distribution. Give the measured values with more digits."
                .formatted(words(kind.variables().get(p))));
      }
    }
    OptionalDouble measured =
        specimens.stream()
            .mapToDouble(
                one ->
                    one.mean(Property.INITIAL_STIFFNESS) / one.mean(Property.POST_YIELD_STIFFNESS))
            .filter(Double::isFinite)
            .average();
    return new Production(
        kind,
        tests,
        specimens,
        names.size(),
        separated,
        tests
            .rows()
            .map(Row::values)
            .anyMatch(given -> !given.keySet().containsAll(kind.variables())),
        measured.orElse(derivation.stiffnessRatio()),
        measured.isPresent(),
        variables,
        new LotAnalysis(values(specimens, kind.bounded()), lots, together));
  }

  /** Each specimen's mean over its cycles. */
  public double[] values(Property property) {
    return values(specimens, List.of(property))[0];
  }

  private static double[][] values(List<Specimen> specimens, List<Property> properties) {
    return properties.stream()
        .map(property -> specimens.stream().mapToDouble(one -> one.mean(property)).toArray())
        .toArray(double[][]::new);
  }

  /**
   * λ test: the first and the last cycle over the mean of the cycles, averaged over the specimens
   * with several cycles. The range includes 1.
   */
  public Optional<Interval> cycleFactors(Property property) {
    List<Specimen> cycled = specimens.stream().filter(one -> one.cycles().size() > 1).toList();
    if (cycled.isEmpty()) {
      return Optional.empty();
    }
    double first = cycled.stream().mapToDouble(one -> one.first(property)).average().orElseThrow();
    double last = cycled.stream().mapToDouble(one -> one.last(property)).average().orElseThrow();
    return Optional.of(
        new Interval(Math.min(1, Math.min(first, last)), Math.max(1, Math.max(first, last))));
  }

  /** A property's name in a sentence. */
  public static String words(Property property) {
    return property == Property.POST_YIELD_STIFFNESS
        ? "post-yield stiffness"
        : Words.hyphenated(property).replace('-', ' ');
  }

  private static void requireUsable(Specimen specimen, BearingClass kind) {
    String name = Words.excerpt(specimen.name());
    for (Map<Property, Double> cycle : specimen.cycles()) {
      if (kind.variables().contains(Property.EFFECTIVE_DAMPING)
          || kind == BearingClass.LEAD_RUBBER) {
        double damping = cycle.getOrDefault(Property.EFFECTIVE_DAMPING, 0.0);
        if (damping > 0.5) {
          throw new IllegalArgumentException(
              "The bearing '%s' has an effective damping of %s, which is too much for a rubber bearing. Check the units of its table."
                  .formatted(name, Words.percent(damping)));
        }
      }
      for (Property property :
          Stream.concat(kind.variables().stream(), kind.bounded().stream()).toList()) {
        Double value = cycle.get(property);
        if (value == null) {
          throw new IllegalArgumentException(
              "The tests do not give the %s of the bearing '%s'. This type of bearing needs %s."
                  .formatted(words(property), name, kind.needs));
        } else if (!(value > 0)) {
          throw new IllegalArgumentException(
              "The %s of the bearing '%s' is not above zero. Check the signs and the units of its test."
                  .formatted(words(property), name));
        }
      }
    }
  }
}
