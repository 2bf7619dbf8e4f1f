package org.isoquake.law.uniaxial;

/**
 * An elastic, perfectly plastic law.
 *
 * @param compressionYieldStrain a negative strain
 * @param unstressedStrain the strain at which the virgin material has no stress
 */
public record PerfectlyPlastic(
    double modulus, double yieldStrain, double compressionYieldStrain, double unstressedStrain)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    UniaxialState state =
        new UniaxialState() {
          private double origin = unstressedStrain;
          private double flow;

          @Override
          public void follow(double strain, double rate, double dt) {
            double stretch = strain - origin;
            boolean elastic =
                stretch <= yieldStrain - SteppedState.ROUNDING
                    && stretch >= compressionYieldStrain + SteppedState.ROUNDING;
            double held = elastic ? stretch : stretch > 0 ? yieldStrain : compressionYieldStrain;
            flow = stretch - held;
            stress = modulus * held;
            tangent = elastic ? modulus : 0;
          }

          @Override
          public void commit() {
            origin += flow;
            flow = 0;
          }

          @Override
          public double initialTangent() {
            return modulus;
          }
        };
    state.follow(0, 0, 0);
    return state;
  }
}
