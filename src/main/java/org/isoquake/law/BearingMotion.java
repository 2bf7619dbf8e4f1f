package org.isoquake.law;

/**
 * The motion of a bearing's upper node against its lower one. An element keeps one, and sets it at
 * each iteration.
 */
public final class BearingMotion {
  public double x;
  public double y;
  public double opening;
  public double velocityX;
  public double velocityY;

  /** The rotation about x of the node that carries a pendulum's sliding surface. */
  public double tiltX;

  public double tiltY;

  /** The length of the step, or zero in a static one. */
  public double timeStep;
}
