package org.isoquake.calibration.fit;

import static org.isoquake.calibration.fit.Coefficient.FAST_FRICTION;
import static org.isoquake.calibration.fit.Coefficient.FRICTION;
import static org.isoquake.calibration.fit.Coefficient.FRICTION_RATE;
import static org.isoquake.calibration.fit.Coefficient.INNER_FRICTION;
import static org.isoquake.calibration.fit.Coefficient.INNER_RADIUS;
import static org.isoquake.calibration.fit.Coefficient.INNER_TRAVEL;
import static org.isoquake.calibration.fit.Coefficient.LOWER_FRICTION;
import static org.isoquake.calibration.fit.Coefficient.LOWER_RADIUS;
import static org.isoquake.calibration.fit.Coefficient.LOWER_TRAVEL;
import static org.isoquake.calibration.fit.Coefficient.RADIUS;
import static org.isoquake.calibration.fit.Coefficient.SLOW_FRICTION;
import static org.isoquake.calibration.fit.Coefficient.UPPER_FRICTION;
import static org.isoquake.calibration.fit.Coefficient.UPPER_RADIUS;
import static org.isoquake.calibration.fit.Coefficient.UPPER_TRAVEL;
import static org.isoquake.calibration.fit.Coefficient.YIELD_DISPLACEMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.calibration.fit.LawForm.Addition;
import org.isoquake.calibration.fit.LawForm.Sizes;
import org.isoquake.calibration.fit.LawForm.Unknown;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.MultiPendulum;
import org.isoquake.law.Pendulum;
import org.isoquake.text.Words;

/** The laws of sliding bearings that can be fitted. */
final class SlidingForms {
  private static final Unknown SLIP = new Unknown(YIELD_DISPLACEMENT, 1e-3, 2e-5, 0.02);

  private SlidingForms() {}

  static LawForm single(Sizes sizes, FitRequest request) {
    double friction = friction(sizes, request);
    List<Unknown> basic = new ArrayList<>(List.of(coefficient(FRICTION, friction), SLIP));
    if (request.type() == BearingType.FRICTION_PENDULUM) {
      basic.add(Unknown.around(RADIUS, load(request) / sizes.postYieldStiffness(), 0.05, 20));
    }
    return new LawForm(
        basic,
        List.of(
            new Addition(
                Effect.VELOCITY,
                List.of(
                    coefficient(SLOW_FRICTION, 0.6 * friction),
                    coefficient(FAST_FRICTION, 1.05 * friction),
                    new Unknown(FRICTION_RATE, 30, 2, 1000)),
                Set.of(FRICTION))),
        Coefficients.NONE,
        values -> {
          FrictionLaw law =
              values.has(FAST_FRICTION)
                  ? new FrictionLaw(
                      values.of(SLOW_FRICTION),
                      values.of(FAST_FRICTION),
                      values.of(FRICTION_RATE),
                      0,
                      0)
                  : FrictionLaw.constant(values.of(FRICTION));
          return Optional.<BearingLaw>of(
                  new Pendulum(
                      values.has(RADIUS) ? values.of(RADIUS) : Double.POSITIVE_INFINITY,
                      law,
                      values.of(YIELD_DISPLACEMENT)))
              .filter(pendulum -> law.slow() <= law.fast() && law.fast() < 1);
        });
  }

  static LawForm multiple(Sizes sizes, FitRequest request) {
    boolean triple = request.type() == BearingType.TRIPLE_PENDULUM;
    List<Coefficient> geometry =
        new ArrayList<>(List.of(LOWER_RADIUS, LOWER_TRAVEL, UPPER_RADIUS, UPPER_TRAVEL));
    double friction = friction(sizes, request);
    List<Unknown> basic =
        new ArrayList<>(
            List.of(
                coefficient(LOWER_FRICTION, 0.8 * friction),
                coefficient(UPPER_FRICTION, 1.3 * friction),
                SLIP));
    if (triple) {
      geometry.addAll(List.of(INNER_RADIUS, INNER_TRAVEL));
      basic.add(coefficient(INNER_FRICTION, 0.35 * friction));
    }
    if (!geometry.stream().allMatch(request.fixed()::has)) {
      throw new IllegalArgumentException(
          "A test shows only sums of the radii of the surfaces, and not their displacement"
              + " capacities. Give them from the drawings: "
              + geometry.stream()
                  .filter(size -> !request.fixed().has(size))
                  .map(size -> "--fix " + size.key() + "=LENGTH")
                  .collect(Collectors.joining(" "))
              + ".");
    }
    geometry.forEach(size -> basic.add(Unknown.around(size, request.fixed().of(size), 1, 1)));
    // A test cannot tell the bearing from its mirror image, unless a fixed value names one surface.
    boolean named =
        Stream.of(LOWER_FRICTION, UPPER_FRICTION).anyMatch(request.fixed()::has)
            || request.fixed().of(LOWER_RADIUS) != request.fixed().of(UPPER_RADIUS);
    return new LawForm(
        basic,
        List.of(),
        Coefficients.NONE,
        values ->
            multipleLaw(values)
                .filter(
                    law -> named || values.of(LOWER_FRICTION) <= 1.1 * values.of(UPPER_FRICTION)));
  }

  private static Optional<BearingLaw> multipleLaw(Coefficients values) {
    MultiPendulum.Surface lower = surface(values, LOWER_RADIUS, LOWER_FRICTION, LOWER_TRAVEL);
    MultiPendulum.Surface upper = surface(values, UPPER_RADIUS, UPPER_FRICTION, UPPER_TRAVEL);
    Optional<MultiPendulum.Surface> inner =
        Optional.of(surface(values, INNER_RADIUS, INNER_FRICTION, INNER_TRAVEL))
            .filter(surface -> values.has(INNER_RADIUS));
    double slip = values.of(YIELD_DISPLACEMENT);
    boolean slides =
        Stream.concat(inner.stream(), Stream.of(lower, upper))
            .allMatch(
                surface ->
                    surface.travel() < 0.99 * surface.radius()
                        && surface.friction().slow() < 1
                        && slip < 0.9 * inner.orElse(surface).friction().slow() * surface.radius());
    boolean nested =
        inner.stream()
            .allMatch(
                core ->
                    Stream.of(lower, upper)
                        .allMatch(
                            outer ->
                                core.friction().slow() <= outer.friction().slow()
                                    && core.radius() < 0.89 * outer.radius()));
    boolean ordered = lower.friction().slow() <= upper.friction().slow();
    return slides && nested
        ? Optional.of(
            new MultiPendulum(inner, ordered ? lower : upper, ordered ? upper : lower, slip))
        : Optional.empty();
  }

  private static MultiPendulum.Surface surface(
      Coefficients values, Coefficient radius, Coefficient friction, Coefficient travel) {
    return new MultiPendulum.Surface(
        values.of(radius), FrictionLaw.constant(values.of(friction)), values.of(travel));
  }

  private static double load(FitRequest request) {
    return request
        .load()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The force of a sliding bearing is proportional to its vertical load. Give the"
                        + " load on one bearing during the test, such as --load 2000kN."));
  }

  private static double friction(Sizes sizes, FitRequest request) {
    double friction = sizes.strength() / load(request);
    if (friction > 0.6) {
      throw new IllegalArgumentException(
          "The force at zero displacement is "
              + Words.percent(friction)
              + " of the vertical load, which no sliding bearing gives. Check --load and --count.");
    }
    return friction;
  }

  private static Unknown coefficient(Coefficient friction, double guess) {
    return new Unknown(friction, guess, 0.02 * guess, Math.min(0.99, 10 * guess));
  }
}
