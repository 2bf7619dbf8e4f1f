package org.isoquake.workflow.analyses.nonstationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.LocalSpectra;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Labels;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Demand;
import org.isoquake.text.Words;
import org.isoquake.vibration.Nonstationary;
import org.isoquake.vibration.SurvivalFormula;
import org.isoquake.workflow.setup.Vocabulary;

/** The figures of a non-stationary analysis. */
record NonstationaryFigures(Nonstationary result, Vocabulary words) {
  private static final int[] SHADES = {
    0xffffd9, 0xedf8b1, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x1d91c0, 0x225ea8, 0x0c2c84
  };

  static String name(Nonstationary.Survival survival) {
    return name(survival, Labels.NONE);
  }

  private static String name(Nonstationary.Survival survival, Labels labels) {
    return survival.ofBuilding()
        ? "The building"
        : labels.of(survival.limit())
            + (survival.limit().equals(survival.response()) ? "" : ": " + survival.response());
  }

  void addMotions(
      Chapter chapter,
      GroundMotion record,
      List<GroundMotion> simulated,
      Demand governing,
      LocalSpectra response) {
    Axis time = Axis.of("Time (s)");
    Axis size = Display.ACCELERATION.axis();
    List<Plot> panels = new ArrayList<>();
    for (GroundMotion motion : List.of(record, simulated.get(0), simulated.get(1))) {
      double[] times = Statistics.spaced(0, motion.duration(), motion.size());
      panels.add(
          new Plot(panels.isEmpty() ? "Record" : "Simulated", time, size)
              .line("", times, motion.acceleration(), Pen.series(panels.isEmpty() ? 1 : 0).thin()));
    }
    chapter.figure(
        "local-spectra",
        "Local power spectra of the ground acceleration and of the response that exceeds its limit"
            + " most often. The shades give the spectral density as a fraction of the largest value"
            + " in the same panel.",
        List.of(
            map(result.ground(), "ground acceleration"),
            map(response, words.demand(governing).label())));
    chapter
        .figure("simulated-motions", "The first record, and two of the simulated motions.", panels)
        .folded();
  }

  Plot meanSquare(Nonstationary.MeanSquare meanSquare) {
    Display display = words.demand(meanSquare.demand());
    Display squared =
        new Display("mean square", display.unit() + "²", display.size() * display.size());
    return new Plot(
            Words.capitalised(display.label()), Axis.of("Time (s)"), squared.axis().fromZero())
        .line(
            "Records, averaged over 2 s",
            result.times(),
            result.smoothedRecorded(meanSquare),
            Pen.GREY.thin())
        .line("Simulated motions", result.times(), meanSquare.simulated(), Pen.series(1))
        .line(
            "Random vibration theory",
            result.times(),
            meanSquare.evolutionary(),
            Pen.series(0).thin());
  }

  Plot counted(Nonstationary.Survival survival, Axis reliabilities) {
    Map<Double, Interval> intervals = new HashMap<>();
    IntFunction<Optional<Interval>> band =
        t ->
            Optional.of(
                intervals.computeIfAbsent(
                    survival.counted()[t],
                    fraction -> Interval.ofProportion(fraction, result.motions())));
    return new Plot(name(survival, words.labels()), Axis.of("Time (s)"), reliabilities)
        .band("95% confidence interval", result.times(), band, Pen.BLACK)
        .line("Counted in the simulation", result.times(), survival.counted(), Pen.BLACK);
  }

  Plot survival(Nonstationary.Survival survival, Axis reliabilities) {
    Plot plot = counted(survival, reliabilities);
    survival
        .formulas()
        .forEach(
            (formula, reliability) -> {
              Pen pen = Pen.series(ArrayUtils.indexOf(SurvivalFormula.values(), formula)).thin();
              plot.line(
                  formula.equation() + " (" + formula.label() + ")",
                  result.times(),
                  reliability,
                  formula.stationary() ? pen.broken() : pen);
            });
    return plot;
  }

  /** Each lighter shade starts at half the density of the one before. */
  private static Plot map(LocalSpectra spectra, String label) {
    int stride = Math.max(1, spectra.size() / 300);
    int cells = spectra.size() / stride;
    double[][] density = new double[spectra.bands()][];
    Arrays.setAll(
        density,
        band ->
            IntStream.range(0, cells)
                .mapToDouble(t -> spectra.density(band, t * stride))
                .toArray());
    double greatest = Arrays.stream(density).mapToDouble(StatUtils::max).max().orElse(0);
    double duration = (spectra.size() - 1) * spectra.timeStep();
    double[] hertz =
        Arrays.stream(spectra.edges()).map(edge -> Math.max(0.01, edge / (2 * Math.PI))).toArray();
    Plot plot =
        new Plot(
            Words.capitalised(label),
            Axis.of("Time (s)").between(0, duration),
            Axis.of("Frequency (Hz)").logarithmic().between(0.1, 20));
    for (int shade = 0; shade < SHADES.length; shade++) {
      int parts = 1 << (SHADES.length - shade);
      for (int band = 0; band < density.length; band++) {
        int from = 0;
        for (int to = 0; to <= cells; to++) {
          if (to == cells || density[band][to] <= greatest / parts) {
            if (to > from) {
              // Rows overlap a little, so that no seam shows between them.
              plot.box(
                  "over 1/" + parts,
                  duration * from / cells,
                  hertz[band],
                  duration * to / cells,
                  1.02 * hertz[band + 1],
                  new Pen(SHADES[shade], 0, false));
            }
            from = to + 1;
          }
        }
      }
    }
    return plot;
  }
}
