package org.isoquake.engine.script.element.member;

/** Inverse trigonometric functions, with series that are exact to rounding for small angles. */
final class Angles {
  private static final double SMALL = 0.06;

  private Angles() {}

  /** The angle of a vector from the x axis. */
  static double direction(double x, double y) {
    if (Math.abs(y) >= SMALL * x) {
      return Math.atan2(y, x);
    }
    double tangent = y / x;
    double t = tangent * tangent;
    return tangent
        * (1 - t * (1. / 3 - t * (1. / 5 - t * (1. / 7 - t * (1. / 9 - t * (1. / 11))))));
  }

  static double arcsine(double sine) {
    if (Math.abs(sine) >= SMALL) {
      return Math.asin(sine);
    }
    double s = sine * sine;
    double tail = 15. / 336 + s * (35. / 1152 + s * (63. / 2816));
    return sine * (1 + s * (1. / 6 + s * (3. / 40 + s * tail)));
  }
}
