package org.isoquake.engine.law;

import org.isoquake.structure.Spring;

/**
 * An elastic-plastic wall on each side, as two of OpenSees's {@code ElasticPPGap}. Where it has
 * yielded, its gap stays wider.
 */
final class Impact extends Device {
  // The state is the widening of the gap on each side, and then this.
  private static final int DISPLACEMENT = 2;

  private final Spring.Wall wall;

  Impact(Spring.Wall wall) {
    super(3);
    this.wall = wall;
  }

  @Override
  public void follow(double x, double y, double rate, double dt) {
    int side = x < 0 ? 0 : 1;
    double elastic = wall.stiffness() * (Math.abs(x) - wall.gap() - past[side]);
    now[0] = past[0];
    now[1] = past[1];
    now[DISPLACEMENT] = x;
    if (elastic > wall.yieldForce()) {
      now[side] += (elastic - wall.yieldForce()) / wall.stiffness();
    }
    fx = elastic > 0 ? Math.copySign(Math.min(elastic, wall.yieldForce()), x) : 0;
    kxx = elastic > 0 && elastic <= wall.yieldForce() ? wall.stiffness() : 0;
  }

  @Override
  public double createdEnergy() {
    if (Math.max(Math.abs(past[DISPLACEMENT]), Math.abs(now[DISPLACEMENT])) <= wall.gap()) {
      return 0;
    }
    return Trapezoid.error(
        x -> {
          follow(x, 0, 0, 0);
          return fx;
        },
        past[DISPLACEMENT],
        now[DISPLACEMENT]);
  }
}
