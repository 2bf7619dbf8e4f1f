package org.isoquake.engine.script.element;

/**
 * The deformations of a beam-column without its rigid-body motion, and the nodal forces that
 * balance its basic forces. Both are in the order of OpenSees: axial, about local z at the first
 * and the second end, and in three dimensions about local y at each end, and torsion. Nodal vectors
 * and matrices are as in {@link Part}.
 */
public interface BasicSystem {
  /** The degrees of freedom of the nodal vectors, numbered as in {@link Ends}. */
  int[] freedoms();

  /** The number of basic deformations, which is 3 or 6. */
  int size();

  /** The undeformed length. */
  double length();

  /** Moves the nodes to a trial position, and computes the basic deformations. */
  void deform(double[] displacements, double[] deformations);

  /**
   * Overwrites the nodal forces at the last trial position.
   *
   * @param load the member's load, whose reactions on a simply supported span are added after they
   *     are multiplied by the load factor
   */
  void nodalForces(double[] basicForces, MemberLoad load, double loadFactor, double[] forces);

  /** Overwrites the nodal stiffness at the last trial position, with its geometric terms. */
  void stiffness(double[] basicStiffness, double[] basicForces, double[] matrix);

  /** Overwrites the nodal stiffness in the undeformed position, without geometric terms. */
  void initialStiffness(double[] basicStiffness, double[] matrix);

  /** Accepts the last trial position. */
  default void commit() {}

  /** Returns to the committed position. */
  default void revert() {}
}
