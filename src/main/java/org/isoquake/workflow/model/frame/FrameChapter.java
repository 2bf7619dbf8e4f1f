package org.isoquake.workflow.model.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.Inspection;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.EffectiveLayer;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.IsolationLayer;
import org.isoquake.structure.MemberSection;
import org.isoquake.structure.Mode;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.ModelSummary;
import org.isoquake.workflow.model.bearing.BearingText;

/** A frame under gravity: its weight, modes and bearings. */
record FrameChapter(Frame frame, Map<MemberSection, String> names, Units units) {
  /** What can be said without an engine. */
  List<String> outline() {
    return List.of(
        String.format(
            "%s frame of %s and %s, %s",
            frame.plan().spatial() ? "Three-dimensional" : "Plane",
            Words.count(frame.fixedBase().levels().size(), "storey"),
            Words.count(frame.planOf(0).columns().size(), "column"),
            frame.levels().stream().anyMatch(level -> level.fittings().bare())
                ? "isolated on the columns of storey " + frame.layerOrLowestStorey() + "."
                : ModelSummary.support(frame.isolated(), frame.layerOrLowestStorey())),
        ModelSummary.weight(frame.weight(), units));
  }

  ModelSummary summarise(Inspection state, Optional<Inspection> fixedBase, List<Limit> limits) {
    String stiffness = frame.isolated() ? ", on the bearings' initial stiffness" : "";
    Map<Double, EffectiveLayer> effective =
        frame.isolated() ? effectiveLayers(state.bearingLoads(), limits) : Map.of();
    List<String> lines = new ArrayList<>();
    lines.add("Periods under gravity" + stiffness + ": " + ModelSummary.periods(state.modes()));
    lines.add(
        "Mass participation along x: "
            + percentages(state.modes().stream().mapToDouble(Mode::massShare))
            + (frame.plan().spatial()
                ? "; along y: " + percentages(Arrays.stream(state.sharesY()))
                : "")
            + ".");
    fixedBase.ifPresent(
        fixed -> {
          lines.add("Periods under gravity, fixed-base: " + ModelSummary.periods(fixed.modes()));
          describeLayer(lines, state.bearingLoads(), effective);
        });

    ModelSummary summary = ModelSummary.of(outline(), lines, state.modes());
    Chapter chapter = summary.chapter();
    new FrameTables(frame, names, units).addTo(chapter, state.bearingLoads());
    Display length = units.display("displacement", Dimension.LENGTH);
    Table secant =
        chapter.show(
            "",
            "Effective properties of the isolation layer under a rigid superstructure, with each"
                + " bearing idealised as bilinear. The scragging, stiffening and viscosity of"
                + " rubber are those of a first cycle.",
            List.of(length.heading(), "Effective period (s)", "Effective damping (%)"));
    effective.forEach(
        (displacement, layer) ->
            secant.add(length.of(displacement), layer.period(), 100 * layer.damping()));
    Table shown =
        summary.showModes(
            "Periods of the median model under gravity.",
            frame.plan().spatial() ? List.of(" along x", " along y") : List.of(""));
    Table table = chapter.summaryFile("modes", "state mode period mass_share mass_share_y");
    List<Mode> drawn = new ArrayList<>();
    for (Inspection inspection : Stream.concat(Stream.of(state), fixedBase.stream()).toList()) {
      for (int i = 0; i < inspection.modes().size(); i++) {
        Mode mode = inspection.modes().get(i);
        String model =
            inspection.bearingLoads().length > 0 ? "bearings before yield" : "fixed-base";
        table.add(model, i + 1, mode.period(), mode.massShare(), inspection.sharesY()[i]);
        shown.add(
            Words.capitalised(model),
            i + 1,
            Words.number(mode.period(), 4),
            DoubleStream.of(mode.massShare(), inspection.sharesY()[i])
                .limit(frame.directions())
                .mapToObj(ModelSummary::percent)
                .toList());
        drawn.add(
            new Mode(
                mode.frequency(),
                mode.shape(),
                Math.max(mode.massShare(), inspection.sharesY()[i])));
      }
    }
    FrameDrawings drawings = new FrameDrawings(frame, names, units);
    Plot shapes = ModelSummary.modeShapes("Mode shapes", drawn.subList(0, state.modes().size()));
    chapter
        .lead(
            Topic.BUILDING,
            EvidenceRank.MEDIAN_MODEL,
            drawings.elevation(""),
            "Elevation of the frame.")
        .figure(
            Figure.of(
                "model",
                "The median frame, and its first modes under gravity" + stiffness + ".",
                List.of(drawings.elevation("Elevation"), shapes),
                2,
                220));
    chapter.figure(
        "plans",
        "Floor plans. For the centre of stiffness, columns are uncracked and fixed at both ends,"
            + " and bearings have their secant stiffness at 200 mm."
            + (frame.levels().stream().allMatch(level -> level.fittings().dampers().isEmpty())
                ? ""
                : " D marks a damper."),
        drawings.plans(state.bearingLoads()));
    if (frame.isolated()) {
      Display force = units.display("", Dimension.FORCE);
      chapter.figure(
          Figure.of(
              "bearing-plan",
              "Plan of the bearings, each with its number and its gravity load in "
                  + force.unit()
                  + ".",
              List.of(drawings.bearings(state.bearingLoads(), force)),
              1,
              frame.plan().spatial() ? Math.min(420, 70 + 38 * frame.plan().baysY().size()) : 80));
    }
    return summary
        .with(new PlanSketch(drawings).lines(state.bearingLoads()))
        .with(
            fixedBase.map(
                fixed ->
                    IsolationLayer.of(frame, state.bearingLoads(), fixed.modes().get(0).period())));
  }

