package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Provenance;
import org.isoquake.motion.Suite;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files shake a frame along x, y and z, and with which factors. */
class ComponentsTest {
  private static final String FRAME =
      """
      model:
        type: frame
        bays: {x: [5 m], y: [6 m]}
        concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
        sections:
          member: {width: 500 mm, depth: 500 mm, elastic: true}
        damping: {ratio: 0.03}
        levels:
          - storey: {height: 3.6 m, columns: member, beams: member, floor_load: 8 kPa}
      responses: [max_drift]
      """;
  private static final String SELECT =
      "select: {method: best-fit, count: 5, max_scale: 1000, spectrum: {code: asce7, sds: 2 g, sd1:"
          + " 1 g}}";

  @TempDir Path folder;
  private int seed;

  /** Two earthquakes at one station. Each file is known by its peak, in m/s2. */
  @BeforeEach
  void writeRecords() throws IOException {
    for (int quake = 1; quake <= 2; quake++) {
      for (int axis = 0; axis < 3; axis++) {
        write("eq" + quake + "/STA_HN" + "ENZ".charAt(axis) + ".txt", quake + 0.1 * axis);
      }
    }
  }

  private void write(String name, double peak) throws IOException {
    GroundMotion motion = Samples.motion(++seed, 200, 0.02).scaled(peak);
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    Files.writeString(
        folder.resolve(name),
        IntStream.range(0, motion.size())
            .mapToObj(i -> motion.sample(i) + "\n")
            .collect(Collectors.joining("", "Acceleration (m/s2), dt = 0.02\n", "")));
  }

  private Path study(String records, String levels) throws IOException {
    return Files.writeString(
        folder.resolve("study.yaml"),
        FRAME + "records: {" + records + "}\nintensity: {levels: " + levels + "}\n");
  }

  private Suite suite(String records, String levels) throws IOException {
    return StudyFormat.setup(StudyFormat.open(study(records, levels))).suite();
  }

  private void catalogue(String text) throws IOException {
    Files.writeString(folder.resolve("list.csv"), text == null ? "" : text.replace('~', '\n'));
  }

  /** The peaks with which each record shakes the frame along x, y and z. */
  private static double[] peaks(Suite suite, double level) {
    return IntStream.range(0, suite.size())
        .boxed()
        .flatMapToDouble(
            r ->
                suite.recordings().get(r).all().stream()
                    .mapToDouble(motion -> suite.scale(r, level) * motion.peak()))
        .toArray();
  }

