package org.isoquake.workflow.analyses.nonstationary;

import java.util.stream.IntStream;
import org.isoquake.motion.LocalSpectra;
import org.isoquake.report.Table;
import org.isoquake.vibration.Nonstationary;

/** The tables of a non-stationary analysis against time. */
record NonstationaryData(Nonstationary result) {
  static final String COUNTED = "counted";

  private static final int ROWS_PER_CURVE = 200;

  Table curves() {
    Table table =
        new Table(
            "nonstationary-reliability", "limit", "response", "method", "time", "reliability");
    for (Nonstationary.Survival survival : result.survivals()) {
      rows(result.times().length)
          .forEach(
              t ->
                  table.add(
                      survival.limit(),
                      survival.response(),
                      COUNTED,
                      result.times()[t],
                      survival.counted()[t]));
      survival
          .formulas()
          .forEach(
              (formula, reliability) ->
                  rows(reliability.length)
                      .forEach(
                          t ->
                              table.add(
                                  survival.limit(),
                                  survival.response(),
                                  formula.label(),
                                  result.times()[t],
                                  reliability[t])));
    }
    return table;
  }

  Table meanSquares() {
    Table table =
        new Table("mean-square", "response", "time", "evolutionary", "simulated", "records");
    for (Nonstationary.MeanSquare meanSquare : result.meanSquares()) {
      for (int t = 0; t < result.times().length; t++) {
        table.add(
            meanSquare.gauge().name(),
            result.times()[t],
            meanSquare.evolutionary()[t],
            meanSquare.simulated()[t],
            meanSquare.recorded()[t]);
      }
    }
    return table;
  }

  Table groundSpectra() {
    LocalSpectra ground = result.ground();
    Table table =
        new Table("local-spectra", "lower_frequency", "upper_frequency", "time", "density");
    IntStream.range(0, ground.bands())
        .forEach(
            band ->
                rows(ground.size())
                    .forEach(
                        t ->
                            table.add(
                                ground.edges()[band],
                                ground.edges()[band + 1],
                                t * ground.timeStep(),
                                ground.density(band, t))));
    return table;
  }

  /** Enough of so many times for a table, the last included. */
  private static IntStream rows(int count) {
    return IntStream.range(0, count)
        .filter(t -> t % Math.max(1, count / ROWS_PER_CURVE) == 0 || t == count - 1);
  }
}
