package org.isoquake.structure.fem;

import java.util.List;

/** A degree of freedom of a node. A plane model has {@link #PLANE}. */
public enum Freedom {
  X,
  Y,
  Z,
  ABOUT_X,
  ABOUT_Y,
  ABOUT_Z;

  public static final List<Freedom> SPATIAL = List.of(values());
  public static final List<Freedom> PLANE = List.of(X, Z, ABOUT_Y);
}
