package org.isoquake.engine.opensees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.law.BearingSite;
import org.isoquake.law.OpenSeesCommands;
import org.isoquake.law.SpringSite;
import org.isoquake.structure.mesh.BearingLink;
import org.isoquake.structure.mesh.Mesh;

/** The commands of a model's bearings and struts, which their laws write. */
final class SupportCommands {
  /** What the tag of a plane model's node adds for the node in space that moves with it. */
  private static final int IN_SPACE = 20_000_000;

  private static final int STRUT_MATERIALS = 800_000_000;

  final OpenSeesCommands commands = new OpenSeesCommands();

  /** The lower and the upper node of each bearing that is held sideways under gravity. */
  final List<List<Integer>> held = new ArrayList<>();

  private final Mesh mesh;
  private int nextMaterial = STRUT_MATERIALS;

  SupportCommands(Mesh mesh) {
    this.mesh = mesh;
    mesh.bearings().forEach(mount -> mount.links().forEach(this::add));
    mesh.struts().forEach(this::add);
  }

  private void add(BearingLink link) {
    Mesh.Node below = mesh.nodes().get(link.below());
    Mesh.Node above = mesh.nodes().get(link.above());
    boolean needsSpace = !mesh.spatial() && link.law().needsSpatialElement();
    if (needsSpace) {
      commands.comment(
          "The element needs nodes in space. Theirs move in y and z, and turn about x.");
      commands.add("model basic -ndm 3 -ndf 6");
      for (Mesh.Node node : List.of(below, above)) {
        commands.add("node", IN_SPACE + node.tag(), "0.0 0.0 0.0");
        commands.add("fix", IN_SPACE + node.tag(), node.fixed() ? "1 1 1 1 1 1" : "1 0 0 0 1 1");
        if (!node.fixed()) {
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
            mesh.spatial(),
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

  private void add(Mesh.Strut strut) {
    int from = mesh.nodes().get(strut.from()).tag();
    int to = mesh.nodes().get(strut.to()).tag();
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
