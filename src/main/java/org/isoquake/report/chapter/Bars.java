package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;

/** Horizontal bars in pairs, the first name at the top. */
final class Bars {
  private Bars() {}

  static Plot of(
      String title, Axis axis, List<String> names, List<String> labels, List<double[]> pairs) {
    List<String> upward = new ArrayList<>(names);
    Collections.reverse(upward);
    Plot plot = new Plot(title, axis, Axis.ofCategories("", upward));
    for (int i = 0; i < names.size(); i++) {
      double row = names.size() - 1 - i;
      plot.box(labels.get(0), 0, row, pairs.get(i)[0], row + 0.38, Pen.series(0))
          .box(labels.get(1), 0, row - 0.38, pairs.get(i)[1], row, Pen.series(1));
    }
    return plot.vertical("", 0, Pen.BLACK.thin());
  }

  static Figure figure(String name, String caption, List<Plot> panels, int rows) {
    return new Figure(
        name, caption, panels, Math.max(1, Math.min(3, panels.size())), 60 + 13.0 * rows);
  }
}
