package org.isoquake.workflow.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.input.Memo;
import org.isoquake.motion.ConditionalMatch;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.study.CrossCheckChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.study.folder.ResultsFolder;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Setups;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionalSelectionTest {
  private static final int RECORDINGS = 12;
  private static final double LEVEL = 2;
  private static final String FRAME =
"""
model:
  type: frame
  bays: {x: [6 m], y: [6 m]}
  damping: {ratio: 0.05}
  sections: {steel: {area: 0.01 m2, inertia: 1e-4 m4, modulus: 200 GPa, unit_weight: 77 kN/m3}}
  levels: [{storey: {height: 3 m, columns: steel, beams: steel, floor_load: 5 kPa}}]
""";
  private static final String RECORDS =
"""
intensity: {measure: sa, period: 0.5 s, levels: {rare: 2 m/s2, extreme: 6 m/s2}}
records:
  catalogue: catalogue.csv
  select:
    method: conditional-spectrum
    scenario: {magnitude: 7, distance: 15 km, vs30: 400 m/s}
    count: 4
""";
  private static final String STUDY = Setups.STOREY + RECORDS;

  @TempDir Path folder;

  /** Recording r has magnitude 6 + r / 10, lies at 10 + r km, and has a Vs30 of 200 + 10 r m/s. */
  private void writePool(IntUnaryOperator number) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int r = 0; r < RECORDINGS; r++) {
      String name = "r" + (10 + number.applyAsInt(r));
      Setups.writeRecord(folder.resolve(name + "x.AT2"), 2L * r, 0.5 + 0.2 * r);
      Setups.writeRecord(folder.resolve(name + "y.AT2"), 2L * r + 1, 1.5);
      rows.add(
          String.join(
              ",",
              name + "x.AT2",
              name + "y.AT2",
              "quake " + r % 3,
              "" + (60 + r) / 10.0,
              "" + (10 + r),
              "" + (200 + 10 * r)));
    }
    Files.writeString(
        folder.resolve("catalogue.csv"),
        "file_x,file_y,event,magnitude,distance_km,vs30\n"
            + rows.stream().sorted().collect(Collectors.joining("\n")));
  }

  @BeforeEach
  void writePool() throws IOException {
    writePool(r -> r);
  }

  private static ConditionalMatch match(Setup setup) {
    return setup.suite().at(LEVEL).provenance().match().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"false, false, 4", "false, true, 8", "true, true, 4"})
  void theMatchedSpectraAreThoseOfTheRuns(boolean frame, boolean pairs, int runs)
      throws IOException {
    String study =
        (frame ? FRAME : Setups.STOREY)
            + RECORDS
            + "    pairs: "
            + pairs
            + "\n  prepare: {trim: [5 %, 95 %]}\n";
    for (String measure : List.of("sa, period: 0.5 s", "average_sa, periods: [0.3 s, 0.8 s]")) {
      Setup setup = Setups.read(folder, Setups.edit(study, "sa, period: 0.5 s", measure));
      Suite suite = setup.suite().at(LEVEL);
      assertThat(suite.size()).isEqualTo(runs);
      for (int r = 0; r < runs; r++) {
        double scale = setup.suite().scale(r, LEVEL);
        double[] run =
            ResponseSpectrum.of(
                suite.recordings().get(r).changed(motion -> motion.scaled(scale)),
                match(setup).target().periods(),
                0.05);
        assertThat(match(setup).logSpectra().get(r))
            .containsExactly(Arrays.stream(run).map(Math::log).toArray(), within(1e-9));
      }
    }
  }

  @Test
  void namesAndOrderDoNotMatter() throws IOException {
    double[][] before = match(Setups.read(folder, STUDY)).logSpectra().toArray(double[][]::new);
    writePool(r -> (5 * r + 3) % RECORDINGS);
    assertThat(match(Setups.read(folder, STUDY)).logSpectra().toArray(double[][]::new))
        .isDeepEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"magnitude|[6.25, 6.35]", "distance|[12.5 km, 13.5 km]", "vs30|[225 m/s, 235 m/s]"})
  void aRangeExcludesTheRecordsOutsideIt(String key, String range) throws IOException {
    Setup setup = Setups.read(folder, STUDY + "    " + key + ": " + range);
    assertThat(setup.suite().at(LEVEL).names()).containsExactlyInAnyOrder("r13x.AT2", "r13y.AT2");
    assertThat(Setups.warnings(setup))
        .contains(
            "The level 'rare' has only 2 of the 4 records requested. Of the pool of 24 records, '"
                + key
                + "' excludes 22.",
            "too small to match");
  }

  @Test
  void theLimitPerEarthquakeIsKept() throws IOException {
    Setup setup = Setups.read(folder, STUDY + "    per_event: 1\n    max_scale: 1000");
    assertThat(match(setup).about())
        .extracting(about -> about.event())
        .containsExactlyInAnyOrder("quake 0", "quake 1", "quake 2");
    assertThat(Setups.warnings(setup)).contains("only 3 of the 4", "'per_event' excludes 21");
  }

  @Test
  void theLimitOnScaleFactorsHoldsForEachComponentOfAPair() throws IOException {
    String all =
        Setups.edit(Setups.edit(STUDY, "count: 4", "count: 12"), ", extreme: 6 m/s2", "")
            + "    pairs: true\n    max_scale: ";
    Suite free = Setups.read(folder, all + 1000).suite().at(LEVEL);
    List<String> within = new ArrayList<>();
    for (int r = 0; r < free.size(); r += 2) {
      if (IntStream.of(r, r + 1)
          .allMatch(run -> Math.abs(Math.log(free.scale(run, LEVEL))) <= Math.log(2))) {
        within.addAll(free.names().subList(r, r + 2));
      }
    }
    Setup limited = Setups.read(folder, all + 2);
    assertThat(limited.suite().at(LEVEL).names()).hasSizeBetween(2, 22).isEqualTo(within);
    assertThat(Setups.warnings(limited))
        .contains("'max_scale' excludes " + (RECORDINGS - within.size() / 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{rare: 2 m/s2, extreme: 6 m/s2}|as-given|cannot be run as-given",
        ", levels: {rare: 2 m/s2, extreme: 6 m/s2}|''|Add 'levels' under 'intensity'",
        "extreme: 6 m/s2|extreme: 900 m/s2|for the level 'extreme'. Of the pool of 24 records,"
            + " 'max_scale' excludes 24.",
        "records:|records:@  synthetic: {count: 1, spectrum: {code: asce7, sds: 1 g, sd1: 0.6"
            + " g}}|Remove 'synthetic'"
      })
  void whatCannotBeSelectedIsRefused(String from, String to, String reason) {
    assertThatThrownBy(() -> Setups.read(folder, Setups.edit(STUDY, from, to.replace('@', '\n'))))
        .hasMessageContaining(reason);
  }

  @Test
  void theResultsFolderKeepsTheSpectraUntilARecordOrItsPreparationChanges() throws IOException {
    Path study = Files.writeString(folder.resolve("study.yaml"), STUDY);
    Path out = folder.resolve("out");
    RunOptions options = new RunOptions().out(out).page(false).crossCheck(CrossCheckChoice.NONE);
    Study.read(study, options).run(options);
    assertThat(Files.readAllLines(out.resolve("conditional-records.csv"))).hasSize(9);
    assertThat(Files.readAllLines(out.resolve("conditional-spectrum.csv")))
        .filteredOn(row -> row.startsWith("rare,0.5,"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(Double.parseDouble(row.split(",", -1)[2]))
                    .isCloseTo(LEVEL, within(1e-9)));
    Path kept = ResultsFolder.spectra(out);
    assertThat(computesSpectra(STUDY, kept)).isFalse();
    assertThat(computesSpectra(STUDY + "  prepare: {baseline: 1}", kept)).isTrue();
    assertThat(computesSpectra(Setups.edit(STUDY, "0.5 s", "0.6 s"), kept)).isTrue();
    byte[] damaged = Files.readAllBytes(kept);
    damaged[damaged.length - 9] ^= 1;
    assertThat(computesSpectra(STUDY, Files.write(folder.resolve("damaged"), damaged))).isTrue();
    writePool(r -> r + 20);
    assertThat(computesSpectra(STUDY, kept)).isFalse();
    Setups.writeRecord(folder.resolve("r30x.AT2"), 99, 1);
    assertThat(computesSpectra(STUDY, kept)).isTrue();
  }

  private boolean computesSpectra(String study, Path kept) throws IOException {
    Memo memo = new Memo(Optional.of(kept));
    StudyFormat.setup(
            StudyFormat.open(Files.writeString(folder.resolve("study.yaml"), study), memo))
        .file()
        .requireSound();
    return memo.unsaved();
  }
}
