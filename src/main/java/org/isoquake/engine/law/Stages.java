package org.isoquake.engine.law;

import java.util.Arrays;
import org.isoquake.structure.MultiPendulum;
import org.isoquake.structure.Spring;

/**
 * A double or a triple pendulum, as three plastic springs in series, each with a round stop beside
 * it (Fenz and Constantinou 2008; Dao, Ryan, Sato and Sasaki 2013). It is OpenSees's {@code
 * TripleFrictionPendulum}. All is for each unit of load.
 *
 * <p>Each stage's displacement is the gradient of a convex function of the force. So the force is
 * found by Newton's method, and a search along its step where that overshoots. Friction follows
 * each surface's slip within the step; taken from the step before, it would chatter.
 */
final class Stages extends Device {
  private static final int MOST_ITERATIONS = 60;

  // In m.
  private static final double TOLERANCE = 1e-10;

  // A stage's state: its slip and its displacement.
  private static final int SIZE = 4;

  private final MultiPendulum.Stage[] stages;
  private final double sticking;
  private final double elastic;
  private final double[] slips = new double[3];
  private final double[] hardenings = new double[3];
  private final double[] frictions = new double[3];
  private final double[] gains = new double[3];
  private final double[] slid = new double[3];
  private final boolean bySpeed;
  private boolean stale;

  // How the last slip changes with its force.
  private double perForce;

  private double load;
  private double step;

  // The last force, the displacement that it gives, and the flexibility there.
  private double px;
  private double py;
  private double ux;
  private double uy;
  private double cxx;
  private double cxy;
  private double cyy;

  // The flexibility of the stage in hand.
  private double axx;
  private double axy;
  private double ayy;

  Stages(Spring.Stages spring) {
    super(3 * SIZE);
    stages = spring.bearing().stages().toArray(MultiPendulum.Stage[]::new);
    sticking = spring.bearing().sticking();
    elastic = 1 / sticking;
    load = spring.weight();
    bySpeed = spring.bearing().bySpeed();
    Arrays.setAll(slips, s -> stages[s].length() - elastic);
    Arrays.setAll(hardenings, s -> 1 / slips[s]);
    Arrays.setAll(frictions, s -> stages[s].friction().slow());
    displace();
  }

  @Override
  public void carry(double compression) {
    load = compression;
  }

  @Override
  public void follow(double x, double y, double rate, double dt) {
    if (bySpeed && (stale || dt != step)) {
      step = dt;
      stale = false;
      Arrays.setAll(gains, s -> dt == 0 ? 0 : stages[s].friction().fastUnder(load) - frictions[s]);
      displace();
    }
    double inverse = 1 / (cxx * cyy - cxy * cxy);
    for (int i = 0;
        i == 0 || (i < MOST_ITERATIONS && Math.abs(x - ux) + Math.abs(y - uy) > TOLERANCE);
        i++) {
      advance(
          x,
          y,
          inverse * (cyy * (x - ux) - cxy * (y - uy)),
          inverse * (cxx * (y - uy) - cxy * (x - ux)));
      inverse = 1 / (cxx * cyy - cxy * cxy);
    }
    fx = load * px;
    fy = load * py;
    kxx = load * inverse * cyy;
    kxy = -load * inverse * cxy;
    kyy = load * inverse * cxx;
  }

  @Override
  public void commit() {
    stale = true;
    super.commit();
  }

  /**
   * Takes a step in force. Where the displacement then lies far on the other side of its aim, it
   * bisects.
   */
  private void advance(double x, double y, double alongX, double alongY) {
    double startX = px;
    double startY = py;
    double first = (x - ux) * alongX + (y - uy) * alongY;
    double low = 0;
    double high = 1;
    for (double share = 1; ; share = (low + high) / 2) {
      px = startX + share * alongX;
      py = startY + share * alongY;
      displace();
      double left = (x - ux) * alongX + (y - uy) * alongY;
      if (!(Math.abs(left) > 0.5 * first) || (left > 0 && share == 1) || high - low < 1e-6) {
        return;
      }
      if (left > 0) {
        low = share;
      } else {
        high = share;
      }
    }
  }

