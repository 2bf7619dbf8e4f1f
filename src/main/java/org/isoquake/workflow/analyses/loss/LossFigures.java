package org.isoquake.workflow.analyses.loss;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.loss.HazardIntegral;
import org.isoquake.analysis.loss.LossCurve;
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

/** The curves of a loss analysis, with the isolated and the fixed-base model in one panel. */
record LossFigures(Setup setup, List<ModelLoss> results, Chapter chapter) {
  /** The exceedance curve is drawn down to this annual rate. */
  private static final double RAREST = 1e-7;

  /** The places of the study's levels, from the weakest up. */
  static List<Integer> risingLevels(Setup setup) {
    return IntStream.range(0, setup.levels().size())
        .boxed()
        .sorted(Comparator.comparingDouble(level -> setup.levels().get(level).intensity()))
        .toList();
  }

  void addMeans() {
    List<Integer> rising = risingLevels(setup);
    double[] xs = rising.stream().mapToDouble(l -> setup.levels().get(l).intensity()).toArray();
    Plot plot =
        new Plot(
            "",
            setup.vocabulary().intensity().axis().logarithmic(),
            LossChapter.RATIO.axis().fromZero());
    for (int m = 0; m < results.size(); m++) {
      ModelLoss result = results.get(m);
      List<Estimate> means = rising.stream().map(l -> result.means().get(l).estimate()).toList();
      double[] ys = means.stream().mapToDouble(Estimate::value).toArray();
      plot.band("", xs, i -> means.get(i).interval(), Pen.series(m))
          .line(Words.capitalised(result.label()), xs, ys, Pen.series(m))
          .points("", xs, ys, Pen.series(m));
    }
    chapter.figure(
        "loss",
        "The mean loss ratio against the intensity, with its 95% confidence interval.",
        List.of(plot));
  }

  void addExceedance(LossModel model, HazardIntegral integral) {
    Table table = chapter.file("loss-exceedance", "model loss_ratio annual_rate");
    Plot plot =
        new Plot(
            "",
            Display.PERCENT.named("loss ratio").axis().logarithmic(),
            Axis.of("Annual rate of exceedance").logarithmic());
    for (int m = 0; m < results.size(); m++) {
      ModelLoss result = results.get(m);
      LossCurve curve = LossCurve.of(model, result.demands(), integral);
      for (int i = 0; i < curve.ratios().length; i++) {
        table.add(result.label(), curve.ratios()[i], curve.rates()[i]);
      }
      plot.line(
          Words.capitalised(result.label()),
          curve.ratios(),
          Arrays.stream(curve.rates()).map(rate -> rate < RAREST ? Double.NaN : rate).toArray(),
          Pen.series(m));
    }
    chapter.figure(
        "loss-exceedance",
        "The annual rate of reaching or exceeding each loss ratio. The capacities of the"
            + " components are taken as fully correlated, which gives the widest scatter of the"
            + " loss. The area under a curve is the expected annual loss ratio.",
        List.of(plot));
  }
}
