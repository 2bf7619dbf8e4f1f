package org.isoquake.analysis.loss;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Components that are damaged alike, spread equally over the storeys.
 *
 * @param fraction their value, as a fraction of the building's replacement cost
 * @param states sequential, from the lightest to the heaviest
 */
public record ComponentGroup(
    String name, Driver response, double fraction, List<DamageState> states) {
  /** The demand that damages a group. */
  public enum Driver {
    /** The drift of its storey. */
    DRIFT,
    /** The acceleration of the floor at the foot of its storey. */
    ACCELERATION
  }

  /**
   * The probability of reaching or passing each state. Where fragility curves cross, a heavier
   * state implies the lighter ones, so that no state has a negative probability.
   */
  public double[] exceedance(double demand) {
    double[] reached = new double[states.size()];
    double heavier = 0;
    for (int i = reached.length - 1; i >= 0; i--) {
      heavier = Math.max(heavier, states.get(i).fragility(demand));
      reached[i] = heavier;
    }
    return reached;
  }

  /** The mean of a consequence of the states at a demand. It is zero without damage. */
  public double expected(double demand, ToDoubleFunction<DamageState> consequence) {
    double[] reached = exceedance(demand);
    double sum = 0;
    double lighter = 0;
    for (int i = 0; i < reached.length; i++) {
      double own = consequence.applyAsDouble(states.get(i));
      sum += reached[i] * (own - lighter);
      lighter = own;
    }
    return sum;
  }

  /** Its mean repair cost in a completed run, as a fraction of the replacement cost. */
  public double lossRatio(StoreyDemands.Profile peaks) {
    double sum = 0;
    for (int storey = 0; storey < peaks.storeys(); storey++) {
      sum += expected(peaks.on(response, storey), DamageState::repair);
    }
    return fraction * sum / peaks.storeys();
  }
}
