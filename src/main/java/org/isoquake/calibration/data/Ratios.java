package org.isoquake.calibration.data;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Cells;
import org.isoquake.text.Words;

/** Tells percentages from plain ratios, where only one of the two is physically possible. */
final class Ratios {
  /**
   * The limits on a column's greatest value.
   *
   * @param most as a ratio
   * @param leastPercent a smaller percentage is more likely a ratio under the wrong heading
   * @param leastUnmarked the least number that is taken for a percentage without a unit
   */
  private record Limits(double most, double leastPercent, double leastUnmarked) {}

  // A rectangular loop has the greatest damping ratio, 2/π.
  private static final Limits DAMPING = new Limits(2 / Math.PI, 2 / Math.PI, 1);
  private static final Limits FRICTION = new Limits(0.3, 0.2, 1);
  private static final Limits STRAIN = new Limits(4.5, 4.5, 5);
  private static final double MOST_MARKED_STRAIN = 7;

  private Ratios() {}

  /** The factor that makes ratios of a column of strain, damping or friction. */
  static double size(Field field, Remarks remarks) {
    boolean strain = field.content() == Content.STRAIN;
    Limits limits = strain ? STRAIN : field.content() == Content.FRICTION ? FRICTION : DAMPING;
    DoubleSummaryStatistics range = field.range();
    double top = range.getMax();
    Optional<Double> marked = field.heading().unit().map(Unit::size);
    double size = marked.orElse(top <= limits.most ? 1 : 0.01);
    boolean possible =
        top * size
                <= (strain && (marked.isPresent() || size < 1) ? MOST_MARKED_STRAIN : limits.most)
            && (size == 1 || top > limits.leastPercent || top == 0)
            && (marked.isPresent()
                || size == 1
                || (range.getMin() >= limits.leastUnmarked
                    && (!strain || top >= 2 * limits.leastUnmarked)));
    boolean mixed =
        field.column().cells().stream()
                .filter(Cells::numeric)
                .map(cell -> cell.endsWith("%"))
                .distinct()
                .count()
            > 1;
    if (!possible || mixed) {
      throw new IllegalArgumentException(
          field.title()
              + " runs from "
              + Words.number(range.getMin())
              + " to "
              + Words.number(top)
              + ", which leaves it unclear whether the "
              + field.content().meaning()
              + " is a percentage or a ratio. Write "
              + (strain ? "150" : "15")
              + " under a heading that ends in (%), or "
              + (strain ? "1.5" : "0.15")
              + " under one that ends in (-).");
    }
    if (marked.isEmpty()) {
      (strain && size == 1 ? remarks.warnings() : remarks.notes())
          .add(
              field.title()
                  + " has no unit, and "
                  + Words.number(top)
                  + " is read as "
                  + Words.percent(top * size)
                  + ".");
    }
    return size;
  }

  /** The thickness that turns this column of shear strain into displacement. */
  static double rubberThickness(Field strain, TestFiles.Hints hints, Remarks remarks) {
    double thickness =
        hints
            .rubberThickness()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        strain.title()
                            + " is a shear strain, which needs the total thickness of rubber. Give"
                            + " it with --rubber-thickness."));
    remarks.note(
        "The displacement is the shear strain times "
            + Words.number(1000 * thickness, 4)
            + " mm of rubber.");
    return thickness;
  }
}
