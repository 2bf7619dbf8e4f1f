package org.isoquake.law.uniaxial;

/**
 * The flag-shaped law of a self-centring brace (Christopoulos, Tremblay, Kim and Lacerte 2008),
 * with an optional slipping fuse and an optional bearing. As in OpenSees, a slipping step keeps the
 * tangent of the step before it, and a step that jumps to the stem leaves the flag as it was.
 *
 * @param flagHeight the height of the flag over the activation stress
 * @param slipStrain the strain at which the fuse slips, or zero
 * @param bearingStrain the strain at which the brace bears, or zero
 * @param bearingRatio the slope in bearing over the modulus
 */
public record SelfCentring(
    double modulus,
    double secondModulus,
    double activationStress,
    double flagHeight,
    double slipStrain,
    double bearingStrain,
    double bearingRatio)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    double activation = activationStress / modulus;
    double crossing = flagHeight * activation;
    boolean slipsFirst = slipStrain != 0 && slipStrain < bearingStrain;
    double bearingStress = flagTop(slipsFirst ? slipStrain : bearingStrain);
    return new SteppedState(modulus) {
      /** For tension and compression, where the elastic line across the flag meets its top. */
      private final double[] tops = {activation, activation};

      private double slip;
      private int side;
      private double top;
      private boolean slips;

      @Override
      void move(double strain, double change) {
        side = strain >= slip ? 0 : 1;
        double sign = 1 - 2 * side;
        double stretch = sign * (strain - slip);
        top = tops[side];
        slips = false;
        if (stretch <= activation - crossing) {
          tangent = modulus;
          stress = sign * modulus * stretch;
        } else if (bearingStrain != 0 && sign * strain > bearingStrain) {
          tangent = bearingRatio * modulus;
          stress = sign * (bearingStress + tangent * (sign * strain - bearingStrain));
        } else if (slipStrain != 0 && stretch > slipStrain) {
          slips = true;
          tangent = lastTangent;
          stress = sign * flagTop(slipStrain);
        } else {
          top = Math.max(stretch, Math.min(stretch + crossing, top));
          tangent = top == tops[side] ? modulus : secondModulus;
          stress = sign * (flagTop(top) - modulus * (top - stretch));
        }
      }

      @Override
      void accept(double strain, double change) {
        tops[side] = top;
        slip += slips ? change : 0;
      }
    };
  }

  private double flagTop(double strain) {
    return activationStress + secondModulus * (strain - activationStress / modulus);
  }
}
