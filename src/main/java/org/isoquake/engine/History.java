package org.isoquake.engine;

/**
 * A run step by step.
 *
 * @param displacement across the lowest isolation layer, or the lowest storey if there is none
 * @param force in the same level
 * @param roofAcceleration absolute
 */
public record History(
    double[] time, double[] displacement, double[] force, double[] roofAcceleration) {}
