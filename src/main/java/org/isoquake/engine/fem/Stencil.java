package org.isoquake.engine.fem;

/** A part of the tangent that couples a few unknowns, as the matrix is assembled from it. */
interface Stencil {
  /** The places of its nodes' unknowns. */
  int[] unknowns();

  /** Adds the symmetric part of its tangent, times x, to y. */
  void stiffen(double[] x, double[] y);
}
