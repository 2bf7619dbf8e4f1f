package org.isoquake.engine;

/**
 * A mode of a model.
 *
 * @param moves for each of its floors' nodes, along x, along y if it is spatial, and up
 */
public record Eigenpair(double eigenvalue, double[] moves) {}
