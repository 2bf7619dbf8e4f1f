package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;
import org.isoquake.probability.Variable;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Level;
import org.isoquake.structure.Link;
import org.isoquake.structure.Mode;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TunedMass;
import org.isoquake.text.Words;

/** The median building and the variables. */
public final class ModelChapter {
  private static final int MODES = 3;

  private ModelChapter() {}

  /** Lines that describe a building, for a report and for {@code check}. */
  public static List<String> summary(ShearBuilding building) {
    List<String> lines = new ArrayList<>();
    long storeys = building.levels().stream().filter(Level.Storey.class::isInstance).count();
    int below = building.watchedLevel();
    lines.add(
        "Shear building of "
            + Words.count(storeys, "storey")
            + ", "
            + support(building.isolated(), below)
            + ".");
    lines.add("Weight: " + Words.number(building.weight() / 1e3, 5) + " kN.");
    periods(building)
        .forEach(
            (state, modes) ->
                lines.add(
                    "Periods" + (state.isEmpty() ? "" : ", " + state) + ": " + periods(modes)));
    for (TunedMass device : building.tunedMasses()) {
      lines.add(
          "Tuned mass on floor "
              + device.floor()
              + ", which those periods leave out: "
              + Dimension.MASS.write(device.mass())
              + " on "
              + Dimension.STIFFNESS.write(device.stiffness())
              + " and "
              + Words.number(device.dashpot() / 1e3, 4)
              + " kN s/m"
              + device
                  .inerter()
                  .map(
                      inerter ->
                          ", with an inerter of "
                              + Dimension.MASS.write(inerter.inertance())
                              + " to "
                              + (inerter.floor() == 0 ? "the ground" : "floor " + inerter.floor()))
                  .orElse("")
              + ".");
    }
    return lines;
  }

  /** The chapter. */
  public static Chapter of(ShearBuilding building, RandomSpace space, Vocabulary words) {
    Table modes = new Table("modes", "state", "mode", "period", "mass_share");
    periods(building)
        .forEach(
            (state, list) ->
                IntStream.range(0, list.size())
                    .forEach(
                        i ->
                            modes.add(
                                state.isEmpty() ? "fixed-base" : state,
                                i + 1,
                                list.get(i).period(),
                                list.get(i).massShare())));
    double[] heights = heights(building);

    return new Chapter("The model")
        .paragraph(
            "The median model has every variable at its median. "
                + String.join(" ", summary(building)))
        .figure(
            new Figure(
                "model",
                "The median model and its first modes"
                    + (building.isolated()
                        ? ", with the bearings at their post-yield stiffness."
                        : "."),
                List.of(
                    sketch(building, heights),
                    modeShapes(
                        periods(building).containsKey("bearings yielded")
                            ? "Mode shapes, bearings yielded"
                            : "Mode shapes",
                        building.modes(true))),
                2,
                Math.min(480, Math.max(200, 40 + 11 * heights.length))))
        .show(variables(space, words))
        .save(modes);
  }

  /** The chapter for a user's script, of which little is known. */
  public static Chapter ofScript(
      List<String> summary, List<Mode> modes, RandomSpace space, Vocabulary words) {
    return new Chapter("The model")
        .paragraph(String.join(" ", summary))
        .figure(
            Figure.of(
                "model",
                "The first modes, at the floor nodes.",
                modes.isEmpty() ? List.of() : List.of(modeShapes(modes))))
        .show(variables(space, words));
  }

  /** The periods, as they end a sentence. */
  public static String periods(List<Mode> modes) {
    return modes.stream()
            .map(mode -> Words.number(mode.period(), 4))
            .collect(Collectors.joining(", "))
        + " s.";
  }

  static String support(boolean isolated, int storeysBelow) {
    return !isolated
        ? "fixed at the base"
        : storeysBelow == 0 ? "isolated at the base" : "isolated above storey " + storeysBelow;
  }

