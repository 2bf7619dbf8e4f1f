package org.isoquake.engine.fem;

/** Something that joins two nodes. */
interface Element {
  /** The places of its nodes' unknowns. */
  int[] unknowns();

  /** Adds the symmetric part of its tangent, times x, to y. */
  void stiffen(double[] x, double[] y);
}
