package org.isoquake.engine.script.element.rubber;

import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.engine.script.element.bearing.BearingAxes;
import org.isoquake.engine.script.element.bearing.BearingFrame;

/**
 * The axial and rotational springs of a bearing that are linear, which the solver assembles once.
 */
final class LinearSprings extends Part {
  private static final int SIZE = BearingFrame.SIZE;

  private final BearingFrame frame;
  private final double[] dashpots = new double[SIZE * SIZE];
  private final double[] carried = new double[SIZE];

  LinearSprings(BearingAxes axes) {
    super(BearingFrame.freedoms(axes));
    frame = new BearingFrame(axes, 0, false);
  }

  /** Takes over one basic direction. */
  void add(int direction, double stiffness, double damping) {
    frame.tangent[direction * (SIZE + 1)] = stiffness;
    dashpots[direction * (SIZE + 1)] = damping;
  }

  @Override
  public double update(double[] displacements, double[] velocities, Step step) {
    frame.deform(displacements);
    frame.move(velocities);
    for (int i = 0; i < SIZE; i++) {
      int diagonal = i * (SIZE + 1);
      carried[i] =
          frame.tangent[diagonal] * frame.deformations[i] + dashpots[diagonal] * frame.rates[i];
    }
    frame.nodalForces(carried, force);
    return 0;
  }

  @Override
  public void stiffness(double[] matrix) {
    frame.transform(frame.tangent, matrix);
  }

  @Override
  public void initialStiffness(double[] matrix) {
    stiffness(matrix);
  }

  @Override
  public void damping(double[] matrix) {
    frame.transform(dashpots, matrix);
  }

  @Override
  public boolean linear() {
    return true;
  }
}
