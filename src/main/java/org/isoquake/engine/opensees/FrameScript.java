package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isoquake.engine.BearingRecorder;
import org.isoquake.engine.Contact;
import org.isoquake.engine.FrameRecorder;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.StrainRecorder;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameSize;
import org.isoquake.structure.Gauge;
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
    return Contact.possible(frame) ? 3 : 2;
  }

  /**
   * Revision 1 had a member tolerance of 1e-11. Where it retried a step, its drifts were up to 8%
   * off; and some of its collapses, and of its frames that buckled, were false. Before revision 3,
   * no step was divided at a contact.
   */
  @Override
  public boolean stands(int revision, Run run, Outcome outcome) {
    return revision == 3
        || ((revision == 2
                || (revision == 1
                    && outcome.status() == Status.COMPLETED
                    && outcome.note().isEmpty()))
            && Contact.avoided(run, outcome));
  }

  @Override
  public Map<String, Object> values() {
    Mesh mesh = Mesh.of(frame);
    Map<Section, Integer> sections = new LinkedHashMap<>();
    Map<Map<String, Object>, Integer> transformations = new LinkedHashMap<>();
    Map<String, Object> values = new HashMap<>();
    values.put("building", printed(mesh, sections, transformations));
    if (frame.isolated() && frame.dampingRatio() > 0) {
      values.put("fixedBase", printed(Mesh.of(frame.fixedBase()), sections, transformations));
    }
    values.put("spatial", mesh.spatial());
    values.put("sections", sections.keySet().stream().map(FrameScript::printed).toList());
    values.put("transformations", List.copyOf(transformations.keySet()));
    values.put("dampingRatio", frame.dampingRatio());
    values.put("weight", mesh.weight());
    values.put("floorNodes", tags(mesh, mesh.floorNodes()));

    values.put(
        "stalls",
        frame.bearings().stream()
            .anyMatch(support -> support.bearing().law().openSeesDefect().isPresent()));
    values.put(
        "bearingTags", mesh.bearings().stream().map(mount -> mount.links().get(0).tag()).toList());
    return values;
  }

  @Override
  public Map<String, Object> values(Run run) {
    Mesh mesh = Mesh.of(frame);
    return Map.of(
        "watchedNodes",
        tags(mesh, FrameRecorder.followed(mesh, run)),
        "upToo",
        BearingRecorder.needsVertical(run),
        "contacts",
        TemplateScript.contacts(
            Contact.of(run, mesh), node -> mesh.nodes().get(node).tag(), mesh.directions()),
        "horizontals",
        run.shaking().components().size(),
        "strained",
        StrainRecorder.watched(mesh, run).stream().map(Mesh.Member::tag).toList(),
        "heated",
        heated(mesh).stream().map(b -> mesh.bearings().get(b).links().get(0).tag()).toList());
  }

  @Override
  public double[] gauges(Run run, Recorders recorders) throws IOException {
    return recorder(run, recorders).gauges();
  }

  @Override
  public History history(Run run, Recorders recorders) throws IOException {
    return recorder(run.withTrace(), recorders).history();
  }

  /** Gravity and the twin cost as much as fifty steps. */
  @Override
  public double seconds(int steps) {
    FrameSize size = FrameSize.of(frame);
    double perMember = (frame.plan().spatial() ? 4.2 : 1) * (size.fibres() ? 2.6e-5 : 4e-6);
    return (steps + 50)
        * (size.members() * perMember + 6e-10 * size.unknowns() * size.band() * size.band());
  }

  /**
   * The bearings' axial forces with tension positive, from the upward forces on their first links'
   * upper nodes.
   */
  static double[] bearingForces(Mesh mesh, double[] ofLinks) {
    return IntStream.range(0, ofLinks.length)
        .mapToDouble(b -> mesh.bearings().get(b).links().size() * ofLinks[b])
        .toArray();
  }

  private FrameRecorder recorder(Run run, Recorders recorders) throws IOException {
    Mesh mesh = Mesh.of(frame);
    FrameRecorder recorder = new FrameRecorder(mesh, run);
    int directions = mesh.directions();
    int ways = directions + (BearingRecorder.needsVertical(run) ? 1 : 0);
    List<Integer> followed = FrameRecorder.followed(mesh, run);
    int[] moved = columns(mesh, followed, 1, ways);
    recorders.eachRow(
        "displacement",
        1 + followed.size() * ways,
        row ->
            recorder.displacements(
                row[0],
                (node, direction) ->
                    moved[node] < 0 ? 0 : row[moved[node] + Math.min(direction, directions)]));
    List<Integer> massive = mesh.floorNodes();
    int[] accelerated = columns(mesh, massive, 0, directions);
    recorders.eachRow(
        "acceleration",
        massive.size() * directions,
        row -> recorder.accelerations((node, direction) -> row[accelerated[node] + direction]));
    if (!mesh.bearings().isEmpty()) {
      double[][] envelope = recorders.envelope("bearing-force", Recorders.ANY_WIDTH);
      recorder.bearings().forces(bearingForces(mesh, upward(mesh, envelope[0])));
      recorder.bearings().forces(bearingForces(mesh, upward(mesh, envelope[1])));
    }
    for (int b : heated(mesh)) {
      recorder
          .bearings()
          .warmed(
              b,
              recorders
                  .envelope("core-" + mesh.bearings().get(b).links().get(0).tag(), CORE_PARAMETERS)[
                  1][CORE_TEMPERATURE]);
    }
    int members = StrainRecorder.watched(mesh, run).size();
    // A section gives its stretch and its curvature about z, and in space that about y and its
    // twist.
    int perSection = 2 * directions;
    for (int next = 0; next < StrainRecorder.SECTIONS && members > 0; next++) {
      int section = next;
      recorders.eachRow(
          "section-" + (section + 1),
          perSection * members,
          row -> {
            for (int m = 0; m < members; m++) {
              recorder
                  .strains()
                  .section(
                      m,
                      section,
                      row[perSection * m],
                      -row[perSection * m + 1],
                      mesh.spatial() ? row[perSection * m + 2] : 0);
            }
          });
    }
    return recorder;
  }

  /** Of the forces on both nodes of each first link, the upward one on the upper node. */
  private static double[] upward(Mesh mesh, double[] forces) {
    double[] upward = new double[mesh.bearings().size()];
    for (int b = 0, at = 0; b < upward.length; b++) {
      boolean space =
          mesh.spatial() || mesh.bearings().get(b).bearing().law().needsSpatialElement();
      upward[b] = forces[at + (space ? 8 : 4)];
      at += space ? 12 : 6;
    }
    return upward;
  }

  private static List<Integer> heated(Mesh mesh) {
    return IntStream.range(0, mesh.bearings().size())
        .filter(
            b -> mesh.bearings().get(b).bearing().margins().contains(Gauge.Kind.CORE_TEMPERATURE))
        .boxed()
        .toList();
  }

  /** Each node's first column in a file that records some; -1 for the others. */
  private static int[] columns(Mesh mesh, List<Integer> recorded, int first, int ways) {
    int[] columns = new int[mesh.nodes().size()];
    Arrays.fill(columns, -1);
    for (int i = 0; i < recorded.size(); i++) {
      columns[recorded.get(i)] = first + i * ways;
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
    SupportCommands supports = new SupportCommands(mesh);
    return Map.of(
        "mesh",
        mesh,
        "supports",
        supports.commands.lines(),
        "held",
        supports.held,
        "sections",
        sectionTags,
        "transformations",
        transformationTags);
  }

  private static Map<String, Object> printed(Section section) {
    if (section instanceof Section.Fibres fibres) {
      return Map.of("shape", section, "tolerance", MEMBER_TOLERANCE * fibres.concreteRigidity());
    }
    return Map.of("shape", section);
  }
}
