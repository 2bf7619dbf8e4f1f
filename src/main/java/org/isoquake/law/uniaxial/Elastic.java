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
    return new MemorylessState() {
      @Override
      public void follow(double strain, double rate, double dt) {
        tangent = strain >= 0 ? modulus : compressionModulus;
        damping = viscosity;
        stress = tangent * strain + viscosity * rate;
      }
    }.started();
  }
}
