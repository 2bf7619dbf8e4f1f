package org.isoquake.law;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The x ≥ 0 at which x + weight x^power is a total. It is read from cubics that all roots of one
 * power share.
 */
public final class PowerRoot {
  // A total's leading bits choose its cubic: 64 to each doubling, from 2^-48 to 2^32.
  private static final int SHIFT = 46;
  private static final long FIRST = Double.doubleToRawLongBits(0x1p-48) >> SHIFT;
  private static final int CUBICS = 64 * 80;
  private static final Map<Double, double[]> BY_POWER = new ConcurrentHashMap<>();

  private final double weight;
  private final double power;
  private final double[] cubics;

  // In this unit of x, the weight is 1.
  private final double unit;
  private final double perUnit;
  private double slope;

  /** The roots of one weight and one power. */
  public PowerRoot(double weight, double power) {
    this.weight = weight;
    this.power = power;
    unit = power == 1 ? 0 : StrictMath.pow(weight, 1 / (1 - power));
    perUnit = 1 / unit;
    cubics = BY_POWER.computeIfAbsent(power, PowerRoot::fit);
  }

  /** By Newton's method from above. */
  static double exact(double weight, double power, double total) {
    if (power == 1 || total == 0) {
      return total / (1 + weight);
    }
    double x = Math.min(total, Math.pow(total / weight, 1 / power));
    for (int i = 0; i < 50 && x > 0; i++) {
      double term = weight * Math.pow(x, power);
      double step = (x + term - total) / (1 + power * term / x);
      x = Math.max(x / 100, x - step);
      if (Math.abs(step) <= 1e-8 * x) {
        break;
      }
    }
    return x;
  }

  double weight() {
    return weight;
  }

  /** The root, with the total's sign. */
  public double of(double total) {
    double size = Math.abs(total) * perUnit;
    long bits = Double.doubleToRawLongBits(size) >> SHIFT;
    if (bits < FIRST || bits >= FIRST + CUBICS) {
      double x = exact(weight, power, Math.abs(total));
      slope = power == 1 ? 1 / (1 + weight) : slopeAt(x, power, Math.abs(total));
      return Math.copySign(x, total);
    }
    int at = 4 * (int) (bits - FIRST);
    double t = size - Double.longBitsToDouble(bits << SHIFT);
    slope = cubics[at + 1] + t * (2 * cubics[at + 2] + 3 * t * cubics[at + 3]);
    return Math.copySign(unit, total)
        * (cubics[at] + t * cubics[at + 1] + t * t * (cubics[at + 2] + t * cubics[at + 3]));
  }

  /** The derivative of the last root by its total. */
  public double slope() {
    return slope;
  }

  /** Hermite's cubics, for a weight of 1. */
  private static double[] fit(double power) {
    double[] cubics = new double[4 * CUBICS];
    for (int c = 0; c < CUBICS; c++) {
      double from = Double.longBitsToDouble((FIRST + c) << SHIFT);
      double to = Double.longBitsToDouble((FIRST + c + 1) << SHIFT);
      double first = exact(1, power, from);
      double last = exact(1, power, to);
      double chord = (last - first) / (to - from);
      double start = slopeAt(first, power, from);
      double end = slopeAt(last, power, to);
      System.arraycopy(
          new double[] {
            first,
            start,
            (3 * chord - 2 * start - end) / (to - from),
            (start + end - 2 * chord) / ((to - from) * (to - from))
          },
          0,
          cubics,
          4 * c,
          4);
    }
    return cubics;
  }

  private static double slopeAt(double x, double power, double total) {
    return x == 0 ? 1 : 1 / (1 + power * (total - x) / x);
  }
}
