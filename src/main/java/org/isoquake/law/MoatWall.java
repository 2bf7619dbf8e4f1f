package org.isoquake.law;

import org.isoquake.quantity.Dimension;

/**
 * An elastic-plastic wall on each side, beyond a gap, as two of OpenSees's {@code ElasticPPGap}.
 * Where it has yielded, its gap stays wider.
 */
public record MoatWall(double gap, double stiffness, double yieldForce) implements AddedSpring {
  /** The greatest force on the way to a displacement. */
  public double impact(double displacement) {
    return Math.min(yieldForce, stiffness * Math.max(0, displacement - gap));
  }

  @Override
  public DataSheet springSheet() {
    return DataSheet.of("Moat wall")
        .with("Clearance", gap, Dimension.LENGTH)
        .with("Wall stiffness", stiffness, Dimension.STIFFNESS)
        .with("Yield force of the wall", yieldForce, Dimension.FORCE);
  }

  @Override
  public LawState springState() {
    return new State(this);
  }

  @Override
  public void writeSpring(SpringSite site) {
    site.comment(
        "The moat wall on each side. With \"damage\", a wall that has yielded does not close its"
            + " gap again.");
    site.material("ElasticPPGap", stiffness, yieldForce, gap, "0.0 damage");
    site.material("ElasticPPGap", stiffness, -yieldForce, -gap, "0.0 damage");
  }

  private static final class State extends LawState {
    // The state is the widening of the gap on each side, and then this.
    private static final int DISPLACEMENT = 2;

    private final MoatWall wall;

    State(MoatWall wall) {
      super(3);
      this.wall = wall;
    }

    @Override
    public void follow(double x, double y, double rate, double dt) {
      int side = x < 0 ? 0 : 1;
      double elastic = wall.stiffness() * (Math.abs(x) - wall.gap() - committed[side]);
      trial[0] = committed[0];
      trial[1] = committed[1];
      trial[DISPLACEMENT] = x;
      if (elastic > wall.yieldForce()) {
        trial[side] += (elastic - wall.yieldForce()) / wall.stiffness();
      }
      fx = elastic > 0 ? Math.copySign(Math.min(elastic, wall.yieldForce()), x) : 0;
      kxx = elastic > 0 && elastic <= wall.yieldForce() ? wall.stiffness() : 0;
    }

    @Override
    public double createdEnergy() {
      if (Math.max(Math.abs(committed[DISPLACEMENT]), Math.abs(trial[DISPLACEMENT]))
          <= wall.gap()) {
        return 0;
      }
      return Trapezoid.error(
          x -> {
            follow(x, 0, 0, 0);
            return fx;
          },
          committed[DISPLACEMENT],
          trial[DISPLACEMENT]);
    }
  }
}
