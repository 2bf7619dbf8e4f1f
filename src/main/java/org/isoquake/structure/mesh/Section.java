package org.isoquake.structure.mesh;

import java.util.List;

/** A member's cross-section. y runs along its depth, and z along its width. */
public sealed interface Section {
  /** GJ. */
  double torsionalRigidity();

  /** A section that stays elastic; {@code inertiaZ} resists bending in the plane of its depth. */
  record Elastic(
      double modulus, double area, double inertiaZ, double inertiaY, double torsionalRigidity)
      implements Section {}

  /** Fibres, placed about the centroid of their areas, in a force-based member. */
  record Fibres(List<Patch> patches, double torsionalRigidity) implements Section {
    /** EA of the concrete alone. */
    public double concreteRigidity() {
      return patches.stream()
          .filter(patch -> patch.material instanceof Material.Concrete)
          .mapToDouble(patch -> patch.material.modulus() * patch.area())
          .sum();
    }
  }

  /** The fibres of one material. */
  record Patch(Material material, List<Fibre> fibres) {
    public double area() {
      return fibres.stream().mapToDouble(Fibre::area).sum();
    }
  }

  /** One fibre. */
  record Fibre(double y, double z, double area) {}
}
