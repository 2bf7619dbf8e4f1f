package org.isoquake.workflow.calibration;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.calibration.fit.BearingType;
import org.isoquake.calibration.fit.Calibration;
import org.isoquake.calibration.fit.Coefficient;
import org.isoquake.calibration.fit.Coefficients;
import org.isoquake.calibration.fit.Comparison;
import org.isoquake.calibration.fit.FitRequest;
import org.isoquake.calibration.fit.FittedValue;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.text.Words;
import org.isoquake.text.YamlComments;

/**
 * A calibrated bearing as one item of a study's {@code bearings}.
 *
 * @param counted whether the user gave the number of bearings
 */
public record CalibratedYaml(Calibration calibration, boolean counted, Units units) {
  static final int DIGITS = 5;
  private static final int COMMENT_COLUMN = 44;

  /** The unit in which a coefficient is written. */
  public static Display display(Coefficient coefficient, Units units) {
    return switch (coefficient) {
      case B2, B3, C1, C2, C4 -> units.coefficient(coefficient.dimension());
      case RADIUS, LOWER_RADIUS, UPPER_RADIUS, INNER_RADIUS ->
          units == Units.SI ? units.span("") : units.display("", Dimension.LENGTH);
      default -> units.display("", coefficient.dimension());
    };
  }

  /** An interval, with enough digits to tell its ends apart. */
  static String written(Interval interval, Display display) {
    int digits = interval.width() < 0.1 * interval.upper() ? 4 : 3;
    return Words.number(display.of(interval.lower()), digits)
        + " to "
        + display.write(interval.upper(), digits);
  }

  String text(List<String> warnings) {
    FitRequest request = calibration.request();
    Coefficients values = calibration.values();
    Display length = units.display("", Dimension.LENGTH);
    List<String> lines =
        new ArrayList<>(
            YamlComments.paragraph(
                "One bearing, calibrated to "
                    + Words.list(calibration.comparisons().stream().map(Comparison::name).toList())
                    + request.load().stream()
                        .mapToObj(
                            load ->
                                ", under a vertical load of " + units.write(load, Dimension.FORCE))
                        .findFirst()
                        .orElse("")
                    + ". The comments give 95% confidence intervals. The values depend on each"
                    + " other, so do not change one alone within its interval."));
    warnings.forEach(warning -> lines.addAll(YamlComments.paragraph("Warning: " + warning)));
    lines.add("type: " + Words.hyphenated(request.type()));
    if (counted && !request.type().slides()) {
      lines.add("count: " + request.count());
    }
    if (values.has(Coefficient.EXPONENT) || values.has(Coefficient.B1)) {
      lines.add("hysteresis: " + (values.has(Coefficient.B1) ? "grant" : "bouc-wen"));
    }
    if (values.has(Coefficient.B1) && !values.has(Coefficient.A1)) {
      lines.add("a1: " + display(Coefficient.A1, units).write(0));
    }
    String mapping = "";
    for (Coefficient coefficient : values.values().keySet()) {
      String[] path = StringUtils.split(coefficient.key(), '.');
      if (path.length > 1 && !path[0].equals(mapping)) {
        mapping = path[0];
        lines.add(mapping + ":");
      }
      String line =
          "  ".repeat(path.length - 1)
              + path[path.length - 1]
              + ": "
              + display(coefficient, units).write(values.of(coefficient), DIGITS);
      lines.add(StringUtils.rightPad(line, COMMENT_COLUMN - 1) + " # " + remark(coefficient));
    }
    if (request.type() != BearingType.LINEAR) {
      request
          .rubberThickness()
          .ifPresent(
              thickness -> lines.add("rubber_thickness: " + length.write(thickness, DIGITS)));
    }
    lines.add("calibrated_to: " + length.write(calibration.reach(), 4));
    return String.join("\n", lines) + "\n";
  }

  private String remark(Coefficient coefficient) {
    FittedValue estimate = calibration.estimates().get(coefficient);
    return estimate == null
        ? "not fitted"
        : written(estimate.interval(), display(coefficient, units))
            + (estimate.determined() ? "" : ", not determined");
  }
}
