package org.isoquake.structure;

import java.util.List;

/** A group of like bearings in an isolation layer. */
public sealed interface Bearing extends Written.Source {
  /** The force laws of the whole group, when the layer carries {@code weight}. */
  List<Spring> springs(double weight);

  /** Bearings of constant stiffness, such as natural rubber. */
  record Linear(int count, double stiffness) implements Bearing {
    @Override
    public List<Spring> springs(double weight) {
      return List.of(new Spring.Linear(count * stiffness));
    }

    @Override
    public Written written() {
      return new Written("Linear").with("count", count).with("stiffness", stiffness);
    }
  }

  /** Lead-rubber bearings; the values are those of one. */
  record LeadRubber(
      int count, double initialStiffness, double postYieldStiffness, double characteristicStrength)
      implements Bearing {
    @Override
    public List<Spring> springs(double weight) {
      return List.of(
          new Spring.Bilinear(
              count * initialStiffness,
              count * postYieldStiffness,
              count * characteristicStrength));
    }

    @Override
    public Written written() {
      return new Written("LeadRubber")
          .with("count", count)
          .with("initialStiffness", initialStiffness)
          .with("postYieldStiffness", postYieldStiffness)
          .with("characteristicStrength", characteristicStrength);
    }
  }

  /** Friction pendulums that carry the whole weight. */
  record FrictionPendulum(double radius, double friction, double yieldDisplacement)
      implements Bearing {
    @Override
    public List<Spring> springs(double weight) {
      double restoring = weight / radius;
      double strength = friction * weight;
      return List.of(
          new Spring.Bilinear(restoring + strength / yieldDisplacement, restoring, strength));
    }

    @Override
    public Written written() {
      return new Written("FrictionPendulum")
          .with("radius", radius)
          .with("friction", friction)
          .with("yieldDisplacement", yieldDisplacement);
    }
  }

  /**
   * A pendulum whose friction rises with the speed, from {@code slowFriction} to that of {@code
   * fast}.
   */
  record VelocityDependent(FrictionPendulum fast, double slowFriction, double rate)
      implements Bearing {
    @Override
    public List<Spring> springs(double weight) {
      return List.of(
          new Spring.Linear(weight / fast.radius),
          new Spring.Friction(
              weight,
              slowFriction,
              fast.friction,
              rate,
              fast.friction * weight / fast.yieldDisplacement));
    }

    @Override
    public Written written() {
      return new Written("VelocityDependent")
          .with("fast", fast)
          .with("slowFriction", slowFriction)
          .with("rate", rate);
    }
  }

  /** A sliding bearing that carries a part of the weight, beside others. */
  record Sharing(Bearing whole, double share) implements Bearing {
    @Override
    public List<Spring> springs(double weight) {
      return whole.springs(share * weight);
    }

    @Override
    public Written written() {
      return new Written("Sharing").with("whole", whole).with("share", share);
    }
  }

  /** A bilinear bearing with its corners rounded by the Bouc-Wen law. */
  record Smooth(Bearing sharp, double exponent) implements Bearing {
    @Override
    public List<Spring> springs(double weight) {
      Spring.Bilinear spring = (Spring.Bilinear) sharp.springs(weight).get(0);
      return List.of(
          new Spring.Smooth(
              spring.initialStiffness(),
              spring.postYieldStiffness(),
              spring.characteristicStrength(),
              exponent));
    }

    @Override
    public Written written() {
      return new Written("Smooth").with("sharp", sharp).with("exponent", exponent);
    }
  }
}
