package org.isoquake.engine.law;

import org.isoquake.structure.Spring;

/**
 * A linear spring beside an elastic-plastic one, whose strength may grow with the speed
 * (Constantinou, Mokha and Reinhorn 1990).
 */
final class Sliding extends Device {
  private final double restoring;
  private final double sticking;
  private final double strength;
  private final double gain;
  private final double transition;

  Sliding(Spring spring) {
    super(1);
    restoring = spring.postYieldStiffness();
    sticking = spring.initialStiffness() - restoring;
    strength = spring.characteristicStrength();
    gain =
        spring instanceof Spring.Friction friction
            ? strength - friction.slow() * friction.weight()
            : 0;
    transition = spring instanceof Spring.Friction sliding ? sliding.rate() : 0;
  }

  @Override
  public void follow(double x, double y, double rate, double dt) {
    double friction = sticking * (x - past[0]);
    now[0] = past[0];
    kxx = restoring + sticking;
    if (Math.abs(friction) > strength - Math.max(0, gain)) {
      double shortfall = gain == 0 ? 0 : gain * Math.exp(-transition * Math.abs(rate));
      if (Math.abs(friction) > strength - shortfall) {
        friction = Math.copySign(strength - shortfall, friction);
        now[0] = x - friction / sticking;
        kxx = restoring + (friction * rate > 0 ? shortfall * transition * 2 / dt : 0);
      }
    }
    fx = restoring * x + friction;
  }
}
