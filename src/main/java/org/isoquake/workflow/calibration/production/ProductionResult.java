package org.isoquake.workflow.calibration.production;

import java.util.List;
import java.util.stream.Stream;
import org.isoquake.calibration.data.ProductionTable.Property;
import org.isoquake.calibration.production.LotAnalysis;
import org.isoquake.calibration.production.LotAnalysis.Scope;
import org.isoquake.calibration.production.Production;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.text.Words;

/** The statistics of production tests, with the names and sentences that all outputs share. */
record ProductionResult(ProductionStudy.Request request, Production production) {
  /** The factors that a study's {@code bounds} accept. */
  static final Interval FACTORS = new Interval(0.1, 5);

  static final String BOUNDS_CAVEAT =
      "The factors cover only manufacturing (the 95% prediction interval) and any change over the"
          + " tested cycles. Ageing, temperature, contamination, and any heating or speed beyond"
          + " that of the tests must be added by the engineer. The factors follow the form of ASCE"
          + " 7-22 section 17.2.8, but they are not a check of that or any other code.";

  List<Property> properties() {
    return production.kind().variables();
  }

  LotAnalysis analysis() {
    return production.variables();
  }

  /** One bearing, and then the layer if its size is given. */
  List<Scope> scopes() {
    return Stream.concat(
            Stream.of(Scope.ONE_BEARING), request.layer().stream().mapToObj(Scope::layer))
        .toList();
  }

  /** That of the variables that the study gets. */
  Scope written() {
    return scopes().get(scopes().size() - 1);
  }

  static String describe(Scope scope) {
    return scope.equals(Scope.ONE_BEARING)
        ? "one bearing"
        : "the mean of a layer of " + Words.count(scope.bearings(), "bearing");
  }

  static String symbol(Property property) {
    return switch (property) {
      case EFFECTIVE_STIFFNESS -> "Keff";
      case EFFECTIVE_DAMPING -> "beta";
      case POST_YIELD_STIFFNESS -> "Kd";
      case CHARACTERISTIC_STRENGTH -> "Qd";
      case FRICTION -> "mu";
      default -> throw new IllegalStateException(property + " is not a random variable");
    };
  }

  /** The key of {@code bounds} that multiplies a property. */
  static String boundKey(Property property) {
    return switch (property) {
      case CHARACTERISTIC_STRENGTH -> "strength";
      case FRICTION -> "friction";
      default -> "stiffness";
    };
  }

  Display display(Property property) {
    return request
        .units()
        .display(
            Production.words(property),
            switch (property) {
              case EFFECTIVE_DAMPING, FRICTION -> Dimension.NONE;
              case CHARACTERISTIC_STRENGTH -> Dimension.FORCE;
              default -> Dimension.STIFFNESS;
            });
  }

  String length(double value) {
    return request.units().write(value, Dimension.LENGTH);
  }

  /** λ spec times λ test, for a place in {@link BearingClass#bounded}. */
  Interval factors(Scope scope, int p) {
    Interval spec = production.bounded().predictionFactors(scope.bearings(), p);
    Interval test =
        production.cycleFactors(production.kind().bounded().get(p)).orElse(new Interval(1, 1));
    return new Interval(spec.lower() * test.lower(), spec.upper() * test.upper());
  }

  /** The same, rounded away from 1 and cut to what a study accepts. */
  Interval suggestedFactors(Scope scope, int p) {
    Interval exact = factors(scope, p);
    return new Interval(
        Math.max(FACTORS.lower(), Math.floor(100 * exact.lower()) / 100),
        Math.min(FACTORS.upper(), Math.ceil(100 * exact.upper()) / 100));
  }

  /** What was tested, and what was done with its rows. */
  String source() {
    int tests = production.specimens().size();
    return "The values come from production tests of "
        + (request.count() > 1 ? tests + " groups of " + request.count() : String.valueOf(tests))
        + " "
        + request.type()
        + " bearings"
        + (production.lots() > 0 ? " from " + Words.count(production.lots(), "lot") : "")
        + production.tests().amplitude().stream()
            .mapToObj(d -> ", at an amplitude of " + length(d))
            .findFirst()
            .orElse("")
        + "."
        + (production.tests().rows().count() > tests
            ? " The cycles of each test were averaged."
            : "")
        + (request.count() > 1
            ? " A group varies less than one bearing does, and the values allow for this."
            : "");
  }

  /** Which variables were written, and why. */
  String choice() {
    return request.layer().isPresent()
        ? "The variables describe "
            + describe(written())
            + ", because in a shear model one variable scales all the bearings at once. Their"
            + " c.o.v. covers the scatter that is left after averaging, "
            + (production.lotsSeparated()
                ? "the variation between lots (for a layer from one new lot), "
                : "")
            + "and the uncertainty of the tested mean."
        : "The variables describe one bearing, which suits a frame with separate variables for each"
            + " bearing. In a shear model one variable scales all the bearings at once, so it"
            + " must describe their mean: add --layer with the number of bearings in the building"
            + " to get those values.";
  }
}
