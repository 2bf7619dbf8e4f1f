package org.isoquake.structure.mesh;

import java.util.List;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.FrictionLaw;
import org.isoquake.structure.Spring;

/**
 * An element without height between two nodes, one on the other.
 *
 * @param inverted whether it is built upside down
 * @param rotationalStiffness about every axis
 */
public record Link(
    int tag, Law law, boolean inverted, double verticalStiffness, double rotationalStiffness) {
  private static final int INVERTED = 5_000_000;

  /**
   * The links of a bearing. A single pendulum is two halves, one upside down, so that half of its
   * P-Delta moment goes up and half down. Its stiffness before it slides is set by the weight
   * above.
   */
  static List<Link> of(int tag, FrameLevel.Support support, double carried) {
    double vertical = support.verticalStiffness();
    double rotational = support.rotationalStiffness();
    Bearing law = support.law().bare();
    if (law instanceof Bearing.VelocityDependent light) {
      law = new Bearing.PressureDependent(light, 0, 0);
    }
    Bearing.FrictionPendulum dish =
        law instanceof Bearing.PressureDependent pressureDependent
            ? pressureDependent.light().fast()
            : law instanceof Bearing.FrictionPendulum frictionPendulum ? frictionPendulum : null;
    if (dish != null) {
      Law half =
          new Pendulum(
              dish.radius(),
              law instanceof Bearing.PressureDependent dependent
                  ? dependent.law().halved()
                  : FrictionLaw.constant(dish.friction()),
              (1 / dish.radius() + dish.friction() / dish.yieldDisplacement()) * carried / 2);
      return List.of(
          new Link(tag, half, false, vertical / 2, rotational / 2),
          new Link(INVERTED + tag, half, true, vertical / 2, rotational / 2));
    }
    Spring spring = law.springs(carried).get(0);
    return List.of(
        new Link(
            tag,
            spring.sharp()
                ? new Rubber(
                    spring.initialStiffness(),
                    spring.postYieldStiffness(),
                    spring.characteristicStrength())
                : new Sprung(spring, law.slides()),
            false,
            vertical,
            rotational));
  }

  /** Any other law. Half of the P-Delta moment goes to each node. */
  public record Sprung(Spring spring, boolean lifts) implements Law {}

  /** How it resists sideways. */
  public sealed interface Law {}

  /**
   * Bilinear, and yielding on a circle. Half of the P-Delta moment goes to each node.
   *
   * @param characteristicStrength zero if it never yields
   */
  public record Rubber(
      double initialStiffness, double postYieldStiffness, double characteristicStrength)
      implements Law {
    public double postYieldRatio() {
      return postYieldStiffness / initialStiffness;
    }
  }

  /**
   * A slider on a dish or a plate, which can lift. The dish tilts with the lower node, or the upper
   * if the link is inverted, and that node takes the whole P-Delta moment.
   */
  public record Pendulum(double radius, FrictionLaw friction, double stickingStiffness)
      implements Law {}
}
