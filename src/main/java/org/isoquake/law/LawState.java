package org.isoquake.law;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of a law: a committed one, and a trial one that each iteration replaces. */
public abstract class LawState {
  final double[] committed;
  final double[] trial;
  final @Nullable LeadCore lead;
  double fx;
  double fy;
  double kxx;
  double kxy;
  double kyy;

  // In a frame: the axial force with tension positive, its tangent, and the shears' change with it.
  double axial;
  double kzz;
  double xPerAxial;
  double yPerAxial;
  boolean touching = true;

  /** Whether it is past the range in which its law holds. */
  boolean overrun;

  LawState(int states) {
    this(states, null);
  }

  LawState(int states, @Nullable LeadCore lead) {
    this.lead = lead;
    committed = new double[states];
    trial = new double[states];
  }

  /** This state, with its tangent at rest. */
  final LawState atRest() {
    follow(0, 0, 0, 0);
    return this;
  }

  /**
   * Sets the trial forces and tangents, for the end of a step of {@code dt}, which is zero under
   * gravity.
   *
   * @param rate along x; it changes with x by Newmark's rule
   */
  public abstract void follow(double x, double y, double rate, double dt);

  /**
   * The same for a bearing of a frame. One that slides has no force once it lifts off, and keeps
   * its state.
   */
  public void follow(BearingMotion motion, double verticalStiffness) {
    touching = !lifts() || motion.opening <= 0;
    kzz = verticalStiffness;
    axial = axialAt(motion.opening, verticalStiffness);
    carry(-axial);
    follow(motion.x, motion.y, motion.velocityX, motion.timeStep);
    xPerAxial = lifts() && axial < 0 ? fx / axial : 0;
    yPerAxial = lifts() && axial < 0 ? fy / axial : 0;
  }

  /** Whether it is a sliding bearing, which carries no tension. */
  public boolean lifts() {
    return false;
  }

  /** Makes the trial state the committed one. */
  public void commit() {
    for (int i = 0; i < trial.length; i++) {
      committed[i] = trial[i];
    }
  }

  /**
   * The energy that the trial step creates, because the trapezoidal rule misses a change of
   * stiffness in it.
   */
  public double createdEnergy() {
    return 0;
  }

  /**
   * The elastic energy that it has committed, if damage can change that energy at a given
   * displacement.
   */
  double storedEnergy() {
    return 0;
  }

  /** Sets the compression that it carries. */
  void carry(double load) {}

  /**
   * The axial force at an opening, with tension positive. A law that departs from this stiffness
   * sets {@link #kzz}.
   */
  public double axialAt(double opening, double stiffness) {
    return lifts() && opening > 0 ? 0 : stiffness * opening;
  }

  public final boolean heats() {
    return lead != null;
  }

  /** The most that its core has warmed, in kelvin. */
  public final double hottest() {
    return lead == null ? 0 : lead.hottest();
  }

  /** |z| |du| over the step, for a law whose state starts with u and z. */
  final double slip() {
    double dx = trial[0] - committed[0];
    double dy = trial[1] - committed[1];
    return Math.sqrt((trial[2] * trial[2] + trial[3] * trial[3]) * (dx * dx + dy * dy));
  }

  /** Its committed state, which another state of the same law can take on. */
  public final double[] state() {
    return committed;
  }

  /** Its committed state, with those of any laws that it is made of. */
  public List<double[]> states() {
    return List.of(committed);
  }

  public final double fx() {
    return fx;
  }

  public final double fy() {
    return fy;
  }

  public final double kxx() {
    return kxx;
  }

  public final double kxy() {
    return kxy;
  }

  public final double kyy() {
    return kyy;
  }

  public final double axial() {
    return axial;
  }

  public final double kzz() {
    return kzz;
  }

  public final double xPerAxial() {
    return xPerAxial;
  }

  public final double yPerAxial() {
    return yPerAxial;
  }

  public final boolean touching() {
    return touching;
  }

  public final boolean overrun() {
    return overrun;
  }
}
