package org.isoquake.analysis.loss;

import java.util.List;

/**
 * The time that the repairs after a run take. Groups and storeys are repaired one after another,
 * and each storey takes an equal share of a damage state's time. A group without times adds none.
 *
 * @param replacement the time in s that it takes to replace the building
 */
public record RepairTime(LossModel model, double replacement) {
  /** Whether the damage states of a group have repair times. */
  public static boolean known(ComponentGroup group) {
    return group.states().stream().noneMatch(state -> Double.isNaN(state.repairTime()));
  }

  /** The time in s when every group is in its heaviest state in every storey. */
  public static double longest(List<ComponentGroup> groups) {
    return groups.stream()
        .filter(RepairTime::known)
        .mapToDouble(
            group -> group.states().stream().mapToDouble(DamageState::repairTime).max().orElse(0))
        .sum();
  }

  /** The mean time in s over the damage states of a run, or NaN if it gave no result. */
  public double of(StoreyDemands run) {
    if (run.status() == StoreyDemands.Ending.NO_RESULT) {
      return Double.NaN;
    }
    int storeys = run.peaks().storeys();
    double repair = 0;
    for (ComponentGroup group : model.groups()) {
      for (int storey = 0; storey < storeys && known(group); storey++) {
        double demand = run.peaks().on(group.response(), storey);
        repair += group.expected(demand, DamageState::repairTime) / storeys;
      }
    }
    double replaced = model.replacement(run);
    return replaced * replacement + (1 - replaced) * repair;
  }
}
