package org.isoquake.engine.fem;

import org.isoquake.engine.law.Device;
import org.isoquake.structure.mesh.Link;
import org.isoquake.structure.mesh.Mesh;

/**
 * A bearing whose law is one of the shared {@link Device}s. One that slides has no force once it
 * lifts, and keeps its state.
 */
final class DeviceIsolator extends Isolator {
  final Device device;
  private final boolean lifts;

  DeviceIsolator(Mesh.Mount mount, Link link, Numbering numbering, Link.Sprung law) {
    super(mount, link, numbering, 0.5);
    device = Device.inFrame(law.spring());
    lifts = law.lifts();
  }

  @Override
  void follow(double tiltX, double tiltY) {
    touching = !lifts || dz <= 0;
    axial = axialAt(dz);
    kzz = device.axialTangent(dz, link.verticalStiffness());
    device.carry(-axial);
    device.follow(dx, dy, vx, dt);
    fx = device.fx();
    fy = device.fy();
    kxx = device.kxx();
    kxy = device.kxy();
    kyy = device.kyy();
    xPerAxial = lifts && axial < 0 ? fx / axial : 0;
    yPerAxial = lifts && axial < 0 ? fy / axial : 0;
  }

  @Override
  double torque() {
    return lifts ? fx * dy - fy * dx : 0;
  }

  @Override
  void commit() {
    super.commit();
    device.commit();
  }

  @Override
  double axialAt(double opening) {
    return lifts && opening > 0 ? 0 : device.axial(opening, link.verticalStiffness());
  }
}
