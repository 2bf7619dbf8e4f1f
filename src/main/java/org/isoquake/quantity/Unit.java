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

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A unit of measure, by its size in SI. */
public record Unit(double size, Dimension dimension) {
  /** Standard gravity, in m/s2. */
  public static final double G = 9.80665;

  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;
  private static final double POUND = 0.45359237;
  private static final double POUND_FORCE = POUND * G;
  private static final Map<String, Unit> BY_SYMBOL = new LinkedHashMap<>();

  private static final List<String> USUAL = new ArrayList<>();

  static {
    define("m", 1, LENGTH);
    define("mm", 1e-3, LENGTH);
    define("cm", 1e-2, LENGTH);
    define("km", 1e3, LENGTH);
    define("in inch inches", INCH, LENGTH);
    define("ft feet", FOOT, LENGTH);
    define("kg Kg KG", 1, MASS);
    define("t tonne tonnes Mg", 1e3, MASS);
    define("lbm", POUND, MASS);
    define("slug", POUND_FORCE / FOOT, MASS);
    define("s sec", 1, TIME);
    define("ms", 1e-3, TIME);
    define("min", 60, TIME);
    define("h", 3600, TIME);
    define("day days", 86_400, TIME);
    define("N", 1, FORCE);
    define("daN", 10, FORCE);
    define("kN KN Kn kn", 1e3, FORCE);
    define("MN", 1e6, FORCE);
    define("GN", 1e9, FORCE);
    define("kgf Kgf", G, FORCE);
    define("tf tonf Tonf", 1e3 * G, FORCE);
    define("lbf lb", POUND_FORCE, FORCE);
    define("kip kips Kip Kips KIP", 1e3 * POUND_FORCE, FORCE);
    define("Pa", 1, STRESS);
    define("kPa KPa Kpa kpa KPA", 1e3, STRESS);
    define("MPa Mpa MPA mpa", 1e6, STRESS);
    define("GPa Gpa GPA gpa", 1e9, STRESS);
    define("psi PSI", POUND_FORCE / (INCH * INCH), STRESS);
    define("ksi Ksi KSI", 1e3 * POUND_FORCE / (INCH * INCH), STRESS);
    define("psf", POUND_FORCE / (FOOT * FOOT), STRESS);
    define("ksf", 1e3 * POUND_FORCE / (FOOT * FOOT), STRESS);
    define("pcf", POUND_FORCE / (FOOT * FOOT * FOOT), UNIT_WEIGHT);
    define("g", G, ACCELERATION);
    define("gal Gal", 0.01, ACCELERATION);
    define("Hz hz HZ", 2 * Math.PI, FREQUENCY);
    define("rad", 1, NONE);
    define("deg degree degrees", Math.PI / 180, NONE);
    define("%", 0.01, NONE);
  }

  private static void define(String symbols, double size, Dimension dimension) {
    USUAL.add(symbols.split(" ", 2)[0]);
    Arrays.stream(symbols.split(" "))
        .forEach(symbol -> BY_SYMBOL.put(symbol, new Unit(size, dimension)));
  }

  /** The unit with this symbol, which may end in a power as {@code m2} does. */
  public static Optional<Unit> of(String symbol) {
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
    return symbol.matches("(?i)in|inch(es)?|ft|feet|lb[mf]?|slug|kips?|[pk]s[if]|pcf")
        ? 1
        : symbol.matches("(?i)[mc]?m|kg|t|tonnes?|Mg|(k|M|G|da)?(N|Pa)|kgf|t(on)?f") ? -1 : 0;
  }

  /** The symbols of the units of a dimension, each in its usual spelling. */
  public static List<String> symbols(Dimension dimension) {
    return USUAL.stream()
        .filter(symbol -> of(symbol).orElseThrow().dimension.equals(dimension))
        .toList();
  }
}
