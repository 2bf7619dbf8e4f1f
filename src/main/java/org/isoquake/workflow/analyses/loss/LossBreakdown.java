package org.isoquake.workflow.analyses.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.loss.ComponentGroup;
import org.isoquake.analysis.loss.HazardIntegral;
import org.isoquake.analysis.loss.LossCause;
import org.isoquake.analysis.loss.LossModel;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;

/** The loss by component group and by cause. The parts of either split add up to the total. */
record LossBreakdown(
    Setup setup,
    LossModel model,
    List<ModelLoss> results,
    Optional<HazardIntegral> integral,
    Chapter chapter) {
  private record Part(String split, String name, ToDoubleFunction<LossModel.RunLoss> loss) {}

  void add() {
    List<Part> causes =
        Stream.of(LossCause.values())
            .map(cause -> new Part("cause", Words.hyphenated(cause), run -> run.of(cause)))
            .toList();
    List<Part> groups = new ArrayList<>();
    for (ComponentGroup group : model.groups()) {
      int place = groups.size();
      groups.add(new Part("group", group.name(), run -> run.byGroup()[place]));
    }
    groups.add(
        new Part(
            "group",
            model.wallRepair() > 0 ? "replacement or moat wall" : "replacement of the building",
            run -> Math.max(0, run.total() - StatUtils.sum(run.byGroup()))));
    Table table = chapter.summaryFile("loss-breakdown", "model level split name value");
    Table shown =
        chapter.show(
            "loss-breakdown",
            "The expected annual loss ratio by component group and by cause.",
            "Split by | Part",
            results.stream().map(result -> Words.capitalised(result.label())).toList());
    for (Part part : Stream.concat(groups.stream(), causes.stream()).toList()) {
      List<String> cells = new ArrayList<>();
      for (ModelLoss result : results) {
        double[] means = result.losses().means(part.loss());
        for (int l = 0; l < means.length; l++) {
          table.add(
              result.label(), setup.levels().get(l).name(), part.split(), part.name(), means[l]);
        }
        if (integral.isPresent()) {
          double annual = integral.get().annual(means);
          table.add(result.label(), "", part.split(), part.name(), annual);
          cells.add(LossChapter.ANNUAL.write(Estimate.of(annual), 3));
        }
      }
      if (!cells.isEmpty()) {
        shown.add(part.split(), part.name(), cells);
      }
    }
    draw("loss-groups", "The share of each component group in the mean loss.", groups);
    draw(
        "loss-causes",
        "The share of each cause in the mean loss. Impact stands for all repairs after the runs"
            + " that struck a moat wall.",
        causes);
  }

  private void draw(String name, String caption, List<Part> parts) {
    List<Integer> rising = LossFigures.risingLevels(setup);
    List<String> names =
        rising.stream().map(l -> setup.vocabulary().column(setup.levels().get(l))).toList();
    List<Plot> panels = new ArrayList<>();
    for (ModelLoss result : results) {
      Plot plot =
          new Plot(
                  Words.capitalised(result.label()),
                  Display.PERCENT.named("share of the mean loss").axis().between(0, 1),
                  Axis.ofCategories(names))
              .ifEmpty("No run with a result has a loss.");
      double[] totals = result.meanValues();
      double[] filled = new double[totals.length];
      for (int p = 0; p < parts.size(); p++) {
        double[] means = result.losses().means(parts.get(p).loss());
        for (int row = 0; row < rising.size(); row++) {
          double share = means[rising.get(row)] / totals[rising.get(row)];
          if (share > 1e-9) {
            double end = filled[row] + share;
            plot.box(parts.get(p).name(), filled[row], row - 0.36, end, row + 0.36, Pen.series(p));
            filled[row] = end;
          }
        }
      }
      panels.add(plot);
    }
    chapter.figure(name, caption, panels);
  }
}
