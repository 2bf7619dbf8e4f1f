package org.isoquake.report;

import java.util.Arrays;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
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
  /** A probability. */
  public static final Display PERCENT = new Display("probability", "%", 0.01);

  /** A quantity in the unit that engineers use for its dimension. */
  public static Display of(String label, Dimension dimension) {
    if (dimension.equals(Dimension.ACCELERATION)) {
      return new Display(label, "g", Unit.G);
    }
    String unit = dimension.equals(Dimension.LENGTH) ? "mm" : dimension.usualUnit();
    return new Display(label, unit, Expression.parse("1 " + unit).constant());
  }

  /** An SI value in this unit. */
  public double of(double value) {
    return value / size;
  }

  /** SI values in this unit. */
  public double[] of(double[] values) {
    return Arrays.stream(values).map(this::of).toArray();
  }

  /** An SI value with its unit, as in a sentence. */
  public String write(double value) {
    return Words.number(of(value)) + (unit.isEmpty() || unit.equals("%") ? "" : " ") + unit;
  }

  /** "1.2 to 3.4 mm". */
  public String write(Interval interval) {
    return Words.number(of(interval.lower())) + " to " + write(interval.upper());
  }

  /** The label and the unit, as on an axis or over a column. */
  public String heading() {
    return Words.capitalised(label) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** The same unit under another label. */
  public Display named(String other) {
    return new Display(other, unit, size);
  }

  public Axis axis() {
    return Axis.of(heading());
  }
}
