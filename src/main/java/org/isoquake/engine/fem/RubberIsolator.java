package org.isoquake.engine.fem;

import org.isoquake.structure.mesh.Link;
import org.isoquake.structure.mesh.Mesh;

/** A rubber bearing, as OpenSees's {@code elastomericBearingPlasticity}. */
final class RubberIsolator extends Isolator {
  private final Link.Rubber rubber;

  RubberIsolator(Mesh.Mount mount, Link link, Numbering numbering, Link.Rubber rubber) {
    super(mount, link, numbering, 0.5);
    this.rubber = rubber;
  }

  @Override
  void follow(double tiltX, double tiltY) {
    double restoring = rubber.postYieldStiffness();
    double core = rubber.initialStiffness() - restoring;
    yieldOnCircle(core, core, rubber.characteristicStrength());
    fx += restoring * dx;
    fy += restoring * dy;
    kxx += restoring;
    kyy += restoring;
    axial = axialAt(dz);
  }

  @Override
  double torque() {
    return 0;
  }

  @Override
  double axialAt(double opening) {
    return link.verticalStiffness() * opening;
  }
}
