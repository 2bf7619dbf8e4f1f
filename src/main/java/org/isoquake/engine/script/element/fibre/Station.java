package org.isoquake.engine.script.element.fibre;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The state of the fibres of a section, or of one of its uncoupled forces, as a member sees it. The
 * methods that add to a basic vector or matrix integrate over the length that it stands for.
 */
abstract sealed class Station permits FibreStation, SpringStation {
  /** Whether all its laws are linear. */
  final boolean linear;

  /** After {@link #carry} returns true, the work of the forces that it could not take up. */
  double unbalance;

  Station(boolean linear) {
    this.linear = linear;
  }

  /** The stations of a section, in the order of its forces. */
  static List<Station> of(Section section, Interpolation shape, ToDoubleFunction<Resultant> load) {
    List<Station> stations = new ArrayList<>();
    if (!section.fibres().isEmpty()) {
      stations.add(new FibreStation(section.fibres(), shape, load));
    }
    for (Section.Uncoupled own : section.uncoupled()) {
      stations.add(new SpringStation(own, shape, load.applyAsDouble(own.resultant())));
    }
    return stations;
  }

  /** Computes a trial from the basic deformations of a displacement-based member. */
  abstract void deform(double[] deformations, double dt);

  abstract void addForces(double[] basicForces);

  abstract void addStiffness(boolean initial, double[] matrix);

  /**
   * Draws a line through the last trial, for a force-based member. Its rigidity is the sum of a
   * share of the tangent and a share of the initial rigidity.
   */
  abstract void linearise(double onTangent, double onInitial, double loadFactor);

  /**
   * Computes a trial at the deformations at which the line balances the basic forces.
   *
   * @return whether the trial may be off the line, which is then drawn again with the same shares
   */
  abstract boolean carry(double[] basicForces, double dt);

  /** Adds the flexibility of the line, and its basic deformations at no basic force. */
  abstract void addFlexibility(double[] matrix, double[] deformations);

  abstract void commit();

  /** Computes a trial at the committed deformations. */
  abstract void revert();

  abstract double[] forces();

  abstract double[] deformations();
}
