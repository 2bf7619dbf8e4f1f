package org.isoquake.workflow.analyses.loss;

import java.util.List;
import org.isoquake.analysis.loss.LevelRuns;
import org.isoquake.analysis.loss.LossModel;
import org.isoquake.analysis.loss.Replicated;
import org.isoquake.analysis.loss.StoreyDemands;
import org.isoquake.workflow.setup.Variant;

/**
 * The losses of the study's building, or of its fixed-base counterpart.
 *
 * @param label what tables call the model
 * @param means the mean loss ratio at each level
 */
record ModelLoss(
    Variant variant,
    String label,
    LevelRuns<StoreyDemands> demands,
    LevelRuns<LossModel.RunLoss> losses,
    List<Replicated> means) {
  static ModelLoss of(
      Variant variant, String label, LevelRuns<StoreyDemands> demands, LossModel model) {
    LevelRuns<LossModel.RunLoss> losses = demands.map(model::loss);
    return new ModelLoss(
        variant, label, demands, losses, losses.replicated(LossModel.RunLoss::total));
  }

  double[] meanValues() {
    return means.stream().mapToDouble(Replicated::value).toArray();
  }

  /** The mean loss ratios if every run without a result has this loss ratio. */
  double[] meansIfMissingCost(double ratio) {
    return losses.means(run -> Double.isNaN(run.total()) ? ratio : run.total());
  }

  long missing() {
    return demands.byLevel().stream()
        .flatMap(List::stream)
        .filter(run -> run.status() == StoreyDemands.Ending.NO_RESULT)
        .count();
  }
}
