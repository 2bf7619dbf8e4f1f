package org.isoquake.vibration;

import java.util.ArrayList;
import java.util.List;
import org.isoquake.structure.Coupling;
import org.isoquake.structure.Link;
import org.isoquake.structure.ShearBuilding;

/**
 * Masses on linear springs and dashpots from the ground up, with the building's other couplings.
 *
 * @param stiffness of each level
 * @param dashpot of each level
 */
record Chain(ShearBuilding building, double[] stiffness, double[] dashpot) {
  /** A building with every spring at its initial stiffness. */
  static Chain of(ShearBuilding building, List<Link> links) {
    return new Chain(
        building,
        links.stream().mapToDouble(Link::initialStiffness).toArray(),
        links.stream().mapToDouble(Link::dashpot).toArray());
  }

  /** Every coupling, those of the levels first. */
  List<Coupling> couplings() {
    List<Coupling> couplings = new ArrayList<>();
    for (int level = 0; level < stiffness.length; level++) {
      couplings.add(new Coupling(level - 1, level, stiffness[level], dashpot[level], 0));
    }
    couplings.addAll(building.couplings());
    return couplings;
  }
}
