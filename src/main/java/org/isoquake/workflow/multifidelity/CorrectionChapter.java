package org.isoquake.workflow.multifidelity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.kriging.Prediction;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Status;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Panels;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Response;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/** How a twin was corrected, and how well that foretells the exact runs. */
final class CorrectionChapter {
  // A twin tells little where the correction misses by this share of the scatter within a level,
  // and by so much.
  private static final double POOR_SHARE = 0.6;
  private static final double POOR_ERROR = 0.12;

  private final MultiFidelity fidelity;
  private final CorrectedRuns corrected;
  private final Setup setup;
  private final Vocabulary words;
  private final Chapter chapter = new Chapter("The twin and its correction");
  private final Table runs =
      chapter.file("multi-fidelity-runs", "model id response twin exact left_out lower upper");
  private final Table fits =
      chapter.file(
          "multi-fidelity", "model response exact_runs twin_error leave_one_out_error held");
  private final List<Plot> panels = new ArrayList<>();

  CorrectionChapter(MultiFidelity fidelity, CorrectedRuns corrected) {
    this.fidelity = fidelity;
    this.corrected = corrected;
    setup = corrected.setup();
    words = setup.vocabulary();
  }

  /** {@code more} exact runs would make the answers as close as is aimed at. */
  Chapter write(int more) {
    List<TrainingRun> trainingRuns =
        corrected.correctedVariants().values().stream()
            .flatMap(correctedVariant -> correctedVariant.trainingRuns.stream())
            .toList();
    chapter.paragraph(
        "%s answered every trial. From %s, a Kriging learnt the model's responses from the twin's,"
            + " the variables, the intensity and the record, with their scatter. The intervals in"
            + " other chapters hold its error, from %s other corrections that fit the exact runs as"
            + " well.",
        fidelity.named().isPresent() ? "The cheap model, or twin," : "The frame's elastic twin",
        Words.count(trainingRuns.size(), "exact run"),
        CorrectedRuns.ALTERNATIVES);
    Table shown =
        chapter.show(
            "multi-fidelity",
            "Root-mean-square errors at the exact runs, each left out of the fit in turn. They are"
                + " hard cases, chosen for being in doubt.",
            "Model | Response | Exact runs | Twin alone (%) | Corrected (%) | Within their 95%"
                + " intervals (%)");
    for (CorrectedVariant correctedVariant : corrected.correctedVariants().values()) {
      for (Response response : setup.responses(correctedVariant.variant)) {
        correctedVariant
            .discrepancy(response)
            .ifPresent(
                discrepancy -> describe(correctedVariant, response.name(), discrepancy, shown));
      }
    }
    chapter.figure(
        Figure.of(
            "multi-fidelity",
            "Predicted against exact, for each exact run left out of the fit in turn. Collapses are"
                + " not drawn.",
            panels,
            2,
            170));
    if (more > 0) {
      int allow = fidelity.exactRuns() + (more + 9) / 10 * 10;
      chapter.alarm(
          "%s are too few to hold means within %s and chances within %s points. %s",
          Words.count(trainingRuns.size(), "exact run"),
          Words.percent(AcquisitionFunction.OF_MEAN),
          Words.number(100 * AcquisitionFunction.OF_PROBABILITY),
          allow > MultiFidelity.MOST_RUNS
              ? "No number that is allowed would do: remove 'multi_fidelity'."
              : "Allow about "
                  + (allow - fidelity.exactRuns())
                  + " more, with exact_runs: "
                  + allow
                  + "; none is repeated.");
    }
    long failed =
        trainingRuns.stream().filter(trainingRun -> trainingRun.status().failed()).count();
    if (failed > 0) {
      chapter.alarm(
          "%s of the exact runs gave no result and taught nothing. Corrected rows like them pass"
              + " for standing, and may be too low.",
          failed);
    }
    if (trainingRuns.stream()
        .anyMatch(
            trainingRun ->
                trainingRun.collapsedBy(CollapseCause.GRAVITY) && trainingRun.of().known())) {
      chapter.alarm(
          "The model fell under gravity where its twin stands. That is not learnt, so other"
              + " buildings may fall too.");
    }
    return chapter;
  }

