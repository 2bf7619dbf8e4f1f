package org.isoquake.engine.opensees;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isoquake.engine.BearingRecorder;
import org.isoquake.engine.Channels;
import org.isoquake.engine.Contact;
import org.isoquake.engine.Run;
import org.isoquake.engine.StrainRecorder;
import org.isoquake.law.OpenSeesCommands;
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
    values.put(
        "sections",
        sections.entrySet().stream()
            .map(entry -> printed(entry.getKey(), entry.getValue()))
            .toList());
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
    RecordedState state = new RecordedState(model, run);
    return Map.of(
        "watchedNodes",
        tags(model, state.followed),
        "upToo",
        BearingRecorder.needsVertical(model, run),
        "contacts",
        TemplateScript.contacts(
            Contact.of(run, model), node -> model.nodes().get(node).tag(), model.directions()),
        "horizontals",
        run.excitation().components().size(),
        "strained",
        StrainRecorder.recordedMembers(model, run).stream().map(Member::tag).toList(),
        "forced",
        state.links.stream()
            .flatMap(List::stream)
            .flatMap(link -> link.elements().stream())
            .toList(),
        "heated",
        state.heated.stream().map(bearing -> bearing.links().get(0).tag()).toList());
  }

  Channels read(Run run, Recorders recorders) throws IOException {
    return new RecordedState(model, run).read(recorders);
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

  private static Map<String, Object> printed(Section section, int tag) {
    if (section instanceof Section.Fibres fibres) {
      OpenSeesCommands materials = new OpenSeesCommands();
      for (int patch = 0; patch < fibres.patches().size(); patch++) {
        fibres.patches().get(patch).material().write(materials, 10 * tag + patch + 1);
      }
      return Map.of(
          "shape",
          section,
          "materials",
          materials.lines(),
          "tolerance",
          MEMBER_TOLERANCE * fibres.concreteRigidity());
    }
    return Map.of("shape", section);
  }
}
