package org.isoquake.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.isoquake.testing.Invariances;
import org.isoquake.testing.Outside;
import org.isoquake.testing.RandomStudy;
import org.isoquake.testing.SharedCases;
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

  /** Few of the first seeds, which together have every feature that any of those has. */
  static List<Long> seeds() {
    Map<Long, Set<String>> lacking = new TreeMap<>();
    for (long seed = 0; seed < 36; seed++) {
      lacking.put(seed, new HashSet<>(new RandomStudy(seed, RandomStudy.Wording.PLAIN).features()));
    }
    List<Long> chosen = new ArrayList<>();
    while (!lacking.isEmpty()) {
      long richest =
          Collections.max(lacking.keySet(), Comparator.comparing(seed -> lacking.get(seed).size()));
      chosen.add(richest);
      Set<String> covered = lacking.remove(richest);
      lacking.values().forEach(features -> features.removeAll(covered));
      lacking.values().removeIf(Set::isEmpty);
    }
    return chosen;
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
    SharedCases.areRight(folder, "combinations");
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
