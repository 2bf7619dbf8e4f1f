package org.isoquake.engine.law;

import org.isoquake.structure.Elastomer;
import org.isoquake.structure.LaminatedPad;
import org.isoquake.structure.Spring;
import org.jspecify.annotations.Nullable;

/**
 * A rubber bearing by its geometry, after Kumar, Whittaker and Constantinou (2014), as OpenSees's
 * {@code LeadRubberX}.
 *
 * <p>F = Q z + KH u, with uy dz = du - z Σ z du (0.1 + 0.9 sign(z du)) by Euler's backward rule. Q
 * falls as the core heats, KH with the load, and the vertical stiffness with u; each lags a step.
 * Past 3GA of tension the rubber cavitates, and is the weaker for it.
 */
final class Laminate extends Device {
  // The state, after u and z.
  private static final int SHEAR_LOSS = 4;
  private static final int VERTICAL_LOSS = 5;
  private static final int WIDEST = 6;
  private static final int DAMAGE = 7;

  private final int count;
  private final double rubber;
  private final double core;
  private final double coldStrength;

  private final @Nullable LaminatedPad pad;
  private final double bucklingLoad;
  private final double sway;
  private double strength;
  private double perYield;
  private double load;
  private double step;
  private double slope;

  /** Without a geometry it only heats. */
  Laminate(Spring.Rubber spring) {
    super(8, spring.bearing().core().map(LeadCore::new).orElse(null));
    Elastomer bearing = spring.bearing();
    count = bearing.count();
    rubber = count * bearing.postYieldStiffness();
    core = count * bearing.initialStiffness() - rubber;
    coldStrength = spring.characteristicStrength();
    strength = coldStrength;
    perYield = core / strength;

    pad = bearing.pad().orElse(null);
    bucklingLoad = pad == null ? 0 : count * pad.bucklingLoad();
    sway = pad == null ? 0 : pad.sway();
    load = spring.load();
    past[SHEAR_LOSS] = 1 - spring.postYieldStiffness() / rubber;
  }

  @Override
  public void follow(double x, double y, double rate, double dt) {
    double dx = (x - past[0]) * perYield;
    double dy = (y - past[1]) * perYield;
    double ex = past[2] + dx;
    double ey = past[3] + dy;
    double weightX = ex * dx > 0 ? 1 : -0.8;
    double weightY = ey * dy > 0 ? 1 : -0.8;
    double root = Math.sqrt(1 + 4 * (weightX * ex * dx + weightY * ey * dy));
    double both = 1 / (root * (1 + root));
    double kept = 2 * root * both;
    double lost = core * kept * kept * (1 + root) * both;
    double byX = lost * weightX * (ex + dx);
    double byY = lost * weightY * (ey + dy);
    double restoring = rubber * (1 - past[SHEAR_LOSS]);
    now[0] = x;
    now[1] = y;
    now[2] = kept * ex;
    now[3] = kept * ey;
    fx = restoring * x + strength * now[2];
    fy = restoring * y + strength * now[3];
    kxx = restoring + core * kept - byX * ex;
    kyy = restoring + core * kept - byY * ey;
    kxy = -(byX * ey + byY * ex) / 2;
    step = dt;
  }

  @Override
  public void carry(double compression) {
    load = compression;
  }

  @Override
  public double axial(double opening, double stiffness) {
    slope = stiffness * (1 - past[VERTICAL_LOSS]);
    now[WIDEST] = past[WIDEST];
    now[DAMAGE] = past[DAMAGE];
    if (pad == null || opening <= 0) {
      return slope * opening;
    }
    double cavitation = count * pad.cavitation();
    double onset = cavitation / slope;
    double weakened = cavitation * (1 - past[DAMAGE]);
    if (slope * opening <= weakened) {
      return slope * opening;
    }
    double widest = Math.max(Math.max(onset, past[WIDEST]), opening);
    double decay = Math.exp(-LaminatedPad.SOFTENING * (widest - onset));
    double highest = cavitation * (1 + (1 - decay) / (LaminatedPad.SOFTENING * pad.rubber()));
    if (opening < widest) {
      slope = (highest - weakened) / (widest - weakened / slope);
      return highest - slope * (widest - opening);
    }
    now[WIDEST] = opening;
    now[DAMAGE] =
        LaminatedPad.MOST_DAMAGE
            * (1 - Math.exp(-LaminatedPad.DAMAGE_RATE * (opening - onset) / onset));
    slope = cavitation / pad.rubber() * decay;
    return highest;
  }

  @Override
  public double axialTangent(double opening, double stiffness) {
    return slope;
  }

  @Override
  public void commit() {
    if (lead != null && step > 0) {
      strength = coldStrength * lead.heat(strength / count * slip(), step);
      perYield = core / strength;
    }

    if (pad != null) {
      double square = now[0] * now[0] + now[1] * now[1];
      double ratio = load / (bucklingLoad * pad.overlap(Math.sqrt(square)));
      now[SHEAR_LOSS] = ratio * ratio;
      now[VERTICAL_LOSS] = sway * square / (1 + sway * square);
    }
    super.commit();
  }
}
