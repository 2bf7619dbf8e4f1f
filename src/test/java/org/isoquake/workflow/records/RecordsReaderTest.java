package org.isoquake.workflow.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Setups.writeRecord;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.assertj.core.data.Offset;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.motion.Provenance;
import org.isoquake.motion.Recording;
import org.isoquake.motion.Suite;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.study.file.StudyException;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Setups;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsReaderTest {
  private static final String FRAME =
      """
      model:
        type: frame
        bays: {x: [6 m], y: [6 m]}
        damping: {ratio: 0.05}
        sections: {steel: {area: 0.01 m2, inertia: 1e-4 m4, modulus: 200 GPa, unit_weight: 77 kN/m3}}
        levels: [{storey: {height: 3 m, columns: steel, beams: steel, floor_load: 5 kPa}}]
      """;
  private static final String AS_GIVEN = "\nintensity: {levels: as-given}";
  private static final Offset<Double> ROUNDING = within(1e-6);

  @TempDir Path folder;

  @BeforeEach
  void writeRecords() throws IOException {
    for (String name : List.of("a", "b", "c", "d")) {
      int number = name.charAt(0) - 'a' + 1;
      writeRecord(folder.resolve(name + ".AT2"), number, number);
    }
    Files.writeString(folder.resolve("fine.AT2"), Samples.at2(Samples.motion(5, 101, 0.01)));
    Files.writeString(
        folder.resolve("zero.AT2"), Samples.at2(Samples.motion(5, 101, 0.02).scaled(0)));
    Files.writeString(
        folder.resolve("up.AT2"),
        Samples.at2(Samples.motion(6, 101, 0.02)).replace("Nowhere, 0", "Nowhere, UP"));
  }

  private Setup shear(String records) throws IOException {
    return Setups.read(folder, Setups.STOREY + "records: " + records);
  }

  private Setup frame(String records) throws IOException {
    return Setups.read(folder, FRAME + "records: " + records);
  }

  private void catalogue(String... rows) throws IOException {
    Files.write(folder.resolve("list.csv"), List.of(rows));
  }

  @Test
  void aLevelScalesEachRecordByItsOwnPeak() throws IOException {
    Setup setup =
        shear("{files: [b.AT2, d.AT2]}\nintensity: {levels: {major: 3 m/s2, minor: 0.1 g}}");
    assertThat(setup.levels()).extracting(IntensityLevel::name).containsExactly("major", "minor");
    assertThat(setup.levels().get(1).intensity()).isCloseTo(0.980665, ROUNDING);
    assertThat(setup.suite().scale(0, 3)).isCloseTo(1.5, ROUNDING);
    assertThat(setup.suite().scale(1, 3)).isCloseTo(0.75, ROUNDING);
    assertThat(setup.seismicInput().shownLevel().name()).isEqualTo("major");
  }

  @Test
  void withoutLevelsTheMedianRecordIsShown() throws IOException {
    assertThat(shear("{files: [a.AT2, b.AT2, d.AT2]}").seismicInput().shownLevel().intensity())
        .isCloseTo(2, ROUNDING);
  }

  @Test
  void asGivenKeepsEachFactorAndStandsAtTheGeometricMean() throws IOException {
    Setup setup = shear("{files: [{path: a.AT2, scale: 9}, d.AT2]}" + AS_GIVEN);
    double level = setup.levels().get(0).intensity();
    assertThat(level).isCloseTo(Math.sqrt(9 * 4), ROUNDING);
    assertThat(setup.suite().scale(0, level)).isEqualTo(9);
    assertThat(setup.suite().scale(1, level)).isEqualTo(1);
    assertThat(Setups.warnings(setup)).contains("No scale factor is given for 1 of the 2 records");
  }

  @Test
  void componentsKeepTheRatiosOfTheirFactors() throws IOException {
    Setup setup =
        frame(
            "{files: [{path: a.AT2, scale: 2}], files_y: [{path: b.AT2, scale: 3}], files_z:"
                + " [{path: up.AT2, scale: 5}]}"
                + AS_GIVEN);
    Recording recording = setup.suite().recordings().get(0);
    double scale = setup.suite().scale(0, setup.suite().asGiven());
    assertThat(recording.name()).isEqualTo("a.AT2 + b.AT2");
    assertThat(scale * recording.first().peak()).isCloseTo(2 * 1, ROUNDING);
    assertThat(scale * recording.components().get(1).peak()).isCloseTo(3 * 2, ROUNDING);
    assertThat(scale * recording.vertical().orElseThrow().peak()).isCloseTo(5 * 1, ROUNDING);
    Chapter chapter = chapter(setup);
    assertThat(Setups.rows(chapter, "records").get(0))
        .endsWith("a.AT2", 2.0, "b.AT2", 3.0, "up.AT2", 5.0);
  }

  @Test
  void aRowOfACataloguePairsItsFilesAndScalesAllThree() throws IOException {
    catalogue("file_x,file_y,file_z,scale", "c.AT2,a.AT2,up.AT2,1.5", "b.AT2,d.AT2,,2");
    Setup setup = frame("{catalogue: list.csv, vertical: true}" + AS_GIVEN);
    assertThat(setup.suite().names()).containsExactly("c.AT2 + a.AT2", "b.AT2 + d.AT2");
    assertThat(setup.suite().provenance().filesOf(0))
        .extracting(Provenance.ComponentFile::path, Provenance.ComponentFile::scale)
        .containsExactly(tuple("c.AT2", 1.5), tuple("a.AT2", 1.5), tuple("up.AT2", 1.5));
    assertThat(Setups.warnings(setup))
        .contains("no vertical component for 1 of the 2 records, such as b.AT2 + d.AT2");
  }

  @Test
  void filesOfOneNameTakeTheRowOfTheirFolder() throws IOException {
    writeRecord(folder.resolve("north/x.AT2"), 1, 1);
    writeRecord(folder.resolve("south/x.AT2"), 2, 1);
    catalogue("file,scale", "south/x.AT2,3", "north\\x.AT2,2");
    Suite suite = shear("{files: '*/x.AT2', catalogue: list.csv}" + AS_GIVEN).suite();
    assertThat(suite.names()).containsExactly("north/x.AT2", "south/x.AT2");
    assertThat(List.of(suite.scale(0, suite.asGiven()), suite.scale(1, suite.asGiven())))
        .containsExactly(2.0, 3.0);
    catalogue("file,scale", "x.AT2,3");
    assertThatThrownBy(() -> shear("{files: '*/x.AT2', catalogue: list.csv}" + AS_GIVEN))
        .hasMessageContaining("Add the folder to the file's name in the catalogue");
    catalogue("file,scale", "east/x.AT2,3", "west/x.AT2,2");
    assertThatThrownBy(() -> shear("{files: north/x.AT2, catalogue: list.csv}" + AS_GIVEN))
        .hasMessageContaining("could be any of east/x.AT2 and west/x.AT2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          file,scale;a.AT2,0              | a scale factor of 0, which must be above zero
          file,scale;a.AT2,2;a.AT2,3      | gives a.AT2 two scale factors
          file,scale;a.AT2,2;gone.AT2,3   | cannot be found (1 in all), starting with gone.AT2
          file,scale;a,2                  | The catalogue list.csv cannot be used
          """)
  void aFaultyCatalogueIsRefused(String rows, String message) throws IOException {
    catalogue(rows.split(";"));
    assertThatThrownBy(() -> shear("{catalogue: list.csv}" + AS_GIVEN))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | {}                                          | needs 'files', a 'catalogue' or 'synthetic'
          false | {files: none/*.AT2}                         | No record file matches
          false | {files: zero.AT2}                           | zero.AT2 is all zeros
          false | {catalogue: none.csv}                       | The catalogue cannot be read
          false | {files: a.AT2, files_y: b.AT2}              | Remove 'files_y'
          false | {files: a.AT2, files_z: up.AT2}             | Remove 'files_z'
          true  | {files: [a.AT2, b.AT2], files_y: c.AT2}     | 'files_y' names 1 record and 'files' names 2
          true  | {files: a.AT2, files_y: fine.AT2}           | different time steps, and cannot be a pair
          true  | {files: fine.AT2, files_z: up.AT2}          | its vertical component have different time steps
          true  | {files: a.AT2, files_y: b.AT2, files_z: [c.AT2, d.AT2]} | 'files_z' names 2 records, for 1 recording
          true  | {files: up.AT2, vertical: true}             | contains only vertical components
          false | {synthetic: {count: 1, duration: 10 s, strong_phase: [2 s, 12 s], process: {intensity: 50 cm2/s3, ground_frequency: 15 rad/s, ground_damping: 0.6, filter_frequency: 1.5 rad/s, filter_damping: 0.6}}} | must end within the duration of 10 s
          """)
  void faultyRecordsAreRefused(boolean bidirectional, String records, String message) {
    assertThatThrownBy(
            () ->
                Setups.read(
                    folder, (bidirectional ? FRAME : Setups.STOREY) + "records: " + records))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | {files: [a.AT2, a.AT2]}                     | listed more than once
          false | {files: [{path: a.AT2, scale: 2}]}          | 'scale' has no effect, because the intensity levels scale
          false | {files: up.AT2}                             | applied as horizontal ground motion
          false | {files: '{a,up}.AT2'}                       | when it reads the horizontal components: up.AT2
          true  | {files: a.AT2}                              | Give the second components
          true  | {files: a.AT2, files_y: a.AT2}              | paired with itself
          true  | {files: [{path: a.AT2, scale: 2}], files_y: b.AT2} | applies to that component alone, and b.AT2 has none
          true  | {files: [{path: a.AT2, scale: 2}], files_y: [{path: b.AT2, scale: 3}]} | Only their ratios remain
          """)
  void doubtfulRecordsAreQuestioned(boolean bidirectional, String records, String message)
      throws IOException {
    assertThat(Setups.warnings(bidirectional ? frame(records) : shear(records))).contains(message);
  }

  @Test
  void soundRecordsRaiseNoWarning() throws IOException {
    assertThat(shear("{files: [a.AT2, b.AT2]}").file().warnings()).isEmpty();
    assertThat(frame("{files: a.AT2, files_y: b.AT2, files_z: up.AT2}").file().warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {levels: [1 m/s2, 100 cm/s2]}        | Two intensity levels have the same intensity
          {levels: {}}                         | Give from 1 to 200 intensity levels
          {measure: pgv, levels: [0.3 g]}      | velocity
          {measure: sa, levels: [0.3 g]}       | 'period'
          """)
  void faultyLevelsAreRefused(String intensity, String message) {
    assertThatThrownBy(() -> shear("{files: a.AT2}\nintensity: " + intensity))
        .hasMessageContaining(message);
  }

  /**
   * A step a lifts an oscillator to a (1 + exp(-pi zeta / sqrt(1 - zeta^2))), and gives a velocity
   * a t.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {measure: pga}                                  | 2
          {measure: pgv}                                  | 8
          {measure: sa, period: 1 s}                      | 3.7089
          {measure: average_sa, periods: [0.5 s, 2 s]}    | 3.7089
          """)
  void theMeasureOfAConstantAccelerationIsItsClosedForm(String intensity, double expected)
      throws IOException {
    Files.writeString(folder.resolve("step.txt"), "200\n".repeat(801));
    assertThat(
            shear("{files: step.txt, unit: cm/s2, time_step: 0.005 s}\nintensity: " + intensity)
                .suite()
                .intensity(0))
        .isCloseTo(expected, withinPercentage(0.05));
  }

  @Test
  void aSelectionKeepsToItsBinAndSiteAndLimitsEachEvent() throws IOException {
    catalogue(
        "file,event,magnitude,distance_km,vs30",
        "a.AT2,One,7,10,400",
        "b.AT2,One,7,12,400",
        "c.AT2,Two,5,10,400",
        "d.AT2,Three,7,10,900",
        "fine.AT2,Four,7,15,400");
    String select =
        "{catalogue: list.csv, select: {method: best-fit, count: 3, per_event: 1, max_scale: 1000,"
            + " magnitude: [6, 8], vs30: [300 m/s, 500 m/s], spectrum: {code: asce7, sds: 1 g, sd1:"
            + " 0.6 g}}}";
    Suite suite = shear(select).suite();
    assertThat(suite.names()).hasSize(2).contains("fine.AT2").containsAnyOf("a.AT2", "b.AT2");
    Chapter chapter = chapter(suite);
    assertThat(Setups.rows(chapter, "selection"))
        .extracting(row -> row.get(1))
        .containsExactlyInAnyOrder("One", "Four");
    assertThatThrownBy(() -> shear(select.replace("[6, 8]", "[8, 9]")))
        .hasMessageContaining("No record could be selected");
    assertThatThrownBy(() -> frame(select))
        .hasMessageContaining("none has two horizontal components");
  }

  @Test
  void syntheticMotionsFollowTheRecordedOnesAndAreSaidToBeSynthetic() throws IOException {
    Suite suite =
        shear(
                "{files: a.AT2, synthetic: {count: 1, duration: 10 s, spectrum: {code: asce7, sds:"
                    + " 1 g, sd1: 0.6 g}}}")
            .suite();
    assertThat(suite.names()).containsExactly("a.AT2", "synthetic-01");
    // ASCE 7's spectrum starts at 0.4 SDS.
    assertThat(suite.intensity(1)).isCloseTo(0.4 * 9.80665, ROUNDING);
    assertThat(chapter(suite).warnings())
        .singleElement()
        .asString()
        .startsWith("1 of the motions are synthetic");
    assertThat(chapter(shear("{files: a.AT2}")).warnings()).isEmpty();
  }

  @Test
  void theCornersOfAFilterAreInHertz() throws IOException {
    assertThat(
            shear("{files: a.AT2, prepare: {band_pass: [0.2 Hz, 20 Hz], trim: [5 %, 95 %]}}")
                .suite()
                .provenance()
                .preparation())
        .contains("from 0.2 to 20 Hz", "from 5% to 95%");
  }

  @Test
  void anRmsAccelerationGivesTheIntensityOfKanaiAndTajimi() throws IOException {
    Setup setup =
        Setups.read(
            folder,
            Setups.STOREY
                + "excitation: {type: kanai-tajimi, rms: 2 m/s2, ground_frequency: 15 rad/s,"
                + " ground_damping: 0.6, duration: 20 s}");
    // The variance is pi S0 omega (1 + 4 zeta^2) / (2 zeta).
    assertThat(
            setup
                .seismicInput()
                .excitation()
                .orElseThrow()
                .apply(setup.space().median())
                .intensity())
        .isCloseTo(4 * 2 * 0.6 / (Math.PI * 15 * (1 + 4 * 0.36)), within(1e-9));
    assertThat(setup.seismicInput().needsEngine()).isFalse();
  }

  private static Chapter chapter(Setup setup) {
    return RecordsChapter.of(
        setup.seismicInput(), List.of(), Display.ACCELERATION, IntensityLevel::name);
  }

  private static Chapter chapter(Suite suite) {
    return RecordsChapter.of(
        new SeismicInput.Records(
            suite,
            List.of(new IntensityLevel("one", 1)),
            Set.of(),
            Optional.empty(),
            Optional.empty()),
        List.of(),
        Display.ACCELERATION,
        IntensityLevel::name);
  }
}
