package org.isoquake.law.uniaxial;

/**
 * The bilinear approximation of Hertz's contact with damping (Muthukumar 2003), which acts in
 * compression. As in OpenSees, its initial tangent is the first stiffness although the gap is open.
 *
 * @param yieldDeformation the penetration at the change of stiffness, which is negative
 * @param gap the deformation at contact, which is negative
 */
public record Impact(
    double firstStiffness, double secondStiffness, double yieldDeformation, double gap)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    double strength = (firstStiffness - secondStiffness) * yieldDeformation;
    return new SteppedState(firstStiffness, 0) {
      @Override
      void move(double strain, double change) {
        if (strain >= gap) {
          stress = 0;
          tangent = 0;
          return;
        }
        double elastic = lastStress + firstStiffness * change;
        double bound = secondStiffness * (strain - gap) + (change < 0 ? strength : 0);
        boolean yields = (elastic - bound) * change > 0;
        stress = yields ? bound : elastic;
        tangent = yields ? secondStiffness : firstStiffness;
      }

      @Override
      void accept(double strain, double change) {}
    };
  }
}
