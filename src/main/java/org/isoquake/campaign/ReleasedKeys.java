package org.isoquake.campaign;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isoquake.engine.CacheKeyPart;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Settings;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.BoucWenLaw;
import org.isoquake.law.Elastomer;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.LaminatedPad;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.MoatWall;
import org.isoquake.law.MultiPendulum;
import org.isoquake.law.Pendulum;
import org.isoquake.law.ViscousDamper;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Extras;
import org.isoquake.structure.Fittings;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Language;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.UserProgram;
import org.isoquake.structure.UserScript;

/**
 * The digests that key stored runs. A record is spelt by its own names, except where released
 * versions spelt it otherwise. Those spellings live on here, so that their stores stay valid. A new
 * law or part needs nothing in this class.
 */
final class ReleasedKeys {
  private static final Map<Class<?>, UnaryOperator<CacheKeyPart>> SPELLINGS =
      Map.ofEntries(
          Map.entry(LinearLaw.class, key -> key.named("Linear")),
          Map.entry(BilinearLaw.class, key -> key.named("Bilinear")),
          Map.entry(ViscousDamper.class, key -> key.named("Damper")),
          Map.entry(MoatWall.class, key -> key.named("Wall")),
          Map.entry(LaminatedPad.class, key -> key.named("Pad")),
          Map.entry(Fittings.Wall.class, key -> key.named("WallPanel")),
          Map.entry(Fittings.Damper.class, key -> key.named("PlacedDamper")),
          Map.entry(UserProgram.class, key -> key.named("TclProgram")),
          Map.entry(
              Fittings.class,
              key ->
                  unless(
                      renamed(renamed(key, "columns", "placedColumns"), "beams", "placedBeams"),
                      "bare",
                      false)),
          Map.entry(FrameLevel.Storey.class, key -> inlined(key, "fittings")),
          Map.entry(FrameLevel.Isolation.class, key -> inlined(key, "fittings")),
          Map.entry(FrameLevel.Support.class, key -> renamed(key, "bearing", "law")),
          Map.entry(
              Frame.class,
              key ->
                  unless(
                      key.replacing(
                          "turn",
                          turn ->
                              (Double) turn == 0 ? Map.of() : Map.of("turn", Optional.of(turn))),
                      "slabInertia",
                      false)),
          Map.entry(ShearBuilding.class, key -> unless(key, "pDelta", false)),
          Map.entry(
              UserBuilding.class,
              key -> without(inlined(key, "options"), "counterpart").named("TclBuilding")),
          Map.entry(
              UserScript.class,
              key ->
                  without(key, "required")
                      .replacing(
                          "language",
                          language ->
                              language == Language.PYTHON
                                  ? Map.of("python", Optional.of(true))
                                  : Map.of())),
          // A user's name changes no result.
          Map.entry(UserBuilding.Quantity.class, key -> without(key, "name")),
          Map.entry(Extras.Oscillator.class, key -> without(key, "name")),
          Map.entry(Extras.class, key -> renamed(key, "kinds", "extras")),
          Map.entry(Settings.class, key -> unless(inlined(key, "extras"), "halvings", 0)));

  private ReleasedKeys() {}

  static Digest digest(Object... values) {
    return Digest.spelt(ReleasedKeys::spell, values);
  }

  private static CacheKeyPart spell(Record value) {
    return value instanceof Bearing bearing
        ? spellBearing(bearing)
        : SPELLINGS.getOrDefault(value.getClass(), key -> key).apply(CacheKeyPart.of(value));
  }

  private static CacheKeyPart renamed(CacheKeyPart key, String name, String released) {
    return key.replacing(name, value -> Map.of(released, value));
  }

  private static CacheKeyPart inlined(CacheKeyPart key, String name) {
    return key.replacing(name, value -> spell((Record) value).parts());
  }

  private static CacheKeyPart without(CacheKeyPart key, String name) {
    return key.replacing(name, value -> Map.of());
  }

  /** A part that was added later is spelt as an optional one, which is empty at its usual value. */
  private static CacheKeyPart unless(CacheKeyPart key, String name, Object usual) {
    return key.replacing(
        name, value -> value.equals(usual) ? Map.of() : Map.of(name, Optional.of(value)));
  }

  /** Released versions spelt a bearing as nested wrappers. */
  private static CacheKeyPart spellBearing(Bearing bearing) {
    Optional<CacheKeyPart> released = spellLaw(bearing.law(), bearing.count());
    if (released.isEmpty()) {
      // The range of its tests changes no result.
      return without(CacheKeyPart.of(bearing), "calibratedTo");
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

  private static Optional<CacheKeyPart> spellLaw(BearingLaw law, int count) {
    if (law instanceof LinearLaw || law instanceof Elastomer) {
      return Optional.of(counted(spell((Record) law).kind(), count, law));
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
      return Optional.of(spellPendulum(pendulum));
    }
    return law instanceof MultiPendulum multiple ? Optional.of(spell(multiple)) : Optional.empty();
  }

  private static CacheKeyPart spellPendulum(Pendulum pendulum) {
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
    key.parts().putAll(spell((Record) law).parts());
    return key;
  }

  private static CacheKeyPart smoothed(CacheKeyPart sharp, double exponent) {
    return new CacheKeyPart("Smooth").with("sharp", sharp).with("exponent", exponent);
  }
}
