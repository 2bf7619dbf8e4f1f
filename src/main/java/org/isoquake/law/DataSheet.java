package org.isoquake.law;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;

/** The name of a law and its properties, as a report tabulates them. */
public record DataSheet(String name, List<Property> properties) {
  /**
   * A value in SI.
   *
   * @param coefficient whether it is shown in powers of a force and a length, and not as a common
   *     quantity of its dimension
   */
  public record Property(String name, double value, Dimension dimension, boolean coefficient) {}

  /** A sheet without properties so far. */
  public static DataSheet of(String name) {
    return new DataSheet(name, List.of());
  }

  /** The properties that define a linear or a bilinear spring. */
  public static DataSheet of(String name, Spring spring) {
    return !spring.yields()
        ? of(name).with("Stiffness", spring.initialStiffness(), Dimension.STIFFNESS)
        : of(name)
            .with("Initial stiffness", spring.initialStiffness(), Dimension.STIFFNESS)
            .with("Post-yield stiffness", spring.postYieldStiffness(), Dimension.STIFFNESS)
            .with("Characteristic strength", spring.characteristicStrength(), Dimension.FORCE);
  }

  /**
   * Adds a property, unless it is infinite or undefined. Of two with one name, the first is shown.
   */
  public DataSheet with(String property, double value, Dimension dimension) {
    return !Double.isFinite(value)
        ? this
        : new DataSheet(
            name,
            Stream.concat(
                    properties.stream(), Stream.of(new Property(property, value, dimension, false)))
                .toList());
  }

  /** Adds a property that may be absent. */
  public DataSheet with(String property, Optional<Double> value, Dimension dimension) {
    return with(property, value.orElse(Double.NaN), dimension);
  }
}
