package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.Inspection;
import org.isoquake.probability.Interval;
import org.isoquake.probability.RandomSpace;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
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
public record FrameChapter(
    Frame frame, Inspection state, Optional<Inspection> twin, List<Limit> limits) {
  /** Lines that describe it, for a report and for {@code check}. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(outline(frame));
    lines.add(
        "Periods under gravity"
            + (frame.isolated() ? ", on the bearings' initial stiffness: " : ": ")
            + ModelChapter.periods(state.modes()));
    lines.add(
        "Mass participation along x: "
            + shares(state.modes().stream().mapToDouble(Mode::massShare))
            + (frame.plan().spatial() ? "; along y: " + shares(Arrays.stream(state.sharesY())) : "")
            + ".");
    twin.ifPresent(
        fixed ->
            lines.add("Periods under gravity, fixed-base: " + ModelChapter.periods(fixed.modes())));
    if (frame.isolated()) {
      double[] loads = state.bearingLoads();
      double[] pressures =
          IntStream.range(0, loads.length)
              .mapToDouble(this::pressure)
              .filter(Double::isFinite)
              .toArray();
      lines.add(
          "Bearing loads under gravity: "
              + Display.of("", Dimension.FORCE).write(Interval.between(loads, 0))
              + ". Bearing pressures"
              + (pressures.length == 0
                  ? " need a 'diameter'."
                  : ": "
                      + Display.of("", Dimension.STRESS).write(Interval.between(pressures, 0))
                      + "."));
      double[] limited =
          limits.stream()
              .filter(limit -> limit.response().equals("isolator_displacement"))
              .mapToDouble(Limit::value)
              .toArray();
      DoubleStream.concat(DoubleStream.of(0.1, 0.3), Arrays.stream(limited))
          .sorted()
          .distinct()
          .forEach(
              displacement -> {
                EffectiveLayer layer =
                    EffectiveLayer.at(
                        displacement,
                        frame.bearings().stream().map(FrameLevel.Support::law).toList(),
                        loads);
                lines.add(
                    "Layer at "
                        + Words.number(1e3 * displacement)
                        + " mm: effective period "
                        + Words.number(layer.period())
                        + " s, effective damping "
                        + Words.percent(layer.damping())
                        + ".");
              });
    }
    return lines;
  }

  /** What can be said of a frame without OpenSees. */
  public static List<String> outline(Frame frame) {
    int below = frame.watchedLevel();
    return List.of(
        (frame.plan().spatial() ? "Two-way" : "Plane")
            + " frame of "
            + Words.count(frame.fixedBase().levels().size(), "storey")
            + " and "
            + Words.count(frame.plan().columns().size(), "column")
            + ", "
            + ModelChapter.support(frame.isolated(), below)
            + ".",
        "Weight: " + Words.number(frame.weight() / 1e3, 5) + " kN.");
  }

  /** The chapter. */
  public Chapter of(RandomSpace space, Vocabulary words) {
    Table modes = new Table("modes", "state", "mode", "period", "mass_share", "mass_share_y");
    Stream.concat(Stream.of(state), twin.stream())
        .forEach(
            each ->
                IntStream.range(0, each.modes().size())
                    .forEach(
                        i ->
                            modes.add(
                                each.bearingLoads().length > 0
                                    ? "bearings before yield"
                                    : "fixed-base",
                                i + 1,
                                each.modes().get(i).period(),
                                each.modes().get(i).massShare(),
                                each.sharesY()[i])));
    List<Mode> drawn =
        IntStream.range(0, state.modes().size())
            .mapToObj(
                i -> {
                  Mode mode = state.modes().get(i);
                  return new Mode(
                      mode.frequency(),
                      mode.shape(),
                      Math.max(mode.massShare(), state.sharesY()[i]));
                })
            .toList();
    Chapter chapter =
        new Chapter("The model")
            .paragraph(
                "The median model has every variable at its median. " + String.join(" ", summary()))
            .figure(
                new Figure(
                    "model",
                    "The median frame, and its first modes under gravity"
                        + (frame.isolated() ? " on the bearings' initial stiffness." : "."),
                    List.of(elevation(), ModelChapter.modeShapes(drawn)),
                    2,
                    220));
    if (frame.isolated()) {
      chapter.figure(
          new Figure(
              "bearing-plan",
              "The bearings, each with its number and its load under gravity in kN.",
              List.of(bearingPlan()),
              1,
              frame.plan().spatial() ? Math.min(420, 70 + 38 * frame.plan().baysY().size()) : 80));
    }
    return chapter.show(ModelChapter.variables(space, words)).save(modes);
  }

  private double pressure(int bearing) {
    return frame
        .bearings()
        .get(bearing)
        .diameter()
        .map(diameter -> state.bearingLoads()[bearing] / (Math.PI * diameter * diameter / 4))
        .orElse(Double.NaN);
  }

  private static String shares(DoubleStream shares) {
    return shares
        .mapToObj(share -> String.format(Locale.ROOT, "%.1f%%", 100 * share))
        .collect(Collectors.joining(", "));
  }

  private Plot elevation() {
    Plan plan = frame.plan();
    double[] lines =
        IntStream.rangeClosed(0, plan.baysX().size())
            .mapToDouble(i -> plan.x(new Plan.Crossing(i, 0)))
            .toArray();
    double length = lines[lines.length - 1];
    double top = frame.elevation(frame.levels().size() - 1);
    Plot plot =
        new Plot(
                "Elevation",
                Axis.of("x (m)").between(-0.1 * length, 1.1 * length),
                Axis.of("Height (m)").between(-0.06 * top, 1.06 * top))
            .box(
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

  private Plot bearingPlan() {
    Plan plan = frame.plan();
    List<Plan.Crossing> columns = plan.columns();
    Plan.Crossing far = new Plan.Crossing(plan.baysX().size(), plan.baysY().size());
    double bay = plan.x(far) / plan.baysX().size();
    double across = plan.spatial() ? plan.y(far) / plan.baysY().size() : 1;
    Plot plot =
        new Plot(
            "",
            Axis.of("x (m)").between(-0.3 * bay, plan.x(far) + 0.8 * bay),
            (plan.spatial() ? Axis.of("y (m)") : Axis.hidden())
                .between(-0.4 * across, plan.y(far) + 0.6 * across));
    plan.spans()
        .forEach(
            span ->
                plot.segment(
                    "",
                    plan.x(columns.get(span.from())),
                    plan.y(columns.get(span.from())),
                    plan.x(columns.get(span.to())),
                    plan.y(columns.get(span.to())),
                    Pen.GREY.thin()));
    List<FrameLevel.Support> kinds = frame.bearings().stream().distinct().toList();
    for (int b = 0; b < columns.size(); b++) {
      int kind = kinds.indexOf(frame.bearings().get(b));
      double x = plan.x(columns.get(b));
      double y = plan.y(columns.get(b));
      plot.points(
              kind < 8 ? describe(kinds.get(kind)) : "",
              new double[] {x},
              new double[] {y},
              new Pen(Pen.series(kind).rgb(), 3, false))
          .text(
              (b + 1) + ": " + Math.round(state.bearingLoads()[b] / 1e3),
              x + 0.06 * bay,
              y + 0.2 * across);
    }
    return plot;
  }

  private static String describe(FrameLevel.Support bearing) {
    if (bearing.law() instanceof Bearing.FrictionPendulum pendulum) {
      return "Pendulum, R "
          + Words.number(pendulum.radius())
          + " m, μ "
          + Words.number(pendulum.friction());
    }
    String stiffness =
        Dimension.STIFFNESS.write(bearing.law().springs(0).get(0).postYieldStiffness());
    return bearing.law() instanceof Bearing.LeadRubber rubber
        ? "Kd " + stiffness + ", Qd " + Dimension.FORCE.write(rubber.characteristicStrength())
        : "Linear, " + stiffness;
  }
}
