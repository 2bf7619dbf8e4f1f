package org.isoquake.motion;

import org.apache.commons.math3.util.FastMath;

/**
 * The envelope of Jennings, Housner and Tsai (1968): a parabolic rise, a strong phase, and an
 * exponential decay to 5% at the end.
 */
public record Envelope(double rise, double strongUntil, double duration) {
  /** An envelope that rises for a tenth of the duration and is strong until its middle. */
  public static Envelope lasting(double duration) {
    return new Envelope(0.1 * duration, 0.5 * duration, duration);
  }

  /** The height at a time, 1 in the strong phase. */
  public double at(double time) {
    if (time < rise) {
      return time * time / (rise * rise);
    }
    return time <= strongUntil
        ? 1
        : FastMath.pow(0.05, (time - strongUntil) / (duration - strongUntil));
  }
}
