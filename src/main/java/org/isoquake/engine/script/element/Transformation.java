package org.isoquake.engine.script.element;

/** A {@code geomTransf}, which relates the basic system of a beam-column to its nodes. */
public interface Transformation {
  /** A new state for a member between these nodes, at rest. */
  BasicSystem between(Ends ends);
}