  private void describeLayer(
      List<String> lines, double[] loads, Map<Double, EffectiveLayer> effective) {
    double[] pressures =
        IntStream.range(0, loads.length)
            .boxed()
            .flatMap(
                b ->
                    frame
                        .bearings()
                        .get(b)
                        .diameter()
                        .map(size -> loads[b] / (Math.PI * size * size / 4))
                        .stream())
            .mapToDouble(pressure -> pressure)
            .toArray();
    lines.add(
        String.format(
            "Bearing loads under gravity: %s. Bearing pressures%s.",
            units.display("", Dimension.FORCE).write(Interval.between(loads, 0)),
            pressures.length == 0
                ? " need a 'diameter'"
                : ": "
                    + units.display("", Dimension.STRESS).write(Interval.between(pressures, 0))));
    heaviest(frame, loads)
        .forEach((name, group) -> BearingText.capacity(name, group, units).ifPresent(lines::add));
    effective.forEach(
        (displacement, layer) ->
            lines.add(
                String.format(
                    "Isolation layer at %s: effective period %s s, effective damping %s.",
                    units.display("", Dimension.LENGTH).write(displacement),
                    Words.number(layer.period()),
                    Words.percent(layer.damping()))));
  }

  /** The isolation layer at two usual displacements, and at each limit on its displacement. */
  private Map<Double, EffectiveLayer> effectiveLayers(double[] loads, List<Limit> limits) {
    Map<Double, EffectiveLayer> layers = new TreeMap<>();
    Stream.concat(
            Stream.of(0.1, 0.3),
            limits.stream()
                .filter(limit -> limit.response().equals("isolator_displacement"))
                .map(Limit::value))
        .forEach(
            displacement ->
                layers.put(
                    displacement,
                    EffectiveLayer.at(
                        displacement,
                        frame.bearings().stream().map(FrameLevel.Support::bearing).toList(),
                        loads)));
    return layers;
  }

  private static String percentages(DoubleStream fractions) {
    return fractions.mapToObj(ModelSummary::percent).collect(Collectors.joining(", "));
  }

  /** Of each kind of bearing, the one under the greatest of these loads. */
  static Map<String, BearingGroup> heaviest(Frame frame, double[] loads) {
    Map<Bearing, Integer> chosen = new LinkedHashMap<>();
    IntStream.range(0, loads.length)
        .forEach(
            b ->
                chosen.merge(
                    frame.bearings().get(b).bearing(),
                    b,
                    (first, second) -> loads[second] > (1 + 1e-6) * loads[first] ? second : first));
    Map<String, BearingGroup> groups = new LinkedHashMap<>();
    chosen.forEach(
        (law, b) ->
            groups.put(
                "Bearing " + (b + 1),
                new BearingGroup(frame.layerOrLowestStorey(), law, loads[b])));
    return groups;
  }
}
