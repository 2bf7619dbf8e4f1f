package org.isoquake.analysis.kriging;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;

/** One function of a kernel at unit variance, as a sum of random waves (Rahimi and Recht 2007). */
final class PriorDraw {
  private static final int WAVES = 96;
  private static final int WAVES_OF_A_GROUP = 6;

  private final Kernel kernel;
  private final long seed;
  private final double[][] frequencies;
  private final double[] phases = new double[WAVES];
  private final double[] slopes;

  PriorDraw(Kernel kernel, RandomGenerator random) {
    this.kernel = kernel;
    seed = random.nextLong();
    slopes = new double[kernel.lengths().length];
    Arrays.setAll(slopes, v -> Math.sqrt(kernel.slopes()) * random.nextGaussian());
    frequencies = new double[WAVES][slopes.length];
    for (int w = 0; w < WAVES; w++) {
      // The spectrum of Matérn 5/2 is Student's t with five degrees of freedom.
      double chi =
          Math.sqrt(DoubleStream.generate(random::nextGaussian).limit(5).map(z -> z * z).sum() / 5);
      Arrays.setAll(frequencies[w], v -> random.nextGaussian() / chi);
      phases[w] = 2 * Math.PI * random.nextDouble();
    }
  }

  double at(KernelPoint site) {
    double waves = 0;
    for (int w = 0; w < WAVES; w++) {
      waves += FastMath.cos(Kernel.dot(frequencies[w], site.reduced()) + phases[w]);
    }
    return site.height() * (waves * Math.sqrt(2.0 / WAVES) + ofGroup(site))
        + Kernel.dot(slopes, site.scores());
  }

  private double ofGroup(KernelPoint site) {
    if (Double.isNaN(site.group())) {
      return 0;
    }
    SplittableRandom random = new SplittableRandom(seed ^ Double.doubleToLongBits(site.group()));
    double waves = 0;
    for (int w = 0; w < WAVES_OF_A_GROUP; w++) {
      waves +=
          FastMath.cos(
              random.nextGaussian() * site.place() / kernel.sharedLength()
                  + 2 * Math.PI * random.nextDouble());
    }
    return waves * Math.sqrt(2 * kernel.shared() / WAVES_OF_A_GROUP);
  }
}
