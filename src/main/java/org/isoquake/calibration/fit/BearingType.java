package org.isoquake.calibration.fit;

/** The types of bearing in a study. */
public enum BearingType {
  LINEAR,
  RUBBER,
  LEAD_RUBBER,
  HIGH_DAMPING_RUBBER,
  FRICTION_PENDULUM,
  SLIDER,
  DOUBLE_PENDULUM,
  TRIPLE_PENDULUM;

  /** Whether its force is proportional to its vertical load. */
  public boolean slides() {
    return compareTo(FRICTION_PENDULUM) >= 0;
  }
}
