package org.isoquake.analysis.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The loss of a run, as a fraction of the replacement cost. A building collapses, or else is
 * demolished, or else is repaired.
 *
 * @param demolition the fragility of demolition, in the largest residual drift
 * @param wallRepair the cost of repairing a moat wall that is struck
 */
@SuppressWarnings("EnumOrdinal") // An array keeps the losses of a large sample small.
public record LossModel(
    List<ComponentGroup> groups, Optional<DamageState> demolition, double wallRepair) {
  private static final double ROUNDING = 1e-9;

  /**
   * The mean loss ratio of one run. Every number is NaN if the run gave no result.
   *
   * @param byGroup the repair cost of each group, without that of replacing the building
   * @param byCause in the order of {@link LossCause}
   */
  public record RunLoss(double[] byGroup, double[] byCause) {
    /** The loss from one cause. */
    public double of(LossCause cause) {
      return byCause[cause.ordinal()];
    }

    /** The loss from all causes. */
    public double total() {
      return StatUtils.sum(byCause);
    }
  }

  /** The probability that the building is replaced after a run that has a result. */
  public double replacement(StoreyDemands run) {
    return run.status() == StoreyDemands.Ending.COLLAPSED
        ? 1
        : demolition.map(limit -> limit.fragility(run.residualDrift())).orElse(0.0);
  }

  /** The mean loss of a run over its damage states. */
  public RunLoss loss(StoreyDemands run) {
    double[] byGroup = new double[groups.size()];
    double[] byCause = new double[LossCause.values().length];
    if (run.status() == StoreyDemands.Ending.NO_RESULT) {
      Arrays.fill(byGroup, Double.NaN);
      Arrays.fill(byCause, Double.NaN);
    } else if (run.status() == StoreyDemands.Ending.COLLAPSED) {
      byCause[LossCause.COLLAPSE.ordinal()] = 1;
    } else {
      double demolished = replacement(run);
      Arrays.setAll(byGroup, g -> (1 - demolished) * groups.get(g).lossRatio(run.peaks()));
      byCause[LossCause.DEMOLITION.ordinal()] = demolished;
      byCause[(run.impact() ? LossCause.IMPACT : LossCause.REPAIR).ordinal()] =
          StatUtils.sum(byGroup) + (1 - demolished) * wallCost(run);
    }
    return new RunLoss(byGroup, byCause);
  }

  private double wallCost(StoreyDemands run) {
    return run.impact() ? wallRepair : 0;
  }

  /**
   * The probability that the loss of a run with a result reaches each of some rising ratios; at
   * zero, that there is any loss. The capacities of all components are fully correlated, so damage
   * states occur in the order of their probabilities, and the distribution is exact.
   */
  public double[] exceedance(StoreyDemands run, double[] ratios) {
    record Step(double probability, double cost) {}
    List<Step> steps = new ArrayList<>(List.of(new Step(1, wallCost(run))));
    int storeys = run.peaks().storeys();
    for (ComponentGroup group : groups) {
      for (int storey = 0; storey < storeys; storey++) {
        double[] reached = group.exceedance(run.peaks().on(group.response(), storey));
        double lighter = 0;
        for (int i = 0; i < reached.length; i++) {
          double repair = group.states().get(i).repair();
          steps.add(new Step(reached[i], group.fraction() / storeys * (repair - lighter)));
          lighter = repair;
        }
      }
    }
    steps.sort((one, other) -> Double.compare(other.probability(), one.probability()));
    double[] probabilities = new double[ratios.length];
    double cost = 0;
    int next = 0;
    for (Step step : steps) {
      cost += step.cost();
      while (next < ratios.length && cost > 0 && ratios[next] <= cost * (1 + ROUNDING)) {
        probabilities[next++] = step.probability();
      }
    }
    double replaced = replacement(run);
    Arrays.setAll(
        probabilities, i -> (1 - replaced) * probabilities[i] + (ratios[i] <= 1 ? replaced : 0));
    return probabilities;
  }
}
