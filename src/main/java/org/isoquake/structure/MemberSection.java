package org.isoquake.structure;

import java.util.Optional;

/** A member's section. Its depth lies in the plane of a beam's bending, and along x in a column. */
public sealed interface MemberSection
    permits ConcreteSection, MemberSection.Round, MemberSection.Elastic {
  double weightPerLength();

  /** Whether its members are of fibres, and can yield. */
  boolean yields();

  /**
   * A round concrete section.
   *
   * @param reinforcement absent in an elastic member; its {@code top} counts all its bars, and its
   *     ties are hoops
   */
  record Round(
      double diameter,
      ConcreteSection.Concrete concrete,
      Optional<ConcreteSection.Reinforcement> reinforcement,
      double stiffnessFactor)
      implements MemberSection {
    @Override
    public double weightPerLength() {
      return Math.PI * diameter * diameter / 4 * concrete.unitWeight();
    }

    @Override
    public boolean yields() {
      return reinforcement.isPresent();
    }
  }

  /** Of any material; {@code inertia} resists bending in the plane of its depth. */
  record Elastic(
      double modulus,
      double area,
      double inertia,
      double weakInertia,
      double torsionalRigidity,
      double weightPerLength)
      implements MemberSection {
    @Override
    public boolean yields() {
      return false;
    }
  }
}
