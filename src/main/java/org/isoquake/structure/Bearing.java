package org.isoquake.structure;

/** A group of like bearings in an isolation layer. */
public sealed interface Bearing {
  /** The force law of the whole group, when the layer carries {@code weight}. */
  Spring spring(double weight);

  /** Bearings of constant stiffness, such as natural rubber. */
  record Linear(int count, double stiffness) implements Bearing {
    @Override
    public Spring spring(double weight) {
      return new Spring.Linear(count * stiffness);
    }
  }

  /** Lead-rubber bearings; the values are those of one. */
  record LeadRubber(
      int count, double initialStiffness, double postYieldStiffness, double characteristicStrength)
      implements Bearing {
    @Override
    public Spring spring(double weight) {
      return new Spring.Bilinear(
          count * initialStiffness, count * postYieldStiffness, count * characteristicStrength);
    }
  }

  /** Friction pendulums that carry the whole weight. */
  record FrictionPendulum(double radius, double friction, double yieldDisplacement)
      implements Bearing {
    @Override
    public Spring spring(double weight) {
      double restoring = weight / radius;
      double strength = friction * weight;
      return new Spring.Bilinear(restoring + strength / yieldDisplacement, restoring, strength);
    }
  }
}
