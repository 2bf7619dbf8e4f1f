package org.isoquake.law.uniaxial;

/**
 * The growth of steel's yield stress with the range of strain (Filippou, Popov and Bertero 1983).
 *
 * @param growth the relative growth at the reference range
 * @param ductility half of the reference range, in yield strains
 */
public record IsotropicShift(double growth, double ductility) {
  /** A yield stress that does not grow. */
  public static final IsotropicShift NONE = new IsotropicShift(0, 1);

  /** The factor on the yield stress. */
  double factor(double range, double yieldStrain) {
    return growth == 0 ? 1 : 1 + growth * Math.pow(range / (2 * ductility * yieldStrain), 0.8);
  }
}
