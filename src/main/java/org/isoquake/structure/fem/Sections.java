package org.isoquake.structure.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.isoquake.law.Material;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.ConfinedCore;
import org.isoquake.structure.MemberSection;
import org.isoquake.structure.fem.Section.Fibre;
import org.isoquake.structure.fem.Section.Patch;

/** Makes members' sections, cutting those that can yield into fibres. */
final class Sections {
  private static final int CUTS = 8;
  private static final int SECTORS = 12;
  // In N/m, and in N m/rad.
  private static final double ARM_SWAY = 2e12;
  private static final double ARM_BENDING = 2e10;
  static final double MODULUS_OVER_SHEAR_MODULUS = 2.4;
  private static final double CRACKED_TORSION = 0.1;
  private static final double SLAB_MODULUS = 3e10;
  // OpenSees wants every stiffness of a member to be above zero.
  private static final double NOTHING = 1e-9;

  private Sections() {}

  static Section of(MemberSection given, boolean spatial) {
    if (given instanceof MemberSection.Elastic elastic) {
      return new Section.Elastic(
          elastic.modulus(),
          elastic.area(),
          elastic.inertia(),
          elastic.weakInertia(),
          elastic.torsionalRigidity());
    } else if (given instanceof MemberSection.Round round) {
      double modulus = round.concrete().modulus();
      double inertia = Math.PI * Math.pow(round.diameter(), 4) / 64;
      double torsion = CRACKED_TORSION * modulus / MODULUS_OVER_SHEAR_MODULUS * 2 * inertia;
      return round
          .reinforcement()
          .<Section>map(bars -> new Section.Fibres(patches(round, bars, spatial), torsion))
          .orElse(
              new Section.Elastic(
                  modulus,
                  Math.PI * round.diameter() * round.diameter() / 4,
                  round.stiffnessFactor() * inertia,
                  round.stiffnessFactor() * inertia,
                  torsion));
    }
    ConcreteSection shape = (ConcreteSection) given;
    double modulus = shape.concrete().modulus();
    double torsion =
        CRACKED_TORSION * modulus / MODULUS_OVER_SHEAR_MODULUS * shape.torsionConstant();
    double area = shape.width() * shape.depth();
    double thickness = shape.flange().map(ConcreteSection.Flange::thickness).orElse(0.0);
    double wings =
        shape.flange().map(flange -> flange.width() - shape.width()).orElse(0.0) * thickness;
    double ofWings =
        wings
            * (thickness * thickness / 12
                + area / (area + wings) * Math.pow(shape.depth() - thickness, 2) / 4);
    return shape
        .reinforcement()
        .<Section>map(bars -> new Section.Fibres(centred(patches(shape, bars, spatial)), torsion))
        .orElseGet(
            () ->
                new Section.Elastic(
                    modulus,
                    area + wings,
                    shape.stiffnessFactor() * area * shape.depth() * shape.depth() / 12
                        + shape.stiffnessFactor() * ofWings,
                    shape.stiffnessFactor() * area * shape.width() * shape.width() / 12,
                    torsion));
  }

  /** A member that only stretches, with this EA. */
  static Section bar(double rigidity) {
    return new Section.Elastic(
        SLAB_MODULUS, rigidity / SLAB_MODULUS, NOTHING, NOTHING, SLAB_MODULUS * NOTHING);
  }

  /**
   * An arm of this length that is as good as rigid beside a bearing, and not so stiff as to spoil
   * the equations.
   */
  static Section arm(double length) {
    double bending = Math.min(ARM_BENDING * length, ARM_SWAY * Math.pow(length, 3) / 12);
    return new Section.Elastic(
        SLAB_MODULUS,
        ARM_SWAY * length / SLAB_MODULUS,
        bending / SLAB_MODULUS,
        bending / SLAB_MODULUS,
        bending);
  }

  /**
   * Three rings of core and one of cover, in twelve sectors. In a plane, the two halves are one.
   */
  private static List<Patch> patches(
      MemberSection.Round shape, ConcreteSection.Reinforcement bars, boolean spatial) {
    double outside = shape.diameter() / 2;
    double inside = outside - bars.coreInset();
    BiFunction<Double, Double, List<Fibre>> ring =
        (from, to) ->
            ring(
                SECTORS,
                Math.sqrt((from * from + to * to) / 2),
                Math.PI * (to * to - from * from),
                spatial);
    return patches(
        shape.concrete(),
        ConfinedCore.of(shape, bars),
        bars.steel(),
        IntStream.range(0, 3)
            .boxed()
            .flatMap(k -> ring.apply(k * inside / 3, (k + 1) * inside / 3).stream())
            .toList(),
        ring.apply(inside, outside),
        ring(bars.top(), outside - bars.barInset(), bars.top() * bars.barArea(), spatial));
  }

  private static List<Fibre> ring(int count, double radius, double area, boolean spatial) {
    return IntStream.range(0, spatial ? count : count / 2 + 1)
        .mapToObj(
            k ->
                new Fibre(
                    radius * StrictMath.cos(2 * Math.PI * k / count),
                    spatial ? radius * StrictMath.sin(2 * Math.PI * k / count) : 0,
                    (spatial || 2 * k % count == 0 ? 1 : 2) * area / count))
        .toList();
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
    shape
        .flange()
        .ifPresent(
            flange -> {
              // The slab is already stiff in plan, so its fibres lie on the beam's plane.
              double wing = (flange.width() - shape.width()) / 2;
              cover.addAll(grid(CUTS / 2, 1, y - flange.thickness(), y, -wing, wing));
              if (flange.barArea() > 0) {
                steel.add(new Fibre(y - flange.thickness() / 2, 0, flange.barArea()));
              }
            });
    return patches(
        shape.concrete(),
        ConfinedCore.of(shape, bars),
        bars.steel(),
        grid(CUTS, across, -coreY, coreY, -coreZ, coreZ),
        cover,
        steel);
  }

  private static List<Patch> patches(
      ConcreteSection.Concrete plain,
      ConfinedCore core,
      ConcreteSection.Steel steel,
      List<Fibre> inside,
      List<Fibre> cover,
      List<Fibre> bars) {
    return List.of(
        new Patch(
            new Material.Concrete(
                core.strength(), core.peakStrain(), plain.modulus(), plain.tensileStrength()),
            inside),
        new Patch(
            new Material.Concrete(
                plain.strength(), plain.peakStrain(), plain.modulus(), plain.tensileStrength()),
            cover),
        new Patch(
            new Material.Steel(steel.yieldStrength(), steel.modulus(), steel.hardening()), bars));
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
