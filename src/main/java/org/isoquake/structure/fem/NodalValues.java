package org.isoquake.structure.fem;

/** A number for each degree of freedom of a node, such as its masses or its loads. */
public record NodalValues(
    double x, double y, double z, double aboutX, double aboutY, double aboutZ) {
  public static final NodalValues ZERO = new NodalValues(0, 0, 0, 0, 0, 0);

  public double of(Freedom freedom) {
    return switch (freedom) {
      case X -> x;
      case Y -> y;
      case Z -> z;
      case ABOUT_X -> aboutX;
      case ABOUT_Y -> aboutY;
      case ABOUT_Z -> aboutZ;
    };
  }
}
