package org.isoquake.calibration.data;

/**
 * One full cycle of a measured history, from the sample {@code first} to the sample {@code last},
 * both included.
 */
public record CycleSpan(int first, int last) {}
