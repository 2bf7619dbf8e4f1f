package org.isoquake.engine.algebra;

/** The scalar product of parts of two arrays. */
public final class Dot {
  private Dot() {}

  /** Of two whole arrays. */
  public static double of(double[] a, double[] b) {
    return of(a, 0, b, 0, a.length);
  }

  /** Four sums are kept, so that each addition need not wait for the last. */
  public static double of(double[] a, int fromA, double[] b, int fromB, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      first += a[fromA + i] * b[fromB + i];
      second += a[fromA + i + 1] * b[fromB + i + 1];
      third += a[fromA + i + 2] * b[fromB + i + 2];
      fourth += a[fromA + i + 3] * b[fromB + i + 3];
    }
    double sum = (first + second) + (third + fourth);
    for (; i < length; i++) {
      sum += a[fromA + i] * b[fromB + i];
    }
    return sum;
  }

  /** Of the whole of {@code b}. It avoids a loop at the usual lengths of an element, 6 and 12. */
  public static double bySixes(double[] a, int fromA, double[] b) {
    if (b.length == 6) {
      return ofSix(a, fromA, b, 0);
    }
    return b.length == 12
        ? ofSix(a, fromA, b, 0) + ofSix(a, fromA + 6, b, 6)
        : of(a, fromA, b, 0, b.length);
  }

  private static double ofSix(double[] a, int i, double[] b, int j) {
    return (a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2])
        + (a[i + 3] * b[j + 3] + a[i + 4] * b[j + 4] + a[i + 5] * b[j + 5]);
  }
}
