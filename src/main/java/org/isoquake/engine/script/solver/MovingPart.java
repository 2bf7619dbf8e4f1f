package org.isoquake.engine.script.solver;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.isoquake.engine.algebra.Dot;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Rayleigh;
import org.isoquake.engine.script.element.Step;

/** A part that follows the motion of its nodes, with the Rayleigh damping that changes with it. */
final class MovingPart {
  final Part part;
  final int[] places;

  private final Rayleigh rayleigh;
  private final double[] displacements;
  private final double[] velocities;

  /** The damping by the committed stiffness, and that by the committed and the current one. */
  private final double[] committedDamping;

  private final double[] damping;

  /** Present if the part is damped by an initial stiffness that moves with it. */
  private final Optional<BiConsumer<double[], double[]>> movingInitial;

  private final double[] initialProduct;

  MovingPart(PlacedPart placed, NodalMotion motion) {
    part = placed.part();
    places = motion.places(placed.nodal());
    rayleigh = placed.element().rayleigh();
    displacements = new double[places.length];
    velocities = new double[places.length];
    boolean changes = rayleigh.onCurrent() != 0 || rayleigh.onCommitted() != 0;
    committedDamping = new double[changes ? places.length * places.length : 0];
    damping = rayleigh.onCurrent() == 0 ? committedDamping : committedDamping.clone();
    movingInitial = part.movingInitialStiffness().filter(product -> rayleigh.onInitial() != 0);
    initialProduct = new double[places.length];
    keepDamping();
  }

  /** Updates the part, and returns the work that is unbalanced inside it. */
  double update(NodalMotion motion, Step step) {
    for (int i = 0; i < places.length; i++) {
      displacements[i] = motion.displacements[places[i]];
      velocities[i] = motion.velocities[places[i]];
    }
    return part.update(displacements, velocities, step);
  }

  /**
   * Adds its forces to those of the nodes. The damping may keep the stiffness of an earlier trial.
   */
  void addForces(double[] forces, boolean renewDamping) {
    int size = places.length;
    for (int i = 0; i < size; i++) {
      forces[places[i]] += part.force[i];
    }
    if (movingInitial.isPresent()) {
      movingInitial.get().accept(velocities, initialProduct);
      for (int i = 0; i < size; i++) {
        forces[places[i]] += rayleigh.onInitial() * initialProduct[i];
      }
    }
    if (renewDamping && rayleigh.onCurrent() != 0) {
      part.stiffness(damping);
      for (int i = 0; i < damping.length; i++) {
        damping[i] = rayleigh.onCurrent() * damping[i] + committedDamping[i];
      }
    }
    for (int i = 0; i < size && damping.length > 0; i++) {
      forces[places[i]] += Dot.bySixes(damping, i * size, velocities);
    }
  }

  /**
   * Overwrites a matrix with the stiffness plus a multiple of all the damping that is not constant.
   */
  void tangent(Stiffness kind, double rate, double[] matrix, double[] spare) {
    if (kind == Stiffness.INITIAL) {
      part.initialStiffness(matrix);
    } else if (kind == Stiffness.CURRENT) {
      part.iterationStiffness(matrix);
    } else {
      part.stiffness(matrix);
    }
    if (movingInitial.isPresent()) {
      part.initialStiffness(spare);
      for (int i = 0; i < places.length * places.length; i++) {
        matrix[i] += rate * rayleigh.onInitial() * spare[i];
      }
    }
    part.damping(spare);
    for (int i = 0; i < places.length * places.length; i++) {
      matrix[i] += rate * (spare[i] + (damping.length > 0 ? damping[i] : 0));
    }
  }

  void commit() {
    part.commit();
    keepDamping();
  }

  private void keepDamping() {
    if (rayleigh.onCommitted() != 0) {
      part.stiffness(committedDamping);
      for (int i = 0; i < committedDamping.length; i++) {
        committedDamping[i] *= rayleigh.onCommitted();
      }
    }
  }
}
