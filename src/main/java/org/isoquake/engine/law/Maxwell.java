package org.isoquake.engine.law;

import org.isoquake.structure.Spring;
import org.jspecify.annotations.Nullable;

/**
 * A damper behind its brace: F' = k (v - sign(F) |F/C|^(1/α)), with v linear over the step. It is
 * advanced by Alexander's (1977) two-stage rule, which is stable however stiff the brace is.
 */
final class Maxwell extends Device {
  private static final double STAGE = 1 - Math.sqrt(0.5);
  private static final double REACH = (1 - STAGE) / STAGE;
  private static final int PARTS = 3;

  private final Spring.Damper damper;
  private @Nullable PowerRoot root;
  private double step;

  Maxwell(Spring.Damper damper) {
    super(2);
    this.damper = damper;
  }

  @Override
  public void follow(double x, double y, double rate, double dt) {
    if (dt == 0) {
      return;
    }
    if (root == null || dt != step) {
      step = dt;
      root =
          new PowerRoot(
              STAGE * dt / PARTS * damper.braceStiffness() / damper.coefficient(),
              1 / damper.exponent());
    }
    double gain = root.weight();
    // The force over C, and its derivative by the rate at the step's end.
    double force = past[0];
    double derivative = 0;
    for (int part = 0; part < PARTS; part++) {
      double early = (part + STAGE) * (1.0 / PARTS);
      double late = (part + 1.0) * (1.0 / PARTS);
      double first = root.of(force + gain * (past[1] + early * (rate - past[1])));
      double firstDerivative = root.slope() * (derivative + gain * early);
      force = root.of(force + REACH * (first - force) + gain * (past[1] + late * (rate - past[1])));
      derivative =
          root.slope() * (derivative + REACH * (firstDerivative - derivative) + gain * late);
    }
    now[0] = force;
    now[1] = rate;
    fx = damper.coefficient() * force;
    kxx = Math.max(0, damper.coefficient() * derivative * 2 / dt);
  }
}
