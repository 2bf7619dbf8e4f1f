package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.law.Cycle;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Report;
import org.isoquake.report.Table;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.bearing.BearingText;
import org.isoquake.workflow.setup.Setup;

/** Cycles the median model's bearings as a laboratory would. */
record BearingTests(Setup setup, List<Double> amplitudes, double period, int cycles) {
  /** Writes a report into a folder, and gives its table as lines. */
  List<String> write(Path folder) throws IOException {
    Map<String, BearingGroup> specimens = specimens(setup);
    Units units = setup.vocabulary().units();
    Display length = units.display("displacement", Dimension.LENGTH);
    Display force = units.display("force", Dimension.FORCE);
    Display stiffness = units.display("effective stiffness", Dimension.STIFFNESS);
    Chapter chapter = introduction();
    Table table =
        chapter.file(
            "bearing-cycles",
            "bearing load amplitude cycle effective_stiffness effective_damping"
                + " characteristic_strength energy core_temperature");
    Table loops = chapter.file("bearing-loops", "bearing amplitude cycle displacement force");
    List<Plot> panels = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    specimens.forEach(
        (name, group) -> {
          int count = group.bearing().count();
          double load = group.load() / count;
          Plot plot = new Plot(name, length.axis(), force.axis());
          lines.add(
              name
                  + ": "
                  + group.bearing().law().describe(units)
                  + (Double.isNaN(load) ? "" : ", under " + force.write(load))
                  + ".");
          for (double amplitude : amplitudes) {
            if (amplitude >= group.failsAt()) {
              String text =
                  BearingText.capacity(name, group, units).orElseThrow()
                      + " It was therefore not tested at an amplitude of "
                      + length.write(amplitude)
                      + ".";
              chapter.warning("%s", text);
              lines.add("  " + text);
              continue;
            }
            BearingText.beyondRange(name, group.bearing(), amplitude, units)
                .ifPresent(
                    text -> {
                      chapter.warning("%s", text);
                      lines.add("  " + text);
                    });
            int number = 0;
            for (Cycle cycle :
                Cycle.of(group.bearing().springs(group.weight()), amplitude, period, cycles)) {
              double[] forces = MathArrays.scale(1.0 / count, cycle.force());
              double secant = cycle.effectiveStiffness() / count;
              double strength = cycle.characteristicStrength() / count;
              table.add(
                  name,
                  load,
                  amplitude,
                  ++number,
                  secant,
                  cycle.effectiveDamping(),
                  strength,
                  cycle.energy() / count,
                  cycle.hottest());
              rows.add(
                  List.of(
                      name,
                      length.of(amplitude),
                      number,
                      stiffness.of(secant),
                      100 * cycle.effectiveDamping(),
                      force.of(strength),
                      cycle.hottest()));
              lines.add(
                  String.format(
                      "  %s, cycle %s: effective stiffness %s, effective damping %s, force at zero"
                          + " displacement %s%s",
                      length.write(amplitude),
                      number,
                      stiffness.write(secant),
                      Display.PERCENT.write(cycle.effectiveDamping()),
                      force.write(strength),
                      cycle.hottest() > 0
                          ? ", temperature rise of the lead core "
                              + Words.number(cycle.hottest())
                              + " K"
                          : ""));
              for (int i = 0; i < forces.length; i += 10) {
                loops.add(name, amplitude, number, cycle.displacement()[i], forces[i]);
              }
              plot.line(
                  length.write(amplitude),
                  cycle.displacement(),
                  forces,
                  Pen.series(amplitudes.indexOf(amplitude)).thin());
            }
          }
          panels.add(plot);
        });
    chapter.figure("bearing-loops", "The hysteresis loops of one bearing of each type.", panels);
    Table shown =
        chapter.show(
            "bearing-cycles",
            "The properties measured in each cycle.",
            List.of(
                "Bearing",
                length.withUnit("Amplitude"),
                "Cycle",
                stiffness.heading(),
                "Effective damping (%)",
                force.withUnit("Force at zero displacement"),
                "Temperature rise of the lead core (K)"));
    rows.forEach(shown::add);
    save(setup, chapter, folder);
    return lines;
  }

  /** The distinct bearings of the median model, by their names. */
  static Map<String, BearingGroup> specimens(Setup setup) throws IOException {
    Map<String, BearingGroup> specimens = setup.model().bearings(setup.space().median());
    if (specimens.isEmpty()) {
      throw setup
          .modelEntry()
          .failure(
              "This model has no bearings to test. The command needs a shear model or a frame with"
                  + " bearings.");
    }
    return specimens;
  }

  static void save(Setup setup, Chapter chapter, Path folder) throws IOException {
    Report report =
        new Imprint(setup, Map.of()).on(setup.title() + ": bearing tests", List.of(chapter));
    report.writeTables(Files.createDirectories(folder));
    report.writePage(folder, setup.figureStyle()::save);
  }

  private Chapter introduction() {
    return new Chapter("Bearing tests")
        .paragraph(
            "Each bearing starts at rest and at ambient temperature, carries a constant gravity"
                + " load, and follows a sinusoidal displacement with a period of %s s. A cycle"
                + " runs from one positive peak to the next.%s",
            Words.number(period),
            setup.median() instanceof ShearBuilding
                ? " In a shear model, one sliding bearing represents all the bearings that"
                    + " share its load."
                : "");
  }
}
