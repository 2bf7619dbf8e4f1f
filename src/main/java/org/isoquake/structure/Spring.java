package org.isoquake.structure;

/** A force law that acts across one level of a shear building. */
public sealed interface Spring {
  /** The stiffness at rest. */
  double initialStiffness();

  /** The stiffness once it has yielded or begun to slide. */
  double postYieldStiffness();

  /** A linear spring. */
  record Linear(double stiffness) implements Spring {
    @Override
    public double initialStiffness() {
      return stiffness;
    }

    @Override
    public double postYieldStiffness() {
      return stiffness;
    }
  }

  /**
   * A bilinear spring with kinematic hardening.
   *
   * @param characteristicStrength the force at which a loop crosses zero displacement
   */
  record Bilinear(double initialStiffness, double postYieldStiffness, double characteristicStrength)
      implements Spring {

    public double yieldForce() {
      return characteristicStrength * initialStiffness / (initialStiffness - postYieldStiffness);
    }
  }
}
