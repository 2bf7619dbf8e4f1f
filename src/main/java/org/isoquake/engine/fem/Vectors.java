package org.isoquake.engine.fem;

/** Arithmetic on the first so many numbers of arrays. */
final class Vectors {
  private Vectors() {}

  /** In four sums, which a processor adds to at once. */
  static double dot(double[] a, double[] b, int count) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < count; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  static double norm(double[] a, int count) {
    return Math.sqrt(dot(a, a, count));
  }

  /** Adds a multiple of x to y. */
  static void add(double factor, double[] x, double[] y, int count) {
    for (int i = 0; i < count; i++) {
      y[i] += factor * x[i];
    }
  }

  static void scale(double factor, double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] *= factor;
    }
  }
}
