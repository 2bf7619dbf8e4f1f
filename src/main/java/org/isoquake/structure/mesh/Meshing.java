package org.isoquake.structure.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Plan;
import org.isoquake.structure.mesh.Mesh.Axis;

/**
 * Lays a frame out as a mesh.
 *
 * <p>Node 1000 L + C is on the floor of level L, at column C, and the column or bearing under it
 * has the same tag. A beam adds some millions to the tag of its first node.
 */
final class Meshing {
  private static final int BEAM_X = 1_000_000;
  private static final int BEAM_Y = 2_000_000;
  private static final int SLAB = 2_000_000;
  private static final int INVERTED = 5_000_000;

  private final Frame frame;
  private final Plan plan;
  private final List<Plan.Crossing> columns;
  private final List<Plan.Span> spans;
  private final Map<ConcreteSection, Section> sections = new HashMap<>();
  private final List<Mesh.Node> nodes = new ArrayList<>();
  private final List<Mesh.Member> members = new ArrayList<>();
  private final List<Mesh.Floor> floors = new ArrayList<>();
  private final List<Mesh.Mount> bearings = new ArrayList<>();

  Meshing(Frame frame) {
    this.frame = frame;
    plan = frame.plan();
    columns = plan.columns();
    spans = plan.spans();
  }

  Mesh mesh() {
    addNodes(-1, 0, new double[columns.size()]);
    for (int index = 0; index < frame.levels().size(); index++) {
      FrameLevel level = frame.levels().get(index);
      addNodes(index, level.number(), frame.nodeMasses(index));
      if (level instanceof FrameLevel.Storey storey) {
        addColumns(index, storey);
      } else {
        addBearings(index);
      }
      addBeams(index, level);
      floors.add(
          new Mesh.Floor(
              level.number(),
              level.height(),
              IntStream.range(node(index, 0), nodes.size()).boxed().toList(),
              edges(index)));
    }
    return new Mesh(
        plan.spatial(),
        List.copyOf(nodes),
        List.copyOf(members),
        List.copyOf(floors),
        List.copyOf(bearings));
  }

  /** Level -1 is the ground. */
  private int node(int level, int column) {
    return (level + 1) * columns.size() + column;
  }

  private void addNodes(int level, int number, double[] masses) {
    double elevation = frame.elevation(level);
    double load = frame.columnWeight(level);
    for (int c = 0; c < columns.size(); c++) {
      Axis place = new Axis(plan.x(columns.get(c)), plan.y(columns.get(c)), elevation);
      nodes.add(new Mesh.Node(1000 * number + c + 1, place, masses[c], load, level < 0));
    }
  }

  private void addColumns(int level, FrameLevel.Storey storey) {
    // In a plane, a member's y is a quarter turn anticlockwise from its axis.
    Axis depth = plan.spatial() ? Axis.X : new Axis(-1, 0, 0);
    for (int c = 0; c < columns.size(); c++) {
      int head = node(level, c);
      members.add(
          new Mesh.Member(
              nodes.get(head).tag(),
              storey.number(),
              node(level - 1, c),
              head,
              section(storey.columns()),
              depth,
              true,
              0));
    }
  }

  private void addBeams(int index, FrameLevel level) {
    for (Plan.Span span : spans) {
      int from = node(index, span.from());
      int to = node(index, span.to());
      int tag = (span.alongX() ? BEAM_X : BEAM_Y) + nodes.get(from).tag();
      Section beam = section(span.alongX() ? level.floor().beams() : level.floor().beamsY());
      members.add(
          new Mesh.Member(
              tag, level.number(), from, to, beam, Axis.Z, false, frame.lineLoad(index, span)));
      if (plan.spatial()) {
        members.add(
            new Mesh.Member(
                SLAB + tag,
                level.number(),
                from,
                to,
                Sections.slab(span.length()),
                Axis.Z,
                false,
                0));
      }
    }
  }

  private void addBearings(int level) {
    double[] carried =
        IntStream.range(level, frame.levels().size())
            .mapToObj(frame::nodeWeights)
            .reduce(MathArrays::ebeAdd)
            .orElseThrow();
    List<FrameLevel.Support> supports = frame.bearings();
    for (int c = 0; c < columns.size(); c++) {
      int above = node(level, c);
      bearings.add(
          new Mesh.Mount(
              node(level - 1, c),
              above,
              links(nodes.get(above).tag(), supports.get(c), carried[c])));
    }
  }

  /**
   * A pendulum is two halves, one upside down, so that half of its P-Delta moment goes up and half
   * down. Its stiffness before it slides is set by its share of the weight above.
   */
  private static List<Link> links(int tag, FrameLevel.Support support, double carried) {
    double vertical = support.verticalStiffness();
    double rotational = support.rotationalStiffness();
    if (support.law() instanceof Bearing.FrictionPendulum pendulum) {
      Link.Law half =
          new Link.Pendulum(
              pendulum.radius(),
              pendulum.friction(),
              (1 / pendulum.radius() + pendulum.friction() / pendulum.yieldDisplacement())
                  * carried
                  / 2);
      return List.of(
          new Link(tag, half, false, vertical / 2, rotational / 2),
          new Link(INVERTED + tag, half, true, vertical / 2, rotational / 2));
    }
    Link.Law rubber;
    if (support.law() instanceof Bearing.LeadRubber lead) {
      rubber =
          new Link.Rubber(
              lead.initialStiffness(), lead.postYieldStiffness(), lead.characteristicStrength());
    } else {
      double stiffness = ((Bearing.Linear) support.law()).stiffness();
      rubber = new Link.Rubber(stiffness, stiffness, 0);
    }
    return List.of(new Link(tag, rubber, false, vertical, rotational));
  }

  private List<Mesh.Edge> edges(int level) {
    List<Mesh.Edge> edges = new ArrayList<>();
    for (int direction = 0; direction < (plan.spatial() ? 2 : 1); direction++) {
      for (int[] ends : plan.outerFrames(direction)) {
        edges.add(
            new Mesh.Edge(
                direction,
                List.of(node(level - 1, ends[0]), node(level - 1, ends[1])),
                List.of(node(level, ends[0]), node(level, ends[1]))));
      }
    }
    return edges;
  }

  private Section section(ConcreteSection shape) {
    return sections.computeIfAbsent(shape, key -> Sections.of(key, plan.spatial()));
  }
}
