package org.isoquake.law.uniaxial;

/**
 * A stress of C sign(v) |v|^α at the strain rate v.
 *
 * @param leastRate the rate below which the derivative is held, while the stress is not
 */
public record Dashpot(double coefficient, double exponent, double leastRate)
    implements UniaxialLaw {
  @Override
  public boolean linear() {
    return exponent == 1;
  }

  @Override
  public UniaxialState atRest() {
    double slowest = exponent * coefficient * Math.pow(leastRate, exponent - 1);
    return new MemorylessState() {
      @Override
      public void follow(double strain, double rate, double dt) {
        double speed = Math.abs(rate);
        double size = coefficient * (exponent == 1 ? speed : Math.pow(speed, exponent));
        stress = rate < 0 ? -size : size;
        damping = speed < leastRate ? slowest : exponent * size / speed;
      }
    }.started();
  }
}
