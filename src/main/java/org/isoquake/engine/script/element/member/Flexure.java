package org.isoquake.engine.script.element.member;

/**
 * The bending of an elastic member in one plane.
 *
 * @param rigidity the product EI
 * @param first the moment at the first end for a unit rotation of it, over EI/L
 * @param second the same at the second end
 * @param carryOver the moment at either end for a unit rotation of the other, over EI/L
 * @param firstFixedEnd the size of the first fixed-end moment of a uniform load, over wL²
 * @param secondFixedEnd the same at the second end
 */
public record Flexure(
    double rigidity,
    double first,
    double second,
    double carryOver,
    double firstFixedEnd,
    double secondFixedEnd) {
  /** A prismatic Euler-Bernoulli beam, which may have a hinge at either end. */
  public static Flexure prismatic(double rigidity, boolean firstHinged, boolean secondHinged) {
    if (firstHinged) {
      return secondHinged
          ? new Flexure(rigidity, 0, 0, 0, 0, 0)
          : new Flexure(rigidity, 0, 3, 0, 0, 1.0 / 8);
    }
    return secondHinged
        ? new Flexure(rigidity, 3, 0, 0, 1.0 / 8, 0)
        : withFactors(rigidity, 4, 4, 2);
  }

  /** A prismatic beam that also deforms in shear (Przemieniecki 1968). */
  public static Flexure timoshenko(double rigidity, double shearRigidity, double length) {
    double shear = 12 * rigidity / (shearRigidity * length * length);
    double near = (4 + shear) / (1 + shear);
    return withFactors(rigidity, near, near, (2 - shear) / (1 + shear));
  }

  /** A beam with these stiffness factors, and the fixed-end moments of a prismatic one. */
  public static Flexure withFactors(
      double rigidity, double first, double second, double carryOver) {
    return new Flexure(rigidity, first, second, carryOver, 1.0 / 12, 1.0 / 12);
  }
}
