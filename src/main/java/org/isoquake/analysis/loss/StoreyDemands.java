package org.isoquake.analysis.loss;

import java.util.List;

/**
 * What one run does to the storeys. An isolation layer is not a storey.
 *
 * @param peaks the peaks that damage the components; empty unless the run completed
 * @param directions the peaks along x and along y, if the run measured them; or else none
 * @param residualDrift the largest of any storey
 * @param impact whether the building struck a moat wall
 */
public record StoreyDemands(
    Ending status, Profile peaks, List<Profile> directions, double residualDrift, boolean impact) {
  /** How a run ended. */
  public enum Ending {
    COMPLETED,
    COLLAPSED,
    NO_RESULT
  }

  /**
   * Peaks over the height, in SI.
   *
   * @param drifts of each storey, from the lowest up
   * @param accelerations of the floor at the foot of each storey, and last of the roof
   */
  public record Profile(double[] drifts, double[] accelerations) {
    /** The number of storeys. */
    public int storeys() {
      return drifts.length;
    }

    /** The demand on components in a storey, which is counted from zero. */
    public double on(ComponentGroup.Driver response, int storey) {
      return (response == ComponentGroup.Driver.DRIFT ? drifts : accelerations)[storey];
    }
  }

  /** A run that collapsed or gave no result. */
  public static StoreyDemands without(Ending status) {
    return new StoreyDemands(
        status, new Profile(new double[0], new double[0]), List.of(), 0, false);
  }
}
