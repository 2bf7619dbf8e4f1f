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
import org.isoquake.engine.Run;
import org.isoquake.engine.StrainRecorder;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.fem.Damping;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Member;
import org.isoquake.structure.fem.Section;
import org.isoquake.structure.fem.Vector3;

/**
 * A finite-element model on OpenSees. Its nodes are recorded at every step, since resultants have
 * no envelope.
 */
record FiniteElementScript(FiniteElementModel model) implements TemplateScript {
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
  public Map<String, Object> values() {

    Map<Section, Integer> sections = new LinkedHashMap<>();
    Map<Map<String, Object>, Integer> transformations = new LinkedHashMap<>();
    Map<String, Object> values = new HashMap<>();
    values.put("building", printed(model, sections, transformations));
    if (model.damping() instanceof Damping.AtFirstPeriod damping) {
      values.put("dampingRatio", damping.ratio());
      damping
          .reference()
          .ifPresent(
              reference -> values.put("fixedBase", printed(reference, sections, transformations)));
    } else {
      values.put("rayleigh", model.damping());
    }
    values.put("spatial", model.spatial());
    values.put("sections", sections.keySet().stream().map(FiniteElementScript::printed).toList());
    values.put("transformations", List.copyOf(transformations.keySet()));
    values.put("constraints", model.constraints().isEmpty() ? "Plain" : "Transformation");
    values.put("supportNodes", tags(model, model.supports()));
    values.put("weight", model.weight());
    values.put("floorNodes", tags(model, model.floorNodes()));

    values.put(
        "stalls",
        model.bearings().stream()
            .anyMatch(support -> support.bearing().law().openSeesDefect().isPresent()));
    values.put(
        "bearingTags", model.bearings().stream().map(mount -> mount.links().get(0).tag()).toList());
    return values;
  }

  @Override
  public Map<String, Object> values(Run run) {

    return Map.of(
        "watchedNodes",
        tags(model, FrameRecorder.followed(model, run)),
        "upToo",
        BearingRecorder.needsVertical(model, run),
        "contacts",
        TemplateScript.contacts(
            Contact.of(run, model), node -> model.nodes().get(node).tag(), model.directions()),
        "horizontals",
        run.shaking().components().size(),
        "strained",
        StrainRecorder.watched(model, run).stream().map(Member::tag).toList(),
        "heated",
        heated(model).stream().map(b -> model.bearings().get(b).links().get(0).tag()).toList());
  }

  double[] gauges(Run run, Recorders recorders) throws IOException {
    return recorder(run, recorders).gauges();
  }

  History history(Run run, Recorders recorders) throws IOException {
    return recorder(run.withTrace(), recorders).history();
  }

  /**
   * The bearings' axial forces with tension positive, from the upward forces on their first links'
   * upper nodes.
   */
  static double[] bearingForces(FiniteElementModel model, double[] ofLinks) {
    return IntStream.range(0, ofLinks.length)
        .mapToDouble(b -> model.bearings().get(b).links().size() * ofLinks[b])
        .toArray();
  }

  private FrameRecorder recorder(Run run, Recorders recorders) throws IOException {

    FrameRecorder recorder = new FrameRecorder(model, run);
    int directions = model.directions();
    int ways = directions + (BearingRecorder.needsVertical(model, run) ? 1 : 0);
    List<Integer> followed = FrameRecorder.followed(model, run);
    int[] moved = columns(model, followed, 1, ways);
    recorders.eachRow(
        "displacement",
        1 + followed.size() * ways,
        row ->
            recorder.displacements(
                row[0],
                (node, direction) ->
                    moved[node] < 0 ? 0 : row[moved[node] + Math.min(direction, directions)]));
    List<Integer> massive = model.floorNodes();
    int[] accelerated = columns(model, massive, 0, directions);
    recorders.eachRow(
        "acceleration",
        massive.size() * directions,
        row -> recorder.accelerations((node, direction) -> row[accelerated[node] + direction]));
    if (!model.bearings().isEmpty()) {
      double[][] envelope = recorders.envelope("bearing-force", Recorders.ANY_WIDTH);
      recorder.bearings().forces(bearingForces(model, upward(model, envelope[0])));
      recorder.bearings().forces(bearingForces(model, upward(model, envelope[1])));
    }
    for (int b : heated(model)) {
      recorder
          .bearings()
          .warmed(
              b,
              recorders
                  .envelope(
                      "core-" + model.bearings().get(b).links().get(0).tag(), CORE_PARAMETERS)[1][
                  CORE_TEMPERATURE]);
    }
    int members = StrainRecorder.watched(model, run).size();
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
                      model.spatial() ? row[perSection * m + 2] : 0);
            }
          });
    }
    return recorder;
  }

  /** Of the forces on both nodes of each first link, the upward one on the upper node. */
  private static double[] upward(FiniteElementModel model, double[] forces) {
    double[] upward = new double[model.bearings().size()];
    for (int b = 0, at = 0; b < upward.length; b++) {
      boolean space =
          model.spatial() || model.bearings().get(b).bearing().law().needsSpatialElement();
      upward[b] = forces[at + (space ? 8 : 4)];
      at += space ? 12 : 6;
    }
    return upward;
  }

  private static List<Integer> heated(FiniteElementModel model) {
    return IntStream.range(0, model.bearings().size())
        .filter(
            b -> model.bearings().get(b).bearing().margins().contains(Gauge.Kind.CORE_TEMPERATURE))
        .boxed()
        .toList();
  }

  /** Each node's first column in a file that records some; -1 for the others. */
  private static int[] columns(
      FiniteElementModel model, List<Integer> recorded, int first, int ways) {
    int[] columns = new int[model.nodes().size()];
    Arrays.fill(columns, -1);
    for (int i = 0; i < recorded.size(); i++) {
      columns[recorded.get(i)] = first + i * ways;
    }
    return columns;
  }

  private static List<Integer> tags(FiniteElementModel model, List<Integer> nodes) {
    return nodes.stream().map(node -> model.nodes().get(node).tag()).toList();
  }

  /** A model with its members' sections and transformations by number, which are added as met. */
  private static Map<String, Object> printed(
      FiniteElementModel model,
      Map<Section, Integer> sections,
      Map<Map<String, Object>, Integer> transformations) {
    List<Integer> sectionTags = new ArrayList<>();
    List<Integer> transformationTags = new ArrayList<>();
    for (Member member : model.members()) {
      sectionTags.add(sections.computeIfAbsent(member.section(), key -> sections.size() + 1));
      Vector3 chord = model.chord(member);
      transformationTags.add(
          transformations.computeIfAbsent(
              Map.of(
                  "pDelta",
                  member.pDelta(),
                  "width",
                  chord.over(chord.length()).cross(member.depth())),
              key -> transformations.size() + 1));
    }
    ModelCommands supports = new ModelCommands(model);
    return Map.of(
        "model",
        model,
        "definitions",
        supports.commands.lines(),
        "loads",
        supports.loads.lines(),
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
