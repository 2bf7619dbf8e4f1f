package org.isoquake.structure;

import java.util.ArrayList;
import java.util.List;

/** A group of like bearings in an isolation layer. */
public sealed interface Bearing extends CacheKeyPart.Source
    permits Bearing.Linear,
        Bearing.LeadRubber,
        Bearing.FrictionPendulum,
        Bearing.VelocityDependent,
        Bearing.PressureDependent,
        Bearing.Sharing,
        Bearing.Bounded,
        Bearing.Smooth,
        Elastomer,
        MultiPendulum {
  /** The force laws of the whole group, when the layer carries {@code weight}. */
  List<Spring> springs(double weight);

  /** With its properties at a bound. */
  Bearing times(Factors by);

  /** Without its share of the weight and its rim. */
  default Bearing bare() {
    return this;
  }

  default int count() {
    return 1;
  }

  /** Whether it slides, and so lifts where another would pull. */
  default boolean slides() {
    return false;
  }

  /** The displacement at which it reaches its rim, or tears. */
  default double reach() {
    return Double.POSITIVE_INFINITY;
  }

  /** What tells how near failure it came. */
  default List<Gauge.Kind> margins() {
    if (reach() == Double.POSITIVE_INFINITY && !(bare() instanceof Elastomer)) {
      return List.of();
    }
    List<Gauge.Kind> kinds = new ArrayList<>();
    if (bare() instanceof Elastomer rubber) {
      rubber.pad().ifPresent(pad -> kinds.add(Gauge.Kind.BUCKLING_RATIO));
      rubber.core().ifPresent(core -> kinds.add(Gauge.Kind.CORE_TEMPERATURE));
    }
    if (reach() < Double.POSITIVE_INFINITY) {
      kinds.add(bare().slides() ? Gauge.Kind.TRAVEL_USED : Gauge.Kind.RUPTURE_RATIO);
    }
    return kinds;
  }

  /** Bearings of constant stiffness, such as natural rubber. */
  record Linear(int count, double stiffness) implements Bearing {
    @Override
    public List<Spring> springs(double weight) {
      return List.of(new Spring.Linear(count * stiffness));
    }

    @Override
    public Bearing times(Factors by) {
      return new Linear(count, by.stiffness() * stiffness);
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Linear").with("count", count).with("stiffness", stiffness);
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
    public Bearing times(Factors by) {
      return new LeadRubber(
          count,
          by.stiffness() * initialStiffness,
          by.stiffness() * postYieldStiffness,
          by.strength() * characteristicStrength);
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("LeadRubber")
          .with("count", count)
          .with("initialStiffness", initialStiffness)
          .with("postYieldStiffness", postYieldStiffness)
          .with("characteristicStrength", characteristicStrength);
    }
  }

  /**
   * Friction pendulums that carry the whole weight. With an infinite radius they are flat sliders.
   */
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
    public boolean slides() {
      return true;
    }

    @Override
    public FrictionPendulum times(Factors by) {
      return new FrictionPendulum(radius, by.friction() * friction, yieldDisplacement);
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("FrictionPendulum")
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
      return new PressureDependent(this, 0, 0).springs(weight);
    }

    @Override
    public boolean slides() {
      return true;
    }

    @Override
    public VelocityDependent times(Factors by) {
      return new VelocityDependent(fast.times(by), by.friction() * slowFriction, rate);
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("VelocityDependent")
          .with("fast", fast)
          .with("slowFriction", slowFriction)
          .with("rate", rate);
    }
  }

  /** The same, whose friction at high speed falls with the load, as in a {@link FrictionLaw}. */
  record PressureDependent(VelocityDependent light, double drop, double perLoad)
      implements Bearing {
    public FrictionLaw law() {
      return new FrictionLaw(light.slowFriction, light.fast.friction, light.rate, drop, perLoad);
    }

    @Override
    public List<Spring> springs(double weight) {
      return List.of(
          new Spring.Linear(weight / light.fast.radius),
          new Spring.Friction(
              weight,
              light.slowFriction,
              law().fastUnder(weight),
              light.rate,
              light.fast.friction * weight / light.fast.yieldDisplacement));
    }

    @Override
    public boolean slides() {
      return true;
    }

    @Override
    public Bearing times(Factors by) {
      return new PressureDependent(light.times(by), by.friction() * drop, perLoad);
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("PressureDependent")
          .with("light", light)
          .with("drop", drop)
          .with("perLoad", perLoad);
    }
  }

  /** Bearings that carry a part of the weight, beside others. */
  record Sharing(Bearing whole, double share) implements Bearing {
    @Override
    public List<Spring> springs(double weight) {
      return whole.springs(share * weight);
    }

    @Override
    public Bearing bare() {
      return whole.bare();
    }

    @Override
    public double reach() {
      return whole.reach();
    }

    @Override
    public Bearing times(Factors by) {
      return new Sharing(whole.times(by), share);
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Sharing").with("whole", whole).with("share", share);
    }
  }

  /** Bearings that fail at a displacement. */
  record Bounded(Bearing bare, double reach) implements Bearing {
    @Override
    public List<Spring> springs(double weight) {
      return bare.springs(weight);
    }

    @Override
    public Bearing times(Factors by) {
      return new Bounded(bare.times(by), reach);
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Bounded").with("bare", bare).with("reach", reach);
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
    public int count() {
      return sharp.count();
    }

    @Override
    public boolean slides() {
      return sharp.slides();
    }

    @Override
    public Bearing times(Factors by) {
      return new Smooth(sharp.times(by), exponent);
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Smooth").with("sharp", sharp).with("exponent", exponent);
    }
  }
}
