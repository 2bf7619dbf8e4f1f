package org.isoquake.law;

import org.isoquake.quantity.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A viscous damper of force C sign(v) |v|^α, in series with its brace: F' = k (v - sign(F)
 * |F/C|^(1/α)), with v linear over the step. It is advanced by Alexander's (1977) two-stage rule,
 * which is stable however stiff the brace is.
 */
public record ViscousDamper(double coefficient, double exponent, double braceStiffness)
    implements AddedSpring {
  @Override
  public DataSheet springSheet() {
    return DataSheet.of("Viscous damper")
        .with("Force at a velocity of 1 m/s", coefficient, Dimension.FORCE)
        .with("Velocity exponent", exponent, Dimension.NONE)
        .with("Brace stiffness", braceStiffness, Dimension.STIFFNESS);
  }

  @Override
  public LawState springState() {
    return new State(this);
  }

  @Override
  public void writeSpring(SpringSite site) {
    site.material(
        "ViscousDamper", braceStiffness, coefficient, exponent, ";# brace, coefficient, exponent");
  }

  private static final class State extends LawState {
    private static final double STAGE = 1 - Math.sqrt(0.5);
    private static final double EXTRAPOLATION = (1 - STAGE) / STAGE;
    private static final int PARTS = 3;

    private final ViscousDamper damper;
    private @Nullable PowerRoot root;
    private double step;

    State(ViscousDamper damper) {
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
      double force = committed[0];
      double derivative = 0;
      for (int part = 0; part < PARTS; part++) {
        double early = (part + STAGE) * (1.0 / PARTS);
        double late = (part + 1.0) * (1.0 / PARTS);
        double first = root.of(force + gain * (committed[1] + early * (rate - committed[1])));
        double firstDerivative = root.slope() * (derivative + gain * early);
        force =
            root.of(
                force
                    + EXTRAPOLATION * (first - force)
                    + gain * (committed[1] + late * (rate - committed[1])));
        derivative =
            root.slope()
                * (derivative + EXTRAPOLATION * (firstDerivative - derivative) + gain * late);
      }
      trial[0] = force;
      trial[1] = rate;
      fx = damper.coefficient() * force;
      kxx = Math.max(0, damper.coefficient() * derivative * 2 / dt);
    }
  }
}
