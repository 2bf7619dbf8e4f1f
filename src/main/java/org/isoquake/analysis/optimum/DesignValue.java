package org.isoquake.analysis.optimum;

import java.util.Arrays;
import java.util.List;
import org.isoquake.probability.Point;

/** A value that is chosen, from a range in SI that does not reach below zero. */
public record DesignValue(String name, double lower, double upper) {
  /** Refuses an empty range. */
  public DesignValue {
    if (!(lower >= 0 && lower < upper && Double.isFinite(upper))) {
      throw new IllegalArgumentException(
          "The range of "
              + name
              + " must have a lower bound of zero or more, and a greater upper bound.");
    }
  }

  /** The design at places from 0 to 1 in the values' ranges. */
  public static Point at(List<DesignValue> values, double[] places) {
    double[] chosen = new double[places.length];
    Arrays.setAll(chosen, i -> values.get(i).at(places[i]));
    return new Point(values.stream().map(DesignValue::name).toList(), chosen);
  }

  /**
   * The scale gives small values as much room as large ones: it is logarithmic, or from zero a
   * square.
   */
  double at(double place) {
    return place >= 1
        ? upper
        : lower > 0 ? lower * StrictMath.pow(upper / lower, place) : upper * place * place;
  }
}
