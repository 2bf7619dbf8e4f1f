package org.isoquake.motion;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** One component of ground acceleration in m/s2, sampled evenly from time zero. */
public final class GroundMotion {
  private final double timeStep;
  private final double[] acceleration;
  private final double peak;

  /** A motion of at least two finite samples. */
  public GroundMotion(double timeStep, double[] acceleration) {
    double largest = 0;
    for (double value : acceleration) {
      largest = Math.max(largest, Math.abs(value));
    }
    if (!(timeStep > 0 && Double.isFinite(timeStep) && Double.isFinite(largest))
        || acceleration.length < 2) {
      throw new IllegalArgumentException(
          "A ground motion needs a time step above zero and at least two finite samples.");
    }
    this.timeStep = timeStep;
    this.acceleration = acceleration.clone();
    this.peak = largest;
  }

  public double timeStep() {
    return timeStep;
  }

  /** The number of samples. */
  public int size() {
    return acceleration.length;
  }

  /** The time of the last sample. */
  public double duration() {
    return (size() - 1) * timeStep;
  }

  /** One sample; zero past the end. */
  public double sample(int index) {
    return index < acceleration.length ? acceleration[index] : 0;
  }

  /** A copy of the samples. */
  public double[] acceleration() {
    return acceleration.clone();
  }

  /** The peak ground acceleration. */
  public double peak() {
    return peak;
  }

  /** The velocity from rest, by the trapezoidal rule. */
  public double[] velocity() {
    return integrate(acceleration, timeStep);
  }

  /** Whether another motion has this time step, but for rounding. */
  public boolean hasStepOf(GroundMotion other) {
    return Math.abs(timeStep / other.timeStep - 1) < 1e-9;
  }

  /** This motion times a factor. */
  public GroundMotion scaled(double factor) {
    return new GroundMotion(timeStep, MathArrays.scale(factor, acceleration));
  }

  /**
   * This motion at so many times of another step, by linear interpolation, and zero past its end.
   */
  public GroundMotion resampled(double step, int size) {
    return new GroundMotion(
        step, IntStream.range(0, size).mapToDouble(i -> at(i * (step / timeStep))).toArray());
  }

  /** The acceleration after a number of samples that may be broken. */
  public double at(double samples) {
    int before = (int) samples;
    return sample(before) + (samples - before) * (sample(before + 1) - sample(before));
  }

  static double[] integrate(double[] values, double step) {
    double[] integral = new double[values.length];
    for (int i = 1; i < values.length; i++) {
      integral[i] = integral[i - 1] + step * (values[i - 1] + values[i]) / 2;
    }
    return integral;
  }
}
