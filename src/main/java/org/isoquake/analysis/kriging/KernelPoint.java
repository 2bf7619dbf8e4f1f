package org.isoquake.analysis.kriging;

/**
 * A point as a kernel sees it.
 *
 * @param scores each variable in deviations from its mean
 * @param reduced the same over the variable's length
 * @param place along the column of the spread, in deviations
 * @param height the factor on its standard deviation
 */
record KernelPoint(double[] scores, double[] reduced, double group, double place, double height) {}