  private void describe(
      CorrectedVariant correctedVariant, String name, DiscrepancyModel discrepancy, Table shown) {
    String model = setup.label(correctedVariant.variant);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < discrepancy.trainingRuns.size(); i++) {
      TrainingRun training = discrepancy.trainingRuns.get(i);
      if (training.status() == Status.COMPLETED) {
        Prediction there = discrepancy.fit.leftOut().get(i);
        int place = i;
        DoubleUnaryOperator at =
            errors -> {
              double value =
                  discrepancy.value(training.of(), there.mean() + errors * there.total());
              return discrepancy
                  .labels
                  .map(
                      labels -> {
                        Prediction label = labels.fit.leftOut().get(place);
                        ContactGate contact = discrepancy.contact.orElseThrow();
                        return contact.gate(
                            value,
                            labels.value(
                                training.of(),
                                label.mean() + contact.sign() * errors * label.total()));
                      })
                  .orElse(value);
            };
        double lowFidelityModel =
            corrected.lowFidelityModel().catalogue(correctedVariant.variant).containsKey(name)
                ? corrected.lowFidelityModel().value(training.of(), name)
                : Double.NaN;
        double[] row = {
          lowFidelityModel,
          discrepancy.response.of(training.exact().outcome().values()),
          at.applyAsDouble(0),
          at.applyAsDouble(-1.96),
          at.applyAsDouble(1.96)
        };
        rows.add(row);
        runs.add(
            setup.label(training.of().variant()),
            training.of().id().toString(),
            name,
            Arrays.stream(row).boxed().toList());
      }
    }
    IntFunction<double[]> column = place -> rows.stream().mapToDouble(row -> row[place]).toArray();
    IntToDoubleFunction missed =
        place ->
            Math.sqrt(
                rows.stream()
                    .mapToDouble(
                        row ->
                            Math.pow(
                                discrepancy.scale.plain().of(row[place])
                                    - discrepancy.scale.plain().of(row[1]),
                                2))
                    .average()
                    .orElse(Double.NaN));
    double alone = missed.applyAsDouble(0);
    double error = missed.applyAsDouble(2);
    double held =
        rows.stream().filter(row -> row[3] <= row[1] && row[1] <= row[4]).count()
            / (double) rows.size();
    Display display = words.response(name);
    fits.add(model, name, rows.size(), alone, error, held);
    shown.add(model, display.label(), rows.size(), 100 * alone, 100 * error, 100 * held);
    if (correctedVariant.variant == Variant.OWN && chapter.findings().size() < 3) {
      chapter.finding(
          "The corrected twin misses the %s of an exact run that it has not seen by %s%s.",
          display.label(),
          Words.percent(error),
          Double.isNaN(alone) ? "" : ", and the twin alone by " + Words.percent(alone));
    }
    if (error > POOR_ERROR && error > POOR_SHARE * discrepancy.scatter()) {
      chapter.warning(
          "The twin tells little of the %s model's %s: corrected, it still misses single runs by"
              + " %s. Trust the intervals, and no single row.",
          model, display.label(), Words.percent(error));
    }
    if (panels.size() < AcquisitionFunction.MOST_RESPONSES * 2) {
      boolean positive = rows.stream().allMatch(row -> row[1] > 0 && row[2] > 0);
      Function<String, Axis> axis =
          label ->
              positive ? display.named(label).axis().logarithmic() : display.named(label).axis();
      Plot plot =
          new Plot(
              Words.capitalised(display.label())
                  + (corrected.correctedVariants().size() > 1 ? ", " + model : ""),
              axis.apply("exact"),
              axis.apply("predicted"));
      if (StatUtils.min(column.apply(0)) > 0 || !positive) {
        plot.points("Twin alone", column.apply(1), column.apply(0), Pen.series(1).thin());
      }
      panels.add(Panels.parity(plot, "Corrected", column.apply(1), column.apply(2)));
    }
  }
}
