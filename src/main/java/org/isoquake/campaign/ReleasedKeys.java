package org.isoquake.campaign;

import java.util.Optional;
import org.isoquake.engine.Digest;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.BoucWenLaw;
import org.isoquake.law.Elastomer;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.MultiPendulum;
import org.isoquake.law.Pendulum;
import org.isoquake.structure.Bearing;
import org.isoquake.text.CacheKeyPart;

/**
 * The digests that key stored runs. Released versions spelt a bearing as nested wrappers. That
 * spelling lives on here, so that their stores stay valid. A new law needs nothing in this class.
 */
final class ReleasedKeys {
  private ReleasedKeys() {}

  static Digest digest(Object... values) {
    return Digest.spelt(
        source -> source instanceof Bearing bearing ? spell(bearing) : source.keyText(), values);
  }

  private static CacheKeyPart spell(Bearing bearing) {
    Optional<CacheKeyPart> released = spell(bearing.law(), bearing.count());
    if (released.isEmpty()) {
      return bearing.keyText();
    }
    CacheKeyPart key = released.get();
    if (bearing.failureDisplacement().isPresent()) {
      key = new CacheKeyPart("Bounded").with("bare", key).with("reach", bearing.capacity());
    }
    return bearing.weightFraction().isEmpty()
        ? key
        : new CacheKeyPart("Sharing")
            .with("whole", key)
            .with("share", bearing.weightFraction().get());
  }

  private static Optional<CacheKeyPart> spell(BearingLaw law, int count) {
    if (law instanceof LinearLaw || law instanceof Elastomer) {
      return Optional.of(counted(law.keyText().kind(), count, law));
    } else if (law instanceof BilinearLaw) {
      return Optional.of(counted("LeadRubber", count, law));
    } else if (law instanceof BoucWenLaw smooth) {
      BilinearLaw sharp =
          new BilinearLaw(
              smooth.initialStiffness(),
              smooth.postYieldStiffness(),
              smooth.characteristicStrength());
      return Optional.of(smoothed(counted("LeadRubber", count, sharp), smooth.exponent()));
    } else if (law instanceof Pendulum pendulum) {
      return Optional.of(spell(pendulum));
    }
    return law instanceof MultiPendulum ? Optional.of(law.keyText()) : Optional.empty();
  }

  private static CacheKeyPart spell(Pendulum pendulum) {
    FrictionLaw friction = pendulum.friction();
    CacheKeyPart key =
        new CacheKeyPart("FrictionPendulum")
            .with("radius", pendulum.radius())
            .with("friction", friction.fast())
            .with("yieldDisplacement", pendulum.yieldDisplacement());
    if (friction.rate() == 0) {
      return pendulum.smoothness().isPresent() ? smoothed(key, pendulum.smoothness().get()) : key;
    }
    key =
        new CacheKeyPart("VelocityDependent")
            .with("fast", key)
            .with("slowFriction", friction.slow())
            .with("rate", friction.rate());
    return friction.drop() == 0
        ? key
        : new CacheKeyPart("PressureDependent")
            .with("light", key)
            .with("drop", friction.drop())
            .with("perLoad", friction.perLoad());
  }

  private static CacheKeyPart counted(String kind, int count, BearingLaw law) {
    CacheKeyPart key = new CacheKeyPart(kind).with("count", count);
    key.parts().addAll(law.keyText().parts());
    return key;
  }

  private static CacheKeyPart smoothed(CacheKeyPart sharp, double exponent) {
    return new CacheKeyPart("Smooth").with("sharp", sharp).with("exponent", exponent);
  }
}
