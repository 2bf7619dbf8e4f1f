package org.isoquake.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.MomentMatcher;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.scenario.Boore2014;
import org.isoquake.motion.scenario.ConditionalSpectrum;
import org.isoquake.motion.scenario.Scenario;

/** Selecting 40 records from 20,000 whose spectra are known, beside computing those spectra. */
final class SelectionBenchmark {
  private static final int POOL = 20_000;

  private SelectionBenchmark() {}

  static void run(Workbench bench) {
    double[] periods = ResponseSpectrum.periods(0.1, 6, 30);
    IntensityMeasure.Spectral measure = new IntensityMeasure.Spectral(new double[] {3});
    double level = 1.5;
    ConditionalSpectrum target =
        Boore2014.spectrum(new Scenario(7, 15e3, 400, Scenario.Mechanism.STRIKE_SLIP))
            .given(measure, level, periods);
    Random random = new Random(1);
    List<GroundMotion> pool = Stream.generate(() -> motion(random)).limit(POOL).toList();
    long start = System.nanoTime();
    List<MomentMatcher.Candidate> candidates =
        IntStream.range(0, POOL)
            .mapToObj(
                r ->
                    new MomentMatcher.Candidate(
                        r,
                        new double[][] {
                          Arrays.stream(
                                  ResponseSpectrum.of(
                                      pool.get(r), periods, ResponseSpectrum.USUAL_DAMPING))
                              .map(Math::log)
                              .toArray()
                        },
                        new double[] {Math.log(level / measure.of(pool.get(r)))}))
            .toList();
    long known = System.nanoTime();
    int[] chosen =
        new MomentMatcher(target.logMeans(), target.covariance(), 40, 40, 1).choose(candidates);
    double ours = (System.nanoTime() - known) / 1e9;
    double peer = (known - start) / 1e9;
    Workbench.say("selecting %d of %d records, one core: %.1f s", chosen.length, POOL, ours);
    Workbench.say("computing their spectra, one core: %.1f s; ratio %.2f", peer, ours / peer);
  }

  /** 20 s of noise between two random corner frequencies. */
  private static GroundMotion motion(Random random) {
    double fastRate = Math.min(1, 0.2 * Math.exp(0.8 * random.nextGaussian()));
    double slowRate = Math.min(1, 0.04 * Math.exp(0.8 * random.nextGaussian()));
    double fast = 0;
    double slow = 0;
    double[] samples = new double[1000];
    for (int i = 0; i < samples.length; i++) {
      fast += fastRate * (random.nextDouble() - 0.5 - fast);
      slow += slowRate * (fast - slow);
      samples[i] = (fast - slow) * i * (samples.length - i) / 1e4;
    }
    return new GroundMotion(0.02, samples);
  }
}
