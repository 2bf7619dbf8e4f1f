package org.isoquake.engine;

/** Something that each node has along x (0), y (1) and z (2). */
public interface NodalField {
  double at(int node, int direction);
}
