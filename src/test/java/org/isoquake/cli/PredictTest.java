package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.study.Predicted;
import org.isoquake.study.Surrogates;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.isoquake.testing.SharedCases;
import org.isoquake.testing.Tables;
import org.isoquake.text.Words;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saved surrogates, against new runs at the values that they are asked at. */
@Tag("slow")
class PredictTest {
  private static final String STUDY =
      """
      variables:
        w: {distribution: lognormal, median: 1, cov: 0.1}
        k: {distribution: normal, mean: 1.3 kN/mm, cov: 0.15, min: 0.5 kN/mm}
      model:
        type: shear
        damping: {ratio: 0.05}
        levels:
          - isolation:
              mass: 500 t * w
              bearings: [{type: lead-rubber, count: 12, initial_stiffness: 15 kN/mm, post_yield_stiffness: k, characteristic_strength: 120 kN}]
          - storey: {repeat: 2, height: 3.5 m, mass: 450 t * w, stiffness: 600 kN/mm}
      records: {synthetic: {count: 6, duration: 10 s, spectrum: {code: eurocode8, ag: 0.3 g, ground: C}}}
      intensity: {levels: {low: 0.2 g, middle: 0.35 g, high: 0.5 g}}
      responses: [max_drift]
      limits: {drift: {response: max_drift, value: 0.15 %}}
      """;

  @TempDir Path folder;

  private Path run(String name, String study) throws IOException {
    Invocation.isoquake(
            "run",
            Samples.study(folder, study),
            "--out",
            folder.resolve(name),
            "--cross-check",
            "none")
        .exits(0);
    return folder.resolve(name);
  }

  private double[] driftsThere(String level) throws IOException {
    Path results =
        run(
            "there",
            STUDY
                .replace("median: 1,", "median: 1.1,")
                .replace("mean: 1.3 kN/mm", "mean: 1.5 kN/mm")
                .replace("middle: 0.35 g", "middle: " + level));
    return Tables.where(results.resolve("stripes.csv"), "middle").stream()
        .mapToDouble(row -> Tables.number(row, "value"))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadratic", "kriging"})
  void aSurfaceForetellsRunsThatItHasNotSeen(String form) throws IOException {
    Path results = run("fitted", STUDY + "analyses: {response_surface: {form: " + form + "}}\n");
    double[] drifts = driftsThere("0.42 g");
    Predicted found =
        Surrogates.read(results)
            .predict(Map.of("w", 1.1, "k", 1.5e6, "pga", 0.42 * 9.80665))
            .get(0);
    assertThat(found.value()).isCloseTo(StatUtils.geometricMean(drifts), withinPercentage(2));
    assertThat(found.warnings()).isEmpty();
    assertThat(found.probabilities().get("drift"))
        .isCloseTo(
            new NormalDistribution()
                .cumulativeProbability(Math.log(found.value() / 0.0015) / found.deviation()),
            within(1e-9));
    assertThat(
            Invocation.isoquake("predict", results, "w=1.1", "k=1500 kN/m", "pga=0.42 g")
                .exits(0)
                .out())
        .contains(Words.number(100 * found.value()) + "%")
        .doesNotContain("Warning");
    assertThat(Invocation.isoquake("predict", results, "w=1.6", "pga=0.7 g").exits(0).out())
        .contains("w is 4.7 standard deviations", "pga is outside the range")
        .doesNotContain("correlations");
    assertThat(Files.exists(results.resolve("response-surface-sobol.csv")))
        .isEqualTo(form.equals("kriging"));
  }

  @Test
  void aChaosAndAKrigingOfCorrelatedVariablesForetellTheMean() throws IOException {
    Path results =
        run(
            "fitted",
            STUDY
                + "correlations: [{variables: [w, k], matrix: [[1, 0.6], [0.6, 1]]}]\n"
                + "analyses: {chaos: {level: middle}, reliability: {methods: [kriging]}}\n");
    double mean = StatUtils.mean(driftsThere("0.35 g"));
    List<Predicted> found = Surrogates.read(results).predict(Map.of("w", 1.1, "k", 1.5e6));
    assertThat(found).extracting(Predicted::method).containsExactly("chaos", "kriging");
    assertThat(found)
        .allSatisfy(
            predicted -> assertThat(predicted.value()).isCloseTo(mean, withinPercentage(1.5)));
    assertThat(Invocation.isoquake("predict", results, "pga=0.5 g").exits(0).out())
        .contains("fitted only at 0.35 g");
    assertThat(Invocation.isoquake("predict", results, "w=2").exits(0).out())
        .contains("after correlations are removed");
  }

  @Test
  void badQuestionsAndBadFilesAreRefused() throws IOException {
    assertThat(Invocation.isoquake("predict", folder).exits(2).err())
        .contains("has no surrogates.json");
    Path results = run("fitted", STUDY + "analyses: {response_surface: {}}\n");
    Map.of(
            "k=1.5",
            "must be a stiffness",
            "W=1",
            "Did you mean 'w'",
            "w=-1",
            "outside the range of its distribution",
            "w",
            "does not have the form NAME=VALUE",
            "pga=0 g",
            "above zero")
        .forEach(
            (asked, message) ->
                assertThat(Invocation.isoquake("predict", results, asked).exits(2).err())
                    .contains(message));
    Path file = results.resolve("surrogates.json");
    String text = Files.readString(file);
    for (String spoilt :
        List.of(
            text.substring(0, text.length() / 2),
            text.replaceFirst("\"mean\":[^,}]+", "\"mean\":null"))) {
      Files.writeString(file, spoilt);
      assertThat(Invocation.isoquake("predict", results).exits(2).err())
          .contains("damaged or has been edited");
    }
    Files.writeString(file, text.replace("\"format\":1", "\"format\":2"));
    assertThat(Invocation.isoquake("predict", results).exits(2).err())
        .contains("newer version of isoquake");
  }

  @Test
  void fourBranchesAreFoundInFewRuns() throws Exception {
    SharedCases.areRight(folder, "kriging");
  }
}
