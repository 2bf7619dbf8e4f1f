package org.isoquake.calibration.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the full cycles of a measured history. A cycle runs from one zero crossing to the next in
 * the direction of the first excursion.
 */
public final class MeasuredCycles {
  /** The dead bands around zero, as fractions of the largest displacement. */
  private static final double NARROW_BAND = 0.01;

  private static final double WIDE_BAND = 0.05;

  /** The smallest cycle of an irregular history, as a fraction of the largest. */
  private static final double SMALLEST = 0.1;

  /** A test machine's cycle has two peaks whose ratio is at least this. */
  private static final double SYMMETRY = 0.8;

  /** A history may start or end this far from zero, as a fraction of the nearest peak. */
  private static final double SHORTFALL = 0.1;

  /** The samples from the first to the last that lie beyond the dead band on one side. */
  private record Excursion(int first, int last, double sign, double peak) {}

  private record Found(CycleSpan span, double outward, double backward) {
    double amplitude() {
      return (outward + backward) / 2;
    }

    boolean symmetric() {
      return Math.min(outward, backward) >= SYMMETRY * Math.max(outward, backward);
    }
  }

  private final double[] displacement;

  private MeasuredCycles(double[] displacement) {
    this.displacement = displacement;
  }

  /**
   * The cycles in their order, without the pauses at zero between them. A history of symmetric
   * cycles gives all those above 1% of the largest. Any other history, such as an earthquake's,
   * gives those of at least 10% of the largest.
   *
   * @param displacement without its instrument's offset
   */
  public static List<CycleSpan> of(double[] displacement) {
    double peak = Arrays.stream(displacement).map(Math::abs).max().orElse(0);
    MeasuredCycles history = new MeasuredCycles(displacement);
    double narrow =
        Math.min(Math.max(NARROW_BAND * peak, 6 * noise(displacement)), SMALLEST * peak);
    List<Found> cycles = history.cycles(narrow, 0);
    if (!cycles.isEmpty() && cycles.stream().allMatch(Found::symmetric)) {
      return cycles.stream().map(Found::span).toList();
    }
    cycles = history.cycles(Math.max(narrow, WIDE_BAND * peak), SMALLEST * peak);
    double largest = cycles.stream().mapToDouble(Found::amplitude).max().orElse(0);
    return cycles.stream()
        .filter(cycle -> cycle.amplitude() >= SMALLEST * largest)
        .map(Found::span)
        .toList();
  }

  /**
   * The standard deviation of white noise, from the median of the fourth differences, which a
   * smooth motion hardly affects. Their variance is 70 times that of the noise.
   */
  private static double noise(double[] u) {
    double[] differences =
        IntStream.range(4, u.length)
            .mapToDouble(
                i -> Math.abs(u[i] - 4 * u[i - 1] + 6 * u[i - 2] - 4 * u[i - 3] + u[i - 4]))
            .sorted()
            .toArray();
    return differences.length == 0
        ? 0
        : differences[differences.length / 2] / (0.6745 * Math.sqrt(70));
  }

  /** The first cycle starts with an excursion that reaches {@code leastFirstPeak}. */
  private List<Found> cycles(double band, double leastFirstPeak) {
    List<Excursion> all = excursions(band);
    List<Found> cycles = new ArrayList<>();
    int k = 0;
    while (k < all.size() && (all.get(k).peak < leastFirstPeak || start(all, k) < 0)) {
      k++;
    }
    for (; k + 1 < all.size(); k += 2) {
      int last = end(all, k + 1);
      if (last >= 0) {
        cycles.add(
            new Found(new CycleSpan(start(all, k), last), all.get(k).peak, all.get(k + 1).peak));
      }
    }
    return cycles;
  }

  private List<Excursion> excursions(double band) {
    List<Excursion> all = new ArrayList<>();
    for (int i = 0; i < displacement.length; i++) {
      double size = Math.abs(displacement[i]);
      if (size > band) {
        double sign = Math.signum(displacement[i]);
        if (!all.isEmpty() && all.get(all.size() - 1).sign == sign) {
          Excursion open = all.get(all.size() - 1);
          all.set(all.size() - 1, new Excursion(open.first, i, sign, Math.max(open.peak, size)));
        } else {
          all.add(new Excursion(i, i, sign, size));
        }
      }
    }
    return all;
  }

  private int start(List<Excursion> all, int k) {
    return zero(all.get(k), all.get(k).first, -1);
  }

  private int end(List<Excursion> all, int k) {
    return zero(all.get(k), all.get(k).last, 1);
  }

  /**
   * Walks away from an excursion to the sample nearest to the first zero crossing. Without a
   * crossing it is the sample nearest to zero, or -1 if the history stops well short of zero.
   */
  private int zero(Excursion excursion, int from, int step) {
    int nearest = from;
    for (int i = from + step; i >= 0 && i < displacement.length; i += step) {
      double here = excursion.sign * displacement[i];
      double before = excursion.sign * displacement[i - step];
      if (here <= 0) {
        // A tie goes to the earlier sample, so that neighbouring cycles share it.
        return -here < before || (-here == before && step < 0) ? i : i - step;
      }
      if (here < excursion.sign * displacement[nearest]) {
        nearest = i;
      }
    }
    int inner = Math.max(0, Math.min(displacement.length - 1, nearest - step));
    double oneStep = Math.abs(displacement[inner] - displacement[nearest]);
    return Math.abs(displacement[nearest]) <= SHORTFALL * excursion.peak + oneStep ? nearest : -1;
  }
}
