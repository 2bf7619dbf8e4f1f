package org.isoquake.law;

import java.util.List;

/** The viscous force F = c v of a bearing's rubber. */
public record Dashpot(double coefficient) implements RubberTerm, AddedSpring {

  @Override
  public RubberTerm of(int count) {
    return new Dashpot(count * coefficient);
  }

  @Override
  public LawState springState() {
    return new LawState(0) {
      @Override
      public void follow(double x, double y, double rate, double dt) {
        fx = coefficient * rate;
        kxx = dt > 0 ? 2 * coefficient / dt : 0;
      }

      @Override
      public void follow(BearingMotion motion, double verticalStiffness) {
        follow(motion.x, motion.y, motion.velocityX, motion.timeStep);
        fy = coefficient * motion.velocityY;
        kyy = kxx;
      }
    };
  }

  @Override
  public void writeSpring(SpringSite site) {
    site.material("Elastic", 0.0, coefficient);
  }

  @Override
  public void writeBeside(BearingSite site, int tag) {
    site.add("uniaxialMaterial Elastic", tag, 0.0, coefficient, ";# the viscosity of the rubber");
    site.add(
        "element zeroLength",
        tag,
        site.nodes,
        "-mat",
        tag,
        site.spatial ? List.of(tag, "-dir 1 2") : "-dir 1");
  }
}
