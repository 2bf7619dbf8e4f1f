package org.isoquake.law.uniaxial;

/**
 * A spring beside a dashpot. The spring may have another modulus in compression.
 *
 * @param viscosity the stress at a unit strain rate
 */
public record Elastic(double modulus, double viscosity, double compressionModulus)
    implements UniaxialLaw {
  @Override
  public boolean linear() {
    return modulus == compressionModulus;
  }

  @Override
  public UniaxialState atRest() {
    UniaxialState state =
        new UniaxialState() {
          @Override
          public void follow(double strain, double rate, double dt) {
            tangent = strain >= 0 ? modulus : compressionModulus;
            damping = viscosity;
            stress = tangent * strain + viscosity * rate;
          }

          @Override
          public void commit() {}

          @Override
          public double initialTangent() {
            return modulus;
          }
        };
    state.follow(0, 0, 0);
    return state;
  }
}
