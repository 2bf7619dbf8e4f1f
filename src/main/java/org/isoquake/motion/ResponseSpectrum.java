package org.isoquake.motion;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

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
  private static final int ANGLES = 180;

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
    double[] spectrum = new double[periods.length];
    // Each step waits for the last, so two oscillators side by side take little longer than one.
    for (int p = 0; p < periods.length; p++) {
      int parts = parts(motion, periods[p]);
      int other = p + 1 < periods.length && parts(motion, periods[p + 1]) == parts ? p + 1 : p;
      double[] peaks =
          parts == 0
              ? new double[] {motion.peak(), motion.peak()}
              : peaks(
                  ground,
                  parts,
                  Recurrence.of(periods[p], damping, motion.timeStep() / parts),
                  Recurrence.of(periods[other], damping, motion.timeStep() / parts));
      spectrum[p] = peaks[0];
      spectrum[other] = peaks[1];
      p = other;
    }
    return spectrum;
  }

  /** A single component's spectrum, or a pair's RotD50. */
  public static double[] of(Recording recording, double[] periods, double damping) {
    return of(recording, SpectralComponent.ROTD50, periods, damping);
  }

  /** A pair's spectrum in that component. A single component has only its own spectrum. */
  public static double[] of(
      Recording recording, SpectralComponent component, double[] periods, double damping) {
    GroundMotion x = recording.first();
    if (recording.components().size() == 1) {
      return of(x, periods, damping);
    }
    GroundMotion y = recording.components().get(1);
    DoubleUnaryOperator ordinate =
        switch (component) {
          case ROTD50 ->
              period ->
                  medianOverDirections(history(x, period, damping), history(y, period, damping));
          case ROTD100 ->
              period -> largestResultant(history(x, period, damping), history(y, period, damping));
          case SRSS ->
              period ->
                  FastMath.hypot(
                      of(x, new double[] {period}, damping)[0],
                      of(y, new double[] {period}, damping)[0]);
        };
    return Arrays.stream(periods).map(ordinate).toArray();
  }

  /** The arithmetic mean of the 5%-damped spectra of records, each times its factor. */
  static double[] mean(
      List<Recording> recordings, double[] factors, SpectralComponent component, double[] periods) {
    // The sum is taken in order, so that it does not depend on the number of threads.
    return IntStream.range(0, factors.length)
        .parallel()
        .mapToObj(
            r ->
                MathArrays.scale(
                    factors[r] / factors.length,
                    of(recordings.get(r), component, periods, USUAL_DAMPING)))
        .toList()
        .stream()
        .reduce(new double[periods.length], MathArrays::ebeAdd);
  }

  /** The 5%-damped pseudo-acceleration in m/s2 at one period. */
  public static double at(GroundMotion motion, double period) {
    return of(motion, new double[] {period}, USUAL_DAMPING)[0];
  }

  /** Into how many parts a step is cut; none for a period of zero, which follows the ground. */
  private static int parts(GroundMotion motion, double period) {
    return period == 0
        ? 0
        : (int)
            Math.min(
                MOST_PARTS,
                Math.max(1, Math.ceil(LOOKS_PER_PERIOD * motion.timeStep() / period - 1e-9)));
  }

  private static double[] peaks(double[] ground, int parts, Recurrence a, Recurrence b) {
    double displacementA = 0;
    double velocityA = 0;
    double peakA = 0;
    double displacementB = 0;
    double velocityB = 0;
    double peakB = 0;
    int part = 0;
    double fraction = 1.0 / parts;
    for (int i = 1; i < ground.length; ) {
      double rise = (ground[i] - ground[i - 1]) * fraction;
      double start = ground[i - 1] + part * rise;
      double nextA = a.displacement(displacementA, velocityA, start, rise);
      double nextB = b.displacement(displacementB, velocityB, start, rise);
      velocityA = a.velocity(displacementA, velocityA, start, rise);
      velocityB = b.velocity(displacementB, velocityB, start, rise);
      displacementA = nextA;
      displacementB = nextB;
      peakA = Math.abs(nextA) > peakA ? Math.abs(nextA) : peakA;
      peakB = Math.abs(nextB) > peakB ? Math.abs(nextB) : peakB;
      if (++part == parts) {
        part = 0;
        i++;
      }
    }
    return new double[] {a.stiffness * peakA, b.stiffness * peakB};
  }

  /** The oscillator's pseudo-acceleration at every look. */
  private static double[] history(GroundMotion motion, double period, double damping) {
    int parts = parts(motion, period);
    if (parts == 0) {
      return motion.acceleration();
    }
    Recurrence step = Recurrence.of(period, damping, motion.timeStep() / parts);
    double[] history = new double[(motion.size() - 1) * parts];
    double displacement = 0;
    double velocity = 0;
    for (int k = 0; k < history.length; k++) {
      double rise = (motion.sample(k / parts + 1) - motion.sample(k / parts)) / parts;
      double start = motion.sample(k / parts) + k % parts * rise;
      double next = step.displacement(displacement, velocity, start, rise);
      velocity = step.velocity(displacement, velocity, start, rise);
      displacement = next;
      history[k] = step.stiffness * next;
    }
    return history;
  }

  private static double largestResultant(double[] x, double[] y) {
    double square = 0;
    for (int i = 0; i < x.length; i++) {
      square = Math.max(square, x[i] * x[i] + y[i] * y[i]);
    }
    return Math.sqrt(square);
  }

  private static double medianOverDirections(double[] x, double[] y) {
    // A point nearer the origin than the least peak of a few others cannot be a peak itself.
    double floor =
        StatUtils.min(
            directionalPeaks(
                x,
                y,
                IntStream.iterate(0, i -> i < x.length, i -> i + 1 + x.length / 200).toArray()));
    double[] peaks =
        directionalPeaks(
            x,
            y,
            IntStream.range(0, x.length)
                .filter(i -> x[i] * x[i] + y[i] * y[i] >= 0.999 * floor * floor)
                .toArray());
    Arrays.sort(peaks);
    return (peaks[ANGLES / 2 - 1] + peaks[ANGLES / 2]) / 2;
  }

  private static double[] directionalPeaks(double[] x, double[] y, int[] points) {
    return IntStream.range(0, ANGLES)
        .mapToDouble(
            degrees -> {
              double cosine = FastMath.cos(Math.toRadians(degrees));
              double sine = FastMath.sin(Math.toRadians(degrees));
              double peak = 0;
              for (int i : points) {
                peak = Math.max(peak, Math.abs(cosine * x[i] + sine * y[i]));
              }
              return peak;
            })
        .toArray();
  }

  /** The state after a step, as weights on the state, the ground's acceleration and its rise. */
  private record Recurrence(
      double stiffness,
      double uu,
      double uv,
      double ug,
      double ur,
      double vu,
      double vv,
      double vg,
      double vr) {
    static Recurrence of(double period, double damping, double step) {
      double omega = 2 * Math.PI / period;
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
          square,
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
