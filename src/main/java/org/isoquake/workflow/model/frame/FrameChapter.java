package org.isoquake.workflow.model.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
            frame.plan().spatial() ? "Two-way" : "Plane",
            Words.count(frame.fixedBase().levels().size(), "storey"),
            Words.count(frame.planOf(0).columns().size(), "column"),
            frame.levels().stream().anyMatch(level -> level.fittings().bare())
                ? "isolated on the columns of storey " + frame.layerOrLowestStorey() + "."
                : ModelSummary.support(frame.isolated(), frame.layerOrLowestStorey())),
        ModelSummary.weight(frame.weight(), units));
  }

  ModelSummary summarise(Inspection state, Optional<Inspection> fixedBase, List<Limit> limits) {
    String stiffness = frame.isolated() ? ", on the bearings' initial stiffness" : "";
    List<String> lines = new ArrayList<>(outline());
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
          describeLayer(lines, state.bearingLoads(), limits);
        });

    ModelSummary summary = ModelSummary.of(lines, state.modes());
    Chapter chapter = summary.chapter();
    Table table = chapter.summaryFile("modes", "state mode period mass_share mass_share_y");
    List<Mode> drawn = new ArrayList<>();
    for (Inspection inspection : Stream.concat(Stream.of(state), fixedBase.stream()).toList()) {
      for (int i = 0; i < inspection.modes().size(); i++) {
        Mode mode = inspection.modes().get(i);
        table.add(
            inspection.bearingLoads().length > 0 ? "bearings before yield" : "fixed-base",
            i + 1,
            mode.period(),
            mode.massShare(),
            inspection.sharesY()[i]);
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
            "The frame, in elevation.")
        .figure(
            Figure.of(
                "model",
                "The median frame, and its first modes under gravity" + stiffness + ".",
                List.of(drawings.elevation("Elevation"), shapes),
                2,
                220));
    chapter.figure(
        "plans",
        "The plans. The centre of stiffness takes columns as uncracked and held at both ends, and"
            + " bearings at 200 mm."
            + (frame.levels().stream().allMatch(level -> level.fittings().dampers().isEmpty())
                ? ""
                : " D marks a damper."),
        drawings.plans(state.bearingLoads()));
    if (frame.isolated()) {
      Display force = units.display("", Dimension.FORCE);
      chapter.figure(
          Figure.of(
              "bearing-plan",
              "The bearings, each with its number and its load under gravity in "
                  + force.unit()
                  + ".",
              List.of(drawings.bearings(state.bearingLoads(), force)),
              1,
              frame.plan().spatial() ? Math.min(420, 70 + 38 * frame.plan().baysY().size()) : 80));
    }
    return summary.with(new PlanSketch(drawings).lines(state.bearingLoads()));
  }

  private void describeLayer(List<String> lines, double[] loads, List<Limit> limits) {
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
    Set<Double> displacements = new TreeSet<>(List.of(0.1, 0.3));
    limits.stream()
        .filter(limit -> limit.response().equals("isolator_displacement"))
        .forEach(limit -> displacements.add(limit.value()));
    for (double displacement : displacements) {
      EffectiveLayer layer =
          EffectiveLayer.at(
              displacement,
              frame.bearings().stream().map(FrameLevel.Support::bearing).toList(),
              loads);
      lines.add(
          String.format(
              "Layer at %s: effective period %s s, effective damping %s.",
              units.display("", Dimension.LENGTH).write(displacement),
              Words.number(layer.period()),
              Words.percent(layer.damping())));
    }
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
