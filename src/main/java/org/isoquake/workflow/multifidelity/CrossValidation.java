package org.isoquake.workflow.multifidelity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isoquake.campaign.RunId;
import org.isoquake.engine.Status;
import org.isoquake.probability.Interval;
import org.isoquake.workflow.setup.Variant;

/**
 * How well a correction predicts the exact runs that completed, each left out of the fit in turn.
 *
 * @param scale on which a difference is a relative error
 */
record CrossValidation(List<Row> rows, AsinhScale scale) {
  /** One exact run. Its {@code lowFidelity} value is NaN if that model lacks the response. */
  record Row(
      Variant variant,
      RunId id,
      double lowFidelity,
      double exact,
      double predicted,
      Interval interval) {}

  static CrossValidation of(
      DiscrepancyModel discrepancy, ToDoubleFunction<CandidateRun> lowFidelity) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < discrepancy.trainingRuns.size(); i++) {
      TrainingRun run = discrepancy.trainingRuns.get(i);
      if (run.status() == Status.COMPLETED) {
        rows.add(
            new Row(
                run.candidate().variant(),
                run.candidate().id(),
                lowFidelity.applyAsDouble(run.candidate()),
                discrepancy.response.of(run.exact().outcome().values()),
                discrepancy.leftOut(i, 0),
                new Interval(discrepancy.leftOut(i, -1.96), discrepancy.leftOut(i, 1.96))));
      }
    }
    return new CrossValidation(rows, discrepancy.scale.plain());
  }

  double[] column(ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  /** The root-mean-square relative error of a prediction. */
  double error(ToDoubleFunction<Row> prediction) {
    return Math.sqrt(
        mean(row -> Math.pow(scale.of(prediction.applyAsDouble(row)) - scale.of(row.exact), 2)));
  }

  /** The fraction of the exact values that their intervals cover. */
  double coverage() {
    return mean(
        row -> row.interval.lower() <= row.exact && row.exact <= row.interval.upper() ? 1 : 0);
  }

  private double mean(ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).average().orElse(Double.NaN);
  }
}
