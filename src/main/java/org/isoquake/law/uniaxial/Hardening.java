package org.isoquake.law.uniaxial;

/**
 * Plasticity with linear isotropic and kinematic hardening (Simo and Hughes 1998). OpenSees keeps
 * the plastic strain of an earlier iteration in a step that ends elastic, which this law does not.
 */
public record Hardening(
    double modulus, double yieldStress, double isotropicModulus, double kinematicModulus)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    double compliance = 1 / (modulus + isotropicModulus + kinematicModulus);
    return new SteppedState(modulus) {
      private double plasticStrain;
      private double radius = yieldStress;
      private double flow;

      @Override
      void move(double strain, double change) {
        double elastic = modulus * (strain - plasticStrain);
        double relative = elastic - kinematicModulus * plasticStrain;
        double excess = Math.abs(relative) - radius;
        boolean yields = excess > -ROUNDING * modulus;
        flow = yields ? Math.signum(relative) * excess * compliance : 0;
        stress = elastic - modulus * flow;
        tangent = yields ? modulus * (isotropicModulus + kinematicModulus) * compliance : modulus;
      }

      @Override
      void accept(double strain, double change) {
        plasticStrain += flow;
        radius += isotropicModulus * Math.abs(flow);
      }
    };
  }
}
