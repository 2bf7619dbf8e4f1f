package org.isoquake.engine.law;

import org.isoquake.structure.Spring;
import org.jspecify.annotations.Nullable;

/**
 * Smooth hysteresis in two directions (Park, Wen and Ang 1986): F = Q z + k u, with uy dz = du - z
 * |z|^(n-2) max(0, z·du). It is advanced by Euler's backward rule, as OpenSees's {@code BoucWen}
 * and {@code elastomericBearingBoucWen} are. As a core heats, Q falls and uy stays (Kalpakidis,
 * Constantinou and Whittaker 2010).
 */
final class BoucWen extends Device {
  private final Spring.Smooth spring;
  private final double perYield;
  private final int count;
  private double strength;
  private double step;

  /** That of so many bearings, whose cores may heat. */
  BoucWen(Spring.Smooth spring, @Nullable LeadCore lead, int count) {
    super(4, lead);
    this.count = count;
    strength = spring.characteristicStrength();
    this.spring = spring;
    perYield = 1 / spring.yieldDisplacement();
  }

  @Override
  public void follow(double x, double y, double rate, double dt) {
    double dx = (x - past[0]) * perYield;
    double dy = (y - past[1]) * perYield;
    double ex = past[2] + dx;
    double ey = past[3] + dy;
    double outward = ex * dx + ey * dy;
    double core = strength * perYield;
    step = dt;
    // z is the share "kept" of its elastic value e, and its slope along e is less by "lost" e².
    double kept = 1;
    double lost = 0;
    if (outward > 0) {
      double square = ex * ex + ey * ey;
      double power = spring.exponent();
      double level;
      if (power == 2) {
        kept = 2 / (1 + Math.sqrt(1 + 4 * outward));
        level = kept * kept * square;
      } else {
        double length = Math.sqrt(square);
        kept = PowerRoot.exact(outward / length, power, length) / length;
        level = (1 - kept) * square / outward;
      }
      double divisor = kept + power * (1 - kept);
      lost = core * kept * (divisor - Math.max(0, 1 - level)) / (divisor * square);
    }
    now[0] = x;
    now[1] = y;
    now[2] = kept * ex;
    now[3] = kept * ey;
    fx = spring.postYieldStiffness() * x + strength * now[2];
    fy = spring.postYieldStiffness() * y + strength * now[3];
    kxx = spring.postYieldStiffness() + core * kept - lost * ex * ex;
    kyy = spring.postYieldStiffness() + core * kept - lost * ey * ey;
    kxy = -lost * ex * ey;
  }

  @Override
  public void commit() {
    if (lead != null && step > 0) {
      strength = spring.characteristicStrength() * lead.heat(strength / count * slip(), step);
    }
    super.commit();
  }
}
