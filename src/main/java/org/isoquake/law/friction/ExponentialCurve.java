package org.isoquake.law.friction;

/** The transition from slow to fast sliding of Constantinou, Mokha and Reinhorn (1990). */
class ExponentialCurve extends FrictionCurve {
  /** Beyond this exponent the transition is complete to the last digit. */
  private static final double COMPLETE = 40;

  double slow;
  double fast;
  double rate;
  double ceiling = Double.POSITIVE_INFINITY;

  ExponentialCurve(double slow, double fast, double rate) {
    this.slow = slow;
    this.fast = fast;
    this.rate = rate;
  }

  @Override
  public final double coefficient(double speed) {
    double exponent = rate * speed;
    double shortfall =
        slow == fast || exponent > COMPLETE ? 0 : (fast - slow) * Math.exp(-exponent);
    boolean capped = fast - shortfall > ceiling;
    slope = capped ? 0 : rate * shortfall;
    return capped ? ceiling : fast - shortfall;
  }

  @Override
  public final boolean dependsOnSpeed() {
    return slow != fast;
  }
}
