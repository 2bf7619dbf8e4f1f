package org.isoquake.report;

/** Which buildings a result describes. */
public enum BuildingScope {
  /** The building with every random variable at its median. */
  MEDIAN_MODEL,
  /** The median model with one random variable changed at a time. */
  ABOUT_MEDIAN_MODEL,
  /** A random sample of buildings. */
  SAMPLED_BUILDINGS,
  /** All buildings that the random variables describe, by integration or through a surrogate. */
  RANDOM_VARIABLES
}
