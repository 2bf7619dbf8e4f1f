package org.isoquake.structure.fem;

import java.util.Set;

/**
 * A node.
 *
 * @param restraints the degrees of freedom in which it moves with the ground
 * @param loads the static loads, which act before and during the excitation
 */
public record Node(
    int tag, Vector3 place, Set<Freedom> restraints, NodalValues masses, NodalValues loads) {
  /** A node with neither restraints, masses nor loads. */
  public Node(int tag, Vector3 place) {
    this(tag, place, Set.of(), NodalValues.ZERO, NodalValues.ZERO);
  }

  /** Its mass along x. */
  public double mass() {
    return masses.x();
  }
}
