package org.isoquake.law.uniaxial;

/**
 * The logarithm and the power of two from tables, to about 1e-13. They are inlined into a fibre's
 * loop, which the functions of {@link Math} are not, and they check nothing.
 */
final class BinaryPowers {
  private static final int BITS = 8;
  private static final int SIZE = 1 << BITS;
  private static final int FRACTION_BITS = 52;
  private static final long FRACTION = (1L << FRACTION_BITS) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double LN2 = StrictMath.log(2);
  private static final double PER_LN2 = 1 / LN2;

  // Adding this rounds a number to a multiple of 1 / SIZE, and leaves the multiple in the low bits.
  private static final double ROUNDER = 0x1.8p52 / SIZE;

  private static final double[] RECIPROCALS = new double[SIZE];
  private static final double[] LOGARITHMS = new double[SIZE];
  private static final double[] POWERS = new double[SIZE];

  static {
    for (int i = 0; i < SIZE; i++) {
      double middle = 1 + (i + 0.5) / SIZE;
      RECIPROCALS[i] = 1 / middle;
      LOGARITHMS[i] = StrictMath.log(middle) * PER_LN2;
      POWERS[i] = StrictMath.pow(2, (double) i / SIZE);
    }
  }

  private BinaryPowers() {}

  /** The logarithm to base 2 of a positive number. */
  static double log2(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int i = (int) (bits >>> (FRACTION_BITS - BITS)) & (SIZE - 1);
    double r = Double.longBitsToDouble((bits & FRACTION) | ONE) * RECIPROCALS[i] - 1;
    double square = r * r;
    double whole = (int) (bits >>> FRACTION_BITS) - Double.MAX_EXPONENT;
    return whole
        + LOGARITHMS[i]
        + PER_LN2 * r
        + square * (-PER_LN2 / 2 + PER_LN2 / 3 * r - PER_LN2 / 4 * square);
  }

  /** Two to a power between -1000 and 1000. */
  static double exp2(double x) {
    double rounded = x + ROUNDER;
    int multiple = (int) Double.doubleToRawLongBits(rounded);
    double r = x - (rounded - ROUNDER);
    double scale =
        Double.longBitsToDouble(
            Double.doubleToRawLongBits(POWERS[multiple & (SIZE - 1)])
                + ((long) (multiple >> BITS) << FRACTION_BITS));
    return scale * (1 + LN2 * r + r * r * (LN2 * LN2 / 2 + LN2 * LN2 * LN2 / 6 * r));
  }
}
