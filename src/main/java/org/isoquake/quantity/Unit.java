package org.isoquake.quantity;

import static org.isoquake.quantity.Dimension.ACCELERATION;
import static org.isoquake.quantity.Dimension.FORCE;
import static org.isoquake.quantity.Dimension.FREQUENCY;
import static org.isoquake.quantity.Dimension.LENGTH;
import static org.isoquake.quantity.Dimension.MASS;
import static org.isoquake.quantity.Dimension.NONE;
import static org.isoquake.quantity.Dimension.STRESS;
import static org.isoquake.quantity.Dimension.TIME;
import static org.isoquake.quantity.Dimension.UNIT_WEIGHT;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A unit of measure, by its size in SI. */
public record Unit(double size, Dimension dimension) {
  /** Standard gravity, in m/s2. */
  public static final double G = 9.80665;

  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;
  private static final double POUND = 0.45359237;
  private static final double POUND_FORCE = POUND * G;
  private static final Map<String, Unit> BY_SYMBOL = new LinkedHashMap<>();

  static {
    define("m", 1, LENGTH);
    define("mm", 1e-3, LENGTH);
    define("cm", 1e-2, LENGTH);
    define("km", 1e3, LENGTH);
    define("in inch", INCH, LENGTH);
    define("ft", FOOT, LENGTH);
    define("kg", 1, MASS);
    define("t tonne Mg", 1e3, MASS);
    define("lbm", POUND, MASS);
    define("slug", POUND_FORCE / FOOT, MASS);
    define("s sec", 1, TIME);
    define("ms", 1e-3, TIME);
    define("min", 60, TIME);
    define("h", 3600, TIME);
    define("N", 1, FORCE);
    define("kN", 1e3, FORCE);
    define("MN", 1e6, FORCE);
    define("GN", 1e9, FORCE);
    define("kgf", G, FORCE);
    define("tf", 1e3 * G, FORCE);
    define("lbf lb", POUND_FORCE, FORCE);
    define("kip kips", 1e3 * POUND_FORCE, FORCE);
    define("Pa", 1, STRESS);
    define("kPa", 1e3, STRESS);
    define("MPa", 1e6, STRESS);
    define("GPa", 1e9, STRESS);
    define("psi", POUND_FORCE / (INCH * INCH), STRESS);
    define("ksi", 1e3 * POUND_FORCE / (INCH * INCH), STRESS);
    define("psf", POUND_FORCE / (FOOT * FOOT), STRESS);
    define("ksf", 1e3 * POUND_FORCE / (FOOT * FOOT), STRESS);
    define("pcf", POUND_FORCE / (FOOT * FOOT * FOOT), UNIT_WEIGHT);
    define("g", G, ACCELERATION);
    define("gal Gal", 0.01, ACCELERATION);
    define("Hz", 2 * Math.PI, FREQUENCY);
    define("rad", 1, NONE);
    define("%", 0.01, NONE);
  }

  private static void define(String symbols, double size, Dimension dimension) {
    Arrays.stream(symbols.split(" "))
        .forEach(symbol -> BY_SYMBOL.put(symbol, new Unit(size, dimension)));
  }

  /** The unit with this symbol, which may end in a power as {@code m2} does. */
  static Optional<Unit> of(String symbol) {
    int last = symbol.length() - 1;
    int power = Character.digit(symbol.charAt(last), 10);
    if (power < 2) {
      return Optional.ofNullable(BY_SYMBOL.get(symbol));
    }
    return Optional.ofNullable(BY_SYMBOL.get(symbol.substring(0, last)))
        .map(unit -> new Unit(StrictMath.pow(unit.size, power), unit.dimension.power(power)));
  }

  /** 1 for the symbol of a US customary unit, -1 for a metric one, and 0 for any other word. */
  public static int customary(String symbol) {
    return symbol.matches("in|inch|ft|lb[mf]?|slug|kips?|[pk]s[if]|pcf")
        ? 1
        : symbol.matches("[mc]?m|kg|t|tonne|Mg|[kMG]?(N|Pa)|kgf|tf") ? -1 : 0;
  }

  static Set<String> symbols() {
    return BY_SYMBOL.keySet();
  }
}
