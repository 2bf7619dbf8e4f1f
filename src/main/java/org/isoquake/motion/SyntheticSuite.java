package org.isoquake.motion;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * Seeded motions whose mean spectrum follows a target.
 *
 * <p>Each starts as enveloped noise. Its Fourier amplitudes are then multiplied, again and again,
 * by the ratio of the wanted spectrum to its own (Gasparini and Vanmarcke 1976). Each has the
 * target's peak acceleration exactly, so that scaling to a PGA keeps the match, and ends at rest
 * where it began.
 *
 * @param dispersion how far each motion's own target strays from the suite's at long periods, as
 *     the standard deviation of its logarithm
 */
public record SyntheticSuite(
    TargetSpectrum target, int count, double duration, double dispersion, long seed) {
  /** The longest period at which the motions are matched, in s. */
  public static final double LONGEST_PERIOD = 6;

  private static final double TIME_STEP = 0.01;
  private static final double[] PERIODS = ResponseSpectrum.periods(0.04, LONGEST_PERIOD, 90);
  private static final int ROUNDS = 14;
  // In these, the motion is still too far from the target to be given its PGA.
  private static final int ROUGH_ROUNDS = 2;

  /** The motions, named synthetic-01 and so on. */
  public List<Recording> generate() {
    RandomGenerator random = new MersenneTwister(seed);
    double[][] wanted = individualTargets(random);
    int samples = (int) Math.round(duration / TIME_STEP) + 1;
    double[][] noise = new double[count][samples];
    for (double[] one : noise) {
      Arrays.setAll(one, i -> random.nextGaussian());
    }
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(i -> new Recording(name(i), match(noise[i], wanted[i])))
        .toList();
  }

  /** The name of the synthetic motion in this place. */
  public static String name(int index) {
    return String.format(Locale.ROOT, "synthetic-%02d", index + 1);
  }

  /** The same motions, each with an independent one across it. */
  public List<Recording> generatePairs() {
    List<Recording> across =
        new SyntheticSuite(target, count, duration, dispersion, ~seed).generate();
    List<Recording> along = generate();
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Recording(
                    along.get(i).name(), List.of(along.get(i).first(), across.get(i).first())))
        .toList();
  }

  /** Smooth random departures from the target, which average to none at every period. */
  private double[][] individualTargets(RandomGenerator random) {
    double[][] targets = new double[count][PERIODS.length];
    for (double[] target : targets) {
      double[] weights = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      Arrays.setAll(
          target,
          p -> {
            double angle = 1.2 * FastMath.log(PERIODS[p]);
            double score =
                (weights[0] + weights[1] * FastMath.cos(angle) + weights[2] * FastMath.sin(angle))
                    / Math.sqrt(2);
            // Motions of one PGA differ little at short periods.
            return FastMath.exp(dispersion * score * PERIODS[p] / (PERIODS[p] + 0.4));
          });
    }
    for (int p = 0; p < PERIODS.length; p++) {
      double sum = 0;
      for (double[] target : targets) {
        sum += target[p];
      }
      for (double[] ordinates : targets) {
        ordinates[p] *= target.at(PERIODS[p]) * count / sum;
      }
    }
    return targets;
  }

  private GroundMotion match(double[] noise, double[] wanted) {
    Envelope shape = Envelope.lasting(duration);
    double[] envelope = new double[noise.length];
    Arrays.setAll(envelope, i -> shape.at(i * TIME_STEP));
    int length = Fourier.lengthFor(noise.length * 5 / 4);
    // A fourth-order high-pass at 0.1 Hz keeps the displacement from wandering.
    double[] carrier =
        Fourier.filter(
            noise,
            TIME_STEP,
            length,
            hertz ->
                hertz == 0 || hertz > 30 ? 0 : 1 / Math.sqrt(1 + FastMath.pow(0.1 / hertz, 8)));
    GroundMotion best = finish(carrier, envelope);
    double leastError = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      GroundMotion motion =
          round < ROUGH_ROUNDS ? enveloped(carrier, envelope) : finish(carrier, envelope);
      double[] spectrum = ResponseSpectrum.of(motion, PERIODS, ResponseSpectrum.USUAL_DAMPING);
      double error = misfit(spectrum, wanted);
      if (round >= ROUGH_ROUNDS && error < leastError) {
        leastError = error;
        best = motion;
      }
      UnivariateFunction ratio =
          new LinearInterpolator().interpolate(PERIODS, MathArrays.ebeDivide(wanted, spectrum));
      carrier =
          Fourier.filter(
              carrier,
              TIME_STEP,
              length,
              hertz ->
                  ratio.value(
                      Math.min(PERIODS[PERIODS.length - 1], Math.max(PERIODS[0], 1 / hertz))));
    }
    return best;
  }

  private static double misfit(double[] spectrum, double[] wanted) {
    return IntStream.range(0, wanted.length)
        .mapToDouble(p -> FastMath.pow(spectrum[p] / wanted[p] - 1, 2))
        .sum();
  }

  private static GroundMotion enveloped(double[] carrier, double[] envelope) {
    return new GroundMotion(TIME_STEP, MathArrays.ebeMultiply(carrier, envelope));
  }

  /** Gives the motion the target's PGA, and brings it to rest. */
  private GroundMotion finish(double[] carrier, double[] envelope) {
    double pga = target.at(0);
    GroundMotion motion = enveloped(carrier, envelope);
    // Bringing it to rest moves the peak a little, hence twice.
    for (int pass = 0; pass < 2; pass++) {
      double[] samples = motion.acceleration();
      for (int i = 0; i < samples.length; i++) {
        if (Math.abs(samples[i]) >= Math.min(pga, motion.peak())) {
          samples[i] = Math.copySign(pga, samples[i]);
        }
      }
      motion = atRest(new GroundMotion(TIME_STEP, samples), envelope);
    }
    return motion.scaled(pga / motion.peak());
  }

  /** Takes off the enveloped straight line that leaves no final velocity or displacement. */
  private static GroundMotion atRest(GroundMotion motion, double[] envelope) {
    double[] ramp = new double[envelope.length];
    Arrays.setAll(ramp, i -> envelope[i] * i / envelope.length);
    double[] a = finalState(envelope);
    double[] b = finalState(ramp);
    double[] samples = motion.acceleration();
    double[] end = finalState(samples);
    double determinant = a[0] * b[1] - a[1] * b[0];
    double level = (end[0] * b[1] - end[1] * b[0]) / determinant;
    double slope = (a[0] * end[1] - a[1] * end[0]) / determinant;
    Arrays.setAll(samples, i -> samples[i] - level * envelope[i] - slope * ramp[i]);
    return new GroundMotion(TIME_STEP, samples);
  }

  private static double[] finalState(double[] acceleration) {
    double[] velocity = GroundMotion.integrate(acceleration, TIME_STEP);
    int last = velocity.length - 1;
    return new double[] {velocity[last], GroundMotion.integrate(velocity, TIME_STEP)[last]};
  }
}
