package org.isoquake.benchmark;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isoquake.calibration.fit.Calibration;
import org.isoquake.calibration.fit.Calibrator;
import org.isoquake.calibration.fit.Coefficient;
import org.isoquake.calibration.fit.FittedValue;
import org.isoquake.testing.SimulatedTest;

/** How often the intervals of a calibration cover the parameters of a simulated bearing. */
final class CoverageBenchmark {
  private static final int TRIALS = Integer.getInteger("trials", 50);

  private static final double DISPLACEMENT_NOISE =
      Double.parseDouble(System.getProperty("noise", "5e-5"));

  private CoverageBenchmark() {}

  static void run(Workbench bench) {
    SimulatedTest.ALL.forEach(
        (name, test) -> {
          if (name.matches(System.getProperty("studies", ".*"))) {
            for (double correlation : new double[] {0, 0.8}) {
              count(name, test, correlation);
            }
          }
        });
  }

  private static void count(String name, SimulatedTest test, double correlation) {
    Map<Coefficient, Integer> covered = new TreeMap<>();
    int rightForm = 0;
    for (int seed = 1; seed <= TRIALS; seed++) {
      Calibration fit =
          Calibrator.fit(
              List.of(test.measured(seed, correlation, DISPLACEMENT_NOISE)), test.request());
      rightForm += fit.estimates().keySet().equals(test.truth().keySet()) ? 1 : 0;
      test.truth()
          .forEach(
              (coefficient, value) -> {
                FittedValue estimate = fit.estimates().get(coefficient);
                covered.merge(
                    coefficient,
                    estimate != null
                            && estimate.interval().lower() <= value
                            && value <= estimate.interval().upper()
                        ? 1
                        : 0,
                    Integer::sum);
              });
    }
    Workbench.say(
        "%s, noise correlated by %.1f: the right effects in %d of %d tests; %.1f%% of the intervals"
            + " cover; by parameter: %s",
        name,
        correlation,
        rightForm,
        TRIALS,
        100.0
            * covered.values().stream().mapToInt(Integer::intValue).sum()
            / (TRIALS * covered.size()),
        covered);
  }
}
