package org.isoquake.quantity;

import java.util.List;
import java.util.Optional;
import org.isoquake.text.Words;

/** Powers of mass, length and time. They may be fractional, as in a nonlinear damper's constant. */
public record Dimension(double mass, double length, double time) {
  public static final Dimension NONE = new Dimension(0, 0, 0);
  public static final Dimension MASS = new Dimension(1, 0, 0);
  public static final Dimension LENGTH = new Dimension(0, 1, 0);
  public static final Dimension TIME = new Dimension(0, 0, 1);
  public static final Dimension FREQUENCY = new Dimension(0, 0, -1);
  public static final Dimension VELOCITY = new Dimension(0, 1, -1);
  public static final Dimension ACCELERATION = new Dimension(0, 1, -2);
  public static final Dimension FORCE = new Dimension(1, 1, -2);
  public static final Dimension MOMENT = new Dimension(1, 2, -2);
  public static final Dimension STIFFNESS = new Dimension(1, 0, -2);

  /** That of a linear dashpot's coefficient. */
  public static final Dimension VISCOSITY = new Dimension(1, 0, -1);

  public static final Dimension STRESS = new Dimension(1, -1, -2);
  public static final Dimension UNIT_WEIGHT = new Dimension(1, -2, -2);

  private record Named(Dimension dimension, String name, String usualUnit, String siUnit) {}

  private static final List<Named> NAMES =
      List.of(
          new Named(NONE, "a plain number", "", "1"),
          new Named(MASS, "a mass", "t", "kg"),
          new Named(LENGTH, "a length", "m", "m"),
          new Named(TIME, "a time", "s", "s"),
          new Named(FREQUENCY, "a frequency", "rad/s", "rad/s"),
          new Named(VELOCITY, "a velocity", "m/s", "m/s"),
          new Named(ACCELERATION, "an acceleration", "m/s2", "m/s2"),
          new Named(FORCE, "a force", "kN", "N"),
          new Named(MOMENT, "a moment", "kN m", "N m"),
          new Named(STIFFNESS, "a stiffness", "kN/mm", "N/m"),
          new Named(STRESS, "a stress", "MPa", "Pa"),
          new Named(UNIT_WEIGHT, "a unit weight", "kN/m3", "N/m3"));

  /** Rounds the powers, so that 0.1 + 0.2 equals 0.3, and -0 equals 0. */
  public Dimension {
    mass = Math.round(mass * 1e9) / 1e9;
    length = Math.round(length * 1e9) / 1e9;
    time = Math.round(time * 1e9) / 1e9;
  }

  public Dimension times(Dimension other) {
    return new Dimension(mass + other.mass, length + other.length, time + other.time);
  }

  public Dimension power(double exponent) {
    return new Dimension(mass * exponent, length * exponent, time * exponent);
  }

  /** "a stiffness", for a message. */
  public String description() {
    return named().map(Named::name).orElse("a quantity in " + usualUnit());
  }

  /** A unit that engineers use for this dimension, as an expression would spell it. */
  public String usualUnit() {
    return named()
        .map(Named::usualUnit)
        .orElseGet(() -> (factor("kg", mass) + factor("m", length) + factor("s", time)).strip());
  }

  /** Its SI unit; "1" for a plain number. */
  public String siUnit() {
    return named().map(Named::siUnit).orElseGet(this::usualUnit);
  }

  /** Its unit in terms of a force, a length and seconds. */
  public String inForce(String force, String span) {
    return (factor(force, mass) + factor(span, length - mass) + factor("s", time + 2 * mass))
        .strip();
  }

  /** The SI value written in the usual unit, such as "1.09 kN/mm". */
  public String write(double value) {
    return write(value, 4);
  }

  /** The same, to so many significant digits. */
  public String write(double value, int digits) {
    return (Words.number(value / Expression.parse("1 " + usualUnit()).constant(), digits)
            + " "
            + usualUnit())
        .strip();
  }

  private Optional<Named> named() {
    return NAMES.stream().filter(named -> named.dimension.equals(this)).findFirst();
  }

  private static String factor(String unit, double power) {
    return power == 0 ? "" : " " + unit + (power == 1 ? "" : "^" + Words.number(power, 12));
  }
}
