package org.isoquake.engine.fem;

import java.util.List;
import org.isoquake.structure.fem.BearingLink;
import org.isoquake.structure.fem.ModelElement;
import org.isoquake.structure.fem.Strut;

/**
 * The life cycle of an element, or of several that are evaluated together. An iteration sets a
 * trial state, which a step then commits or reverts. Vectors follow the model's {@link Numbering}.
 */
interface Element {
  /** The element of a definition. Members are evaluated together, by {@link Members}. */
  static Element of(ModelElement definition, Numbering numbering) {
    if (definition instanceof BearingLink link) {
      return new BearingElement(link, numbering);
    } else if (definition instanceof Strut strut) {
      return new StrutElement(strut, numbering);
    }
    throw new IllegalArgumentException("No element is registered for " + definition.getClass());
  }

  /** Brings its forces and its tangent up to date with the trial displacements. */
  void update(Assembly state);

  /**
   * Adds its resisting forces to y, with any damping for velocities that are multiplied by the
   * factor on stiffness.
   */
  void resist(double[] dampedVelocities, double[] y);

  /** Adds the symmetric part of its tangent, times x, to y. */
  void stiffen(double[] x, double[] y);

  /** Adds the rest of its tangent, times x, to y. */
  default void stiffenUnsymmetric(double[] x, double[] y) {}

  /** Its symmetric tangent, in parts. */
  List<? extends Stencil> stencils();

  void commit();

  /** Takes back what the next {@link #update} would not replace. */
  default void revert() {}

  /** The arrays of numbers that hold its committed state, which can be copied to a like element. */
  List<Object> committedState();

  /** The energy that the trial step creates at a contact. */
  default double createdEnergy(Assembly state) {
    return 0;
  }
}
