package org.isoquake.motion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Pseudo-acceleration spectra, by the recurrence that is exact for piecewise-linear ground
 * acceleration (Nigam and Jennings 1969).
 *
 * <p>The peak is looked for at least ten times a period: at the samples, and between them where the
 * period is shorter than ten steps.
 */
public final class ResponseSpectrum {
  /** The damping ratio that spectra have unless another is asked for. */
  public static final double USUAL_DAMPING = 0.05;

  private static final int LOOKS_PER_PERIOD = 10;
  private static final int MOST_PARTS = 50;

  private ResponseSpectrum() {}

  /** Periods evenly spaced in their logarithm. */
  public static double[] periods(double shortest, double longest, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> shortest * FastMath.pow(longest / shortest, i / (count - 1.0)))
        .toArray();
  }

  /** The pseudo-acceleration in m/s2 at each period. */
  public static double[] of(GroundMotion motion, double[] periods, double damping) {
    double[] ground = motion.acceleration();
    return Arrays.stream(periods)
        .map(
            period ->
                period == 0 ? motion.peak() : peak(ground, motion.timeStep(), period, damping))
        .toArray();
  }

  /** The 5%-damped pseudo-acceleration in m/s2 at one period. */
  public static double at(GroundMotion motion, double period) {
    return of(motion, new double[] {period}, USUAL_DAMPING)[0];
  }

  private static double peak(double[] ground, double timeStep, double period, double damping) {
    int parts =
        (int)
            Math.min(
                MOST_PARTS, Math.max(1, Math.ceil(LOOKS_PER_PERIOD * timeStep / period - 1e-9)));
    double omega = 2 * Math.PI / period;
    Recurrence step = Recurrence.of(omega, damping, timeStep / parts);
    double displacement = 0;
    double velocity = 0;
    double peak = 0;
    for (int i = 1; i < ground.length; i++) {
      double rise = (ground[i] - ground[i - 1]) / parts;
      for (int part = 0; part < parts; part++) {
        double start = ground[i - 1] + part * rise;
        double next = step.displacement(displacement, velocity, start, rise);
        velocity = step.velocity(displacement, velocity, start, rise);
        displacement = next;
        peak = Math.max(peak, Math.abs(displacement));
      }
    }
    return omega * omega * peak;
  }

  /** The state after a step, as weights on the state, the ground's acceleration and its rise. */
  private record Recurrence(
      double uu, double uv, double ug, double ur, double vu, double vv, double vg, double vr) {
    static Recurrence of(double omega, double damping, double step) {
      double damped = omega * Math.sqrt(1 - damping * damping);
      double decay = FastMath.exp(-damping * omega * step);
      double sine = decay * FastMath.sin(damped * step) / damped;
      double cosine = decay * FastMath.cos(damped * step);
      double square = omega * omega;
      double uu = cosine + damping * omega * sine;
      double vu = -square * sine;
      double vv = cosine - damping * omega * sine;
      // A ramp of slope r has the particular solution u = -r (t - lag) / omega^2.
      double lag = 2 * damping / omega;
      return new Recurrence(
          uu,
          sine,
          (uu - 1) / square,
          (lag * (1 - uu) + sine - step) / (square * step),
          vu,
          vv,
          vu / square,
          (vv - 1 - lag * vu) / (square * step));
    }

    double displacement(double u, double v, double ground, double rise) {
      return uu * u + (uv * v + (ug * ground + ur * rise));
    }

    double velocity(double u, double v, double ground, double rise) {
      return vu * u + (vv * v + (vg * ground + vr * rise));
    }
  }
}
