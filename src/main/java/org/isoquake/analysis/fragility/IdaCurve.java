package org.isoquake.analysis.fragility;

import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One specimen's ratio of demand to limit, against rising intensity. */
public record IdaCurve(double[] intensities, double[] ratios) {
  /** What is known of the lowest intensity at which the limit is reached. */
  public enum Finding {
    REACHED,
    /** Not reached up to the highest intensity that was run. */
    CENSORED,
    /** Runs without a result hide it. */
    NO_RESULT
  }

  /** How the hunt for the limit ended. */
  public Finding finding() {
    int first = firstReaching(1);
    if (first < 0) {
      return Double.isNaN(ratios[ratios.length - 1]) ? Finding.NO_RESULT : Finding.CENSORED;
    }
    if (atRest()) {
      return Finding.REACHED;
    }
    int below = knownBelow(first);
    return below >= 0 && intensities[first] <= 1.001 * Ida.RUNG * intensities[below]
        ? Finding.REACHED
        : Finding.NO_RESULT;
  }

  /**
   * The capacity, which is zero for one that fails at rest; for a censored specimen the highest
   * intensity that was run; else NaN.
   */
  public double capacity() {
    return switch (finding()) {
      case REACHED -> intensityAt(1);
      case CENSORED -> intensities[intensities.length - 1];
      case NO_RESULT -> Double.NaN;
    };
  }

  /**
   * The lowest intensity at which the ratio is reached, by interpolation; infinite if it never is.
   */
  public double intensityAt(double ratio) {
    int first = firstReaching(ratio);
    if (first < 0 || (first == 0 && atRest())) {
      return first < 0 ? Double.POSITIVE_INFINITY : 0;
    }
    int below = knownBelow(first);
    double fromIntensity = below < 0 ? 0 : intensities[below];
    double fromRatio = below < 0 ? 0 : ratios[below];
    double share =
        Double.isInfinite(ratios[first]) ? 1 : (ratio - fromRatio) / (ratios[first] - fromRatio);
    return fromIntensity + share * (intensities[first] - fromIntensity);
  }

  /** The intensity to run next in closing in on the capacity, if any. */
  OptionalDouble nextBisection() {
    int first = firstReaching(1);
    if (first <= 0) {
      return first < 0 ? OptionalDouble.empty() : OptionalDouble.of(intensities[0] / 2);
    }
    // The lowest gap is closed from both sides when a run in it gave no result.
    int below = knownBelow(first);
    for (int upper : new int[] {first, below + 1}) {
      if (upper > 0 && intensities[upper] > (1 + Ida.TOLERANCE) * intensities[upper - 1]) {
        return OptionalDouble.of(Math.sqrt(intensities[upper] * intensities[upper - 1]));
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Whether the hunt went down to all but no excitation, and found the limit exceeded there too.
   */
  private boolean atRest() {
    return ratios[0] >= 1 && intensities[0] < 1e-5 * intensities[intensities.length - 1];
  }

  int firstReaching(double ratio) {
    return IntStream.range(0, ratios.length).filter(i -> ratios[i] >= ratio).findFirst().orElse(-1);
  }

  private int knownBelow(int index) {
    int below = index - 1;
    while (below >= 0 && Double.isNaN(ratios[below])) {
      below--;
    }
    return below;
  }
}
