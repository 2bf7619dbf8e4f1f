package org.isoquake.engine.law;

import org.isoquake.structure.Spring;
import org.jspecify.annotations.Nullable;

/** A spring with its state: a committed one, and a trial one that each iteration replaces. */
public abstract sealed class Device permits Sliding, BoucWen, Laminate, Maxwell, Impact, Stages {
  final double[] past;
  final double[] now;
  final @Nullable LeadCore lead;
  double fx;
  double fy;
  double kxx;
  double kxy;
  double kyy;

  Device(int states) {
    this(states, null);
  }

  Device(int states, @Nullable LeadCore lead) {
    this.lead = lead;
    past = new double[states];
    now = new double[states];
  }

  /** At rest. Linear, bilinear and friction springs, dampers and walls act along x alone. */
  public static Device of(Spring spring) {
    Device device;
    if (spring instanceof Spring.Smooth smooth) {
      device = new BoucWen(smooth, null, 1);
    } else if (spring instanceof Spring.Rubber rubber) {
      device =
          rubber.bearing().pad().isPresent()
              ? new Laminate(rubber)
              : new BoucWen(
                  rubber.cold(),
                  rubber.bearing().core().map(LeadCore::new).orElse(null),
                  rubber.bearing().count());
    } else if (spring instanceof Spring.Stages stages) {
      device = new Stages(stages);
    } else if (spring instanceof Spring.Damper damper) {
      device = new Maxwell(damper);
    } else if (spring instanceof Spring.Wall wall) {
      device = new Impact(wall);
    } else {
      device = new Sliding(spring);
    }
    device.follow(0, 0, 0, 0);
    return device;
  }

  /**
   * The same in a frame, where the only element of OpenSees's that heats has the law of a bearing
   * with a geometry.
   */
  public static Device inFrame(Spring spring) {
    return spring instanceof Spring.Rubber rubber ? new Laminate(rubber) : of(spring);
  }

  /**
   * Sets the trial forces and tangents, for the end of a step of {@code dt}, which is zero under
   * gravity.
   *
   * @param rate along x; it changes with x by Newmark's rule
   */
  public abstract void follow(double x, double y, double rate, double dt);

  /** Makes the trial state the committed one. */
  public void commit() {
    for (int i = 0; i < now.length; i++) {
      past[i] = now[i];
    }
  }

  /**
   * The energy that the trial step creates, because the trapezoidal rule misses a change of
   * stiffness in it.
   */
  public double createdEnergy() {
    return 0;
  }

  /** Sets the compression that it carries. */
  public void carry(double load) {}

  /**
   * Its axial force at an opening, with tension positive, if it would otherwise have this
   * stiffness.
   */
  public double axial(double opening, double stiffness) {
    return stiffness * opening;
  }

  /** The slope of {@link #axial}. */
  public double axialTangent(double opening, double stiffness) {
    return stiffness;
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
    double dx = now[0] - past[0];
    double dy = now[1] - past[1];
    return Math.sqrt((now[2] * now[2] + now[3] * now[3]) * (dx * dx + dy * dy));
  }

  /** Its committed state, which another device of the same spring can take on. */
  public final double[] state() {
    return past;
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
}