  /** The variables as a table for the page. */
  static Table variables(RandomSpace space, Vocabulary words) {
    Table table =
        new Table(
            "The variables."
                + (space.correlations().isEmpty()
                    ? " They are independent."
                    : " Correlated pairs: " + space.correlations().size() + "."),
            "Variable",
            "Distribution",
            "Median",
            "Mean",
            "Deviation",
            "10% quantile",
            "90% quantile");
    for (Variable variable : space.variables()) {
      Distribution distribution = variable.distribution();
      double decile = StandardNormal.score(0.9);
      table.add(
          variable.name(),
          distribution.family(),
          DoubleStream.of(
                  distribution.median(),
                  distribution.mean(),
                  distribution.std(),
                  distribution.at(-decile),
                  distribution.at(decile))
              .mapToObj(words.variable(variable.name())::write)
              .toList());
    }
    return table;
  }

  static Plot modeShapes(List<Mode> modes) {
    return modeShapes("Mode shapes", modes);
  }

  private static Plot modeShapes(String title, List<Mode> modes) {
    int floors = modes.get(0).shape().length;
    Plot plot =
        new Plot(
                title,
                Axis.of("Displacement, normalised").between(-1.1, 1.1),
                Axis.of("Level").whole().fromZero())
            .vertical("", 0, Pen.GREY.thin());
    for (int i = 0; i < Math.min(MODES, modes.size()); i++) {
      Mode mode = modes.get(i);
      plot.line(
          "T"
              + (i + 1)
              + " = "
              + Words.number(mode.period())
              + " s"
              + (Double.isNaN(mode.massShare())
                  ? ""
                  : String.format(Locale.ROOT, " (%.1f%% of the mass)", 100 * mode.massShare())),
          DoubleStream.concat(DoubleStream.of(0), Arrays.stream(mode.shape())).toArray(),
          Statistics.spaced(0, floors, floors + 1),
          Pen.series(i));
    }
    return plot;
  }

  private static Map<String, List<Mode>> periods(ShearBuilding building) {
    Map<String, List<Mode>> states = new LinkedHashMap<>();
    if (!building.isolated()) {
      states.put("", building.modes(false));
    } else {
      boolean linear =
          building.modes(true).get(0).period() == building.modes(false).get(0).period();
      states.put(linear ? "isolated" : "bearings yielded", building.modes(true));
      if (!linear) {
        states.put("bearings before yield", building.modes(false));
      }
      if (!building.fixedBase().levels().isEmpty()) {
        states.put("fixed-base", building.fixedBase().modes(false));
      }
    }
    states.replaceAll((state, modes) -> modes.subList(0, Math.min(MODES, modes.size())));
    return states;
  }

  /** An isolation layer has no height in the model; it is drawn with some. */
  private static double[] heights(ShearBuilding building) {
    double total =
        building.levels().stream()
            .mapToDouble(level -> level instanceof Level.Storey storey ? storey.height() : 0)
            .sum();
    double[] heights = new double[building.levels().size() + 1];
    for (int i = 1; i < heights.length; i++) {
      heights[i] =
          heights[i - 1]
              + (building.levels().get(i - 1) instanceof Level.Storey storey
                  ? storey.height()
                  : Math.max(0.5, 0.04 * total));
    }
    return heights;
  }

  private static Plot sketch(ShearBuilding building, double[] heights) {
    double top = heights[heights.length - 1];
    double slab = top / Math.max(120, 8 * heights.length);
    Plot plot =
        new Plot(
            "Elevation, with mass and initial stiffness",
            Axis.hidden().between(-1, 11),
            Axis.hidden());
    plot.box("", -0.7, -3 * slab, 4.7, 0, Pen.GREY);
    List<Link> links = building.links();
    int every = 1 + links.size() / 41;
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
      if (!storey || i % every == 0) {
        plot.text(
            building.levels().get(i).number()
                + ":  "
                + Dimension.MASS.write(links.get(i).mass())
                + ",  "
                + Dimension.STIFFNESS.write(links.get(i).initialStiffness()),
            5,
            (heights[i] + heights[i + 1]) / 2);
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
