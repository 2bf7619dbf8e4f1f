package org.isoquake.law.uniaxial;

/**
 * A gap before a bilinear spring, which acts in the direction of its yield stress. Without damage
 * the face of the contact follows an opening gap back to where it began; as in OpenSees, it does so
 * only at the steps that end between the two places.
 *
 * @param hardening the ratio of the final slope to the modulus
 * @param damaged whether yielding widens the gap for good
 */
public record PlasticGap(
    double modulus, double yieldStress, double gap, double hardening, boolean damaged)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    double sign = yieldStress >= 0 ? 1 : -1;
    double strength = sign * yieldStress;
    double width = sign * gap;
    UniaxialState state =
        new UniaxialState() {
          private double contact = width;
          private double yielding = width + strength / modulus;
          private double closure;

          @Override
          public void follow(double strain, double rate, double dt) {
            closure = sign * strain;
            if (closure > yielding) {
              tangent = hardening * modulus;
              stress = sign * (strength + tangent * (closure - width - strength / modulus));
            } else {
              tangent = closure < contact ? 0 : modulus;
              stress = sign * tangent * (closure - contact);
            }
          }

          @Override
          public void commit() {
            if (closure > yielding) {
              yielding = closure;
              contact = closure - sign * stress / modulus;
            } else if (!damaged && closure < contact && closure > width) {
              yielding = (closure - hardening * width) / (1 - hardening) + strength / modulus;
              contact = closure;
            }
          }

          @Override
          public double initialTangent() {
            return width > 0 ? 0 : modulus;
          }
        };
    state.follow(0, 0, 0);
    return state;
  }
}
