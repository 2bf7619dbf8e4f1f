package org.isoquake.structure.fem;

/** A number for each degree of freedom of a node, such as its masses or its loads. */
public record NodalValues(
    double x, double y, double z, double aboutX, double aboutY, double aboutZ) {
  public static final NodalValues ZERO = new NodalValues(0, 0, 0, 0, 0, 0);

  /** From six numbers in the order of {@link Freedom}. */
  public static NodalValues of(double[] six) {
    return new NodalValues(six[0], six[1], six[2], six[3], six[4], six[5]);
  }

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
