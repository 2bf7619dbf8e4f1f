package org.isoquake.model.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.Inspection;
import org.isoquake.model.Portrait;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Basis;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.EffectiveLayer;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Mode;
import org.isoquake.structure.Plan;
import org.isoquake.text.Words;

/** A frame under gravity: its weight, modes and bearings. */
record FrameChapter(Frame frame, Units units) {
  /** What can be said without an engine. */
  List<String> outline() {
    return List.of(
        String.format(
            "%s frame of %s and %s, %s",
            frame.plan().spatial() ? "Two-way" : "Plane",
            Words.count(frame.fixedBase().levels().size(), "storey"),
            Words.count(frame.plan().columns().size(), "column"),
            Portrait.support(frame.isolated(), frame.watchedLevel())),
        Portrait.weight(frame.weight(), units));
  }

  Portrait portrait(Inspection state, Optional<Inspection> twin, List<Limit> limits) {
    String stiffness = frame.isolated() ? ", on the bearings' initial stiffness" : "";
    List<String> lines = new ArrayList<>(outline());
    lines.add("Periods under gravity" + stiffness + ": " + Portrait.periods(state.modes()));
    lines.add(
        "Mass participation along x: "
            + shares(state.modes().stream().mapToDouble(Mode::massShare))
            + (frame.plan().spatial() ? "; along y: " + shares(Arrays.stream(state.sharesY())) : "")
            + ".");
    twin.ifPresent(
        fixed -> {
          lines.add("Periods under gravity, fixed-base: " + Portrait.periods(fixed.modes()));
          describeLayer(lines, state.bearingLoads(), limits);
        });

    Portrait portrait = Portrait.of(lines, state.modes());
    Chapter chapter = portrait.chapter();
    Table table = chapter.file("modes", "state mode period mass_share mass_share_y");
    List<Mode> drawn = new ArrayList<>();
    for (Inspection each : Stream.concat(Stream.of(state), twin.stream()).toList()) {
      for (int i = 0; i < each.modes().size(); i++) {
        Mode mode = each.modes().get(i);
        table.add(
            each.bearingLoads().length > 0 ? "bearings before yield" : "fixed-base",
            i + 1,
            mode.period(),
            mode.massShare(),
            each.sharesY()[i]);
        drawn.add(
            new Mode(
                mode.frequency(), mode.shape(), Math.max(mode.massShare(), each.sharesY()[i])));
      }
    }
    Plot shapes = Portrait.modeShapes("Mode shapes", drawn.subList(0, state.modes().size()));
    chapter
        .lead(Topic.BUILDING, Basis.MEDIAN_MODEL, elevation(""), "The frame, in elevation.")
        .figure(
            Figure.of(
                "model",
                "The median frame, and its first modes under gravity" + stiffness + ".",
                List.of(elevation("Elevation"), shapes),
                2,
                220));
    if (frame.isolated()) {
      Display force = units.display("", Dimension.FORCE);
      chapter.figure(
          Figure.of(
              "bearing-plan",
              "The bearings, each with its number and its load under gravity in "
                  + force.unit()
                  + ".",
              List.of(bearingPlan(state.bearingLoads(), force)),
              1,
              frame.plan().spatial() ? Math.min(420, 70 + 38 * frame.plan().baysY().size()) : 80));
    }
    return portrait;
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
    Set<Double> displacements = new TreeSet<>(List.of(0.1, 0.3));
    limits.stream()
        .filter(limit -> limit.response().equals("isolator_displacement"))
        .forEach(limit -> displacements.add(limit.value()));
    for (double displacement : displacements) {
      EffectiveLayer layer =
          EffectiveLayer.at(
              displacement, frame.bearings().stream().map(FrameLevel.Support::law).toList(), loads);
      lines.add(
          String.format(
              "Layer at %s: effective period %s s, effective damping %s.",
              units.display("", Dimension.LENGTH).write(displacement),
              Words.number(layer.period()),
              Words.percent(layer.damping())));
    }
  }

  private static String shares(DoubleStream shares) {
    return shares.mapToObj(Portrait::share).collect(Collectors.joining(", "));
  }

  private Axis axis(String name) {
    return Axis.of(units.span(name).withUnit(name)).in(units.span(name).size());
  }

  private Plot elevation(String title) {
    Plan plan = frame.plan();
    double[] lines =
        IntStream.rangeClosed(0, plan.baysX().size())
            .mapToDouble(i -> plan.x(new Plan.Crossing(i, 0)))
            .toArray();
    double length = lines[lines.length - 1];
    double top = frame.elevation(frame.levels().size() - 1);
    Plot plot =
        new Plot(
            title,
            axis("x").between(-0.1 * length, 1.1 * length),
            axis("Height").between(-0.06 * top, 1.06 * top));
    plot.box(
        "",
        -0.1 * length,
        -0.06 * top,
        1.1 * length,
        frame.levels().get(0).height() == 0 ? -0.025 * top : 0,
        Pen.FAINT);
    for (int level = 0; level < frame.levels().size(); level++) {
      double floor = frame.elevation(level);
      plot.segment("", 0, floor, length, floor, Pen.BLACK);
      for (double x : lines) {
        if (frame.levels().get(level) instanceof FrameLevel.Storey) {
          plot.segment("", x, frame.elevation(level - 1), x, floor, Pen.BLACK);
        } else {
          plot.box(
              "Bearing",
              x - 0.025 * length,
              floor - 0.025 * top,
              x + 0.025 * length,
              floor,
              Pen.series(5));
        }
      }
    }
    return plot;
  }

  private Plot bearingPlan(double[] loads, Display force) {
    Plan plan = frame.plan();
    List<Plan.Crossing> columns = plan.columns();
    Plan.Crossing far = new Plan.Crossing(plan.baysX().size(), plan.baysY().size());
    double bay = plan.x(far) / plan.baysX().size();
    double across = plan.spatial() ? plan.y(far) / plan.baysY().size() : 1;
    Plot plot =
        new Plot(
            "",
            axis("x").between(-0.3 * bay, plan.x(far) + 0.8 * bay),
            (plan.spatial() ? axis("y") : Axis.hidden())
                .between(-0.4 * across, plan.y(far) + 0.6 * across));
    for (Plan.Span span : plan.spans()) {
      plot.line(
          "",
          List.of(columns.get(span.from()), columns.get(span.to())),
          plan::x,
          plan::y,
          Pen.GREY.thin());
    }
    List<FrameLevel.Support> kinds = frame.bearings().stream().distinct().toList();
    for (int b = 0; b < columns.size(); b++) {
      int kind = kinds.indexOf(frame.bearings().get(b));
      double x = plan.x(columns.get(b));
      double y = plan.y(columns.get(b));
      plot.point(kind < 8 ? describe(kinds.get(kind).law()) : "", x, y, Pen.series(kind).bold());
      plot.text((b + 1) + ": " + Math.round(force.of(loads[b])), x + 0.06 * bay, y + 0.2 * across);
    }
    return plot;
  }

  private String describe(Bearing law) {
    if (law instanceof Bearing.FrictionPendulum pendulum) {
      return "Pendulum, R "
          + units.span("").write(pendulum.radius())
          + ", μ "
          + Words.number(pendulum.friction());
    }
    String stiffness = units.write(law.springs(0).get(0).postYieldStiffness(), Dimension.STIFFNESS);
    return law instanceof Bearing.LeadRubber rubber
        ? "Kd "
            + stiffness
            + ", Qd "
            + units.write(rubber.characteristicStrength(), Dimension.FORCE)
        : "Linear, " + stiffness;
  }
}
