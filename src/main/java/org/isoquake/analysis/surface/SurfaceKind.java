package org.isoquake.analysis.surface;

/** What is fitted to the mean and to the deviation over records. */
public enum SurfaceKind {
  /** The paper's. */
  QUADRATIC,
  /** A Gaussian process, which follows what bends more than a parabola. */
  KRIGING
}
