package org.isoquake.structure;

import java.util.Optional;

/**
 * A rectangular concrete section, perhaps with a flange.
 *
 * @param reinforcement absent in an elastic member
 * @param stiffnessFactor on an elastic member's gross moments of inertia
 */
public record ConcreteSection(
    double width,
    double depth,
    Concrete concrete,
    Optional<Reinforcement> reinforcement,
    double stiffnessFactor,
    Optional<Flange> flange)
    implements MemberSection {
  /** A rectangle. */
  public ConcreteSection(
      double width,
      double depth,
      Concrete concrete,
      Optional<Reinforcement> reinforcement,
      double stiffnessFactor) {
    this(width, depth, concrete, reinforcement, stiffnessFactor, Optional.empty());
  }

  /**
   * The slab at a beam's top, whose weight is in the floor's load.
   *
   * @param width with the web's
   * @param barArea of all the bars in it, at its middle
   */
  public record Flange(double width, double thickness, double barArea) {}

  /** Concrete; {@code strength} is that of an unconfined cylinder. */
  public record Concrete(
      double strength, double modulus, double unitWeight, double tensileStrength) {
    /**
     * The strain at the peak: 0.002, unless the modulus is too low to get there in Popovics's
     * curve.
     */
    public double peakStrain() {
      return Math.max(0.002, 1.25 * strength / modulus);
    }
  }

  /** Reinforcing steel with kinematic hardening. */
  public record Steel(double yieldStrength, double modulus, double hardening) {}

  /**
   * Bars and ties.
   *
   * @param cover to the outside of the ties
   * @param eachSide bars on each side face, between the top and the bottom row
   * @param legs of the ties, in each direction
   */
  public record Reinforcement(
      Steel steel,
      double cover,
      double barDiameter,
      int top,
      int bottom,
      int eachSide,
      double tieDiameter,
      double tieSpacing,
      int legs) {
    public double barArea() {
      return Math.PI * barDiameter * barDiameter / 4;
    }

    /** From a face to the centres of the bars along it. */
    public double barInset() {
      return cover + tieDiameter + barDiameter / 2;
    }

    /** From a face to the centre line of the ties, which bounds the core. */
    public double coreInset() {
      return cover + tieDiameter / 2;
    }
  }

  @Override
  public boolean yields() {
    return reinforcement.isPresent();
  }

  @Override
  public double weightPerLength() {
    return width * depth * concrete.unitWeight;
  }

  /** Saint-Venant's constant of the gross section. */
  public double torsionConstant() {
    double thin = Math.min(width, depth);
    double thick = Math.max(width, depth);
    return thick
        * Math.pow(thin, 3)
        * (1 / 3.0 - 0.21 * thin / thick * (1 - Math.pow(thin / thick, 4) / 12));
  }
}
