package org.isoquake.workflow.analyses.loss;

import java.util.List;
import java.util.Optional;
import org.isoquake.analysis.loss.HazardIntegral;
import org.isoquake.analysis.loss.LossModel;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;

/** The findings, tables and figures of a loss analysis. The study's own model comes first. */
record LossChapter(
    Setup setup,
    LossModel model,
    List<ModelLoss> results,
    Optional<HazardIntegral> integral,
    Chapter chapter,
    Table table) {
  void write(int buildings) {
    chapter.paragraph("The losses are those of %s.", Words.count(buildings, "building"));
    for (ModelLoss result : results) {
      for (int l = 0; l < setup.levels().size(); l++) {
        row(
            result,
            setup.levels().get(l).name(),
            "mean_loss_ratio",
            result.means().get(l).estimate());
      }
      integral.ifPresent(
          over ->
              row(
                  result,
                  "",
                  "expected_annual_loss_ratio",
                  over.annual(result.means()).estimate()));
    }
  }

  private void row(ModelLoss result, String level, String parameter, Estimate estimate) {
    table.add(result.label(), level, parameter, estimate.value(), Table.cells(estimate.interval()));
  }
}
