package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class FragilityRunTest {
  private static final String IDA =
      Samples.STUDY.replace("tornado: {}", "fragility: {methods: [ida], hazard: HAZARD}");

  @TempDir Path folder;

  private double rate(String hazard, String... options) throws IOException {
    isoquake(
            Stream.concat(
                    Stream.of("run", Samples.study(folder, IDA.replace("HAZARD", hazard))),
                    Arrays.stream(options))
                .toArray())
        .exits(0);
    return Tables.value(folder.resolve("study-results/fragility.csv"), "value", "annual_rate");
  }

  @Test
  void aHazardFileGivesWhatItsPowerLawGivesOnEitherEngine() throws IOException {
    Outside.opensees();
    double law = rate("{intensity: 0.1 g, annual_rate: 0.01, exponent: 2}");
    Files.writeString(
        folder.resolve("a.csv"),
        "Site 7\r\n\r\nPGA (gal);Return period\r\n98,0665;100\r\n980,665;10000\r\n",
        StandardCharsets.UTF_16);
    Files.writeString(folder.resolve("b.csv"), "0.1 1D-2\n0.2 2.5e-3\n1 1e-4\n");
    assertThat(rate("{file: a.csv}")).isCloseTo(law, withinPercentage(1e-6));
    assertThat(rate("{file: b.csv, unit: g}", "--engine", "opensees"))
        .isCloseTo(law, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pga,rate                 | does not give the unit
          PGA (g),PoE              | the time span
          PGA (g),return period    | fall as the intensity rises
          """)
  void aHazardFileIsNeverGuessedAt(String heading, String message) throws IOException {
    Path study = Samples.study(folder, IDA.replace("HAZARD", "{file: h.csv}"));
    Files.writeString(folder.resolve("h.csv"), heading + "\n0.1,0.01\n1,0.0001\n");
    assertThat(isoquake("check", study).exits(2).err()).contains(message);
  }

  @Test
  void countsThatIdentifyNoCurveLeaveEmptyCellsAndTablesIgnoreTheJobs() throws IOException {
    Path study =
        Samples.study(
            folder,
            Samples.STUDY
                .replace("100 mm", "90 m")
                .replace("intensity:", "intensity:\n  measure: sa\n  period: 2 s")
                .replace(
                    "tornado: {}",
                    "fragility: {methods: [stripes, ida], samples: 3}\n"
                        + "  monte_carlo: {samples: 50}"));
    assertThat(
            isoquake(
                    "run",
                    study,
                    "--jobs",
                    1,
                    "--out",
                    folder.resolve("one"),
                    "--opensees",
                    "false")
                .exits(0)
                .out())
        .contains("add intensity levels above the highest", "not cross-checked");
    isoquake("run", study, "--jobs", 3, "--out", folder.resolve("three")).exits(0);
    assertThat(Tables.where(folder.resolve("one/fragility.csv"), "stripes"))
        // The median, the dispersion, and the three rows of its split.
        .hasSize(5)
        .allMatch(row -> row.get("value").isEmpty());
    for (String table : List.of("runs.csv", "monte-carlo.csv", "ida.csv")) {
      assertThat(folder.resolve("one").resolve(table))
          .hasSameTextualContentAs(folder.resolve("three").resolve(table));
    }
  }

  @Test
  void withoutOpenSeesTheReportSaysThatNoCheckWasMade() throws Exception {
    Invocation run =
        Outside.execute(
            folder,
            List.of(
                "env",
                "-i",
                "HOME=" + folder,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                "--no-page",
                Samples.study(folder, Samples.STUDY).toString()));
    assertThat(run.exits(0).out())
        .contains("no cross-check was made, because OpenSees was not found");
  }
}