  private void assertPeaksAsGiven(String records, double... expected) throws IOException {
    Suite suite = suite(records, "as-given");
    assertThat(peaks(suite, suite.asGiven())).containsExactly(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          files: [eq1, eq2], vertical: true |
          files: '*/*.txt', vertical: true |
          files: ['*/*E.txt', eq2/STA_HNZ.txt, eq1/STA_HNZ.txt], files_y: '*/*N.txt', vertical: true |
          files: [eq1, eq2], files_z: [eq1, eq2] |
          catalogue: list.csv, vertical: true | file y,file z,file x~eq1/STA_HNN.txt,eq1/STA_HNZ.txt,eq1/STA_HNE.txt~eq2\\STA_HNN.txt,eq2\\STA_HNZ.txt,eq2\\STA_HNE.txt
          files: [eq1, eq2], catalogue: list.csv, vertical: true | file x,file y,file z~./eq2/STA_HNE.txt,./eq2/STA_HNN.txt,./eq2/STA_HNZ.txt~old/eq1/STA_HNE.txt,old/eq1/STA_HNN.txt,old/eq1/STA_HNZ.txt
          """)
  void filesOfOneNameStayWithTheirOwnFolder(String records, String list) throws IOException {
    catalogue(list);
    assertPeaksAsGiven(records, 1, 1.1, 1.2, 2, 2.1, 2.2);
  }

  @Test
  void nothingIsBorrowedFromAnotherEarthquake() throws IOException {
    assertPeaksAsGiven("files: [eq1/STA_HNE.txt, eq2/STA_HNE.txt]", 1, 2);
    assertPeaksAsGiven("files: [eq1/STA_HNE.txt, 'eq2/*[NZ].txt'], vertical: true", 1, 2.1, 2.2);
    catalogue("file,scale~eq1/STA_HNE.txt,3");
    assertPeaksAsGiven("files: eq2/STA_HNE.txt, catalogue: list.csv", 2);
    catalogue("file,scale~STA_HNE.txt,3");
    assertThat(
            Invocation.isoquake(
                    "check", study("files: [eq1, eq2], catalogue: list.csv", "as-given"))
                .exits(2)
                .err())
        .contains("Add the folder to the file's name in the catalogue");
  }

  @Test
  void foldersThatNameComponentsHoldOneRecording() throws IOException {
    write("h1/quake.txt", 1);
    write("h2/quake.txt", 2);
    assertPeaksAsGiven("files: [h1, h2]", 1, 2);
  }

  @Test
  void aFileThatOnlyTheCatalogueCallsVerticalIsNotRunHorizontally() throws IOException {
    write("three/a.txt", 1);
    write("three/b.txt", 2);
    write("three/c.txt", 3);
    catalogue("file x,file y,file z~c.txt,a.txt,b.txt");
    assertPeaksAsGiven("files: three, catalogue: list.csv, vertical: true", 3, 1, 2);
    assertPeaksAsGiven("files: three, catalogue: list.csv", 3, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | 1   | 1 | files: [{path: $E, scale: 3}], files_y: $N, files_z: $Z |
          1 | 0.3 | 1 | files: $E, files_y: [{path: $N, scale: 0.3}], files_z: $Z |
          1 | 1   | 2 | files: $E, files_y: $N, files_z: [{path: $Z, scale: 2}] |
          1 | 0.3 | 2 | files: [$E, {path: $N, scale: 0.3}, {path: $Z, scale: 2}], vertical: true |
          3 | 3   | 3 | files: [{path: eq1, scale: 3}], vertical: true |
          3 | 3   | 3 | catalogue: list.csv, vertical: true | file x,file y,file z,scale~$E,$N,$Z,3
          3 | 1   | 1 | catalogue: list.csv, vertical: true | file x,file y,file z,scale x~$E,$N,$Z,3
          1 | 0.3 | 1 | catalogue: list.csv, vertical: true | file x,file y,file z,Y scale~$E,$N,$Z,0.3
          3 | 3   | 2 | catalogue: list.csv, vertical: true | file 1,file 2,file v,scale z,SF~$E,$N,$Z,2,3
          3 | 0.3 | 1 | catalogue: list.csv, files_z: $Z | file 1,file 2,scale 2,scale 1~$E,$N,0.3,3
          1 | 0.3 | 2 | files: eq1, catalogue: list.csv, vertical: true | file,scale~$E,~$N,0.3~$Z,2
          1 | 0.3 | 1 | files: $E, files_y: $N, files_z: $Z, catalogue: list.csv | file,scale y~$E,0.3
          3 | 3   | 3 | files: eq1, catalogue: list.csv, vertical: true | file,scale~$E,3~$N,3
          """)
  void aScaleAppliesToItsOwnComponent(double x, double y, double z, String records, String list)
      throws IOException {
    String paths = "eq1/STA_HN$1.txt";
    catalogue(list == null ? "" : list.replaceAll("\\$(.)", paths));
    String keys = records.replaceAll("\\$(.)", paths);
    assertPeaksAsGiven(keys, x, 1.1 * y, 1.2 * z);
    assertThat(suite(keys, "as-given").provenance().filesOf(0))
        .extracting(Provenance.ComponentFile::scale)
        .containsExactly(x, y, z);
    // A level of 4 m/s2 is the geometric mean of the horizontal peaks as they are run.
    double whole = 4 / Math.sqrt(x * 1.1 * y);
    assertThat(peaks(suite(keys, "[4 m/s2]"), 4))
        .containsExactly(new double[] {whole * x, whole * 1.1 * y, whole * 1.2 * z}, within(1e-9));
  }

  /** Columns 1 to 3 of the file have peaks of 1, 2 and 4 m/s2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 0.6 4 | files: [{$F, channels: [1]}], files_y: [{$F, channels: [2], scale: 0.3}], vertical: true
          0.3 2 4 | files: [{$F, channels: [1], scale: 0.3}], files_y: [{$F, channels: [2]}], vertical: true
          3 6 4   | files: [{$F, channels: horizontal, scale: 3}], vertical: true
          3 6 12  | files: [{$F, scale: 3}], vertical: true
          1 0.6 4 0.3 2 4 | files: [{$F, channels: [1]}, {$F, channels: [1], scale: 0.3}], files_y: [{$F, channels: [2], scale: 0.3}, {$F, channels: [2]}], vertical: true
          1 2 4 2 1 4 | files: [{$F, channels: [1]}, {$F, channels: [2]}], files_y: [{$F, channels: [2]}, {$F, channels: [1]}], files_z: [{$F}, {$F}]
          """)
  void aScaleAppliesToTheChannelsThatItsPathNames(String expected, String records)
      throws IOException {
    List<GroundMotion> motions =
        IntStream.range(0, 3)
            .mapToObj(axis -> Samples.motion(axis, 200, 0.02).scaled(1 << axis))
            .toList();
    Files.writeString(
        folder.resolve("all.csv"),
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    0.02 * i
                        + ","
                        + motions.get(0).sample(i)
                        + ","
                        + motions.get(1).sample(i)
                        + ","
                        + motions.get(2).sample(i)
                        + "\n")
            .collect(Collectors.joining("", "Time (s),EW (m/s2),NS (m/s2),UD (m/s2)\n", "")));
    assertPeaksAsGiven(records.replace("$F", "path: all.csv"), numbers(expected));
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 1.1 1 2.1 2 2.1   | files: [$1E, $1E, $2E], files_y: [$1N, $2N, $2N]
          1 0.33 0.3 1.1      | files: [$1E, {path: $1E, scale: 0.3}], files_y: [{path: $1N, scale: 0.3}, $1N]
          1 1.1               | files: [$1E, {path: $1E, scale: 1}], files_y: [$1N, $1N]
          1 1.1 1.2 1 1.1 2.2 | files: [$1E, $1E], files_y: [$1N, $1N], files_z: [$1Z, $2Z]
          1 1.1 2 2.2         | files: [eq1, {path: eq1, scale: 2}]
          1 1.1               | files: [eq1, $1E]
          1 1.1 1.2 2 2.1 2.2 | files: [eq1, eq1, eq2], files_z: [eq1, eq1, eq2]
          1 1.1 2.4           | files: [eq1, {path: $1Z, scale: 2}], vertical: true
          """)
  void onlyWholeRecordingsAreRepeats(String expected, String records) throws IOException {
    String keys = records.replaceAll("\\$(.)(.)", "eq$1/STA_HN$2.txt");
    Invocation.isoquake("check", study(keys, "as-given")).exits(0);
    assertPeaksAsGiven(keys, numbers(expected));
    assertThat(suite(keys, "as-given").names()).doesNotHaveDuplicates();
  }

  @Test
  void recordsOfTheSameFilesAreNamedByTheirFactors() throws IOException {
    String files = "files: [eq1, {path: eq1, scale: 2}]";
    assertThat(suite(files, "as-given").names())
        .containsExactly(
            "STA_HNE.txt + STA_HNN.txt", "STA_HNE.txt (scale 2) + STA_HNN.txt (scale 2)");
    assertThat(
            Invocation.isoquake("check", study(files + ", vertical: true", "as-given"))
                .exits(2)
                .err())
        .contains("different scale factors");
  }

  @Test
  void aSelectionTakesOnlyRecordingsWithEveryComponent() throws IOException {
    write("eq3/STA_HNE.txt", 3);
    Files.delete(folder.resolve("eq2/STA_HNZ.txt"));
    String files = "files: [eq1, eq2, eq3], " + SELECT;
    assertThat(suite(files, "as-given").recordings())
        .hasSize(2)
        .allMatch(recording -> recording.components().size() == 2);
    assertThat(suite(files + ", vertical: true", "as-given").provenance().files())
        .singleElement()
        .satisfies(
            chosen ->
                assertThat(chosen)
                    .extracting(Provenance.ComponentFile::path)
                    .containsExactly("eq1/STA_HNE.txt", "eq1/STA_HNN.txt", "eq1/STA_HNZ.txt"));
    assertThat(
            Invocation.isoquake("check", study("files: eq3, " + SELECT, "as-given")).exits(2).err())
        .contains("none has two horizontal components");
  }

  @Test
  void checkAndTheTableListEveryFile() throws IOException {
    Path study =
        study("files: [{path: eq1, scale: 2}], files_z: [{path: eq1, scale: 0.5}]", "as-given");
    assertThat(Invocation.isoquake("check", study).exits(0).out())
        .contains(
            "x: eq1/STA_HNE.txt, scale 2",
            "y: eq1/STA_HNN.txt, scale 2",
            "z: eq1/STA_HNZ.txt, scale 0.5");
    Invocation.isoquake("run", study, "--cross-check", "none").exits(0);
    assertThat(Tables.read(folder.resolve("study-results/records.csv")).get(0))
        .containsAllEntriesOf(Map.of("file_y", "eq1/STA_HNN.txt", "scale_z", "0.5"))
        .containsKeys("record", "samples", "time_step", "pga", "intensity");
  }

  /** The target's PGA is 0.4 SDS, which is 0.8 g. */
  @ParameterizedTest
  @CsvSource({"as-given, ''", "[0.8 g], ''", "[0.4 g], ', scaled by 0.5'"})
  void theLegendSaysWhenTheTargetIsScaled(String levels, String remark) throws IOException {
    Invocation.isoquake("run", study("files: eq1, " + SELECT, levels), "--cross-check", "none")
        .exits(0);
    String figure = Files.readString(folder.resolve("study-results/figures/spectra.svg"));
    assertThat(figure.contains("scaled by")).isEqualTo(!remark.isEmpty());
    assertThat(figure).contains("ASCE 7", remark);
    assertThat(
            Files.readString(folder.resolve("study-results/report.html"))
                .contains("the scale factors of the selection are replaced"))
        .isEqualTo(!levels.equals("as-given"));
  }

  @Test
  void peersFlatfileFindsTheFilesThatItsWebSiteDelivers() throws IOException {
    for (String name : List.of("RSN7_NORTH_AAA000", "RSN7_NORTH_AAA090", "RSN9_SOUTH_AAA000")) {
      write("peer/" + name + ".AT2", seed);
    }
    catalogue(
        "Record Sequence Number,Earthquake Name,YEAR,Earthquake Magnitude,EpiD (km),ClstD (km),"
            + "Vs30 (m/s) selected for analysis,File Name (Horizontal 1),File Name (Horizontal 2),"
            + "File Name (Vertical),Factor"
            + "~7,Northvale,2001,6.5,30,12.5,400,NORTH\\AAA090.AT2,NORTH\\AAA000.AT2,-999,1.25"
            + "~9,Southvale,2002,7.1,40,-999,-999,SOUTH\\AAA000.AT2,-999.0,-999,1.25");
    String files = "files: peer, catalogue: list.csv";
    assertPeaksAsGiven(files, 7, 6, 8);
    assertThat(
            suite(files + ", " + SELECT, "as-given")
                .provenance()
                .selection()
                .orElseThrow()
                .chosen())
        .singleElement()
        .extracting(chosen -> chosen.about())
        .extracting("event", "magnitude", "distance", "vs30")
        .containsExactly("Northvale 2001", 6.5, 12_500.0, 400.0);
    assertThat(Invocation.isoquake("check", study(files, "as-given")).out())
        .contains("PEER's flatfile", "the distance from 'ClstD (km)'", "no scale factor");
  }

  @ParameterizedTest
  @CsvSource({
    "Scale factor, 3, the scale factor from 'Scale factor'",
    "Factor, 3, The column 'Factor' is assumed to contain scale factors",
    "Filter factor, 1, no scale factor"
  })
  void checkShowsWhichColumnIsTheScale(String heading, double peak, String shown)
      throws IOException {
    catalogue("file," + heading + "~eq1/STA_HNE.txt,3");
    assertPeaksAsGiven("catalogue: list.csv", peak);
    assertThat(Invocation.isoquake("check", folder.resolve("study.yaml")).out()).contains(shown);
  }
}
