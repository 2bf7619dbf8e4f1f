package org.isoquake.structure.fem;

/**
 * A straight beam-column.
 *
 * @param level the number of the level that it belongs to
 * @param depth the direction of its section's y
 * @param load per length, against {@code depth}
 */
public record Member(
    int tag,
    int level,
    int from,
    int to,
    Section section,
    Vector3 depth,
    boolean pDelta,
    double load)
    implements ModelElement {}
