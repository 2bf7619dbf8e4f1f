package org.isoquake.engine.fem;

import org.isoquake.engine.ModelState;
import org.isoquake.engine.NodalField;
import org.isoquake.engine.Run;
import org.isoquake.engine.StrainRecorder;

/** An assembly as its recorder sees it. */
final class AssemblyState implements ModelState {
  private final Assembly frame;
  private final NodalField accelerations;
  private final FibreMember[] strained;

  AssemblyState(Assembly frame, Run run, NodalField accelerations) {
    this.frame = frame;
    this.accelerations = accelerations;
    strained =
        StrainRecorder.recordedMembers(frame.model, run).stream()
            .map(member -> frame.members.byTag.get(member.tag()))
            .toArray(FibreMember[]::new);
  }

  @Override
  public double displacement(int node, int direction) {
    return frame.displacement(node, direction);
  }

  @Override
  public double acceleration(int node, int direction) {
    return accelerations.at(node, direction);
  }

  @Override
  public double bearingForce(int bearing, int direction) {
    return frame.bearingForce(bearing, direction);
  }

  @Override
  public double coreTemperature(int bearing) {
    return frame.bearings[bearing][0].law.hottest();
  }

  /** A reduced model has no fibres, and so no strains. */
  @Override
  public double sectionStrain(int member, int section, int part) {
    return strained[member] == null ? 0 : strained[member].strain(2 * section, part);
  }
}
