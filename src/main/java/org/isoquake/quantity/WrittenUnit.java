package org.isoquake.quantity;

import java.util.Locale;
import java.util.Optional;

/** Units as the headings of tables write them, which is more freely than a study may. */
public final class WrittenUnit {
  private WrittenUnit() {}

  /** The size in SI of a unit, if it is one of that dimension. */
  public static Optional<Double> size(String unit, Dimension dimension) {
    String text =
        unit.toLowerCase(Locale.ROOT)
            .replaceAll("\\s|\\^|\\*\\*", "")
            .replace("_", "/")
            .replace("sec", "s")
            .replace("/s/s", "/s2")
            .replace("hz", "Hz")
            .replace("%g", "% g");
    try {
      return text.equals("mi") && dimension.equals(Dimension.LENGTH)
          ? Optional.of(1609.344)
          : Optional.of(Expression.parse("1 " + text))
              .filter(one -> one.dimension().equals(dimension) && !text.matches("[-+/*\\d].*"))
              .map(Expression::constant);
    } catch (QuantityException notAUnit) {
      return Optional.empty();
    }
  }
}
