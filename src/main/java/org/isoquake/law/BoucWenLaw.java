package org.isoquake.law;

import java.util.List;
import org.isoquake.quantity.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * Smooth hysteresis in two directions (Park, Wen and Ang 1986): F = Q z + k u, with uy dz = du - z
 * |z|^(n-2) max(0, z·du). It is advanced by Euler's backward rule, as OpenSees's {@code BoucWen}
 * and {@code elastomericBearingBoucWen} are. As a core heats, Q falls and uy stays (Kalpakidis,
 * Constantinou and Whittaker 2010).
 */
public record BoucWenLaw(
    double initialStiffness,
    double postYieldStiffness,
    double characteristicStrength,
    double exponent)
    implements Spring, BearingLaw {
  public double yieldDisplacement() {
    return characteristicStrength / (initialStiffness - postYieldStiffness);
  }

  /** The state of so many bearings whose cores heat. */
  LawState heatedState(LeadCore core, int count) {
    return new State(this, core, count).atRest();
  }

  /**
   * The arguments of OpenSees's material after its stiffness. Its z is a length, which two weights
   * keep within the yield displacement.
   */
  List<Object> shapeArguments() {
    double weight = 0.5 / StrictMath.pow(yieldDisplacement(), exponent);
    return List.of(exponent, weight, weight, "1.0 0.0 0.0 0.0 1e-12 200");
  }

  @Override
  public boolean bilinear() {
    return false;
  }

  @Override
  public List<Spring> springs(int count, double weight) {
    return List.of(
        new BoucWenLaw(
            count * initialStiffness,
            count * postYieldStiffness,
            count * characteristicStrength,
            exponent));
  }

  @Override
  public BearingLaw times(Factors by) {
    return new BoucWenLaw(
        by.stiffness() * initialStiffness,
        by.stiffness() * postYieldStiffness,
        by.strength() * characteristicStrength,
        exponent);
  }

  @Override
  public DataSheet springSheet() {
    return DataSheet.of("Bouc-Wen", this).with("Bouc-Wen exponent", exponent, Dimension.NONE);
  }

  @Override
  public DataSheet bearingSheet() {
    return springSheet();
  }

  @Override
  public LawState springState() {
    return new State(this, null, 1).atRest();
  }

  @Override
  public LawState bearingState(double gravityLoad) {
    return springState();
  }

  @Override
  public void writeSpring(SpringSite site) {
    site.material(
        "BoucWen", postYieldStiffness / initialStiffness, initialStiffness, shapeArguments());
  }

  @Override
  public void writeBearing(BearingSite site) {
    site.add(
        "element elastomericBearingBoucWen",
        site.tag,
        site.nodes,
        initialStiffness,
        characteristicStrength,
        postYieldStiffness / initialStiffness,
        "0.0 2.0",
        exponent,
        "0.5 0.5",
        site.options,
        "-iter 100 1e-10");
  }

  private static final class State extends LawState {
    private final BoucWenLaw spring;
    private final double perYield;
    private final int count;
    private double strength;
    private double step;

    /** That of so many bearings, whose cores may heat. */
    State(BoucWenLaw spring, @Nullable LeadCore lead, int count) {
      super(4, lead);
      this.count = count;
      strength = spring.characteristicStrength();
      this.spring = spring;
      perYield = 1 / spring.yieldDisplacement();
    }

    @Override
    public void follow(double x, double y, double rate, double dt) {
      double dx = (x - committed[0]) * perYield;
      double dy = (y - committed[1]) * perYield;
      double ex = committed[2] + dx;
      double ey = committed[3] + dy;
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
      trial[0] = x;
      trial[1] = y;
      trial[2] = kept * ex;
      trial[3] = kept * ey;
      fx = spring.postYieldStiffness() * x + strength * trial[2];
      fy = spring.postYieldStiffness() * y + strength * trial[3];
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
}
