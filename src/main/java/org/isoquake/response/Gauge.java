package org.isoquake.response;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * One number that a time history measures: a kind of response at one place.
 *
 * @param number the level, counted from 1 at the bottom; 0 for the building as a whole; or the
 *     bearing, or the device
 * @param label its kind's word, or the name that a user gave to an oscillator or to an output of a
 *     script
 */
public record Gauge(
    ResponseKind kind, int number, StoreyPosition part, String label, Component component) {
  public Gauge(ResponseKind kind, int number, StoreyPosition part) {
    this(kind, number, part, kind.word());
  }

  public Gauge(ResponseKind kind, int number, StoreyPosition part, String label) {
    this(kind, number, part, label, Component.WHOLE);
  }

  /** Each level's deformation, each floor's acceleration, each level's residual, the base shear. */
  public static List<Gauge> ofLevels(List<Integer> numbers, List<StoreyPosition> parts) {
    List<Gauge> gauges = new ArrayList<>();
    BiConsumer<ResponseKind, ResponseKind> add =
        (ofStorey, ofLayer) -> {
          for (int i = 0; i < numbers.size(); i++) {
            gauges.add(
                new Gauge(
                    parts.get(i) == StoreyPosition.ISOLATION ? ofLayer : ofStorey,
                    numbers.get(i),
                    parts.get(i)));
          }
        };
    add.accept(ResponseKind.DRIFT, ResponseKind.ISOLATOR_DISPLACEMENT);
    add.accept(ResponseKind.ACCELERATION, ResponseKind.ACCELERATION);
    add.accept(ResponseKind.RESIDUAL_DRIFT, ResponseKind.RESIDUAL_DISPLACEMENT);
    if (!parts.isEmpty()) {
      gauges.add(new Gauge(ResponseKind.BASE_SHEAR, 0, parts.get(0)));
    }
    return gauges;
  }

  /** One of a kind at each place where some of a building's usual gauges read a channel. */
  public static List<Gauge> beside(List<Gauge> usual, ChannelKind channel, ResponseKind kind) {
    return usual.stream()
        .filter(gauge -> gauge.kind.channel() == channel)
        .map(gauge -> new Gauge(kind, gauge.number, gauge.part))
        .distinct()
        .toList();
  }

  /**
   * Those of a kind that any building with these usual gauges has; {@code weighed} if its floors'
   * masses are known.
   */
  public static List<Gauge> following(List<Gauge> usual, ResponseKind kind, boolean weighed) {
    return switch (kind.channel()) {
      case ROOF_DISPLACEMENT ->
          usual.isEmpty() ? List.of() : List.of(new Gauge(kind, 0, StoreyPosition.SUPERSTRUCTURE));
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

  public Gauge along(Component direction) {
    return new Gauge(kind, number, part, label, direction);
  }

  /**
   * What a change of it is measured against: the resultant for a component, the peak for a
   * residual, the compression for a tension.
   */
  public Gauge peak() {
    return kind.yardstick() == kind
        ? along(Component.WHOLE)
        : new Gauge(kind.yardstick(), number, part);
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
