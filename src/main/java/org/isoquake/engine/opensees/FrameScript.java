package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isoquake.engine.FrameWatch;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameSize;
import org.isoquake.structure.mesh.Mesh;
import org.isoquake.structure.mesh.Section;

/** A frame on OpenSees. Its nodes are recorded at every step, since resultants have no envelope. */
record FrameScript(Frame frame) implements TemplateScript {
  /**
   * A member's tolerance, over the axial rigidity of its concrete, in m. With a looser one, a
   * member that softens can settle on a false state.
   */
  private static final double MEMBER_TOLERANCE = 1e-16;

  @Override
  public String template() {
    return "frame-model.tcl.ftl";
  }

  @Override
  public int revision() {
    return 2;
  }

  /**
   * Revision 1 had a member tolerance of 1e-11. Where it retried a step, its drifts were up to 8%
   * off; and some of its collapses, and of its frames that buckled, were false.
   */
  @Override
  public boolean stands(int revision, Outcome outcome) {
    return revision == revision()
        || (revision == 1 && outcome.status() == Status.COMPLETED && outcome.note().isEmpty());
  }

  @Override
  public Map<String, Object> values() {
    Mesh mesh = Mesh.of(frame);
    Map<Section, Integer> sections = new LinkedHashMap<>();
    Map<Map<String, Object>, Integer> transformations = new LinkedHashMap<>();
    Map<String, Object> values = new HashMap<>();
    values.put("own", printed(mesh, sections, transformations));
    if (frame.isolated() && frame.dampingRatio() > 0) {
      values.put("twin", printed(Mesh.of(frame.fixedBase()), sections, transformations));
    }
    values.put("spatial", mesh.spatial());
    values.put("sections", sections.keySet().stream().map(FrameScript::printed).toList());
    values.put("transformations", List.copyOf(transformations.keySet()));
    values.put("dampingRatio", frame.dampingRatio());
    values.put("weight", mesh.weight());
    values.put("floorNodes", tags(mesh, mesh.floorNodes()));
    values.put("watchedNodes", tags(mesh, FrameWatch.followed(mesh)));
    values.put(
        "bearingTags", mesh.bearings().stream().map(mount -> mount.links().get(0).tag()).toList());
    return values;
  }

  @Override
  public double[] gauges(Run run, Recorders recorders) throws IOException {
    return watch(recorders, false).gauges(frame);
  }

  @Override
  public History history(Run run, Recorders recorders) throws IOException {
    return watch(recorders, true).history();
  }

  /** Gravity and the twin cost as much as fifty steps. */
  @Override
  public double seconds(int steps) {
    FrameSize size = FrameSize.of(frame);
    double perMember = (frame.plan().spatial() ? 4.2 : 1) * (size.fibres() ? 2.6e-5 : 4e-6);
    return (steps + 50)
        * (size.members() * perMember + 6e-10 * size.unknowns() * size.band() * size.band());
  }

  /** The bearings' axial forces with tension positive, from those of their first links. */
  static double[] bearingForces(Mesh mesh, double[] ofLinks, int stride) {
    return IntStream.range(0, mesh.bearings().size())
        .mapToDouble(b -> mesh.bearings().get(b).links().size() * ofLinks[stride * b])
        .toArray();
  }

  private FrameWatch watch(Recorders recorders, boolean traced) throws IOException {
    Mesh mesh = Mesh.of(frame);
    FrameWatch watch = new FrameWatch(mesh, traced);
    int directions = mesh.directions();
    List<Integer> followed = FrameWatch.followed(mesh);
    int[] moved = columns(mesh, followed, 1);
    recorders.eachRow(
        "displacement",
        1 + followed.size() * directions,
        row ->
            watch.displacements(
                row[0], (node, direction) -> moved[node] < 0 ? 0 : row[moved[node] + direction]));
    List<Integer> massive = mesh.floorNodes();
    int[] accelerated = columns(mesh, massive, 0);
    recorders.eachRow(
        "acceleration",
        massive.size() * directions,
        row -> watch.accelerations((node, direction) -> row[accelerated[node] + direction]));
    if (!mesh.bearings().isEmpty()) {
      // A link's first basic force is the axial one.
      int each = 3 * directions;
      double[][] envelope = recorders.envelope("bearing-force", each * mesh.bearings().size());
      watch.bearingForces(bearingForces(mesh, envelope[0], each));
      watch.bearingForces(bearingForces(mesh, envelope[1], each));
    }
    return watch;
  }

  /** Each node's first column in a file that records some; -1 for the others. */
  private static int[] columns(Mesh mesh, List<Integer> recorded, int first) {
    int[] columns = new int[mesh.nodes().size()];
    Arrays.fill(columns, -1);
    for (int i = 0; i < recorded.size(); i++) {
      columns[recorded.get(i)] = first + i * mesh.directions();
    }
    return columns;
  }

  private static List<Integer> tags(Mesh mesh, List<Integer> nodes) {
    return nodes.stream().map(node -> mesh.nodes().get(node).tag()).toList();
  }

  /** A mesh with its members' sections and transformations by number, which are added as met. */
  private static Map<String, Object> printed(
      Mesh mesh,
      Map<Section, Integer> sections,
      Map<Map<String, Object>, Integer> transformations) {
    List<Integer> sectionTags = new ArrayList<>();
    List<Integer> transformationTags = new ArrayList<>();
    for (Mesh.Member member : mesh.members()) {
      sectionTags.add(sections.computeIfAbsent(member.section(), key -> sections.size() + 1));
      Mesh.Axis chord = mesh.chord(member);
      transformationTags.add(
          transformations.computeIfAbsent(
              Map.of(
                  "pDelta",
                  member.pDelta(),
                  "width",
                  chord.over(chord.length()).cross(member.depth())),
              key -> transformations.size() + 1));
    }
    return Map.of("mesh", mesh, "sections", sectionTags, "transformations", transformationTags);
  }

  private static Map<String, Object> printed(Section section) {
    if (section instanceof Section.Fibres fibres) {
      return Map.of("shape", section, "tolerance", MEMBER_TOLERANCE * fibres.concreteRigidity());
    }
    return Map.of("shape", section);
  }
}
