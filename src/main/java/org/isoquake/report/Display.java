package org.isoquake.report;

import java.util.Optional;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.Unit;
import org.isoquake.report.figure.Axis;
import org.isoquake.text.Words;

/**
 * How a quantity is shown to an engineer.
 *
 * @param label in lower case, as in a sentence
 * @param size the unit's size in SI
 */
public record Display(String label, String unit, double size) {
  public static final Display PERCENT = new Display("probability", "%", 0.01);
  public static final Display ACCELERATION = new Display("acceleration", "g", Unit.G);

  /** A quantity without a unit. */
  public static Display plain(String label) {
    return new Display(label, "", 1);
  }

  /** A quantity in a unit as a study would write it. */
  public static Display in(String unit, String label) {
    return new Display(label, unit, Expression.parse("1 " + unit).constant());
  }

  /** An SI value in this unit. */
  public double of(double value) {
    return value / size;
  }

  /** An SI value with its unit, as in a sentence. */
  public String write(double value) {
    return write(value, 3);
  }

  /** The same, to so many significant digits. */
  public String write(double value, int digits) {
    return Words.number(of(value), digits) + (unit.isEmpty() || unit.equals("%") ? "" : " ") + unit;
  }

  /** An estimate without its interval: "1.2 mm", "under 1.2 mm", or why it is unknown. */
  public String write(Estimate estimate, int digits) {
    if (estimate instanceof Estimate.Unknown unknown) {
      return switch (unknown.reason()) {
        case COLLAPSE -> unknown.affectedRuns() + " of " + unknown.runs() + " collapsed";
        case NO_RESULT -> unknown.affectedRuns() + " without a result";
        case NOT_APPLICABLE -> "not applicable";
        case UNDETERMINED -> "unknown";
      };
    }
    return (estimate instanceof Estimate.UpperBound
            ? "under "
            : estimate instanceof Estimate.LowerBound ? "over " : "")
        + write(estimate.value(), digits);
  }

  /** "1.2 to 3.4 mm". */
  public String write(Interval interval) {
    return Words.number(of(interval.lower())) + " to " + write(interval.upper());
  }

  /** " (1.2 to 3.4)", or nothing, to follow a value. */
  public String around(Optional<Interval> interval) {
    return interval
        .filter(range -> !rough(range.lower()).equals(rough(range.upper())))
        .map(range -> " (" + rough(range.lower()) + " to " + rough(range.upper()) + ")")
        .orElse("");
  }

  /** The label and the unit, as on an axis or over a column. */
  public String heading() {
    return withUnit(Words.capitalised(label));
  }

  /** A name that keeps its letter case, with the unit. */
  public String withUnit(String name) {
    return name + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** The same unit under another label. */
  public Display named(String other) {
    return new Display(other, unit, size);
  }

  /** An axis in this unit, for values in SI. */
  public Axis axis() {
    return Axis.of(heading()).in(size);
  }

  private String rough(double value) {
    return unit.equals("%") && Math.abs(value) < 1e-6
        ? "0"
        : Words.number(of(value), of(value) > 99 ? 3 : 2);
  }
}
