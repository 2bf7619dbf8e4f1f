package org.isoquake.workflow.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.calibration.data.CycleProperties;
import org.isoquake.calibration.fit.Comparison;
import org.isoquake.calibration.fit.LoopHistory;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Units;
import org.isoquake.text.Words;

/** The sentences on how well a law follows one test. */
record ComparisonText(Comparison test, Units units) {
  /** Errors beyond these get a warning. */
  private static final double FORCE_ERROR = 0.15;

  private static final double ENERGY_ERROR = 0.3;

  /** A cycle with less damping has too little energy for a relative error. */
  private static final double LEAST_DAMPING = 0.02;

  private static final int FEWEST_SAMPLES = 40;

  String finding() {
    List<Comparison.Pair> cycles = test.mainCycles();
    return test.name()
        + ": in "
        + (cycles.size() < test.cycles().size() ? "the " + cycles.size() + " largest of " : "")
        + Words.count(test.cycles().size(), test.loops().isPresent() ? "cycle" : "row")
        + ", the law gives "
        + written(ratios(CycleProperties::largestForce, cycles))
        + " of the measured peak force"
        + (damped().isEmpty()
            ? ""
            : ", and "
                + written(ratios(CycleProperties::energy, damped()))
                + " of the measured energy")
        + ".";
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    test.loops().ifPresent(loops -> warnings.addAll(ofSamples(loops.history())));
    if (test.mainCycles().stream()
        .anyMatch(cycle -> cycle.measured().effectiveDamping() < -LEAST_DAMPING)) {
      warnings.add(
          test.name()
              + ": a loop runs backwards, as if the bearing created energy. Check the order of the"
              + " rows, and whether the force was recorded with a delay.");
    }
    double force = worst(ratios(CycleProperties::largestForce, test.mainCycles()));
    double energy = worst(ratios(CycleProperties::energy, damped()));
    if (force > FORCE_ERROR
        || energy > ENERGY_ERROR
        || test.loops().filter(loops -> loops.error() > 0.25).isPresent()) {
      warnings.add(
          test.name()
              + ": the law departs from this test, by up to "
              + Words.percent(Math.round(100 * force) / 100.0)
              + " in the peak force of a cycle and "
              + Words.percent(Math.round(100 * energy) / 100.0)
              + " in its energy. Look at the figures before you rely on it.");
    }
    return warnings;
  }

  private List<String> ofSamples(LoopHistory history) {
    List<String> warnings = new ArrayList<>();
    List<Integer> spikes = history.adjustments().spikes();
    if (!spikes.isEmpty()) {
      warnings.add(
          "%s: %s jumped far from the neighbouring ones, first at sample %s. Each was replaced by the mean of its neighbours."
              .formatted(test.name(), Words.count(spikes.size(), "sample"), spikes.get(0) + 1));
    }
    long perCycle =
        Math.round(
            history.cycles().stream()
                .mapToInt(span -> span.last() - span.first())
                .average()
                .orElse(0));
    if (perCycle < FEWEST_SAMPLES) {
      warnings.add(
          "%s: a cycle has only %s samples, which miss the corners of its loop. The unloading stiffness and the viscosity are unreliable."
              .formatted(test.name(), perCycle));
    }
    return warnings;
  }

  /** What was done to the measurements, for a history. */
  Optional<String> adjustments() {
    return test.loops()
        .map(
            loops -> {
              LoopHistory.Adjustments done = loops.history().adjustments();
              return test.name()
                  + ": offsets of "
                  + units.display("", Dimension.LENGTH).write(done.displacementOffset(), 2)
                  + " and "
                  + units.display("", Dimension.FORCE).write(loops.forceOffset(), 2)
                  + " were removed."
                  + (done.smoothed() ? " The noise of the displacement was smoothed." : "")
                  + (done.reversed()
                      ? " The force was measured with the opposite sign, and was reversed."
                      : "")
                  + (done.inMotion()
                      ? " The table starts within a cycle, so the law was first moved there from"
                          + " the opposite peak."
                      : "")
                  + " Along the whole path, the root mean square of the error is "
                  + Words.percent(loops.error())
                  + " of that of the force.";
            });
  }

  private List<Comparison.Pair> damped() {
    return test.mainCycles().stream()
        .filter(cycle -> cycle.measured().effectiveDamping() >= LEAST_DAMPING)
        .toList();
  }

  private static double[] ratios(
      ToDoubleFunction<CycleProperties> property, List<Comparison.Pair> cycles) {
    return cycles.stream().mapToDouble(cycle -> cycle.ratio(property)).toArray();
  }

  private static double worst(double[] ratios) {
    return Arrays.stream(ratios).map(ratio -> Math.abs(ratio - 1)).max().orElse(0);
  }

  private static String written(double[] ratios) {
    return DoubleStream.of(StatUtils.min(ratios), StatUtils.max(ratios))
        .mapToObj(ratio -> Math.round(100 * ratio) + "%")
        .distinct()
        .collect(Collectors.joining(" to "));
  }
}
