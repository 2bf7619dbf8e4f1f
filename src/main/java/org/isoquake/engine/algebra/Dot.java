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
}
