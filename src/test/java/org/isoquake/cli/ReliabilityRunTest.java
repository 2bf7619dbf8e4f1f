package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ReliabilityRunTest {
  private static final String LINEAR =
      """
      variables: {h: {distribution: normal, mean: 1, cov: 0.05}}
      model: {type: shear, damping: {ratio: 0.05}, levels: [storey: {height: 3 m / h, mass: 100 t, stiffness: 20 kN/mm}]}
      records: {files: [a.AT2, b.AT2]}
      intensity: {levels: {low: 0.1 g, high: 0.2 g}}
      limits: {sway: {response: max_drift, value: 0.005}}
      analyses: ANALYSES
      """;

  @TempDir Path folder;

  @Test
  void theReferenceStudyAgrees() throws Exception {
    isoquake("run", Outside.shared("studies/inter-storey-random.yaml"), "--out", folder).exits(0);
    Outside.compare("inter-storey-random", folder);
  }

  /** The drift is proportional to h and to the intensity, so every result follows from one run. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{chaos: {level: high, fresh_points: 4}, reliability: {methods: [moments, form]},"
            + " confidence: {level: high, capacities: [sway]}}",
        "{reliability: {level: high, methods: [moments, form]}}"
      })
  void eachAnalysisRunsOnOpenSees(String analyses) throws IOException {
    Outside.opensees();
    isoquake(
            "run",
            Samples.study(folder, LINEAR.replace("ANALYSES", analyses)),
            "--engine",
            "opensees")
        .exits(0);
    Path out = folder.resolve("study-results");
    double mean = Tables.value(out.resolve("stripe-statistics.csv"), "mean", "high");
    for (String method : List.of("moments", "form")) {
      assertThat(Tables.value(out.resolve("reliability.csv"), "beta", method))
          .isCloseTo((0.005 / mean - 1) / 0.05, within(1e-3));
    }
    if (analyses.contains("chaos")) {
      assertThat(Tables.value(out.resolve("chaos.csv"), "value", "std"))
          .isCloseTo(0.05 * mean, withinPercentage(1e-4));
      assertThat(Tables.value(out.resolve("confidence.csv"), "value", "max_drift", "adverse"))
          .isCloseTo(1.05 * mean, withinPercentage(1e-4));
      double typical =
          Math.sqrt(
              Tables.value(out.resolve("stripes.csv"), "value", "high", "a.AT2")
                  * Tables.value(out.resolve("stripes.csv"), "value", "high", "b.AT2"));
      assertThat(
              Tables.value(out.resolve("confidence.csv"), "value", "intensity_at_sway", "adverse"))
          .isCloseTo(0.2 * 9.80665 * 0.005 / typical / 1.05, withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {chaos: {level: low, samples: 3}} | more terms than the points
          {chaos: {}}                       | lacks 'level'
          {random_vibration: {}}            | needs a random excitation
          """)
  void whatIsLackingIsNamed(String analyses, String message) throws IOException {
    assertThat(
            isoquake("run", Samples.study(folder, LINEAR.replace("ANALYSES", analyses)))
                .exits(2)
                .err())
        .contains(message);
  }
}
