package org.isoquake.workflow.model.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.engine.StrainRecorder;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.Fittings;
import org.isoquake.structure.FloorLoads;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.MemberSection;
import org.isoquake.structure.Plan;
import org.isoquake.structure.fem.Centres;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.FrameMesher;
import org.isoquake.structure.fem.Member;
import org.isoquake.structure.fem.Vector3;
import org.isoquake.text.Words;

/** A frame's plans and its elevation. */
record FrameDrawings(
    Frame frame, FiniteElementModel mesh, Map<MemberSection, String> names, Units units) {
  private static final int MOST_PLANS = 12;

  FrameDrawings(Frame frame, Map<MemberSection, String> names, Units units) {
    this(frame, FrameMesher.mesh(frame), names, units);
  }

  /** Seen along y. */
  Plot elevation(String title) {
    Plot plot = ground(title);
    List<MemberSection> sections = sections();
    for (int level = 0; level < frame.levels().size(); level++) {
      FloorLoads floor = new FloorLoads(frame, level);
      FrameLevel frameLevel = frame.levels().get(level);
      double foot = frame.elevation(level - 1);
      double head = frame.elevation(level);
      Function<MemberSection, Pen> pen =
          section -> title.isEmpty() ? Pen.BLACK : pen(sections, section);
      for (Plan.Span span : floor.spans().stream().filter(Plan.Span::alongX).toList()) {
        plot.segment(
            title.isEmpty() ? "" : name(floor.beam(span)),
            x(floor.columns().get(span.from())),
            head,
            x(floor.columns().get(span.to())),
            head,
            pen.apply(floor.beam(span)));
      }
      // The nearest line is drawn last.
      for (int c = floor.columns().size() - 1; c >= 0; c--) {
        Plan.Crossing at = floor.columns().get(c);
        if (frameLevel instanceof FrameLevel.Storey storey) {
          plot.segment(
              title.isEmpty() ? "" : name(storey.column(at)),
              x(at),
              foot,
              x(at),
              head,
              pen.apply(storey.column(at)));
        } else {
          double seat = foot + ((FrameLevel.Isolation) frameLevel).bearingHeight();
          plot.segment("", x(at), seat, x(at), head, Pen.BLACK)
              .box(
                  "Bearing",
                  x(at) - 0.025 * length(),
                  Math.min(foot, seat - 0.025 * top()),
                  x(at) + 0.025 * length(),
                  seat,
                  Pen.series(5));
        }
      }
      frameLevel
          .fittings()
          .walls()
          .forEach(
              wall ->
                  plot.box(
                      "Wall",
                      x(wall.from()) - 0.01 * length(),
                      foot,
                      x(wall.to()) + 0.01 * length(),
                      head,
                      Pen.GREY));
      frameLevel
          .fittings()
          .braces()
          .forEach(
              brace ->
                  plot.segment(
                      "Brace", x(brace.from()), foot, x(brace.to()), head, Pen.BLACK.thin()));
      frameLevel.fittings().dampers().stream()
          .filter(damper -> frameLevel.height() > 0)
          .forEach(
              damper ->
                  plot.segment("Damper", x(damper.from()), foot, x(damper.to()), head, Pen.LIMIT));
    }
    return plot;
  }

  /**
   * The same, with a dot at each section whose bars' strain is over so many times that at yield.
   */
  Plot yielding(String title, double[] ratios) {
    Plot plot = ground(title);
    for (Member member : mesh.members()) {
      Vector3 from = mesh.nodes().get(member.from()).place();
      Vector3 to = mesh.nodes().get(member.to()).place();
      plot.line(
          "", new double[] {from.x(), to.x()}, new double[] {from.z(), to.z()}, Pen.GREY.thin());
    }
    List<Member> members = mesh.yielding();
    for (double least : new double[] {1, 5}) {
      List<Integer> past =
          IntStream.range(0, ratios.length).filter(at -> ratios[at] >= least).boxed().toList();
      Function<ToDoubleFunction<Vector3>, ToDoubleFunction<Integer>> along =
          part ->
              at -> {
                Member member = members.get(at / StrainRecorder.SECTIONS);
                return part.applyAsDouble(mesh.nodes().get(member.from()).place())
                    + (0.1 + 0.4 * (at % StrainRecorder.SECTIONS))
                        * part.applyAsDouble(mesh.chord(member));
              };
      plot.points(
          least == 1 ? "Reinforcement yielded" : "At least five times the yield strain",
          past,
          along.apply(Vector3::x),
          along.apply(Vector3::z),
          least == 1 ? Pen.series(1) : Pen.series(5).bold());
    }
    return plot;
  }

  /** One for each run of like levels of a three-dimensional frame. */
  List<Plot> plans(double[] bearingLoads) {
    List<MemberSection> sections = sections();
    List<Plot> plots = new ArrayList<>();
    for (List<Integer> alike : frame.plan().spatial() ? runs() : List.<List<Integer>>of()) {
      int level = alike.get(0);
      FrameLevel frameLevel = frame.levels().get(level);
      FloorLoads floor = new FloorLoads(frame, level);
      Plot plot = grid(title(alike));
      floor
          .spans()
          .forEach(
              span ->
                  plot.line(
                      name(floor.beam(span)),
                      List.of(floor.columns().get(span.from()), floor.columns().get(span.to())),
                      this::x,
                      this::y,
                      pen(sections, floor.beam(span)).thin()));
      frameLevel
          .fittings()
          .walls()
          .forEach(
              wall ->
                  plot.line(
                      "Wall", List.of(wall.from(), wall.to()), this::x, this::y, Pen.GREY.bold()));
      frameLevel
          .fittings()
          .braces()
          .forEach(
              brace ->
                  plot.line(
                      "Brace",
                      List.of(brace.from(), brace.to()),
                      this::x,
                      this::y,
                      Pen.BLACK.broken()));
      frameLevel
          .fittings()
          .dampers()
          .forEach(
              damper ->
                  plot.text(
                      "D",
                      (x(damper.from()) + x(damper.to())) / 2 + 0.02 * length(),
                      (y(damper.from()) + y(damper.to())) / 2 + 0.03 * width()));
      for (Plan.Crossing at : floor.columns()) {
        if (frameLevel instanceof FrameLevel.Storey storey) {
          plot.point(
              name(storey.column(at)), x(at), y(at), pen(sections, storey.column(at)).bold());
        } else {
          plot.point("Bearing", x(at), y(at), Pen.GREY.bold());
        }
      }
      Centres centres = Centres.of(mesh, mesh.floors().get(level), bearingLoads);
      plots.add(
          plot.point(
                  "Centre of stiffness",
                  centres.stiffness().x(),
                  centres.stiffness().y(),
                  new Pen(Pen.LIMIT.rgb(), 3, false))
              .point(
                  "Centre of the supported mass",
                  centres.mass().x(),
                  centres.mass().y(),
                  Pen.BLACK));
    }
    return plots;
  }

  Plot bearings(double[] loads, Display force) {
    Plan plan = frame.planOf(frame.layerOrLowestStorey());
    List<Plan.Crossing> columns = plan.columns();
    Plot plot = grid("");
    plan.spans()
        .forEach(
            span ->
                plot.line(
                    "",
                    List.of(columns.get(span.from()), columns.get(span.to())),
                    this::x,
                    this::y,
                    Pen.GREY.thin()));
    List<FrameLevel.Support> kinds = frame.bearings().stream().distinct().toList();
    for (int b = 0; b < columns.size(); b++) {
      int kind = kinds.indexOf(frame.bearings().get(b));
      plot.point(
          kind < 8 ? kinds.get(kind).bearing().law().describe(units) : "",
          x(columns.get(b)),
          y(columns.get(b)),
          Pen.series(kind).bold());
      plot.text(
          (b + 1) + ": " + Math.round(force.of(loads[b])),
          x(columns.get(b)) + 0.06 * length() / plan.baysX().size(),
          y(columns.get(b)) + 0.2 * width() / Math.max(1, plan.baysY().size()));
    }
    return plot;
  }

  /** The places of the levels, with like ones together. */
  List<List<Integer>> runs() {
    Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
    for (int level = 0; level < frame.levels().size(); level++) {
      FrameLevel frameLevel = frame.levels().get(level);
      alike
          .computeIfAbsent(
              List.of(
                  frameLevel.fittings(),
                  frameLevel.floor(),
                  frameLevel instanceof FrameLevel.Storey storey ? storey.columns() : level),
              key -> new ArrayList<>())
          .add(level);
    }
    return alike.values().stream().limit(MOST_PLANS).toList();
  }

  static String title(List<Integer> levels) {
    int first = levels.get(0) + 1;
    int last = levels.get(levels.size() - 1) + 1;
    return first == last
        ? "Level " + first
        : "Levels "
            + (last - first + 1 == levels.size()
                ? first + " to " + last
                : Words.list(levels.stream().map(level -> Integer.toString(level + 1)).toList()));
  }

  private List<MemberSection> sections() {
    return frame.levels().stream()
        .flatMap(
            level ->
                Stream.of(
                        level instanceof FrameLevel.Storey storey
                            ? Stream.of(storey.columns())
                            : Stream.<MemberSection>empty(),
                        level.fittings().columns().stream().map(Fittings.Member::section),
                        Stream.of(level.floor().beams(), level.floor().beamsY()),
                        level.fittings().beams().stream().map(Fittings.Member::section))
                    .flatMap(memberSections -> memberSections))
        .distinct()
        .toList();
  }

  String name(MemberSection section) {
    Display size = units.display("", Dimension.LENGTH);
    String shape =
        section instanceof ConcreteSection rectangle
            ? Words.number(size.of(rectangle.width()))
                + " x "
                + size.write(rectangle.depth())
                + (rectangle.flange().isPresent() ? ", flanged" : "")
            : section instanceof MemberSection.Round round
                ? "round, " + size.write(round.diameter())
                : "area "
                    + Display.in(size.unit() + "2", "")
                        .write(((MemberSection.Elastic) section).area());
    return names.getOrDefault(section, "section")
        + ": "
        + shape
        + (section.yields() ? "" : ", elastic");
  }

  private Plot ground(String title) {
    return new Plot(
            title,
            axis("x").between(-0.1 * length(), 1.1 * length()),
            axis("Height").between(-0.06 * top(), 1.06 * top()))
        .box(
            "",
            -0.1 * length(),
            -0.06 * top(),
            1.1 * length(),
            frame.levels().get(0).rise() == 0 ? -0.025 * top() : 0,
            Pen.FAINT);
  }

  private Plot grid(String title) {
    double bay = length() / frame.plan().baysX().size();
    double across = width() / Math.max(1, frame.plan().baysY().size());
    return new Plot(
        title,
        axis("x").between(-0.3 * bay, length() + (title.isEmpty() ? 0.8 : 0.3) * bay),
        (frame.plan().spatial() ? axis("y") : Axis.hidden())
            .between(-0.4 * across, width() + 0.6 * across));
  }

  private Axis axis(String name) {
    return Axis.of(units.span(name).withUnit(name)).in(units.span(name).size());
  }

  private double x(Plan.Crossing at) {
    return frame.plan().x(at);
  }

  private double y(Plan.Crossing at) {
    return frame.plan().y(at);
  }

  private double length() {
    return x(new Plan.Crossing(frame.plan().baysX().size(), 0));
  }

  private double width() {
    return frame.plan().spatial() ? y(new Plan.Crossing(0, frame.plan().baysY().size())) : 1;
  }

  private double top() {
    return frame.elevation(frame.levels().size() - 1);
  }

  /** The first three colours are those of the modes, which share a legend with the elevation. */
  private static Pen pen(List<MemberSection> all, MemberSection section) {
    return Pen.series(3 + all.indexOf(section));
  }
}
