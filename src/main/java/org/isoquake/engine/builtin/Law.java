package org.isoquake.engine.builtin;

import org.isoquake.structure.Spring;

/**
 * A spring with its state. It has a committed state, and a trial one that each iteration replaces.
 */
abstract class Law {
  /** The trial force. */
  double force;

  /** Its derivative by the deformation, with the rate following by Newmark's rule. */
  double tangent;

  static Law of(Spring spring) {
    if (spring instanceof Spring.Bilinear bilinear) {
      double strength = bilinear.characteristicStrength();
      return new Sliding(
          spring.postYieldStiffness(),
          spring.initialStiffness() - spring.postYieldStiffness(),
          strength,
          strength,
          0);
    } else if (spring instanceof Spring.Friction friction) {
      return new Sliding(
          0,
          spring.initialStiffness(),
          friction.slow() * friction.weight(),
          friction.fast() * friction.weight(),
          friction.rate());
    } else if (spring instanceof Spring.Smooth smooth) {
      return new BoucWen(smooth);
    } else if (spring instanceof Spring.Damper damper) {
      return new Maxwell(damper);
    } else if (spring instanceof Spring.Wall wall) {
      return new Impact(wall);
    }
    return new Sliding(((Spring.Linear) spring).stiffness(), 0, 0, 0, 0);
  }

  abstract void trial(double deformation, double rate, double dt);

  abstract void commit();

  /** The x ≥ 0 at which x + weight x^power is {@code total}, by Newton's method from above. */
  private static double root(double weight, double power, double total) {
    if (power == 2) {
      return 2 * total / (1 + Math.sqrt(1 + 4 * weight * total));
    }
    double x = Math.min(total, Math.pow(total / weight, 1 / power));
    for (int i = 0; i < 50 && x > 0; i++) {
      double term = weight * Math.pow(x, power);
      double step = (x + term - total) / (1 + power * term / x);
      x = Math.max(x / 100, x - step);
      if (Math.abs(step) <= 1e-8 * x) {
        break;
      }
    }
    return total == 0 ? 0 : x;
  }

  /** The derivative of {@link #root} by the total. */
  private static double slope(double x, double power, double total) {
    return x == 0 ? 1 : 1 / (1 + power * (total - x) / x);
  }

  /** A linear spring beside an elastic-plastic one, whose strength may grow with the speed. */
  private static final class Sliding extends Law {
    private final double restoring;
    private final double sticking;
    private final double slowStrength;
    private final double fastStrength;
    private final double transition;
    private double slip;
    private double trialSlip;

    Sliding(
        double restoring,
        double sticking,
        double slowStrength,
        double fastStrength,
        double transition) {
      this.restoring = restoring;
      this.sticking = sticking;
      this.slowStrength = slowStrength;
      this.fastStrength = fastStrength;
      this.transition = transition;
    }

    @Override
    void trial(double deformation, double rate, double dt) {
      double shortfall =
          transition == 0
              ? 0
              : (fastStrength - slowStrength) * Math.exp(-transition * Math.abs(rate));
      double strength = fastStrength - shortfall;
      double friction = sticking * (deformation - slip);
      trialSlip = slip;
      tangent = restoring + sticking;
      if (Math.abs(friction) > strength) {
        friction = Math.copySign(strength, friction);
        trialSlip = deformation - friction / sticking;
        tangent = restoring + (friction * rate > 0 ? shortfall * transition * 2 / dt : 0);
      }
      force = restoring * deformation + friction;
    }

    @Override
    void commit() {
      slip = trialSlip;
    }
  }

  /** Smooth hysteresis, advanced by Euler's backward rule as OpenSees's BoucWen is. */
  private static final class BoucWen extends Law {
    private final Spring.Smooth spring;
    private double start;
    private double z;
    private double trialDeformation;
    private double trialZ;

    BoucWen(Spring.Smooth spring) {
      this.spring = spring;
    }

    @Override
    void trial(double deformation, double rate, double dt) {
      double change = (deformation - start) / spring.yieldDisplacement();
      double elastic = z + change;
      double slope = 1;
      trialDeformation = deformation;
      trialZ = elastic;
      if (elastic * change > 0) {
        double size = root(Math.abs(change), spring.exponent(), Math.abs(elastic));
        trialZ = Math.copySign(size, elastic);
        slope =
            (1 - Math.pow(size, spring.exponent()))
                * slope(size, spring.exponent(), Math.abs(elastic));
      }
      force = spring.postYieldStiffness() * deformation + spring.characteristicStrength() * trialZ;
      tangent =
          spring.postYieldStiffness()
              + slope * spring.characteristicStrength() / spring.yieldDisplacement();
    }

    @Override
    void commit() {
      start = trialDeformation;
      z = trialZ;
    }
  }

  /**
   * A damper behind its brace: F' = k (v - sign(F) |F/C|^(1/α)), with v linear over the step. It is
   * advanced by Alexander's (1977) two-stage rule, which is stable however stiff the brace is.
   */
  private static final class Maxwell extends Law {
    private static final double STAGE = 1 - Math.sqrt(0.5);
    private static final int PARTS = 3;

    private final Spring.Damper damper;
    private double startForce;
    private double startRate;
    private double trialRate;
    private double stageSlope;

    Maxwell(Spring.Damper damper) {
      this.damper = damper;
    }

    @Override
    void trial(double deformation, double rate, double dt) {
      double gain = STAGE * dt / PARTS * damper.braceStiffness() / damper.coefficient();
      // The force over C, and its derivative by the rate at the step's end.
      double x = startForce / damper.coefficient();
      double derivative = 0;
      for (int part = 0; part < PARTS; part++) {
        double early = (part + STAGE) / PARTS;
        double late = (part + 1.0) / PARTS;
        double first = stage(gain, x + gain * (startRate + early * (rate - startRate)));
        double firstDerivative = stageSlope * (derivative + gain * early);
        double reach = (1 - STAGE) / STAGE;
        x = stage(gain, x + reach * (first - x) + gain * (startRate + late * (rate - startRate)));
        derivative =
            stageSlope * (derivative + reach * (firstDerivative - derivative) + gain * late);
      }
      trialRate = rate;
      force = damper.coefficient() * x;
      tangent = Math.max(0, damper.coefficient() * derivative * 2 / dt);
    }

    @Override
    void commit() {
      startForce = force;
      startRate = trialRate;
    }

    private double stage(double gain, double total) {
      double size = root(gain, 1 / damper.exponent(), Math.abs(total));
      stageSlope = slope(size, 1 / damper.exponent(), Math.abs(total));
      return Math.copySign(size, total);
    }
  }

  /** An elastic-plastic wall on each side. Where it has yielded, its gap stays wider. */
  private static final class Impact extends Law {
    private final Spring.Wall wall;
    private final double[] gaps;
    private int side;
    private double trialGap;

    Impact(Spring.Wall wall) {
      this.wall = wall;
      this.gaps = new double[] {wall.gap(), wall.gap()};
    }

    @Override
    void trial(double deformation, double rate, double dt) {
      side = deformation < 0 ? 0 : 1;
      double elastic = wall.stiffness() * Math.max(0, Math.abs(deformation) - gaps[side]);
      boolean yields = elastic > wall.yieldForce();
      trialGap = yields ? Math.abs(deformation) - wall.yieldForce() / wall.stiffness() : gaps[side];
      force = Math.copySign(Math.min(elastic, wall.yieldForce()), deformation);
      tangent = elastic > 0 && !yields ? wall.stiffness() : 0;
    }

    @Override
    void commit() {
      gaps[side] = trialGap;
    }
  }
}
