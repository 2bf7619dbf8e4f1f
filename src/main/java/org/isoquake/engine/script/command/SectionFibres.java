package org.isoquake.engine.script.command;

import java.util.List;
import java.util.stream.DoubleStream;
import org.isoquake.engine.capture.Command;
import org.isoquake.engine.script.element.fibre.Fibre;
import org.isoquake.engine.script.element.fibre.FibreMesh;
import org.isoquake.structure.Language;

/** Reads the {@code patch}, {@code layer} and {@code fiber} commands of a section. */
final class SectionFibres {
  private SectionFibres() {}

  static List<Fibre> read(Arguments section, Command command) {
    boolean single = command.name().equals("fiber");
    Arguments arguments = section.of(command, single ? 0 : 1);
    String type = single || command.words().isEmpty() ? "" : " " + command.words().get(0);
    List<Fibre> fibres =
        switch (command.name() + type) {
          case "fiber" ->
              List.of(
                  new Fibre(
                      arguments.number(),
                      arguments.number(),
                      arguments.number(),
                      arguments.material()));
          case "patch quad", "patch quadr", "patch quadrilateral" ->
              mesh(arguments)
                  .quadrilateral(arguments.integer(), arguments.integer(), numbers(arguments, 8));
          case "patch rect", "patch rectangular" -> rectangle(arguments);
          case "patch circ", "patch circular" -> ring(arguments);
          case "layer straight" ->
              mesh(arguments)
                  .barsOnLine(arguments.integer(), arguments.number(), numbers(arguments, 4));
          case "layer circ", "layer circular" -> barsOnArc(arguments);
          default -> throw arguments.unknownCommand();
        };
    arguments.end();
    return fibres;
  }

  /** Python turns a rectangle whose area would be negative, and Tcl keeps the sign. */
  private static List<Fibre> rectangle(Arguments arguments) {
    FibreMesh mesh = mesh(arguments);
    int alongY = arguments.integer();
    int alongZ = arguments.integer();
    double[] c = numbers(arguments, 4);
    return arguments.language() == Language.PYTHON && (c[2] - c[0]) * (c[3] - c[1]) < 0
        ? mesh.rectangle(alongY, alongZ, c[0], c[3], c[2], c[1])
        : mesh.rectangle(alongY, alongZ, c[0], c[1], c[2], c[3]);
  }

  private static List<Fibre> ring(Arguments arguments) {
    FibreMesh mesh = mesh(arguments);
    int around = arguments.integer();
    int across = arguments.integer();
    double[] circles = numbers(arguments, 4);
    return mesh.ring(around, across, arc(arguments, circles), circles[2], circles[3]);
  }

  private static List<Fibre> barsOnArc(Arguments arguments) {
    FibreMesh mesh = mesh(arguments);
    int count = arguments.integer();
    double area = arguments.number();
    double[] circle = numbers(arguments, 3);
    return mesh.barsOnArc(count, area, arc(arguments, circle), circle[2]);
  }

  private static FibreMesh.Arc arc(Arguments arguments, double[] centre) {
    double[] angles = arguments.more() ? numbers(arguments, 2) : new double[] {0, 360};
    return new FibreMesh.Arc(centre[0], centre[1], angles[0], angles[1]);
  }

  private static FibreMesh mesh(Arguments arguments) {
    return new FibreMesh(arguments.material());
  }

  private static double[] numbers(Arguments arguments, int count) {
    return DoubleStream.generate(arguments::number).limit(count).toArray();
  }
}
