package org.isoquake.workflow.model.shear;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.IsolationLayer;
import org.isoquake.structure.Level;
import org.isoquake.structure.Link;
import org.isoquake.structure.Mode;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TunedMass;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.ModelSummary;
import org.isoquake.workflow.model.bearing.BearingText;

/** A shear building's weight, modes and sketch. */
record ShearChapter(ShearBuilding building, Units units) {
  ModelSummary summarise() {
    long storeys = building.levels().stream().filter(Level.Storey.class::isInstance).count();
    List<String> outline =
        List.of(
            "Shear building of "
                + Words.count(storeys, "storey")
                + ", "
                + ModelSummary.support(building.isolated(), building.layerOrLowestStorey()),
            ModelSummary.weight(building.weight(), units));
    List<String> lines = new ArrayList<>();
    Map<String, List<Mode>> states = states();
    states.forEach(
        (state, modes) ->
            lines.add(
                "Periods"
                    + (building.isolated() ? ", " + state : "")
                    + ": "
                    + ModelSummary.periods(modes)));
    named(building)
        .forEach((name, group) -> BearingText.capacity(name, group, units).ifPresent(lines::add));
    building.tunedMasses().forEach(device -> lines.add(describe(device)));

    ModelSummary summary = ModelSummary.of(outline, lines, building.modes(true));
    new ShearTables(building, units).addTo(summary.chapter());
    Table table = summary.chapter().summaryFile("modes", "state mode period mass_share");
    Table shown =
        summary.showModes(
            "Periods of the median model"
                + (building.tunedMasses().isEmpty() ? "." : ", without its tuned masses."),
            List.of(""));
    states.forEach(
        (state, modes) ->
            modes.forEach(
                mode -> {
                  int number = modes.indexOf(mode) + 1;
                  table.add(state, number, mode.period(), mode.massShare());
                  shown.add(
                      Words.capitalised(state),
                      number,
                      Words.number(mode.period(), 4),
                      ModelSummary.percent(mode.massShare()));
                }));
    String title = "Mode shapes" + (softens() ? ", bearings yielded" : "");
    summary
        .chapter()
        .lead(
            Topic.BUILDING,
            EvidenceRank.MEDIAN_MODEL,
            sketch("", 10),
            "The building, with each floor mass and the initial stiffness under it"
                + (building.pDelta() ? ", reduced by P-Delta." : "."))
        .figure(
            Figure.of(
                "model",
                "The median model and its first modes"
                    + (softens() ? ", with the bearings at their post-yield stiffness." : "."),
                List.of(
                    sketch(
                        building.pDelta()
                            ? "Mass, and initial stiffness with P-Delta"
                            : "Mass and initial stiffness",
                        40),
                    ModelSummary.modeShapes(title, building.modes(true))),
                2,
                Math.min(480, Math.max(200, 51 + 11 * building.levels().size()))));
    return summary.with(IsolationLayer.of(building));
  }

  /** Its groups of bearings, as its responses number them. */
  static Map<String, BearingGroup> named(ShearBuilding building) {
    Map<String, BearingGroup> groups = new LinkedHashMap<>();
    building.groups().forEach(group -> groups.put("Bearing " + (groups.size() + 1), group));
    return groups;
  }

  private String describe(TunedMass device) {
    ShearTables tables = new ShearTables(building, units);
    return String.format(
        "Tuned mass on floor %s, which the periods do not include: %s on %s and %s%s.",
        device.floor(),
        units.write(device.mass(), Dimension.MASS),
        units.write(device.stiffness(), Dimension.STIFFNESS),
        tables.dashpot(device),
        device
            .inerter()
            .map(inerter -> ", with an inerter of " + tables.describe(inerter))
            .orElse(""));
  }

  /** Whether the period lengthens when the bearings yield. */
  private boolean softens() {
    return building.modes(true).get(0).period() != building.modes(false).get(0).period();
  }

  private Map<String, List<Mode>> states() {
    Map<String, List<Mode>> states = new LinkedHashMap<>();
    if (building.isolated()) {
      boolean linear = !softens();
      states.put(linear ? "isolated" : "bearings yielded", building.modes(true));
      if (!linear) {
        states.put("bearings before yield", building.modes(false));
      }
    }
    if (!building.fixedBase().levels().isEmpty()) {
      states.put("fixed-base", building.fixedBase().modes(false));
    }
    states.replaceAll(
        (state, modes) -> modes.subList(0, Math.min(ModelSummary.MODES, modes.size())));
    return states;
  }

  /** An isolation layer has no height in the model; it is drawn with some. */
  private double[] heights() {
    List<Level> levels = building.levels();
    double total =
        levels.stream()
            .mapToDouble(level -> level instanceof Level.Storey storey ? storey.height() : 0)
            .sum();
    double[] heights = new double[levels.size() + 1];
    for (int i = 0; i < levels.size(); i++) {
      heights[i + 1] =
          heights[i]
              + (levels.get(i) instanceof Level.Storey storey
                  ? storey.height()
                  : Math.max(0.5, 0.06 * total));
    }
    return heights;
  }

  private Plot sketch(String title, int mostLabels) {
    double[] heights = heights();
    double slab = heights[heights.length - 1] / Math.max(120, 8 * heights.length);
    Plot plot =
        new Plot(title, Axis.hidden().between(-1, 12), Axis.hidden())
            .box("", -0.7, -3 * slab, 4.7, 0, Pen.GREY);
    List<Link> links = building.links();
    int every = 1 + links.size() / (mostLabels + 1);
    for (int i = 0; i < links.size(); i++) {
      boolean storey = building.levels().get(i) instanceof Level.Storey;
      for (double x : new double[] {0, 2, 4}) {
        if (storey) {
          plot.segment("", x, heights[i], x, heights[i + 1], Pen.BLACK);
        } else {
          plot.box("Isolation layer", x - 0.3, heights[i], x + 0.3, heights[i + 1], Pen.series(5));
        }
      }
      plot.box("", -0.4, heights[i + 1] - slab, 4.4, heights[i + 1] + slab, Pen.BLACK);
      if ((i - building.layerOrLowestStorey()) % every == 0) {
        String values =
            units.write(links.get(i).mass(), Dimension.MASS)
                + ",  "
                + units.write(links.get(i).initialStiffness(), Dimension.STIFFNESS);
        plot.text((i + 1) + ":  " + values, 5, (heights[i] + heights[i + 1]) / 2);
      }
    }
    for (TunedMass device : building.tunedMasses()) {
      double floor = heights[device.floor()];
      plot.box("Tuned mass", 2.5, floor + slab, 3.5, floor + 5 * slab, Pen.series(3));
      device
          .inerter()
          .ifPresent(
              inerter ->
                  plot.segment(
                      "Inerter",
                      2.5,
                      floor + 3 * slab,
                      0.7,
                      heights[inerter.floor()],
                      Pen.series(3)));
    }
    return plot;
  }
}
