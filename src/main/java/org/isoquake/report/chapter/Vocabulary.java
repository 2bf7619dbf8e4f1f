package org.isoquake.report.chapter;

import java.util.Map;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.figure.Axis;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Response;
import org.isoquake.text.Words;

/** The words and units in which a study's quantities are shown. */
public record Vocabulary(
    Map<String, Display> responses,
    Map<String, Display> variables,
    Display intensity,
    String intensityKey) {
  /** The words for a response of a building. */
  public static Display display(Response response, Dimension dimension) {
    String name = response.name();
    if (response.kind() == Gauge.Kind.OUTPUT) {
      return Display.of(name, dimension);
    }
    String place =
        name.startsWith("bearing") || name.startsWith("shear_strain")
            ? " of bearing "
            : name.startsWith("stroke") ? " of device " : " at level ";
    String number = name.replaceAll("\\D", "");
    String label =
        switch (name) {
          case "max_drift" -> "largest storey drift";
          case "residual_drift" -> "largest residual drift";
          case "floor_acceleration" -> "largest floor acceleration";
          default ->
              name.replaceAll("_\\d+$", "").replace('_', ' ')
                  + (number.isEmpty() ? "" : place + number);
        };
    return dimension.equals(Dimension.NONE)
        ? Display.PERCENT.named(label)
        : Display.of(label, dimension);
  }

  public Display response(String name) {
    return responses.getOrDefault(name, new Display(name, "", 1));
  }

  public Display variable(String name) {
    return variables.getOrDefault(name, new Display(name, "", 1));
  }

  /** An axis for a variable or a design value, whose name keeps its letter case. */
  public Axis axis(String name) {
    return Axis.of(
        name + (variable(name).unit().isEmpty() ? "" : " (" + variable(name).unit() + ")"));
  }

  /** "a = 1.2 and b = 3 kN". */
  public String write(Point point) {
    return Words.list(
        point.names().stream()
            .map(name -> name + " = " + variable(name).write(point.get(name)))
            .toList());
  }

  /** "major (PGA 0.52 g)", or only the latter where a level is named by its value. */
  public String level(IntensityLevel level) {
    String value = intensity.label() + " " + intensity.write(level.intensity());
    return Character.isDigit(level.name().charAt(0)) && level.name().contains(" ")
        ? value
        : level.name() + " (" + value + ")";
  }

  /** " at major", or nothing for a model that takes no records. */
  public String at(IntensityLevel level) {
    return level.intensity() > 0 ? " at " + level.name() : "";
  }

  /** "cracking (largest storey drift over 0.182%)". */
  public String limit(Limit limit) {
    Display response = response(limit.response());
    return limit.name() + " (" + response.label() + " over " + response.write(limit.value()) + ")";
  }
}
