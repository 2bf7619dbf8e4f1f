package org.isoquake.structure.fem;

import org.isoquake.law.Spring;

/** A spring that acts along one direction, such as a damper or a piece of a moat wall. */
public record Strut(int tag, int from, int to, Vector3 along, Spring spring)
    implements ModelElement {}
