package org.isoquake.law;

/**
 * Factors on bearings' properties: on rubber's stiffness, on a core's strength, and on friction.
 */
public record Factors(double stiffness, double strength, double friction) {}