  private void displace() {
    ux = 0;
    uy = 0;
    cxx = 0;
    cxy = 0;
    cyy = 0;
    for (int s = 0; s < 3; s++) {
      int at = SIZE * s;
      slide(s, px, py);
      if (now[at + 2] * now[at + 2] + now[at + 3] * now[at + 3]
          > stages[s].stop() * stages[s].stop()) {
        bear(s);
      }
      ux += now[at + 2];
      uy += now[at + 3];
      cxx += axx;
      cxy += axy;
      cyy += ayy;
    }
  }

  /** A plastic spring with kinematic hardening, under a force. */
  private void slide(int stage, double gx, double gy) {
    int at = SIZE * stage;
    double ex = gx - hardenings[stage] * past[at];
    double ey = gy - hardenings[stage] * past[at + 1];
    double square = ex * ex + ey * ey;
    double slip = 0;
    double turning = 0;
    if (square > frictions[stage] * frictions[stage]) {
      double length = ey == 0 ? Math.abs(ex) : Math.sqrt(square);
      double perLength = 1 / length;
      slip = slip(stage, length, hardenings[stage], slips[stage]) * perLength;
      turning = (perForce - slip) * perLength * perLength;
    }
    now[at] = past[at] + slip * ex;
    now[at + 1] = past[at + 1] + slip * ey;
    now[at + 2] = now[at] + elastic * gx;
    now[at + 3] = now[at + 1] + elastic * gy;
    axx = elastic + slip + turning * ex * ex;
    axy = turning * ex * ey;
    ayy = elastic + slip + turning * ey * ey;
  }

  /** The slip s at which the hardening times s, and the friction at that speed, make up a force. */
  private double slip(int stage, double force, double hardening, double flexibility) {
    perForce = flexibility;
    if (gains[stage] == 0) {
      return flexibility * (force - frictions[stage]);
    }
    double rate = stages[stage].friction().rate() * stages[stage].speed() / step;
    double excess = force - frictions[stage] - gains[stage];
    // The sum is concave in s, so Newton's method nears it from below after its first step.
    double least = Math.max(0, flexibility * excess);
    double slip = Math.max(least, slid[stage]);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double shortfall = gains[stage] * Math.exp(-rate * slip);
      perForce = 1 / (hardening + rate * shortfall);
      double change = perForce * (excess + shortfall - hardening * slip);
      slip = Math.max(least, slip + change);
      if (Math.abs(rate * change) < 1e-4) {
        break;
      }
    }
    slid[stage] = slip;
    return slip;
  }

  /**
   * A stage on its stop, whose force is b d at a displacement d. The spring beside it is then one
   * with more hardening, which has a closed form; b is found by bisection, and is rarely needed.
   */
  private void bear(int stage) {
    int at = SIZE * stage;
    double low = 0;
    double high = sticking;
    double dx = 0;
    double dy = 0;
    double length = 1;
    for (int i = 0; i < 52; i++) {
      double b = (low + high) / 2;
      double scale = 1 / (1 + b * elastic);
      double hardening = hardenings[stage] + b * scale;
      double ex = scale * px - hardening * past[at];
      double ey = scale * py - hardening * past[at + 1];
      double force = Math.sqrt(ex * ex + ey * ey);
      double slip =
          force > frictions[stage] ? slip(stage, force, hardening, 1 / hardening) / force : 0;
      dx = scale * (past[at] + slip * ex + elastic * px);
      dy = scale * (past[at + 1] + slip * ey + elastic * py);
      length = Math.sqrt(dx * dx + dy * dy);
      if (b * length < sticking * (length - stages[stage].stop())) {
        low = b;
      } else {
        high = b;
      }
    }
    slide(stage, px - low * dx, py - low * dy);
    now[at + 2] = dx;
    now[at + 3] = dy;
    double inverse = 1 / (axx * ayy - axy * axy);
    double radial = (sticking - low) / (length * length);
    double sxx = inverse * ayy + low + radial * dx * dx;
    double sxy = -inverse * axy + radial * dx * dy;
    double syy = inverse * axx + low + radial * dy * dy;
    inverse = 1 / (sxx * syy - sxy * sxy);
    axx = inverse * syy;
    axy = -inverse * sxy;
    ayy = inverse * sxx;
  }
}
