package org.isoquake.structure.mesh;

/**
 * An element without height between two nodes, one on the other.
 *
 * @param inverted whether it is built upside down
 * @param rotationalStiffness about every axis
 */
public record Link(
    int tag, Law law, boolean inverted, double verticalStiffness, double rotationalStiffness) {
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
   * A slider on a dish, with Coulomb friction, which can lift. The dish tilts with the lower node,
   * or the upper if the link is inverted, and that node takes the whole P-Delta moment.
   */
  public record Pendulum(double radius, double friction, double stickingStiffness) implements Law {}
}
