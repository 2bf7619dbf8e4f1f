package org.isoquake.response;

import static org.isoquake.response.Reduction.FINAL;
import static org.isoquake.response.Reduction.GREATEST;
import static org.isoquake.response.Reduction.NEGATED_LEAST;
import static org.isoquake.response.Reduction.PEAK;
import static org.isoquake.response.Reduction.POSITIVE_PEAK;
import static org.isoquake.response.Reduction.SPECTRAL;

import com.google.errorprone.annotations.Immutable;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of response, or engineering demand parameter: a channel with a reduction. This is its only
 * declaration. Its name in a study is that of its constant, and its unit is that of its channel.
 * The names and the relative order of released constants are part of the keys of stored runs.
 */
public enum ResponseKind {
  DRIFT(ChannelKind.DRIFT, PEAK, new Naming("max_drift", "largest storey drift", "drift")),
  ISOLATOR_DISPLACEMENT(ChannelKind.ISOLATOR_DISPLACEMENT, PEAK),
  ACCELERATION(
      ChannelKind.ACCELERATION,
      PEAK,
      new Naming("floor_acceleration", "largest floor acceleration", "acceleration")),
  BASE_SHEAR(ChannelKind.BASE_SHEAR, PEAK),
  RESIDUAL_DRIFT(
      ChannelKind.DRIFT,
      FINAL,
      new Naming("residual_drift", "largest residual drift", "residual drift")),
  RESIDUAL_DISPLACEMENT(ChannelKind.ISOLATOR_DISPLACEMENT, FINAL),
  BEARING_DISPLACEMENT(ChannelKind.BEARING_DISPLACEMENT, PEAK),
  BEARING_COMPRESSION(ChannelKind.BEARING_AXIAL_FORCE, GREATEST),
  BEARING_TENSION(ChannelKind.BEARING_AXIAL_FORCE, NEGATED_LEAST, Trait.SIGNED),
  SHEAR_STRAIN(ChannelKind.SHEAR_STRAIN, PEAK),
  STROKE(ChannelKind.STROKE, PEAK),
  OUTPUT(ChannelKind.OUTPUT, GREATEST, Trait.SIGNED),
  BUCKLING_RATIO(ChannelKind.BUCKLING_RATIO, POSITIVE_PEAK),
  CORE_TEMPERATURE(
      ChannelKind.CORE_TEMPERATURE,
      POSITIVE_PEAK,
      new Naming("core_temperature", "core temperature rise", "core temperature rise")),
  TRAVEL_USED(
      ChannelKind.CAPACITY_RATIO,
      PEAK,
      new Naming(
          "travel_used", "displacement-to-capacity ratio", "displacement-to-capacity ratio")),
  RUPTURE_RATIO(ChannelKind.CAPACITY_RATIO, PEAK),
  UPLIFT(ChannelKind.BEARING_OPENING, POSITIVE_PEAK, Trait.ON_REQUEST, Trait.SUDDEN),
  MOAT_FORCE(ChannelKind.MOAT_FORCE, PEAK, Trait.ON_REQUEST, Trait.SUDDEN),
  LAYER_TWIST(
      ChannelKind.LAYER_TWIST,
      PEAK,
      new Naming("layer_twist", "isolation layer rotation", "isolation layer rotation"),
      Trait.ON_REQUEST,
      Trait.SUDDEN),
  ROOF_DISPLACEMENT(ChannelKind.ROOF_DISPLACEMENT, PEAK, Trait.ON_REQUEST),
  VELOCITY(
      ChannelKind.VELOCITY,
      PEAK,
      new Naming("floor_velocity", "floor velocity", "velocity"),
      Trait.ON_REQUEST),
  STOREY_SHEAR(ChannelKind.STOREY_SHEAR, PEAK, Trait.ON_REQUEST),
  OVERTURNING_MOMENT(ChannelKind.OVERTURNING_MOMENT, PEAK, Trait.ON_REQUEST),
  STEEL_STRAIN(ChannelKind.STEEL_STRAIN, PEAK, Trait.ON_REQUEST),
  CONCRETE_STRAIN(ChannelKind.CONCRETE_STRAIN, PEAK, Trait.ON_REQUEST),
  MEMBER_STRAIN(ChannelKind.MEMBER_STRAIN, PEAK, Trait.ON_REQUEST, Trait.SUDDEN, Trait.UNLISTED),
  SPECTRAL_ACCELERATION(ChannelKind.ACCELERATION, SPECTRAL, Trait.ON_REQUEST);

  private enum Trait {
    /** It is measured only when a study asks for it. */
    ON_REQUEST,
    /** It can be below zero. */
    SIGNED,
    /**
     * It rises from zero with a small change in another response, so a relative difference says
     * nothing.
     */
    SUDDEN,
    /** It serves a figure, and a study cannot name it. */
    UNLISTED
  }

  /** The name and the label of the largest over the building, and the label at one place. */
  @Immutable
  record Naming(String largest, String largestLabel, String label) {}

  final Naming naming;
  private final String word = name().toLowerCase(Locale.ROOT);
  private final ChannelKind channel;
  private final Reduction reduction;

  @SuppressWarnings("ImmutableEnumChecker") // It comes from Set.of.
  private final Set<Trait> traits;

  ResponseKind(ChannelKind channel, Reduction reduction, Trait... traits) {
    this(channel, reduction, null, traits);
  }

  ResponseKind(ChannelKind channel, Reduction reduction, @Nullable Naming naming, Trait... traits) {
    this.channel = channel;
    this.reduction = reduction;
    this.naming =
        naming != null ? naming : new Naming(word, word.replace('_', ' '), word.replace('_', ' '));
    this.traits = Set.of(traits);
  }

  /** Whether a name is, or could be, that of a response of some kind. */
  public static boolean names(String name) {
    return name.matches("su(b|per)structure_drift")
        || Stream.of(values())
            .anyMatch(
                kind -> name.equals(kind.naming.largest) || name.matches(kind.word + "(_\\d+)?"));
  }

  public String word() {
    return word;
  }

  public ChannelKind channel() {
    return channel;
  }

  public Reduction reduction() {
    return reduction;
  }

  /** Whether runs measure it only when a study asks for it. */
  public boolean extra() {
    return traits.contains(Trait.ON_REQUEST);
  }

  public boolean signed() {
    return traits.contains(Trait.SIGNED);
  }

  public boolean sudden() {
    return traits.contains(Trait.SUDDEN);
  }

  /** Whether a study can name it. */
  public boolean listed() {
    return !traits.contains(Trait.UNLISTED);
  }

  /** Whether it is read at the end of a run, and is not a peak. */
  public boolean residual() {
    return reduction == FINAL;
  }

  /** Whether a three-dimensional model has it along x and along y too. */
  public boolean directional() {
    return channel.trace() == ChannelKind.Trace.VECTOR && reduction != SPECTRAL;
  }

  /**
   * The kind whose size a change of this one is measured against: for a residual or a tension, the
   * peak of the same channel.
   */
  ResponseKind yardstick() {
    return reduction != FINAL && reduction != NEGATED_LEAST
        ? this
        : Stream.of(values())
            .filter(
                kind ->
                    kind.channel == channel
                        && (kind.reduction == PEAK || kind.reduction == GREATEST))
            .findFirst()
            .orElseThrow();
  }
}
