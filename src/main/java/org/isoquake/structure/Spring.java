package org.isoquake.structure;

/**
 * A force law that acts across one level of a shear building, or in a frame's bearing or damper.
 */
public sealed interface Spring extends CacheKeyPart.Source {
  /** The stiffness at rest. */
  double initialStiffness();

  /** The stiffness once it has yielded or begun to slide. */
  double postYieldStiffness();

  /** The force at which a wide loop crosses zero displacement. */
  default double characteristicStrength() {
    return 0;
  }

  /** Whether it is linear or bilinear. */
  default boolean sharp() {
    return this instanceof Linear || this instanceof Bilinear;
  }

  /** A group of {@link Elastomer}s, with the load on them all. */
  record Rubber(Elastomer bearing, double load) implements Spring {
    /** Its loop before it heats. */
    public Smooth cold() {
      return new Smooth(initialStiffness(), postYieldStiffness(), characteristicStrength(), 2);
    }

    @Override
    public double initialStiffness() {
      return postYieldStiffness()
          + bearing.count() * (bearing.initialStiffness() - bearing.postYieldStiffness());
    }

    @Override
    public double postYieldStiffness() {
      return bearing.count()
          * bearing.postYieldStiffness()
          * bearing
              .pad()
              .map(pad -> 1 - Math.pow(load / bearing.count() / pad.bucklingLoad(), 2))
              .orElse(1.0);
    }

    @Override
    public double characteristicStrength() {
      return bearing.count() * bearing.characteristicStrength();
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Rubber").with("bearing", bearing).with("load", load);
    }
  }

  /**
   * A {@link MultiPendulum} under a weight. Once it slides, it does so on its two outer surfaces.
   */
  record Stages(MultiPendulum bearing, double weight) implements Spring {
    @Override
    public double initialStiffness() {
      return weight * bearing.sticking() / 3;
    }

    @Override
    public double postYieldStiffness() {
      return weight / (bearing.first().radius() + bearing.second().radius());
    }

    @Override
    public double characteristicStrength() {
      return postYieldStiffness()
          * bearing.stages().stream()
              .limit(bearing.inner().isPresent() ? 3 : 2)
              .mapToDouble(stage -> stage.length() * stage.friction().fastUnder(weight))
              .sum();
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Stages").with("bearing", bearing).with("weight", weight);
    }
  }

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

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Linear").with("stiffness", stiffness);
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

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Bilinear")
          .with("initialStiffness", initialStiffness)
          .with("postYieldStiffness", postYieldStiffness)
          .with("characteristicStrength", characteristicStrength);
    }
  }

  /** Bouc-Wen hysteresis with the asymptotes of a bilinear spring, which a large exponent nears. */
  record Smooth(
      double initialStiffness,
      double postYieldStiffness,
      double characteristicStrength,
      double exponent)
      implements Spring {
    public double yieldDisplacement() {
      return characteristicStrength / (initialStiffness - postYieldStiffness);
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Smooth")
          .with("initialStiffness", initialStiffness)
          .with("postYieldStiffness", postYieldStiffness)
          .with("characteristicStrength", characteristicStrength)
          .with("exponent", exponent);
    }
  }

  /** Friction with the coefficient fast - (fast - slow) exp(-rate |v|), under a constant weight. */
  record Friction(double weight, double slow, double fast, double rate, double initialStiffness)
      implements Spring {
    @Override
    public double characteristicStrength() {
      return fast * weight;
    }

    @Override
    public double postYieldStiffness() {
      return 0;
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Friction")
          .with("weight", weight)
          .with("slow", slow)
          .with("fast", fast)
          .with("rate", rate)
          .with("initialStiffness", initialStiffness);
    }
  }

  /** A viscous damper of force C sign(v) |v|^exponent, in series with its brace. */
  record Damper(double coefficient, double exponent, double braceStiffness) implements Spring {
    @Override
    public double initialStiffness() {
      return 0;
    }

    @Override
    public double postYieldStiffness() {
      return 0;
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Damper")
          .with("coefficient", coefficient)
          .with("exponent", exponent)
          .with("braceStiffness", braceStiffness);
    }
  }

  /** An elastic-plastic wall on each side, beyond a gap. */
  record Wall(double gap, double stiffness, double yieldForce) implements Spring {
    /** The greatest force on the way to a displacement. */
    public double impact(double displacement) {
      return Math.min(yieldForce, stiffness * Math.max(0, displacement - gap));
    }

    @Override
    public double initialStiffness() {
      return 0;
    }

    @Override
    public double postYieldStiffness() {
      return 0;
    }

    @Override
    public CacheKeyPart keyText() {
      return new CacheKeyPart("Wall")
          .with("gap", gap)
          .with("stiffness", stiffness)
          .with("yieldForce", yieldForce);
    }
  }
}
