package org.isoquake.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.isoquake.testing.Invariances;
import org.isoquake.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Features in combination. {@code ./benchmark combinations} goes through thousands of the same
 * seeds.
 */
@Tag("slow")
class CombinationsTest {
  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, 36);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aStudyGivesTheSameResultsHoweverItIsWritten(long seed) throws IOException {
    Invariances.Verdict verdict = Invariances.of(seed, folder);
    assertThat(verdict.ending())
        .as(verdict.details().toString())
        .isNotEqualTo(Invariances.Ending.CHANGED);
    if (verdict.ending() == Invariances.Ending.REFUSED) {
      // The only pair of features here that is refused by design.
      assertThat(verdict.details().get(0))
          .contains("'multi_fidelity' cannot serve 'floor_spectra'");
    }
  }

  @Test
  void theSharedCasesAreRight() throws Exception {
    Outside.opensees();
    Outside.tryCases(folder, "combinations", "");
  }

  @Test
  void theHospitalRunsWithoutPDelta() throws IOException {
    String study = Files.readString(Path.of("examples/hospital.yaml"));
    assertThat(study).contains("p_delta: true");
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"),
            study
                .replace("p_delta: true", "p_delta: false")
                .replaceFirst("count: \\d+", "count: 3"));
    StudyResults results =
        Study.read(file).run(new RunOptions().page(false).crossCheck(CrossCheckChoice.NONE));
    assertThat(results.failedRuns()).isZero();
    assertThat(results.table("fragility-causes").orElseThrow().rows()).isNotEmpty();
  }
}
