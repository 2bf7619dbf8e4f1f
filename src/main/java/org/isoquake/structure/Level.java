package org.isoquake.structure;

import java.util.List;
import org.isoquake.law.Spring;
import org.isoquake.response.StoreyPosition;

/** A floor mass of a shear building, and what lies under it. */
public sealed interface Level {
  /** Its place in the study, from 1 at the bottom. A fixed-base counterpart keeps these numbers. */
  int number();

  double mass();

  /** The dampers and walls that act across it. */
  List<Spring> devices();

  /** What its deformation is divided by in its demand: a storey's height, and 1 for a layer. */
  default double driftLength() {
    return this instanceof Storey storey ? storey.height() : 1;
  }

  /** A storey. */
  record Storey(
      int number,
      StoreyPosition part,
      double height,
      double mass,
      Spring spring,
      List<Spring> devices)
      implements Level {}

  /** An isolation layer. */
  record Isolation(
      int number, double mass, List<Bearing> bearings, double dampingRatio, List<Spring> devices)
      implements Level {}
}
