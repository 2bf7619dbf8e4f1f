package org.isoquake.engine.script.element.sliding;

/** A mutable matrix over the two horizontal directions. */
final class PlaneMatrix {
  double xx;
  double xy;
  double yx;
  double yy;

  void setDiagonal(double value) {
    xx = value;
    xy = 0;
    yx = 0;
    yy = value;
  }

  void add(PlaneMatrix other) {
    xx += other.xx;
    xy += other.xy;
    yx += other.yx;
    yy += other.yy;
  }

  /** Adds the product of a column and a row. */
  void addProduct(double columnX, double columnY, double rowX, double rowY) {
    xx += columnX * rowX;
    xy += columnX * rowY;
    yx += columnY * rowX;
    yy += columnY * rowY;
  }

  void setInverse(PlaneMatrix other) {
    double scale = 1 / (other.xx * other.yy - other.xy * other.yx);
    xx = scale * other.yy;
    xy = -scale * other.xy;
    yx = -scale * other.yx;
    yy = scale * other.xx;
  }

  /** The quadratic form of a vector. */
  double along(double x, double y) {
    return x * (xx * x + xy * y) + y * (yx * x + yy * y);
  }
}
