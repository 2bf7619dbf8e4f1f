package org.isoquake.law;

/**
 * A linear spring beside an elastic-plastic one, whose strength may grow with the speed
 * (Constantinou, Mokha and Reinhorn 1990).
 */
final class ElasticPlastic extends LawState {
  private final double restoring;
  private final double sticking;
  private final double strength;
  private final double gain;
  private final double transition;

  ElasticPlastic(Spring spring) {
    this(spring, spring.characteristicStrength(), 0);
  }

  /** With a strength at rest that grows to the spring's, at this rate per unit of speed. */
  ElasticPlastic(Spring spring, double slowStrength, double transition) {
    super(1);
    restoring = spring.postYieldStiffness();
    sticking = spring.initialStiffness() - restoring;
    strength = spring.characteristicStrength();
    gain = strength - slowStrength;
    this.transition = transition;
  }

  @Override
  public void follow(double x, double y, double rate, double dt) {
    double friction = sticking * (x - committed[0]);
    trial[0] = committed[0];
    kxx = restoring + sticking;
    if (Math.abs(friction) > strength - Math.max(0, gain)) {
      double shortfall = gain == 0 ? 0 : gain * Math.exp(-transition * Math.abs(rate));
      if (Math.abs(friction) > strength - shortfall) {
        friction = Math.copySign(strength - shortfall, friction);
        trial[0] = x - friction / sticking;
        kxx = restoring + (friction * rate > 0 ? shortfall * transition * 2 / dt : 0);
      }
    }
    fx = restoring * x + friction;
  }
}
