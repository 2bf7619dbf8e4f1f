package org.isoquake.response;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * An engineering demand parameter, which is one number that a time history measures: a kind of
 * response at one place.
 *
 * @param number the level, counted from 1 at the bottom; 0 for the building as a whole; or the
 *     bearing, or the device
 * @param label its kind's word, or the name that a user gave to an oscillator or to an output of a
 *     script
 */
public record Demand(
    ResponseKind kind, int number, StoreyPosition part, String label, Component component) {
  public Demand(ResponseKind kind, int number, StoreyPosition part) {
    this(kind, number, part, kind.word());
  }

  public Demand(ResponseKind kind, int number, StoreyPosition part, String label) {
    this(kind, number, part, label, Component.WHOLE);
  }

  /** Each level's deformation, each floor's acceleration, each level's residual, the base shear. */
  public static List<Demand> ofLevels(List<Integer> numbers, List<StoreyPosition> parts) {
    List<Demand> demands = new ArrayList<>();
    BiConsumer<ResponseKind, ResponseKind> add =
        (ofStorey, ofLayer) -> {
          for (int i = 0; i < numbers.size(); i++) {
            demands.add(
                new Demand(
                    parts.get(i) == StoreyPosition.ISOLATION ? ofLayer : ofStorey,
                    numbers.get(i),
                    parts.get(i)));
          }
        };
    add.accept(ResponseKind.DRIFT, ResponseKind.ISOLATOR_DISPLACEMENT);
    add.accept(ResponseKind.ACCELERATION, ResponseKind.ACCELERATION);
    add.accept(ResponseKind.RESIDUAL_DRIFT, ResponseKind.RESIDUAL_DISPLACEMENT);
    if (!parts.isEmpty()) {
      demands.add(new Demand(ResponseKind.BASE_SHEAR, 0, parts.get(0)));
    }
    return demands;
  }

  /** One of a kind at each place where some of a building's usual demands read a channel. */
  public static List<Demand> beside(List<Demand> usual, ChannelKind channel, ResponseKind kind) {
    return usual.stream()
        .filter(demand -> demand.kind.channel() == channel)
        .map(demand -> new Demand(kind, demand.number, demand.part))
        .distinct()
        .toList();
  }

  /**
   * Those of a kind that any building with these usual demands has; {@code weighed} if its floors'
   * masses are known.
   */
  public static List<Demand> following(List<Demand> usual, ResponseKind kind, boolean weighed) {
    return switch (kind.channel()) {
      case ROOF_DISPLACEMENT ->
          usual.isEmpty() ? List.of() : List.of(new Demand(kind, 0, StoreyPosition.SUPERSTRUCTURE));
      case VELOCITY -> beside(usual, ChannelKind.ACCELERATION, kind);
      case STOREY_SHEAR, OVERTURNING_MOMENT ->
          weighed ? beside(usual, ChannelKind.ACCELERATION, kind) : List.of();
      default -> beside(usual, kind.channel(), kind);
    };
  }

  /** Whether it is of this kind, and is not one component of it. */
  public boolean is(ResponseKind other) {
    return kind == other && component == Component.WHOLE;
  }

  public Demand along(Component direction) {
    return new Demand(kind, number, part, label, direction);
  }

  /**
   * What a change of it is measured against: the resultant for a component, the peak for a
   * residual, the compression for a tension.
   */
  public Demand peak() {
    return kind.yardstick() == kind
        ? along(Component.WHOLE)
        : new Demand(kind.yardstick(), number, part);
  }

  /** Its name as a response, such as {@code drift_3}. */
  public String name() {
    return component.name(label, number);
  }

  /** The same in words, such as "drift at level 3". */
  public String description() {
    return kind == ResponseKind.OUTPUT
        ? label
        : words(kind.naming.label()) + (number > 0 ? kind.channel().place().phrase + number : "");
  }

  String words(String ofKind) {
    return (kind == ResponseKind.SPECTRAL_ACCELERATION
            ? "spectral acceleration of " + label.replace('_', ' ')
            : ofKind)
        + component.phrase();
  }
}
