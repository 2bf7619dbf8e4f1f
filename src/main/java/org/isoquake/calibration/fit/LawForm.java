package org.isoquake.calibration.fit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.law.BearingLaw;

/**
 * The family of laws that a calibration searches.
 *
 * @param effects what may be added to the basic unknowns, in the order in which it is tried
 * @param constants values that follow from the tests without a fit
 * @param law gives the law, unless a study would refuse these values
 */
record LawForm(
    List<Unknown> basic,
    List<Addition> effects,
    Coefficients constants,
    Function<Coefficients, Optional<BearingLaw>> law) {
  /** A positive value, with its first guess and the range in which it is sought. */
  record Unknown(Coefficient coefficient, double guess, double least, double most) {
    /** One whose range is given by factors on its guess. */
    static Unknown around(Coefficient coefficient, double guess, double down, double up) {
      return new Unknown(coefficient, guess, guess * down, guess * up);
    }
  }

  /** The unknowns of an effect, and those that they replace. */
  record Addition(Effect effect, List<Unknown> unknowns, Set<Coefficient> replaces) {
    Addition(Effect effect, Unknown... unknowns) {
      this(effect, List.of(unknowns), Set.of());
    }

    List<Unknown> to(List<Unknown> others) {
      return Stream.concat(
              others.stream()
                  .filter(
                      other ->
                          !replaces.contains(other.coefficient()) && !has(other.coefficient())),
              unknowns.stream())
          .toList();
    }

    boolean has(Coefficient coefficient) {
      return unknowns.stream().anyMatch(own -> own.coefficient() == coefficient);
    }

    /** A given value that a law with this effect does not have. */
    Optional<Coefficient> conflict(Coefficients fixed) {
      return replaces.stream().filter(other -> fixed.has(other) && !has(other)).findFirst();
    }
  }

  /**
   * The sizes of the largest cycle of the tests, from which the guesses follow.
   *
   * @param strength its force at zero displacement
   */
  record Sizes(double displacement, double force, double strength) {
    double stiffness() {
      return force / displacement;
    }

    double postYieldStiffness() {
      return Math.max(force - strength, 0.05 * force) / displacement;
    }
  }

  static LawForm of(FitRequest request, Sizes sizes) {
    return switch (request.type()) {
      case LINEAR, RUBBER -> RubberForms.linear(sizes, request.type() == BearingType.RUBBER);
      case LEAD_RUBBER -> RubberForms.lead(sizes, request.bilinear());
      case HIGH_DAMPING_RUBBER ->
          request.bilinear()
              ? RubberForms.dataSheet(sizes, request.rubberThickness())
              : RubberForms.grant(sizes);
      case FRICTION_PENDULUM, SLIDER -> SlidingForms.single(sizes, request);
      case DOUBLE_PENDULUM, TRIPLE_PENDULUM -> SlidingForms.multiple(sizes, request);
    };
  }

  /** Every coefficient that a law of this family can have. */
  Set<Coefficient> coefficients() {
    Set<Coefficient> all = new TreeSet<>();
    Stream.concat(basic.stream(), effects.stream().flatMap(effect -> effect.unknowns().stream()))
        .forEach(unknown -> all.add(unknown.coefficient()));
    return all;
  }
}
