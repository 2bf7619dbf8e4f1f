package org.isoquake.workflow.multifidelity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.engine.CollapseCause;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Panels;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Response;
import org.isoquake.text.Words;
import org.isoquake.workflow.multifidelity.CrossValidation.Row;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/** How a low-fidelity model was corrected, and how well that predicts the exact runs. */
final class CorrectionChapter {
  // A low-fidelity model tells little where the correction misses by this fraction of the
  // dispersion
  // within a level,
  // and by so much.
  private static final double POOR_FRACTION = 0.6;
  private static final double POOR_ERROR = 0.12;

  private final MultiFidelity fidelity;
  private final CorrectedRuns corrected;
  private final Setup setup;
  private final Vocabulary words;
  private final Chapter chapter = new Chapter("The low-fidelity model and its correction");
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
            .flatMap(variant -> variant.trainingRuns.stream())
            .toList();
    chapter.paragraph(
        "%s was run for every combination of record, intensity and variables that the analyses"
            + " need. A Gaussian process (Kriging) was trained on %s of the full model. It predicts"
            + " the responses of the full model, and their dispersion, from the low-fidelity"
            + " responses, the variables, the intensity and the record. The confidence intervals in"
            + " the other chapters include the uncertainty of this correction, which is estimated"
            + " from %s alternative corrections that fit the exact runs equally well.",
        fidelity.named().isPresent()
            ? "The low-fidelity model"
            : "The elastic reduced-order model of the frame (the low-fidelity model)",
        Words.count(trainingRuns.size(), "exact run"),
        CorrectedRuns.ALTERNATIVES);
    Table shown =
        chapter.show(
            "multi-fidelity",
            "Leave-one-out root-mean-square errors at the exact runs. These runs are not a random"
                + " sample: after an initial set, they are chosen where the prediction is most"
                + " uncertain.",
            "Model | Response | Exact runs | Error before correction (%) | Error after correction"
                + " (%) | Coverage of the 95% prediction intervals (%)");
    for (CorrectedVariant variant : corrected.correctedVariants().values()) {
      for (Response response : setup.responses(variant.variant)) {
        variant
            .discrepancy(response)
            .ifPresent(discrepancy -> describe(variant, response.name(), discrepancy, shown));
      }
    }
    chapter.figure(
        Figure.of(
            "multi-fidelity",
            "Leave-one-out predictions against the results of the exact runs. Runs that collapsed"
                + " are not shown.",
            panels,
            2,
            170));
    if (more > 0) {
      int allow = fidelity.exactRuns() + (more + 9) / 10 * 10;
      chapter.alarm(
          "%s are too few to estimate means within %s and probabilities within %s percentage"
              + " points. %s",
          Words.count(trainingRuns.size(), "exact run"),
          Words.percent(AcquisitionFunction.OF_MEAN),
          Words.number(100 * AcquisitionFunction.OF_PROBABILITY),
          allow > MultiFidelity.MOST_RUNS
              ? "Even the largest permitted 'exact_runs' would not be enough, so remove"
                  + " 'multi_fidelity'."
              : "Allow about "
                  + (allow - fidelity.exactRuns())
                  + " more with 'exact_runs: "
                  + allow
                  + "'. The finished runs will be reused.");
    }
    long failed = trainingRuns.stream().filter(run -> run.status().failed()).count();
    if (failed > 0) {
      chapter.alarm(
          "%s of the exact runs gave no result and could not be used to train the correction."
              + " Similar runs marked 'corrected' may be wrongly predicted not to collapse, and"
              + " their responses may be too low.",
          failed);
    }
    if (trainingRuns.stream()
        .anyMatch(run -> run.collapsedBy(CollapseCause.GRAVITY) && run.candidate().known())) {
      chapter.alarm(
          "The full model collapsed under gravity load in a case where the low-fidelity model did"
              + " not. The correction cannot predict this kind of collapse, so other samples may"
              + " also collapse under gravity without being counted.");
    }
    return chapter;
  }

  private void describe(
      CorrectedVariant variant, String name, DiscrepancyModel discrepancy, Table shown) {
    String model = setup.label(variant.variant);
    LowFidelityModel lowFidelity = corrected.lowFidelityModel();
    CrossValidation validation =
        CrossValidation.of(
            discrepancy,
            run ->
                lowFidelity.catalogue(variant.variant).containsKey(name)
                    ? lowFidelity.value(run, name)
                    : Double.NaN);
    List<Row> rows = validation.rows();
    rows.forEach(
        row ->
            runs.add(
                setup.label(row.variant()),
                row.id().toString(),
                name,
                row.lowFidelity(),
                row.exact(),
                row.predicted(),
                row.interval().lower(),
                row.interval().upper()));
    double alone = validation.error(Row::lowFidelity);
    double error = validation.error(Row::predicted);
    double coverage = validation.coverage();
    Display display = words.response(name);
    fits.add(model, name, rows.size(), alone, error, coverage);
    shown.add(model, display.label(), rows.size(), 100 * alone, 100 * error, 100 * coverage);
    if (variant.variant.equals(Variant.OWN) && chapter.findings().size() < 3) {
      chapter.finding(
          "For the %s, the leave-one-out error of the corrected low-fidelity model is %s%s.",
          display.label(),
          Words.percent(error),
          Double.isNaN(alone)
              ? ""
              : ", compared with " + Words.percent(alone) + " before correction");
    }
    if (error > POOR_ERROR && error > POOR_FRACTION * discrepancy.scatter()) {
      chapter.warning(
          "The low-fidelity model is a poor predictor of the %s model's %s: after correction, its"
              + " error for a single run is still %s. Use the statistics with their confidence"
              + " intervals, and do not rely on individual corrected runs.",
          model, display.label(), Words.percent(error));
    }
    if (panels.size() < AcquisitionFunction.MOST_RESPONSES * 2) {
      boolean positive = rows.stream().allMatch(row -> row.exact() > 0 && row.predicted() > 0);
      Function<String, Axis> axis =
          label ->
              positive ? display.named(label).axis().logarithmic() : display.named(label).axis();
      Plot plot =
          new Plot(
              Words.capitalised(display.label())
                  + (corrected.correctedVariants().size() > 1 ? ", " + model : ""),
              axis.apply("exact"),
              axis.apply("predicted"));
      if (StatUtils.min(validation.column(Row::lowFidelity)) > 0 || !positive) {
        plot.points(
            "Before correction",
            validation.column(Row::exact),
            validation.column(Row::lowFidelity),
            Pen.series(1).thin());
      }
      panels.add(
          Panels.parity(
              plot, "Corrected", validation.column(Row::exact), validation.column(Row::predicted)));
    }
  }
}
