package org.isoquake.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Panels that several chapters draw. */
public final class Panels {
  private Panels() {}

  /** Horizontal bars in pairs, the first item at the top. */
  public static <T> Plot bars(
      String title,
      Axis axis,
      List<T> items,
      Function<T, String> name,
      List<String> labels,
      Function<T, double[]> pair) {
    List<T> upward = new ArrayList<>(items);
    Collections.reverse(upward);
    Plot plot = new Plot(title, axis, Axis.ofCategories(upward.stream().map(name).toList()));
    for (int row = 0; row < upward.size(); row++) {
      double[] values = pair.apply(upward.get(row));
      plot.box(labels.get(0), 0, row, values[0], row + 0.38, Pen.series(0))
          .box(labels.get(1), 0, row - 0.38, values[1], row, Pen.series(1));
    }
    return plot.vertical("", 0, Pen.BLACK.thin());
  }

  /** A figure of panels that have so many bars each. */
  public static Figure ofBars(String name, String caption, List<Plot> panels, int rows) {
    return Figure.of(
        name, caption, panels, Math.max(1, Math.min(3, panels.size())), 60 + 13.0 * rows);
  }

  /** Adds fitted values against exact ones, and the line of a perfect fit. */
  public static Plot parity(Plot plot, String label, double[] exact, double[] fitted) {
    double[] ends = Arrays.stream(exact).filter(Double::isFinite).sorted().toArray();
    return plot.line("Exact fit", ends, ends, Pen.GREY.thin())
        .points(label, exact, fitted, Pen.series(0).thin());
  }
}
