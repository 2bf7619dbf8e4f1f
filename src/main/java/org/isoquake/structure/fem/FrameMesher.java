package org.isoquake.structure.fem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isoquake.law.MoatWall;
import org.isoquake.law.Spring;
import org.isoquake.structure.Fittings;
import org.isoquake.structure.FloorLoads;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.MemberSection;
import org.isoquake.structure.Plan;

/**
 * Lays a frame out as a finite-element model.
 *
 * <p>Node 1000 L + C is on the floor of level L, at column C, and the column or bearing under it
 * has the same tag. A beam adds some millions to the tag of its first node, and so do the parts of
 * a bearing that has a height.
 */
public final class FrameMesher {
  private static final int BEAM_X = 1_000_000;
  private static final int BEAM_Y = 2_000_000;
  private static final int SLAB = 2_000_000;
  private static final int UNDER_BEARING = 6_000_000;
  private static final int OVER_BEARING = 7_000_000;
  private static final int BRACE = 10_000_000;
  private static final int STRUT = 900_000_000;

  private final Frame frame;
  private final Plan plan;
  private final List<Plan.Crossing> grid;
  private final Map<MemberSection, Section> sections = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private final List<RecordedFloor> floors = new ArrayList<>();
  private final List<RecordedBearing> bearings = new ArrayList<>();
  private final List<Strut> struts = new ArrayList<>();
  // The nodes under the level in hand, and those of its floor.
  private Map<Plan.Crossing, Integer> feet = Map.of();
  private Map<Plan.Crossing, Integer> heads = Map.of();
  private int braces;

  private FrameMesher(Frame frame) {
    this.frame = frame;
    plan = frame.plan();
    grid = plan.columns();
  }

  public static FiniteElementModel mesh(Frame frame) {
    return new FrameMesher(frame).build();
  }

  private FiniteElementModel build() {
    addNodes(-1, new FloorLoads(frame, -1));
    for (int index = 0; index < frame.levels().size(); index++) {
      FrameLevel level = frame.levels().get(index);
      FloorLoads floor = new FloorLoads(frame, index);
      addNodes(index, floor);
      if (level instanceof FrameLevel.Storey storey) {
        floor
            .columns()
            .forEach(
                at ->
                    addColumn(
                        nodes.get(head(at)).tag(),
                        storey,
                        foot(at),
                        head(at),
                        section(storey.column(at))));
        addBracing(storey);
      } else {
        addLayer(index, (FrameLevel.Isolation) level, floor.columns());
      }
      addBeams(level, floor);
      floors.add(
          new RecordedFloor(
              level.number(),
              level.height(),
              frame.elevation(index - 1),
              frame.elevation(index),
              floor.columns().stream().map(this::head).toList(),
              edges(frame.planOf(index))));
    }
    List<ModelElement> elements = new ArrayList<>(members);
    bearings.forEach(bearing -> elements.addAll(bearing.links()));
    elements.addAll(struts);
    Damping damping =
        frame.dampingRatio() == 0
            ? Damping.Rayleigh.NONE
            : new Damping.AtFirstPeriod(
                frame.dampingRatio(), frame.layer().map(layer -> mesh(frame.fixedBase())));
    return new FiniteElementModel(
        plan.spatial(),
        List.copyOf(nodes),
        List.copyOf(elements),
        List.of(),
        damping,
        List.copyOf(floors),
        List.copyOf(bearings));
  }

  private int foot(Plan.Crossing at) {
    return Objects.requireNonNull(feet.get(at));
  }

  private int head(Plan.Crossing at) {
    return Objects.requireNonNull(heads.get(at));
  }

