package org.isoquake.workflow.surrogates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.analysis.kriging.Kriging;
import org.isoquake.probability.RandomSpace;
import org.isoquake.report.Display;
import org.isoquake.study.file.StudyException;
import org.isoquake.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurrogateFileTest {
  private static final String STUDY =
      """
      variables:
        a: {distribution: normal, mean: 1, cov: 0.1, min: 0.5}
        b: {distribution: lognormal, median: 1, cov: 0.2}
      """
          + Setups.STOREY
          + "limits: {cracking: {response: max_drift, value: 0.002}}";

  @TempDir Path folder;

  private SurrogateFile written(FittedFunction function) throws IOException {
    Surrogate surrogate =
        new Surrogate(
            "chaos",
            "max_drift",
            Display.plain("drift"),
            "mean",
            List.of("a", "b"),
            new double[] {2, 2},
            new double[] {1, 2},
            false,
            function,
            Optional.empty(),
            new double[0],
            Double.POSITIVE_INFINITY);
    SurrogateFile file =
        SurrogateFile.of(Setups.onRecords(folder, STUDY), List.of("Beware."), List.of(surrogate));
    file.write(folder);
    return file;
  }

  private double readBackAt(FittedFunction function, double... factors) throws IOException {
    written(function);
    SurrogateFile file = SurrogateFile.read(folder);
    return file.surrogates()
        .get(0)
        .centre()
        .function(new RandomSpace(file.variables(), file.correlations()))
        .apply(factors)
        .mean();
  }

  @Test
  void allThatWasWrittenIsReadBack() throws IOException {
    SurrogateFile file = written(new FittedFunction.Parabolic(new double[] {1, 2, 3, 4, 5, 6}));
    assertThat(SurrogateFile.read(folder)).usingRecursiveComparison().isEqualTo(file);
    assertThat(file.inputs())
        .extracting(SurrogateFile.Input::name)
        .containsExactly("a", "b", "pga");
  }

  @Test
  void aQuadraticHasItsLinearTermsAndThenItsProducts() throws IOException {
    assertThat(readBackAt(new FittedFunction.Parabolic(new double[] {1, 2, 3, 4, 5, 6}), 2, -1))
        .isEqualTo(1 + 2 * 2 - 3 + 4 * 4 - 5 * 2 + 6);
  }

  /** The terms of order 1 are 1, a and b. */
  @ParameterizedTest
  @CsvSource({"2, 0, 5", "-2, 3, 7"})
  void ofSeveralExpansionsTheLargestCounts(double a, double b, double expected) throws IOException {
    assertThat(
            readBackAt(
                new FittedFunction.Hermite(
                    1, List.of(new double[] {1, 2, 0}, new double[] {4, 0, 1})),
                a,
                b))
        .isCloseTo(expected, within(1e-12));
  }

  /** The function is a + b^2, which the parabola through the three levels of b follows exactly. */
  @Test
  void aGaussianProcessIsAParabolaBetweenItsLevels() throws IOException {
    double[][] points =
        IntStream.range(0, 15)
            .mapToObj(i -> new double[] {i % 5 - 2, 1 + Math.floorDiv(i, 5)})
            .toArray(double[][]::new);
    Kriging fit =
        Kriging.fit(
            points,
            Arrays.stream(points).mapToDouble(point -> point[0] + point[1] * point[1]).toArray());
    assertThat(readBackAt(FittedFunction.Kriged.of(fit, new double[] {1, 2, 3}), 1, 1.5))
        .isCloseTo(3.25, within(0.01));
    assertThat(readBackAt(FittedFunction.Kriged.of(fit, new double[0]), 1, 2))
        .isCloseTo(5, within(0.01));
  }

  @Test
  void theFittedRangeIsTheLargestMagnitudeOfEachFactor() {
    assertThat(Surrogate.reachOf(List.of(new double[] {1, -3}, new double[] {-2, 0.5})))
        .containsExactly(2, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"format": 2}   | was written by a newer version
          {"format": 1}   | is damaged or has been edited
          {"format": 1,   | is damaged or has been edited
          null            | is damaged or has been edited
          ''              | is damaged or has been edited
          """)
  void aFileThatCannotBeUsedIsRefused(String text, String message) throws IOException {
    assertThatThrownBy(() -> SurrogateFile.read(folder))
        .hasMessageContaining("has no surrogates.json");
    Files.writeString(folder.resolve(SurrogateFile.NAME), text);
    assertThatThrownBy(() -> SurrogateFile.read(folder))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining(message);
  }
}
