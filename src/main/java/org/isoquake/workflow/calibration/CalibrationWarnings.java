package org.isoquake.workflow.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.calibration.fit.BearingType;
import org.isoquake.calibration.fit.Calibration;
import org.isoquake.calibration.fit.Calibration.Verdict;
import org.isoquake.calibration.fit.Coefficient;
import org.isoquake.calibration.fit.Coefficients;
import org.isoquake.calibration.fit.Effect;
import org.isoquake.law.Cycle;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.text.Words;

/** What must be known before a calibrated bearing is relied on. */
record CalibrationWarnings(Calibration calibration, Units units) {
  /** The filters of a test machine can delay one channel by this many seconds. */
  private static final double USUAL_DELAY = 0.02;

  List<String> all() {
    List<String> warnings =
        new ArrayList<>(new ComparisonSection(calibration.comparisons(), units).warnings());
    viscosity().ifPresent(warnings::add);
    List<String> open =
        calibration.estimates().entrySet().stream()
            .filter(entry -> !entry.getValue().determined())
            .map(entry -> entry.getKey().key())
            .toList();
    if (!open.isEmpty()) {
      warnings.add(
          "The tests do not determine "
              + Words.list(open)
              + ". Other values fit them about as well, and may respond differently to another"
              + " motion. Give known values with --fix.");
    }
    List<Effect> unseen = withVerdict(Verdict.TOO_SLOW);
    if (!unseen.isEmpty()) {
      warnings.add(
          (calibration.comparisons().stream()
                      .flatMap(test -> test.loops().stream())
                      .allMatch(loops -> loops.history().timed())
                  ? "The tests are much slower than an earthquake"
                  : "A test has no times")
              + ", so the law leaves out "
              + described(unseen)
              + ". The bearing may resist an earthquake with a larger force.");
    }
    if (calibration.comparisons().stream().allMatch(test -> test.loops().isEmpty())) {
      warnings.add(
          "A summary does not show the shape of the loops, or the first cycle. Each row was taken"
              + " as the third cycle at its amplitude, and the force of a first cycle is an"
              + " extrapolation.");
    }
    Coefficients values = calibration.values();
    firstPush().ifPresent(warnings::add);
    double delay =
        values.of(Coefficient.VISCOSITY)
            / Cycle.of(calibration.springs(), calibration.reach(), 3, 1)
                .get(0)
                .effectiveStiffness();
    if (delay > 0
        && delay < USUAL_DELAY
        && calibration.estimates().containsKey(Coefficient.VISCOSITY)) {
      warnings.add(
          "The viscosity is so small that a delay of about "
              + Words.number(1e3 * delay, 1)
              + " ms between the two instruments would give the same loops. If they may have one,"
              + " use --without viscosity.");
    }
    if (values.has(Coefficient.CORE_DIAMETER)
        && Stream.of(Coefficient.CORE_DIAMETER, Coefficient.CORE_HEIGHT, Coefficient.CORE_STEEL)
            .anyMatch(calibration.estimates()::containsKey)) {
      warnings.add(
          "The dimensions of the lead core were fitted to the loss of strength, so its temperature"
              + " is only an estimate. Give the real ones with --fix heating.core_diameter=,"
              + " heating.core_height= and heating.steel_thickness=.");
    }
    if (values.has(Coefficient.FRICTION_RATE)
        && values.of(Coefficient.FRICTION_RATE) * calibration.speed() < 2) {
      warnings.add(
          "The friction was still rising at the highest velocity of the tests, so 'fast' is an"
              + " extrapolation.");
    }
    if (values.has(Coefficient.LOWER_RADIUS)) {
      warnings.add(
          "The friction of each surface was fitted as a constant, which holds only near the"
              + " velocity and the load of the tests. If the outer surfaces have the same radius, a"
              + " test cannot tell which of them has the lower friction.");
    } else if (calibration.request().type().slides()) {
      warnings.add(
          "The friction holds only near the contact pressure of the tests. The bearing has no"
              + " 'travel', so add its displacement capacity.");
    }
    return warnings;
  }

  /** Tests whose amplitude grows in steps never push a new bearing far at once. */
  private Optional<String> firstPush() {
    double measured =
        calibration.comparisons().stream()
            .flatMap(test -> test.loops().stream())
            .flatMapToDouble(loops -> Arrays.stream(loops.measured()))
            .map(Math::abs)
            .max()
            .orElse(Double.NaN);
    double virgin = Cycle.of(calibration.springs(), calibration.reach(), 1000, 1).get(0).force()[0];
    Display force = units.display("", Dimension.FORCE);
    return Optional.of(
            "If a new bearing is pushed to %s at once, the law gives %s, although the largest measured force is %s. The tests do not show that first push. Add 'scragged_to' for a bearing that has been cycled, or for a lower bound."
                .formatted(
                    units.display("", Dimension.LENGTH).write(calibration.reach()),
                    force.write(virgin),
                    force.write(measured)))
        .filter(text -> calibration.values().has(Coefficient.C1) && virgin > 1.25 * measured);
  }

  private Optional<String> viscosity() {
    String strength =
        calibration.request().type() == BearingType.LEAD_RUBBER
            ? "the strength of the lead core"
            : "the hysteretic strength";
    String cause =
        "These tests cannot separate "
            + strength
            + " from the viscosity of the rubber, because their cycles dissipate energy in nearly"
            + " the same way. ";
    String remedy =
        " Add a test at another velocity or amplitude, or with more cycles, or give --fix"
            + " viscous_coefficient=.";
    return Optional.ofNullable(calibration.effects().get(Effect.VISCOSITY))
        .flatMap(
            verdict ->
                switch (verdict) {
                  case INSEPARABLE ->
                      Optional.of(
                          cause
                              + "The viscosity was left out, so the strength includes it."
                              + remedy);
                  case SHOWN_BY_SHAPE ->
                      Optional.of(
                          cause
                              + "Only the shape of the loops divides the energy between them."
                              + remedy);
                  default -> Optional.empty();
                });
  }

  List<Effect> withVerdict(Verdict verdict) {
    return calibration.effects().keySet().stream()
        .filter(effect -> calibration.effects().get(effect) == verdict)
        .toList();
  }

  static String described(List<Effect> effects) {
    return Words.list(effects.stream().map(Effect::description).toList());
  }
}
