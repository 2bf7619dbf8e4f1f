package org.isoquake.engine.fem;

/** How far the sections' forces are from those that their members' ends ask of them. */
final class Unbalance {
  /** The sum of the squares, of forces and moments alike. */
  double squares;

  /** Their work on the last change of the strains. */
  double work;
}
