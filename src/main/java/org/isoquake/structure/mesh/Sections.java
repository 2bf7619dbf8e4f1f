package org.isoquake.structure.mesh;

import java.util.ArrayList;
import java.util.List;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.ConfinedCore;
import org.isoquake.structure.mesh.Section.Fibre;
import org.isoquake.structure.mesh.Section.Patch;

/** Cuts concrete sections into fibres. */
final class Sections {
  private static final int CUTS = 8;
  private static final double MODULUS_OVER_SHEAR_MODULUS = 2.4;
  private static final double CRACKED_TORSION = 0.1;
  private static final double SLAB_MODULUS = 3e10;
  // OpenSees wants every stiffness of a member to be above zero.
  private static final double NOTHING = 1e-9;

  private Sections() {}

  static Section of(ConcreteSection shape, boolean spatial) {
    double modulus = shape.concrete().modulus();
    double torsion =
        CRACKED_TORSION * modulus / MODULUS_OVER_SHEAR_MODULUS * shape.torsionConstant();
    double area = shape.width() * shape.depth();
    return shape
        .reinforcement()
        .<Section>map(bars -> new Section.Fibres(centred(patches(shape, bars, spatial)), torsion))
        .orElseGet(
            () ->
                new Section.Elastic(
                    modulus,
                    area,
                    shape.stiffnessFactor() * area * shape.depth() * shape.depth() / 12,
                    shape.stiffnessFactor() * area * shape.width() * shape.width() / 12,
                    torsion));
  }

  /**
   * The slab beside a beam, as a member that only bends in plan and is as stiff in shear as 150 mm
   * of concrete. The floor keeps its shape, and yet cracked beams can grow, which a rigid diaphragm
   * would turn into false axial force.
   */
  static Section slab(double span) {
    return new Section.Elastic(
        SLAB_MODULUS, NOTHING, NOTHING, 0.005 * span * span * span, SLAB_MODULUS * NOTHING);
  }

  /** In a plane, the two side covers are one strip, and a row of bars is one fibre. */
  private static List<Patch> patches(
      ConcreteSection shape, ConcreteSection.Reinforcement bars, boolean spatial) {
    double y = shape.depth() / 2;
    double z = shape.width() / 2;
    double coreY = y - bars.coreInset();
    double coreZ = z - bars.coreInset();
    int across = spatial ? CUTS : 1;
    List<Fibre> cover = new ArrayList<>(grid(1, across, coreY, y, -z, z));
    cover.addAll(grid(1, across, -y, -coreY, -z, z));
    if (spatial) {
      cover.addAll(grid(CUTS, 1, -coreY, coreY, coreZ, z));
      cover.addAll(grid(CUTS, 1, -coreY, coreY, -z, -coreZ));
    } else {
      cover.addAll(grid(CUTS / 2, 1, -coreY, coreY, coreZ - z, z - coreZ));
    }
    List<Fibre> steel = new ArrayList<>();
    double barY = y - bars.barInset();
    double barZ = z - bars.barInset();
    int rows = bars.eachSide() + 2;
    for (int row = 0; row < rows; row++) {
      int count = row == 0 ? bars.top() : row == rows - 1 ? bars.bottom() : 2;
      double level = barY - 2 * barY * row / (rows - 1);
      if (spatial) {
        for (int bar = 0; bar < count; bar++) {
          steel.add(new Fibre(level, 2 * barZ * bar / (count - 1) - barZ, bars.barArea()));
        }
      } else {
        steel.add(new Fibre(level, 0, count * bars.barArea()));
      }
    }
    ConcreteSection.Concrete plain = shape.concrete();
    ConfinedCore core = ConfinedCore.of(shape, bars);
    return List.of(
        new Patch(
            new Material.Concrete(
                core.strength(), core.peakStrain(), plain.modulus(), plain.tensileStrength()),
            grid(CUTS, across, -coreY, coreY, -coreZ, coreZ)),
        new Patch(
            new Material.Concrete(
                plain.strength(), plain.peakStrain(), plain.modulus(), plain.tensileStrength()),
            cover),
        new Patch(
            new Material.Steel(
                bars.steel().yieldStrength(), bars.steel().modulus(), bars.steel().hardening()),
            steel));
  }

  private static List<Fibre> grid(
      int rows, int columns, double fromY, double toY, double fromZ, double toZ) {
    double depth = (toY - fromY) / rows;
    double width = (toZ - fromZ) / columns;
    List<Fibre> fibres = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        fibres.add(
            new Fibre(fromY + (row + 0.5) * depth, fromZ + (column + 0.5) * width, depth * width));
      }
    }
    return fibres;
  }

  /** OpenSees refers strains to the centroid of the areas, bars included. z is symmetric. */
  private static List<Patch> centred(List<Patch> patches) {
    double centroid =
        patches.stream()
                .flatMap(patch -> patch.fibres().stream())
                .mapToDouble(fibre -> fibre.y() * fibre.area())
                .sum()
            / patches.stream().mapToDouble(Patch::area).sum();
    return patches.stream()
        .map(
            patch ->
                new Patch(
                    patch.material(),
                    patch.fibres().stream()
                        .map(fibre -> new Fibre(fibre.y() - centroid, fibre.z(), fibre.area()))
                        .toList()))
        .toList();
  }
}
