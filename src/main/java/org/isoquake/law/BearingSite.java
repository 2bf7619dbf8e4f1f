package org.isoquake.law;

import java.util.List;

/**
 * The place of a frame's bearing in an OpenSees model, with the commands that its law writes there.
 */
public final class BearingSite extends OpenSeesCommands {
  final int tag;
  final List<Integer> nodes;

  /** Whether its nodes have six degrees of freedom. */
  final boolean spatial;

  final double gravityLoad;
  final double verticalStiffness;
  final double rotationalStiffness;
  final int axialMaterial;
  final int bendingMaterial;

  /** The options that give a bearing element those materials and its axes. */
  final List<Object> options;

  boolean heldUnderGravity;

  /** A site between two nodes, of which the first is the lower unless it is inverted. */
  public BearingSite(
      int tag,
      List<Integer> nodes,
      boolean spatial,
      boolean inverted,
      double gravityLoad,
      double verticalStiffness,
      double rotationalStiffness) {
    this.tag = tag;
    this.nodes = nodes;
    this.spatial = spatial;
    this.gravityLoad = gravityLoad;
    this.verticalStiffness = verticalStiffness;
    this.rotationalStiffness = rotationalStiffness;
    axialMaterial = 1_000_000 + tag;
    bendingMaterial = 2_000_000 + tag;
    int up = inverted ? -1 : 1;
    options =
        List.of(
            "-P",
            axialMaterial,
            spatial ? List.of("-T", bendingMaterial, "-My", bendingMaterial) : List.of(),
            "-Mz",
            bendingMaterial,
            "-orient",
            spatial ? List.of(0, 0, up, 1, 0, 0) : List.of(0, up, 0, -up, 0, 0));
    add("uniaxialMaterial Elastic", axialMaterial, verticalStiffness);
    add("uniaxialMaterial Elastic", bendingMaterial, rotationalStiffness);
  }

  /** Whether its nodes must move together sideways while gravity is applied. */
  public boolean heldUnderGravity() {
    return heldUnderGravity;
  }
}
