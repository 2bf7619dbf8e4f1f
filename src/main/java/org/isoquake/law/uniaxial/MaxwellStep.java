package org.isoquake.law.uniaxial;

import java.util.Arrays;
import org.isoquake.law.PowerRoot;
import org.jspecify.annotations.Nullable;

/**
 * Integrates y' = g (v - sign(y) |y|^(1/α)) over one step in which v is linear. It uses the
 * L-stable five-stage rule of order 4 of Hairer and Wanner (1996), and halves the step by the
 * rule's estimate of its error. A stiff spring therefore costs little, and no stage evaluates a
 * power.
 */
final class MaxwellStep {
  private static final double DIAGONAL = 0.25;
  private static final double[] TIMES = {0.25, 0.75, 0.55, 0.5, 1};
  private static final double[][] WEIGHTS = {
    {},
    {0.5},
    {17.0 / 50, -1.0 / 25},
    {371.0 / 1360, -137.0 / 2720, 15.0 / 544},
    {25.0 / 24, -49.0 / 48, 125.0 / 16, -85.0 / 12}
  };
  private static final double[] ERROR_WEIGHTS = {-3.0 / 16, -27.0 / 32, 25.0 / 32, 0, 0.25};
  private static final int HALVINGS = 15;
  private static final int TICKS = 1 << HALVINGS;
  private static final double TOLERANCE = 1e-6;
  private static final double CURVATURE_SHARE = 0.1;

  /** The y at the end of the step. */
  double force;

  /** Its derivative by the final v. */
  double derivative;

  private final double gain;
  private final double exponent;
  private final @Nullable PowerRoot[] roots = new PowerRoot[HALVINGS + 1];
  private final double[] changes = new double[TIMES.length];
  private final double[] changeDerivatives = new double[TIMES.length];
  private double duration;

  // For α = 1: the share of y - v that a step removes, and the share of v's change that y follows.
  private double decay;
  private double following;

  MaxwellStep(double gain, double exponent) {
    this.gain = gain;
    this.exponent = exponent;
  }

  void advance(double startForce, double startRate, double endRate, double dt) {
    if (dt != duration) {
      duration = dt;
      Arrays.fill(roots, null);
      decay = -Math.expm1(-gain * dt);
      following = 1 - decay / (gain * dt);
    }
    if (exponent == 1) {
      force = startForce + decay * (startRate - startForce) + following * (endRate - startRate);
      derivative = following;
      return;
    }
    force = startForce;
    derivative = 0;
    int level = 0;
    int tick = 0;
    while (tick < TICKS) {
      double error = attempt(level, tick, startRate, endRate - startRate, Math.abs(startForce));
      if (error > 1) {
        level++;
      } else {
        tick += TICKS >> level;
        // Doubling the step multiplies the estimate by 16.
        if (level > 0 && error < 1.0 / 16 && (tick & (TICKS >> level)) == 0) {
          level--;
        }
      }
    }
  }

  /** Takes a part of the step unless its error over the tolerance, which is returned, exceeds 1. */
  private double attempt(int level, int tick, double rate, double rateChange, double scale) {
    double share = (double) (TICKS >> level) / TICKS;
    double weight = DIAGONAL * share * duration * gain;
    PowerRoot root = roots[level];
    if (root == null) {
      root = new PowerRoot(weight, 1 / exponent);
      roots[level] = root;
    }
    double stage = 0;
    double stageDerivative = 0;
    double estimate = 0;
    double firstSlope = 0;
    for (int i = 0; i < TIMES.length; i++) {
      double known = force;
      double knownDerivative = derivative;
      for (int j = 0; j < i; j++) {
        known += WEIGHTS[i][j] * changes[j];
        knownDerivative += WEIGHTS[i][j] * changeDerivatives[j];
      }
      double time = (double) tick / TICKS + share * TIMES[i];
      stage = root.of(known + weight * (rate + time * rateChange));
      stageDerivative = root.slope() * (knownDerivative + weight * time);
      firstSlope = i == 0 ? root.slope() : firstSlope;
      changes[i] = (stage - known) / DIAGONAL;
      changeDerivatives[i] = (stageDerivative - knownDerivative) / DIAGONAL;
      estimate += ERROR_WEIGHTS[i] * changes[i];
    }
    double allowed = TOLERANCE * (scale + Math.abs(stage)) + Double.MIN_NORMAL;
    // The slope filters out the part of the estimate that a stiff spring relaxes at once.
    double filtered = Math.abs(estimate) * root.slope();
    // The estimate can pass through zero in a long part, so the equation's curvature bounds it
    // below.
    double bend = root.slope() - firstSlope;
    double error =
        Math.max(filtered, CURVATURE_SHARE * bend * bend * Math.abs(stage - force)) / allowed;
    if (error > 1 && level < HALVINGS) {
      return error;
    }
    force = stage;
    derivative = stageDerivative;
    return Math.min(1, error);
  }
}
