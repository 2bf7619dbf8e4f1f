package org.isoquake.design;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isoquake.design.Infeasible.Reason;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.Factors;
import org.isoquake.law.Spring;
import org.isoquake.structure.Building;

/**
 * Finds the properties of equal bearings that meet a target.
 *
 * @param count how many bearings share the layer's stiffness and strength
 * @param restoringRatio the least F(D) − F(D/2), as a fraction of the weight, of a design that is
 *     chosen for its base shear
 */
public record UniformSizing(
    LayerEstimate estimate, BearingFamily family, int count, double restoringRatio) {
  /** The range of nominal effective periods that is searched, in s. */
  public static final double SHORTEST_PERIOD = 1;

  public static final double LONGEST_PERIOD = 6;

  /** The range of nominal damping ratios that is searched. */
  public static final double LEAST_DAMPING = 0.02;

  public static final double MOST_DAMPING = 0.99;

  /** The damping that the bearings must add to the dampers'. Less would need no real core. */
  public static final double LEAST_HYSTERESIS = 0.01;

  private static final double NOT_ALLOWED = Double.POSITIVE_INFINITY;

  /** A design, with its worst values over the property sets. */
  private record Design(BearingLaw law, double displacement, double baseShear, boolean restores) {}

  /**
   * The law of one bearing. The target has two conditions, or only a displacement.
   *
   * @throws Infeasible if there is none
   */
  public BearingLaw size(SizingTarget target) {
    if (target.displacement().isEmpty()) {
      double period = target.period().orElseThrow();
      double damping = target.damping().orElseThrow();
      return law(period, damping)
          .orElseThrow(
              () ->
                  outOfReach(damping, other -> law(period, other).isPresent())
                      .orElseGet(() -> noDampingAt(period)));
    }
    double limit = target.displacement().get();
    if (target.period().isPresent()) {
      double period = target.period().get();
      return reaching(limit, LEAST_DAMPING, MOST_DAMPING, damping -> design(period, damping), 1)
          .orElseThrow(
              () ->
                  anyDampingAt(period)
                      ? new Infeasible(Reason.NO_SOLUTION, Double.NaN)
                      : noDampingAt(period));
    }
    if (target.damping().isPresent()) {
      double damping = target.damping().get();
      return reaching(limit, SHORTEST_PERIOD, LONGEST_PERIOD, period -> design(period, damping), -1)
          .orElseThrow(
              () ->
                  (anyPeriodAt(damping)
                          ? Optional.<Infeasible>empty()
                          : outOfReach(damping, this::anyPeriodAt))
                      .orElse(new Infeasible(Reason.NO_SOLUTION, Double.NaN)));
    }
    return best(design ->
            design.restores() && design.displacement() <= limit ? design.baseShear() : NOT_ALLOWED)
        .orElseGet(() -> leastMoving(limit))
        .law();
  }

  /** The few designs that meet a very small limit can lie between the points of the grid. */
  private Design leastMoving(double limit) {
    Design nearest =
        best(design -> design.restores() ? design.displacement() : NOT_ALLOWED)
            .orElseThrow(
                () ->
                    new Infeasible(
                        best(Design::displacement).isPresent()
                            ? Reason.RESTORING_FORCE
                            : Reason.NO_SOLUTION,
                        Double.NaN));
    if (nearest.displacement() > limit) {
      throw new Infeasible(Reason.DISPLACEMENT_TOO_SMALL, nearest.displacement());
    }
    return nearest;
  }

  /**
   * The bearing with this nominal period and damping. The spectrum gives D, and so the force Kd D +
   * Qd. The energy of a cycle is then a concave function of Qd, and its lower root is taken.
   */
  private Optional<BearingLaw> law(double period, double damping) {
    double weight = estimate.layer().weight();
    double displacement = estimate.rules().spectrum().displacement(period, damping);
    double stiffness = weight / Building.GRAVITY * Math.pow(2 * Math.PI / period, 2);
    if (!(displacement > 0)) {
      return Optional.empty();
    }
    LayerEstimate.Dampers dampers = estimate.dampers(displacement, period);
    double force = (stiffness - dampers.stiffness()) * displacement;
    double strongest = family.largestStrength(force, displacement, weight);
    if (!(strongest > 0)) {
      return Optional.empty();
    }
    UnivariateFunction excess =
        fraction -> {
          double strength = fraction * strongest;
          double postYield = (force - strength) / displacement;
          double energy =
              4 * strength * (displacement - family.yieldDisplacement(postYield, strength))
                  + dampers.energy()
                  + estimate.dashpotEnergy(postYield, displacement, period);
          return energy / (2 * Math.PI * stiffness * displacement * displacement) - damping;
        };
    double peak = GridSearch.least(0, 1, fraction -> -excess.value(fraction)).orElseThrow();
    if (excess.value(0) > -LEAST_HYSTERESIS || excess.value(peak) < 0) {
      return Optional.empty();
    }
    double strength = strongest * new BrentSolver(1e-12, 1e-14).solve(200, excess, 0, peak);
    return Optional.of(family.law((force - strength) / displacement, strength, weight, count));
  }

  private Optional<Design> design(double period, double damping) {
    return law(period, damping).flatMap(this::analyse);
  }

  private Optional<Design> analyse(BearingLaw law) {
    double weight = estimate.layer().weight();
    double displacement = 0;
    double baseShear = 0;
    boolean restores = true;
    for (Factors by : estimate.propertySets()) {
      List<Spring> springs = law.times(by).springs(count, weight);
      Optional<EffectiveProperties> found = estimate.solve(springs);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      double peak = found.get().displacement();
      displacement = Math.max(displacement, peak);
      baseShear = Math.max(baseShear, found.get().baseShear());
      restores &= estimate.restoringForce(springs, found.get()) >= restoringRatio * weight;
    }
    return Optional.of(new Design(law, displacement, baseShear, restores));
  }

  /**
   * The design along one parameter whose displacement is the limit. There is none if no value of
   * the parameter has a design.
   *
   * @param sign 1 for the least parameter that respects the limit, and -1 for the largest
   */
  private static Optional<BearingLaw> reaching(
      double limit, double from, double to, DoubleFunction<Optional<Design>> designs, int sign) {
    Optional<Design> nearest = along(from, to, designs, Design::displacement);
    if (nearest.isEmpty()) {
      return Optional.empty();
    }
    if (nearest.get().displacement() > limit) {
      throw new Infeasible(Reason.DISPLACEMENT_TOO_SMALL, nearest.get().displacement());
    }
    Design chosen =
        GridSearch.least(
                from,
                to,
                value ->
                    designs
                            .apply(value)
                            .filter(design -> design.displacement() <= limit)
                            .isPresent()
                        ? sign * value
                        : NOT_ALLOWED)
            .flatMap(designs::apply)
            .filter(design -> design.displacement() >= 0.99 * limit)
            .or(
                () ->
                    along(
                        from,
                        to,
                        designs,
                        design ->
                            design.displacement() <= limit ? -design.displacement() : NOT_ALLOWED))
            .orElse(nearest.get());
    if (chosen.displacement() < 0.99 * limit) {
      throw new Infeasible(Reason.DISPLACEMENT_TOO_LARGE, chosen.displacement());
    }
    return Optional.of(chosen.law());
  }

  private static Optional<Design> along(
      double from,
      double to,
      DoubleFunction<Optional<Design>> designs,
      ToDoubleFunction<Design> cost) {
    return GridSearch.least(
            from, to, value -> designs.apply(value).map(cost::applyAsDouble).orElse(NOT_ALLOWED))
        .flatMap(designs::apply);
  }

  /** The design of least cost over all periods and damping ratios. */
  private Optional<Design> best(ToDoubleFunction<Design> cost) {
    return along(
        LEAST_DAMPING,
        MOST_DAMPING,
        damping -> along(SHORTEST_PERIOD, LONGEST_PERIOD, period -> design(period, damping), cost),
        cost);
  }

  private boolean anyPeriodAt(double damping) {
    return nearest(0, SHORTEST_PERIOD, LONGEST_PERIOD, period -> law(period, damping).isPresent())
        .isPresent();
  }

  private boolean anyDampingAt(double period) {
    return nearest(0, LEAST_DAMPING, MOST_DAMPING, damping -> law(period, damping).isPresent())
        .isPresent();
  }

  private static Optional<Infeasible> outOfReach(double damping, DoublePredicate possible) {
    return nearest(damping, LEAST_DAMPING, MOST_DAMPING, possible)
        .map(
            found ->
                new Infeasible(
                    found < damping ? Reason.DAMPING_TOO_HIGH : Reason.DAMPING_TOO_LOW, found));
  }

  private Infeasible noDampingAt(double period) {
    return new Infeasible(
        Reason.PERIOD,
        nearest(period, SHORTEST_PERIOD, LONGEST_PERIOD, this::anyDampingAt).orElse(Double.NaN));
  }

  private static Optional<Double> nearest(
      double wanted, double from, double to, DoublePredicate possible) {
    return GridSearch.least(
        from, to, value -> possible.test(value) ? Math.abs(value - wanted) : NOT_ALLOWED);
  }
}
