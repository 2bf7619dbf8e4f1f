package org.isoquake.law.uniaxial;

/**
 * A spring that is linear in compression. Its tension is a E tanh(b ε), which is usually none.
 *
 * @param tensionShare the factor a
 * @param tensionGrowth the factor b
 */
public record NoTension(double modulus, double tensionShare, double tensionGrowth)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    return new MemorylessState() {
      @Override
      public void follow(double strain, double rate, double dt) {
        if (strain <= 0) {
          stress = modulus * strain;
          tangent = modulus;
        } else {
          double reached = tensionShare == 0 ? 0 : Math.tanh(tensionGrowth * strain);
          stress = tensionShare * modulus * reached;
          tangent = tensionShare * modulus * tensionGrowth * (1 - reached * reached);
        }
      }
    }.started();
  }
}
