package org.isoquake.engine.script.solver;

/** Which stiffness of the nonlinear parts an iteration uses. */
enum Stiffness {
  CURRENT,
  INITIAL,
  /** The tangent as OpenSees has it, which gives the periods. */
  REPORTED
}
