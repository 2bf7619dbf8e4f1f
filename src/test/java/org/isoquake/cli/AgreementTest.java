package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random small studies, through every method that estimates the same thing. Each estimate is near a
 * plain count on the model itself, or the head of the report says that the methods disagree.
 */
@Tag("slow")
class AgreementTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  @TempDir Path folder;

  private static String storeys(Random random, String more) {
    StringBuilder variables = new StringBuilder("variables:\n");
    StringBuilder levels =
        new StringBuilder("model:\n  type: shear\n  damping: {ratio: 0.05}\n  levels:\n");
    int count = 2 + random.nextInt(2);
    for (int i = 0; i < count; i++) {
      variables.append(
          String.format(
              Locale.ROOT,
              "  k%d: {distribution: lognormal, median: 1, cov: %.3f}\n",
              i,
              random.nextDouble(0.06, 0.25)));
      levels.append(
          String.format(
              Locale.ROOT,
              "    - storey: {height: 3 m, mass: 400 t, stiffness: %.0f kN/mm * k%d%s}\n",
              420 * Math.sqrt(1 - i / (count + 0.3)) * random.nextDouble(0.85, 1.15),
              i,
              more));
    }
    return variables.toString() + levels;
  }

  private String run(String study) throws IOException {
    return Invocation.withoutPage("run", Samples.study(folder, study), "--cross-check", "none")
        .exits(0)
        .out();
  }

  private Path table(String name) {
    return folder.resolve("study-results/" + name + ".csv");
  }

  private double beta(String limit, String method) throws IOException {
    return Tables.value(table("reliability"), "beta", limit, method);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void reliabilityMethodsMeetACount(int seed) throws IOException {
    Random random = new Random(seed);
    String model =
        storeys(random, "")
            + "excitation: {type: kanai-tajimi, intensity: 40 cm2/s3, ground_frequency: 18 rad/s,"
            + " ground_damping: 0.7, duration: 20 s}\n"
            + "responses: [max_drift, floor_acceleration]\n";
    run(model + "analyses: {random_vibration: {}}");
    String limited =
        model
            + String.format(
                Locale.ROOT,
                "limits:\n"
                    + "  sway: {response: max_drift, value: %.6f}\n"
                    + "  jolt: {response: floor_acceleration, value: %.4f m/s2}\n",
                random.nextDouble(1.3, 1.6)
                    * Tables.value(
                        table("random-vibration"), "value", "expected_peak", "max_drift"),
                1.1
                    * Tables.value(
                        table("random-vibration"), "value", "expected_peak", "floor_acceleration"));
    run(limited + "analyses: {reliability: {methods: [monte-carlo], samples: 20000}}");
    Map<String, Double> counted =
        Map.of("sway", beta("sway", "monte-carlo"), "system", beta("system", "monte-carlo"));
    for (String analyses :
        List.of(
            "reliability: {methods: [form, subset]}",
            "chaos: {order: 4, samples: 300}, reliability: {methods: [form, subset, monte-carlo,"
                + " moments], samples: 20000}")) {
      String said = run(limited + "analyses: {" + analyses + "}");
      for (Map<String, String> row : Tables.read(table("reliability"))) {
        Double truth = counted.get(row.get("limit"));
        if (truth != null
            && !row.get("method").equals("first-passage")
            && !(row.get("method").equals("moments") && said.contains("methods disagree"))) {
          // The count itself is good to about 0.1, and moments are allowed 0.2 more.
          assertThat(Tables.number(row, "beta"))
              .as(row + analyses)
              .isCloseTo(truth, within(row.get("method").equals("moments") ? 0.3 : 0.15));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theFractileOfALargestHasItsConfidence(int seed) throws IOException {
    String model =
        storeys(new Random(seed), "")
            + "excitation: {type: white-noise, intensity: 40 cm2/s3, duration: 20 s}\n"
            + "responses: [max_drift]\n";
    run(
        model
            + "analyses: {confidence: {wanted: 0.9}, chaos: {order: 3, samples: 100}, monte_carlo:"
            + " {samples: 4000}}");
    for (String moment : List.of("mean", "std")) {
      assertThat(Tables.value(table("chaos"), "value", moment, "max_drift"))
          .isCloseTo(
              Tables.value(table("monte-carlo"), "value", "max_drift", moment),
              withinPercentage(moment.equals("mean") ? 0.5 : 4));
    }
    double fractile = Tables.value(table("confidence"), "value", "max_drift", "fractile");
    run(
        model
            + "limits: {f: {response: max_drift, value: "
            + fractile
            + "}}\nanalyses: {monte_carlo: {samples: 4000}}");
    // It is a first-order method.
    assertThat(Tables.value(table("monte-carlo-exceedance"), "probability", "f"))
        .isBetween(0.05, 0.16);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void fittedCurvesMeetACount(int seed) throws IOException {
    Random random = new Random(seed);
    for (int r = 0; r < 16; r++) {
      Files.writeString(
          folder.resolve("r" + r + ".AT2"),
          Samples.at2(Samples.motion(100L * seed + r, 300, 0.02)));
    }
    String model =
        storeys(random, ", yield_force: 3000 kN, hardening: 0.1")
            + "records: {files: r*.AT2}\n"
            + "intensity: {levels: [0.25 g, 0.4 g, 0.6 g]}\n"
            + "limits: {sway: {response: max_drift, value: 0.008}}\n";
    String said =
        run(
            model
                + "analyses: {monte_carlo: {samples: 200}, response_surface: {}, fragility:"
                + " {methods: [stripes, ida], samples: 20}}");
    for (Map<String, String> count : Tables.read(table("monte-carlo-exceedance"))) {
      double intensity = Double.parseDouble(count.get("level").replace(" g", "")) * 9.80665;
      List<Double> estimates =
          new ArrayList<>(
              List.of(
                  Tables.value(
                      table("response-surface-exceedance"), "probability", count.get("level"))));
      for (String method : List.of("stripes", "ida")) {
        estimates.add(
            NORMAL.cumulativeProbability(
                Math.log(intensity / Tables.value(table("fragility"), "value", method, "median"))
                    / Tables.value(table("fragility"), "value", method, "dispersion")));
      }
      // A tenth is the standard error of a share of 16 records.
      assertThat(estimates)
          .as(count + said)
          .allSatisfy(
              item -> assertThat(item).isCloseTo(Tables.number(count, "probability"), within(0.1)));
    }
  }
}