  /** Level -1 is the ground. Under bearings that have a height, it is at their middle. */
  private void addNodes(int level, FloorLoads floor) {
    boolean ground = level < 0;
    double elevation =
        !ground
            ? frame.elevation(level)
            : frame.levels().get(0) instanceof FrameLevel.Isolation layer
                ? layer.bearingHeight() / 2
                : 0;
    int number = ground ? 0 : frame.levels().get(level).number();
    double[] sway = ground ? new double[floor.columns().size()] : floor.swayMasses();
    double[] vertical = ground ? sway : floor.masses();
    feet = heads;
    heads = new HashMap<>();
    for (int c = 0; c < sway.length; c++) {
      Plan.Crossing at = floor.columns().get(c);
      heads.put(at, nodes.size());
      nodes.add(
          new Node(
              1000 * number + grid.indexOf(at) + 1,
              new Vector3(plan.x(at), plan.y(at), elevation),
              ground ? Set.copyOf(Freedom.SPATIAL) : Set.of(),
              new NodalValues(sway[c], sway[c], vertical[c], 0, 0, 0),
              new NodalValues(0, 0, -floor.pointLoad(at), 0, 0, 0)));
    }
  }

  private void addColumn(int tag, FrameLevel level, int foot, int head, Section section) {
    // In a plane, a member's y is a quarter turn anticlockwise from its axis.
    members.add(
        new Member(
            tag,
            level.number(),
            foot,
            head,
            section,
            plan.spatial() ? Vector3.X : new Vector3(-1, 0, 0),
            true,
            0));
  }

  private void addBeams(FrameLevel level, FloorLoads floor) {
    for (Plan.Span span : floor.spans()) {
      int from = head(floor.columns().get(span.from()));
      int to = head(floor.columns().get(span.to()));
      int tag = (span.alongX() ? BEAM_X : BEAM_Y) + nodes.get(from).tag();
      members.add(
          new Member(
              tag,
              level.number(),
              from,
              to,
              section(floor.beam(span)),
              Vector3.Z,
              false,
              floor.lineLoad(span)));
      if (plan.spatial()) {
        members.add(
            new Member(
                SLAB + tag,
                level.number(),
                from,
                to,
                Sections.slab(span.length()),
                Vector3.Z,
                false,
                0));
      }
    }
  }

  /**
   * A wall is the truss with its stiffness in bending and in shear (Stafford Smith and Girgis
   * 1984).
   */
  private void addBracing(FrameLevel.Storey storey) {
    for (Fittings.Member brace : storey.fittings().braces()) {
      addBar(
          storey,
          foot(brace.from()),
          head(brace.to()),
          Sections.bar(section(brace.section()).axialRigidity()));
    }
    for (Fittings.Wall wall : storey.fittings().walls()) {
      double width = plan.between(wall.from(), wall.to());
      double diagonal = Math.hypot(width, storey.height());
      double sheet = wall.modulus() * wall.thickness();
      double shear = sheet / Sections.MODULUS_OVER_SHEAR_MODULUS * width / (1.2 * storey.height());
      for (Plan.Crossing at : List.of(wall.from(), wall.to())) {
        addColumn(nextBrace(), storey, foot(at), head(at), Sections.bar(sheet * width / 6));
        addBar(
            storey,
            foot(at),
            head(at.equals(wall.from()) ? wall.to() : wall.from()),
            Sections.bar(shear * Math.pow(diagonal, 3) / (2 * width * width)));
      }
      addBar(storey, head(wall.from()), head(wall.to()), Sections.bar(sheet * storey.height() / 2));
      if (nodes.get(foot(wall.from())).restraints().isEmpty()) {
        addBar(
            storey, foot(wall.from()), foot(wall.to()), Sections.bar(sheet * storey.height() / 2));
      }
    }
    storey
        .fittings()
        .dampers()
        .forEach(
            damper ->
                addStrut(
                    foot(damper.from()),
                    head(damper.to()),
                    along(foot(damper.from()), head(damper.to())),
                    damper.spring()));
  }

  private void addBar(FrameLevel level, int from, int to, Section section) {
    Vector3 along = along(from, to);
    Vector3 across = along.cross(Vector3.Z);
    members.add(
        new Member(
            nextBrace(),
            level.number(),
            from,
            to,
            section,
            plan.spatial() ? across.over(across.length()) : new Vector3(-along.z(), 0, along.x()),
            false,
            0));
  }

  private int nextBrace() {
    return BRACE + ++braces;
  }

