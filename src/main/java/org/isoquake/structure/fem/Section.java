package org.isoquake.structure.fem;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.law.Material;

/** A member's cross-section. y runs along its depth, and z along its width. */
public sealed interface Section {
  /** GJ. */
  double torsionalRigidity();

  /** EA, before any cracking. */
  default double axialRigidity() {
    return this instanceof Elastic elastic
        ? elastic.modulus * elastic.area
        : ((Fibres) this).sum(fibre -> 1);
  }

  /** EI, before any cracking, in the plane of its depth or else of its width. */
  default double flexuralRigidity(boolean inDepth) {
    return this instanceof Elastic elastic
        ? elastic.modulus * (inDepth ? elastic.inertiaZ : elastic.inertiaY)
        : ((Fibres) this).sum(fibre -> inDepth ? fibre.y * fibre.y : fibre.z * fibre.z);
  }

  /** A section that stays elastic; {@code inertiaZ} resists bending in the plane of its depth. */
  record Elastic(
      double modulus, double area, double inertiaZ, double inertiaY, double torsionalRigidity)
      implements Section {}

  /** Fibres, placed about the centroid of their areas, in a force-based member. */
  record Fibres(List<Patch> patches, double torsionalRigidity) implements Section {
    private double sum(ToDoubleFunction<Fibre> weight) {
      return patches.stream()
          .mapToDouble(
              patch ->
                  patch.material.modulus()
                      * patch.fibres.stream()
                          .mapToDouble(fibre -> fibre.area * weight.applyAsDouble(fibre))
                          .sum())
          .sum();
    }

    /** The cover, which is the last but one of its patches. */
    public Patch cover() {
      return patches.get(patches.size() - 2);
    }

    public Patch bars() {
      return patches.get(patches.size() - 1);
    }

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
    /** Those that lie farthest out in eight directions, where its strain is greatest. */
    public List<Fibre> outermost() {
      return IntStream.range(0, 8)
          .mapToDouble(k -> (k + 0.02) * Math.PI / 4)
          .mapToObj(
              angle ->
                  Collections.max(
                      fibres,
                      Comparator.comparingDouble(
                          fibre ->
                              fibre.y * StrictMath.cos(angle) + fibre.z * StrictMath.sin(angle))))
          .distinct()
          .toList();
    }

    public double area() {
      return fibres.stream().mapToDouble(Fibre::area).sum();
    }
  }

  /** One fibre. */
  record Fibre(double y, double z, double area) {}
}
