package org.isoquake.report;

import java.util.Map;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.UnitWriter;

/** The units of a report. Files of tables stay in SI. */
public enum Units implements UnitWriter {
  SI(Map.of(Dimension.LENGTH, "mm", Dimension.VISCOSITY, "kN s/m"), "m"),
  US(
      Map.of(
          Dimension.LENGTH,
          "in",
          Dimension.MASS,
          "kip s2/in",
          Dimension.VELOCITY,
          "in/s",
          Dimension.FORCE,
          "kip",
          Dimension.STIFFNESS,
          "kip/in",
          Dimension.VISCOSITY,
          "kip s/in",
          Dimension.STRESS,
          "ksi",
          Dimension.UNIT_WEIGHT,
          "pcf"),
      "ft");

  @SuppressWarnings("ImmutableEnumChecker") // It comes from Map.of.
  private final Map<Dimension, String> byDimension;

  private final String ofSpans;

  Units(Map<Dimension, String> byDimension, String ofSpans) {
    this.byDimension = byDimension;
    this.ofSpans = ofSpans;
  }

  /** A quantity in the unit that engineers use for its dimension. */
  public Display display(String label, Dimension dimension) {
    String unit =
        dimension.equals(Dimension.VELOCITY.power(-1))
            ? (this == SI ? "s/m" : "s/in")
            : byDimension.getOrDefault(
                dimension,
                dimension.mass() == 0 || this == SI
                    ? dimension.usualUnit()
                    : dimension.inForce("kip", "in"));
    return dimension.equals(Dimension.ACCELERATION)
        ? Display.ACCELERATION.named(label)
        : Display.in(unit, label);
  }

  /** A coefficient of a law, in powers of a force and a length. */
  public Display coefficient(Dimension dimension) {
    return Display.in(
        this == SI ? dimension.inForce("kN", "m") : dimension.inForce("kip", "in"), "");
  }

  /** A length of the size of a building. */
  public Display span(String label) {
    return Display.in(ofSpans, label);
  }

  /** An SI value with its unit, to four digits. */
  @Override
  public String write(double value, Dimension dimension) {
    return display("", dimension).write(value, 4);
  }

  @Override
  public String writeSpan(double length) {
    return span("").write(length);
  }
}
