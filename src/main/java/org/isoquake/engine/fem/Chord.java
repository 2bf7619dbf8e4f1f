package org.isoquake.engine.fem;

import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Member;
import org.isoquake.structure.fem.Section;
import org.jspecify.annotations.Nullable;

/**
 * The members between two nodes: any that are elastic, and one of fibres at most.
 *
 * <p>Its deformations are the stretch, and for each plane of bending the two ends' turns against
 * the chord, signed so that a positive one lengthens the fibres at positive y or z. The twist
 * follows, and then the sways across the chord, which meet the stiffness N / L of P-Delta. A
 * stiffness holds the upper triangle of the first ones row by row, then that of the twist and the
 * sways.
 */
abstract sealed class Chord implements Stencil permits PlaneChord, SpatialChord {
  private static final double[] NO_FORCES = new double[8];

  /** The number of the level that it belongs to. */
  final int level;

  final double length;
  final double perLength;

  /** Of its elastic members, and of every member's twist. */
  final double[] elastic;

  private final int[] unknowns;
  private final boolean pDelta;
  private final int sways;
  private final double[] deformation;
  private final double[] force;
  private final double[] current;
  private final double[] committed;
  private final double[] tangent;
  private double fixedEndMoment;
  private @Nullable FibreMember fibres;

  Chord(
      FiniteElementModel model,
      Member member,
      Numbering numbering,
      int deformations,
      int stiffnesses) {
    level = member.level();
    length = model.chord(member).length();
    perLength = 1 / length;
    unknowns = numbering.unknownsOf(member.from(), member.to());
    pDelta = member.pDelta();
    sways = model.directions();
    deformation = new double[deformations];
    force = new double[deformations];
    elastic = new double[stiffnesses];
    current = new double[stiffnesses];
    committed = new double[stiffnesses];
    tangent = new double[stiffnesses];
  }

  static Chord of(FiniteElementModel model, Member member, Numbering numbering) {
    return model.spatial()
        ? new SpatialChord(model, member, numbering)
        : new PlaneChord(model, member, numbering);
  }

  /** The deformations that go with nodal movements x. */
  abstract void deform(double[] x, double[] deformations);

  /** Multiplies deformations by a stiffness. */
  abstract void respond(double[] stiffness, double[] deformations, double[] forces);

  /** Adds to y the nodal forces of a stiffness at movements x, and those of further forces. */
  abstract void transmit(double[] stiffness, double[] x, double[] further, double[] y);

  /** Adds to {@link #elastic}. */
  abstract void addRigidities(double axial, double alongY, double alongZ, double torsional);

  final void add(Section.Elastic section, double load) {
    addRigidities(
        section.modulus() * section.area(),
        section.modulus() * section.inertiaZ(),
        section.modulus() * section.inertiaY(),
        section.torsionalRigidity());
    fixedEndMoment += load * length * length / 12;
  }

  /** Adds one of a group's members. */
  final FibreMember add(FibreGroup group, int number, double load) {
    if (fibres != null) {
      throw new IllegalStateException("Two fibre members lie on one chord");
    }
    addRigidities(0, 0, 0, group.section.torsionalRigidity());
    fibres =
        sways == 1
            ? new PlaneFibreMember(group, number, length, load)
            : new SpatialFibreMember(group, number, length, load);
    return fibres;
  }

  @Override
  public final int[] unknowns() {
    return unknowns;
  }

  /** The larger turn of an end in the plane of its depth. */
  final double endTurn() {
    return Math.max(Math.abs(deformation[1]), Math.abs(deformation[2]));
  }

  /** Strains its sections as their last tangents would for these displacements. */
  final double aim(double[] displacements) {
    if (fibres == null) {
      return 0;
    }
    deform(displacements, deformation);
    return fibres.aim(deformation);
  }

  /** Takes its forces and stiffness from sections that have just been evaluated. */
  final void update(double[] displacements, double loadFactor, Unbalance unbalance) {
    deform(displacements, deformation);
    respond(elastic, deformation, force);
    force[1] += loadFactor * fixedEndMoment;
    force[2] += loadFactor * fixedEndMoment;
    System.arraycopy(elastic, 0, current, 0, current.length);
    if (fibres != null) {
      fibres.linearise(deformation, loadFactor, force, current, unbalance);
    }
    if (pDelta) {
      double geometric = force[0] * perLength;
      current[current.length - 1] = geometric;
      force[force.length - 1] = geometric * deformation[force.length - 1];
      force[force.length - sways] = geometric * deformation[force.length - sways];
    }
  }

  /** Adds its forces to y, and those of damping for velocities that are multiplied by beta. */
  final void resist(double[] dampedVelocities, double[] y) {
    transmit(committed, dampedVelocities, force, y);
  }

  /** Sets the tangent to its stiffness, and so many times the committed one. */
  final void retune(double damping) {
    for (int i = 0; i < tangent.length; i++) {
      tangent[i] = current[i] + damping * committed[i];
    }
  }

  @Override
  public final void stiffen(double[] x, double[] y) {
    transmit(tangent, x, NO_FORCES, y);
  }

  final void commit() {
    System.arraycopy(current, 0, committed, 0, current.length);
  }
}