  private Vector3 along(int from, int to) {
    Vector3 chord = nodes.get(to).place().minus(nodes.get(from).place());
    return chord.over(chord.length());
  }

  private void addStrut(int from, int to, Vector3 along, Spring spring) {
    struts.add(new Strut(STRUT + struts.size(), from, to, along, spring));
  }

  /** A bearing with a height is a link at its middle, between two stiff arms. */
  private void addLayer(int index, FrameLevel.Isolation layer, List<Plan.Crossing> columns) {
    double[] carried = frame.carried();
    double half = layer.bearingHeight() / 2;
    for (int c = 0; c < columns.size(); c++) {
      int below = foot(columns.get(c));
      int above = head(columns.get(c));
      Node top = nodes.get(above);
      Vector3 middle =
          new Vector3(top.place().x(), top.place().y(), frame.elevation(index - 1) + half);
      if (half > 0 && index > 0) {
        nodes.add(new Node(UNDER_BEARING + top.tag(), middle));
        addColumn(UNDER_BEARING + top.tag(), layer, below, nodes.size() - 1, Sections.arm(half));
        below = nodes.size() - 1;
      }
      if (layer.rise() > 0) {
        nodes.add(new Node(OVER_BEARING + top.tag(), middle));
        addColumn(
            OVER_BEARING + top.tag(),
            layer,
            nodes.size() - 1,
            above,
            layer
                .fittings()
                .above()
                .map(stub -> section(stub.section()))
                .orElseGet(() -> Sections.arm(half)));
        above = nodes.size() - 1;
      }
      FrameLevel.Support support = layer.bearings().get(c);
      bearings.add(
          new RecordedBearing(
              support.bearing(),
              BearingLink.of(top.tag(), below, above, support, carried[c]),
              support.rubberThickness(),
              top.masses().z()));
    }
    for (Fittings.Damper damper : layer.fittings().dampers()) {
      RecordedBearing bearing = bearings.get(columns.indexOf(damper.from()));
      addStrut(
          bearing.below(),
          bearing.above(),
          damper.direction() == 0 ? Vector3.X : Vector3.Y,
          damper.spring());
    }
    layer.fittings().moat().ifPresent(wall -> addMoat(wall, columns));
  }

  /** The wall is shared out among the bearings at both ends of each grid line. */
  private void addMoat(MoatWall wall, List<Plan.Crossing> columns) {
    for (Vector3 along : plan.spatial() ? List.of(Vector3.X, Vector3.Y) : List.of(Vector3.X)) {
      Map<Integer, List<Plan.Crossing>> lines =
          columns.stream()
              .collect(
                  Collectors.groupingBy(
                      at -> along.equals(Vector3.X) ? at.j() : at.i(),
                      TreeMap::new,
                      Collectors.toList()));
      double share = 0.5 / lines.size();
      for (List<Plan.Crossing> line : lines.values()) {
        for (Plan.Crossing end : List.of(line.get(0), line.get(line.size() - 1))) {
          RecordedBearing bearing = bearings.get(columns.indexOf(end));
          addStrut(
              bearing.below(),
              bearing.above(),
              along,
              new MoatWall(wall.gap(), share * wall.stiffness(), share * wall.yieldForce()));
        }
      }
    }
  }

  private List<RecordedFloor.Edge> edges(Plan grid) {
    List<Plan.Crossing> columns = grid.columns();
    List<RecordedFloor.Edge> edges = new ArrayList<>();
    for (int direction = 0; direction < (plan.spatial() ? 2 : 1); direction++) {
      for (int[] ends : grid.outerFrames(direction)) {
        List<Plan.Crossing> at = List.of(columns.get(ends[0]), columns.get(ends[1]));
        edges.add(
            new RecordedFloor.Edge(
                direction,
                at.stream().map(this::foot).toList(),
                at.stream().map(this::head).toList()));
      }
    }
    return edges;
  }

  private Section section(MemberSection shape) {
    return sections.computeIfAbsent(shape, key -> Sections.of(key, plan.spatial()));
  }
}
