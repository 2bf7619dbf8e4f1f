package org.isoquake.engine.opensees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.law.BearingSite;
import org.isoquake.law.OpenSeesCommands;
import org.isoquake.law.SpringSite;
import org.isoquake.structure.fem.BearingLink;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Freedom;
import org.isoquake.structure.fem.MultiPointConstraint;
import org.isoquake.structure.fem.NodalValues;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.Strut;
import org.isoquake.structure.fem.Vector3;

/**
 * The commands of a model's nodes, constraints and nodal loads, and those that the laws of its
 * bearings and struts write.
 */
final class ModelCommands {
  /** What the tag of a plane model's node adds for the node in space that moves with it. */
  private static final int IN_SPACE = 20_000_000;

  private static final int STRUT_MATERIALS = 800_000_000;

  final OpenSeesCommands commands = new OpenSeesCommands();
  final OpenSeesCommands loads = new OpenSeesCommands();

  /** The lower and the upper node of each bearing that is held sideways under gravity. */
  final List<List<Integer>> held = new ArrayList<>();

  private final FiniteElementModel model;
  private int nextMaterial = STRUT_MATERIALS;

  ModelCommands(FiniteElementModel model) {
    this.model = model;
    model.nodes().forEach(this::add);
    model.constraints().forEach(this::add);
    model.elements(BearingLink.class).forEach(this::add);
    model.elements(Strut.class).forEach(this::add);
  }

  private void add(Node node) {
    Vector3 at = node.place();
    commands.add(
        "node",
        node.tag(),
        at.x(),
        model.spatial() ? at.y() : List.of(),
        at.z(),
        "-mass",
        model.freedoms().stream().map(node.masses()::of).toList());
    if (!node.restraints().isEmpty()) {
      commands.add(
          "fix",
          node.tag(),
          model.freedoms().stream()
              .map(freedom -> node.restraints().contains(freedom) ? 1 : 0)
              .toList());
    }
    // In a plane, OpenSees counts a rotation from x to z, which is one about -y.
    NodalValues load = node.loads();
    loads.add(
        "load",
        node.tag(),
        model.spatial()
            ? Freedom.SPATIAL.stream().map(load::of).toList()
            : List.of(load.x(), load.z(), -load.aboutY()));
  }

  private void add(MultiPointConstraint constraint) {
    List<Integer> tags =
        Stream.of(constraint.retained(), constraint.constrained())
            .map(node -> model.nodes().get(node).tag())
            .toList();
    if (constraint instanceof MultiPointConstraint.EqualDof equal) {
      commands.add(
          "equalDOF",
          tags,
          equal.freedoms().stream()
              .map(freedom -> 1 + model.freedoms().indexOf(freedom))
              .sorted()
              .toList());
    } else {
      commands.add("rigidDiaphragm 3", tags);
    }
  }

  private void add(BearingLink link) {
    Node below = model.nodes().get(link.from());
    Node above = model.nodes().get(link.to());
    boolean needsSpace = !model.spatial() && link.law().needsSpatialElement();
    if (needsSpace) {
      commands.comment(
          "The element needs nodes in space. Theirs move in y and z, and turn about x.");
      commands.add("isoquake::requireUpstream");
      commands.add("model basic -ndm 3 -ndf 6");
      for (int place : List.of(link.from(), link.to())) {
        Node node = model.nodes().get(place);
        commands.add("node", IN_SPACE + node.tag(), "0.0 0.0 0.0");
        commands.add(
            "fix", IN_SPACE + node.tag(), model.fixed(place) ? "1 1 1 1 1 1" : "1 0 0 0 1 1");
        if (!model.fixed(place)) {
          commands.add("equalDOF_Mixed", node.tag(), IN_SPACE + node.tag(), "3 1 2 2 3 3 4");
        }
      }
    }
    List<Integer> ends =
        (link.inverted() ? Stream.of(above, below) : Stream.of(below, above))
            .map(node -> node.tag() + (needsSpace ? IN_SPACE : 0))
            .toList();
    BearingSite site =
        new BearingSite(
            link.tag(),
            ends,
            model.spatial() || needsSpace,
            link.inverted(),
            link.gravityLoad(),
            link.verticalStiffness(),
            link.rotationalStiffness());
    link.law().writeBearing(site);
    commands.lines().addAll(site.lines());
    if (needsSpace) {
      commands.add("model basic -ndm 2 -ndf 3");
    } else if (site.heldUnderGravity()) {
      held.add(ends);
    }
  }

  private void add(Strut strut) {
    int from = model.nodes().get(strut.from()).tag();
    int to = model.nodes().get(strut.to()).tag();
    SpringSite site = SpringSite.of(strut.spring(), strut.tag(), from, to, 1, nextMaterial);
    nextMaterial += site.materials().size();
    commands.lines().addAll(site.lines());
    boolean level = strut.along().z() == 0;
    commands.add(
        "element",
        level ? "zeroLength" : "twoNodeLink",
        strut.tag(),
        from,
        to,
        "-mat",
        site.materials(),
        "-dir",
        Collections.nCopies(site.materials().size(), level && strut.along().x() == 0 ? 2 : 1));
  }
}
