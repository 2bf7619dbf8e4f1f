package org.isoquake.engine.script.element.sliding;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.isoquake.law.friction.FrictionCurve;
import org.isoquake.law.friction.FrictionModel;

/** A sliding surface at its last trial, which a recorder may read. */
final class Surface {
  final FrictionCurve curve;
  private double normalForce;
  private double speed;

  Surface(FrictionModel model) {
    curve = model.curve();
    curve.press(0);
  }

  void press(double force) {
    normalForce = force;
    curve.press(force);
  }

  double coefficient(double slidingSpeed) {
    speed = slidingSpeed;
    return curve.coefficient(slidingSpeed);
  }

  /** Notes the speed for a recorder, where the coefficient did not need it. */
  void slideAt(double slidingSpeed) {
    speed = slidingSpeed;
  }

  /** Whether a recorder's first word asks for a friction model. */
  static boolean isNamed(String word) {
    return List.of("frictionModel", "frnMdl", "frictionMdl", "frnModel").contains(word);
  }

  Optional<Supplier<double[]>> response(String word) {
    return switch (word) {
      case "normalForce", "N", "normalFrc" -> single(() -> normalForce);
      case "velocity", "vel" -> single(() -> speed);
      case "frictionForce", "Ff", "frnForce", "frnFrc" ->
          single(() -> normalForce > 0 ? normalForce * curve.coefficient(speed) : 0);
      case "frictionCoeff", "mu", "frnCoeff", "COF" -> single(() -> curve.coefficient(speed));
      default -> Optional.empty();
    };
  }

  private static Optional<Supplier<double[]>> single(DoubleSupplier value) {
    return Optional.of(() -> new double[] {value.getAsDouble()});
  }
}
