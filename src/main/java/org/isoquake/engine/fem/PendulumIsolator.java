package org.isoquake.engine.fem;

import org.isoquake.structure.FrictionLaw;
import org.isoquake.structure.mesh.Link;
import org.isoquake.structure.mesh.Mesh;

/**
 * A friction pendulum or a flat slider, as OpenSees's {@code singleFPBearing} and {@code
 * flatSliderBearing}.
 *
 * <p>With t the dish's slope under the slider, its own tilt included, the shear is F = friction + N
 * t and the normal force N = P + F t. Lifted, it has no force and forgets its friction.
 *
 * <p>That N grows without bound as the slope nears 1, far past the rim of any real dish. It is held
 * at ten times P there, so that the run goes on to a displacement that exceeds every sensible
 * limit.
 */
final class PendulumIsolator extends Isolator {
  private static final int MOST_ITERATIONS = 30;
  private static final double MOST_GAIN = 10;

  private final Link.Pendulum pendulum;

  PendulumIsolator(Mesh.Mount mount, Link link, Numbering numbering, Link.Pendulum pendulum) {
    super(mount, link, numbering, link.inverted() ? 1 : 0);
    this.pendulum = pendulum;
  }

  @Override
  void follow(double tiltX, double tiltY) {
    touching = dz <= 0;
    overrun = false;
    if (!touching) {
      axial = 0;
      fx = 0;
      fy = 0;
      trial[0] = dx;
      trial[1] = dy;
      return;
    }
    axial = axialAt(dz);
    double curveX = curvature(dy);
    double curveY = dy == 0 ? curveX : curvature(dx);
    double slopeX = dx * curveX - tiltY;
    double slopeY = dy * curveY + tiltX;
    double normal = -axial;
    FrictionLaw law = pendulum.friction();
    double speed = law.rate() == 0 ? 0 : Math.sqrt(vx * vx + vy * vy);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double friction = law.at(speed, normal);
      boolean slips =
          yieldOnCircle(
              pendulum.stickingStiffness() - normal * curveX,
              pendulum.stickingStiffness() - normal * curveY,
              friction * normal);
      if (slips && speed > 0 && fx * vx + fy * vy > 0) {
        double viscous =
            Math.max(0, law.fastUnder(normal) - friction)
                * law.rate()
                * normal
                * 2
                / dt
                / (fx * fx + fy * fy);
        kxx += viscous * fx * fx;
        kxy += viscous * fx * fy;
        kyy += viscous * fy * fy;
      }
      double xPerNormal = slopeX + (slips && normal > 0 ? fx / normal : 0);
      double yPerNormal = slopeY + (slips && normal > 0 ? fy / normal : 0);
      fx += normal * slopeX;
      fy += normal * slopeY;
      double gain = 1 / Math.max(1 / MOST_GAIN, 1 - xPerNormal * slopeX - yPerNormal * slopeY);
      double next = normal + gain * (fx * slopeX + fy * slopeY - axial - normal);
      overrun = next > -MOST_GAIN * axial;
      next = overrun ? -MOST_GAIN * axial : Math.max(0, next);
      if (Math.abs(next - normal) <= 1e-10 * normal || i == MOST_ITERATIONS - 1) {
        xPerAxial = -gain * xPerNormal;
        yPerAxial = -gain * yPerNormal;
        kxx += normal * curveX + gain * xPerNormal * fx * curveX;
        kyy += normal * curveY + gain * yPerNormal * fy * curveY;
        return;
      }
      normal = next;
    }
  }

  /** Of the dish's section through the slider, which lies so far from its centre. */
  private double curvature(double aside) {
    double radius = pendulum.radius();
    return 1 / Math.sqrt(Math.max(radius * radius - aside * aside, radius * radius / MOST_GAIN));
  }

  @Override
  double torque() {
    return fx * dy - fy * dx;
  }

  @Override
  double axialAt(double opening) {
    return link.verticalStiffness() * Math.min(0, opening);
  }
}
