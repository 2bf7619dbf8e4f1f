package org.isoquake.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Style;

/** Draws the figures of docs/theory/bearings.md, from the examples on that page. */
public final class ManualFigures {
  static final Path FOLDER = Path.of("docs/images/laws");
  static final String COMMAND =
      "java -cp \"target/test-classes:target/classes:target/lib/*\" "
          + ManualFigures.class.getName();

  static final Map<String, Function<LawExample, List<Sketch>>> PANELS =
      Map.ofEntries(
          Map.entry("linear", RubberSketches::linear),
          Map.entry("bilinear", RubberSketches::bilinear),
          Map.entry("bouc-wen", RubberSketches::boucWen),
          Map.entry("heating", RubberSketches::heating),
          Map.entry("high-damping", RubberSketches::highDamping),
          Map.entry("grant", RubberSketches::grant),
          Map.entry("rubber-terms", RubberSketches::terms),
          Map.entry("axial", RubberSketches::axial),
          Map.entry("friction", SlidingSketches::friction),
          Map.entry("slider", SlidingSketches::slider),
          Map.entry("pendulum", SlidingSketches::pendulum),
          Map.entry("double-pendulum", SlidingSketches::doublePendulum),
          Map.entry("triple-pendulum", SlidingSketches::triplePendulum),
          Map.entry("damper", DeviceSketches::damper),
          Map.entry("moat", DeviceSketches::moat));

  private ManualFigures() {}

  /** Run it in the repository's root. The other formats of the figures are left in target. */
  public static void main(String[] arguments) throws IOException {
    Path scratch = Files.createDirectories(Path.of("target/manual-figures"));
    Files.createDirectories(FOLDER);
    for (String name : PANELS.keySet()) {
      List<Sketch> panels = panels(name, scratch);
      Figure figure =
          new Figure(
              name,
              "",
              panels.stream().map(Sketch::plot).toList(),
              panels.size(),
              200,
              panels.size() == 1 ? 340 : 520,
              Style.DEFAULT);
      Files.writeString(
          FOLDER.resolve(name + ".svg"),
          figure.save(scratch).strip() + "\n" + stamp(panels) + "\n");
    }
  }

  static List<Sketch> panels(String name, Path scratch) throws IOException {
    return Objects.requireNonNull(PANELS.get(name)).apply(LawExample.after(name, scratch));
  }

  /** A comment that changes with what is plotted, and not with the fonts or the style. */
  static String stamp(List<Sketch> panels) {
    return "<!-- plotted data: "
        + Integer.toHexString(
            panels.stream().map(Sketch::transcript).collect(Collectors.joining()).hashCode())
        + " -->";
  }
}
