package org.isoquake.report.figure;

import java.io.Serializable;
import java.util.List;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** An axis of a plot. It takes values in SI. */
public final class Axis implements Serializable {
  private static final double MARGIN = 0.04;
  // Values are close together if they differ by less than this fraction.
  private static final double CLOSE = 0.25;

  private final String label;
  private double unit = 1;
  private boolean logarithmic;
  private boolean hidden;
  private boolean whole;
  private boolean fromZero;
  private List<String> categories = List.of();
  private @Nullable Range fixed;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  private Axis(String label) {
    this.label = label;
  }

  /** An axis that fits its data. Plots that share one have the same range. */
  public static Axis of(String label) {
    return new Axis(label);
  }

  /** An axis with a name at 0, 1, 2 and so on. */
  public static Axis ofCategories(List<String> names) {
    Axis axis = new Axis("").between(-0.6, names.size() - 0.4);
    axis.categories = List.copyOf(names);
    return axis;
  }

  /** An axis of probabilities, shown in percent. */
  public static Axis ofProbability(String label) {
    return new Axis(label + " (%)").in(0.01).between(-0.01, 1.01);
  }

  /** An axis that is not drawn, for a sketch. */
  public static Axis hidden() {
    Axis axis = new Axis("");
    axis.hidden = true;
    return axis;
  }

  /** Shows values in a unit of this size. */
  public Axis in(double size) {
    unit = size;
    return this;
  }

  public Axis logarithmic() {
    logarithmic = true;
    return this;
  }

  /** Puts ticks at whole numbers only. */
  public Axis whole() {
    whole = true;
    return this;
  }

  public Axis fromZero() {
    fromZero = true;
    return this;
  }

  public Axis between(double lower, double upper) {
    fixed = new Range(lower / unit, upper / unit);
    return this;
  }

  /** A value as it is drawn, or NaN if it cannot be. The axis grows to hold it. */
  double admit(double value) {
    if (!Double.isFinite(value) || (logarithmic && value <= 0)) {
      return Double.NaN;
    }
    least = Math.min(least, value / unit);
    greatest = Math.max(greatest, value / unit);
    return value / unit;
  }

  boolean hasGrid() {
    return !hidden && categories.isEmpty();
  }

  boolean isHidden() {
    return hidden;
  }

  String label() {
    return label;
  }

  /** Its scale as the vertical axis of a panel. */
  Scale vertical() {
    return scale(fitted(fromZero, MARGIN));
  }

  /**
   * Its scale as the horizontal axis. Values that lie close together, as those at a single
   * intensity level do, stand in its middle rather than at its far end from zero.
   */
  Scale horizontal() {
    boolean close = fromZero && least > (1 - CLOSE) * greatest;
    return scale(close ? fitted(false, 0.4) : fitted(fromZero, MARGIN));
  }

  private Scale scale(Range fitted) {
    return new Scale(fixed == null ? fitted : fixed, logarithmic, whole, categories);
  }

  private Range fitted(boolean withZero, double marginRatio) {
    if (least > greatest) {
      return new Range(logarithmic ? 0.1 : 0, 1);
    }
    double lower = withZero && !logarithmic ? Math.min(0, least) : least;
    double size = Math.max(Math.abs(lower), Math.abs(greatest));
    boolean oneValue = greatest - lower <= 1e-9 * size;
    if (logarithmic) {
      double margin = oneValue ? 2 : Math.max(1.05, Math.pow(greatest / least, marginRatio));
      return new Range(least / margin, greatest * margin);
    }
    double margin =
        size == 0 || (oneValue && whole)
            ? 1
            : oneValue ? CLOSE * size : Math.max(marginRatio * (greatest - lower), 1e-4 * size);
    return new Range(withZero && lower == 0 ? 0 : lower - margin, greatest + margin);
  }
}
