package org.isoquake.motion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.motion.format.Channel;
import org.isoquake.motion.format.Reading;
import org.isoquake.motion.format.RecordException;
import org.isoquake.motion.format.RecordFile;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.motion.format.RecordWriter;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.isoquake.text.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordFilesTest {
  private static final GroundMotion MOTION = Samples.motion(1, 60, 0.02);
  private static final Reading IN_SI =
      new Reading(Optional.of(1.0), Optional.of(0.02), Optional.empty());

  private static RecordFile read(byte[] content, String name, Reading reading) throws IOException {
    Path folder = Files.createTempDirectory("record");
    try {
      return RecordFile.read(RecordSource.of(Files.write(folder.resolve(name), content)), reading);
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static RecordFile read(String text, Reading reading) throws IOException {
    return read(text.getBytes(UTF_8), "record.txt", reading);
  }

  private static List<Path> fixtures() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("fixtures/records"))) {
      return files.sorted().toList();
    }
  }

  @Test
  void everyRealFileIsReadRightOrRefused() throws IOException {
    List<Map<String, String>> rows = Tables.read(Outside.shared("records/formats/expected.csv"));
    Map<String, Integer> seen = new HashMap<>();
    for (Map<String, String> row : rows) {
      String name = row.get("file");
      Path file = Outside.shared("records/formats/" + name);
      int place = seen.merge(name, 1, Integer::sum) - 1;
      if (row.get("how_known").matches("(REFUSE|UNEVEN).*")) {
        assertThatThrownBy(() -> RecordFile.read(RecordSource.of(file), IN_SI), "%s", name)
            .hasMessageFindingMatch("velocity|displacement|uneven|search report");
        continue;
      }
      boolean bare = name.matches("(one_c|two_c|multi_|csv/elc|simcenter|china_gbk_text/ELC).*");
      Optional<Double> unit =
          Optional.of(
                  name.contains("ELCENTRO")
                      ? 0.01
                      : name.matches(".*(dt0p01|Sylmar|FSD172).*") ? 1 : 9.80665)
              .filter(size -> bare);
      Optional<Double> step =
          Optional.of(Tables.number(row, "dt_s"))
              .filter(value -> name.matches(".*(tabasFN|IELC180.acc|multi_per_line).*"));
      RecordFile read =
          RecordFile.read(RecordSource.of(file), new Reading(unit, step, Optional.empty()));
      Channel channel = read.channels().get(place);
      assertThat(read.channels())
          .as(name)
          .hasSize((int) rows.stream().filter(other -> other.get("file").equals(name)).count());
      assertThat(channel.label()).as(name).isEqualTo(row.get("channel"));
      assertThat(channel.vertical())
          .as(name)
          .isEqualTo(row.get("channel").matches("(?i).*up|ud|u"));
      assertThat(channel.motion().size()).as(name).isEqualTo((int) Tables.number(row, "samples"));
      assertThat(channel.motion().timeStep()).as(name).isEqualTo(Tables.number(row, "dt_s"));
      assertThat(channel.motion().peak())
          .as(name)
          .isCloseTo(Tables.number(row, "pga_m_s2"), withinPercentage(1e-4));
      assertThat(read.warnings())
          .as(name)
          .hasSize(row.get("how_known").contains("MISMATCH") ? 1 : 0);
      if (bare) {
        assertThatThrownBy(() -> RecordFile.read(RecordSource.of(file), Reading.AS_STATED), name)
            .hasMessageContaining("no unit");
      }
    }
  }

  @Test
  void spectraAgreeWithPeers() throws IOException {
    Map<String, List<Map<String, String>>> byFile =
        Tables.read(Outside.shared("records/peer-spectra.csv")).stream()
            .collect(Collectors.groupingBy(row -> row.get("file")));
    for (String name : byFile.keySet()) {
      GroundMotion motion =
          RecordFile.read(RecordSource.of(Outside.shared("records/" + name)), Reading.AS_STATED)
              .choose(List.of("horizontal"))
              .get(0)
              .motion();
      for (Map<String, String> row : byFile.get(name)) {
        double period = Tables.number(row, "period_s");
        if (period >= 10 * motion.timeStep() && period <= 10 && !name.contains("ABBAR--L")) {
          assertThat(ResponseSpectrum.at(motion, period) / 9.80665)
              .as(name + " at " + period)
              .isCloseTo(Tables.number(row, "psa_g"), withinPercentage(0.5));
        }
      }
    }
  }

  /** Each fixture's first channel is 1, -2, 3 and -2 cm/s2 times 100, at 0.01 s. */
  @Test
  void everyFormatIsReadHoweverItIsSaved() throws IOException {
    assertThat(fixtures()).hasSizeGreaterThan(9);
    for (Path file : fixtures()) {
      String text = Files.readString(file);
      for (byte[] saved :
          List.of(
              text.getBytes(UTF_8),
              ("\uFEFF" + text.replace("\n", "\r\n\r\n")).getBytes(UTF_8),
              text.replace('\n', '\r').getBytes(StandardCharsets.UTF_16),
              text.getBytes("GBK"),
              file.toString().endsWith("json")
                  ? text.getBytes(StandardCharsets.UTF_16LE)
                  : text.toLowerCase(Locale.ROOT).getBytes(UTF_8))) {
        GroundMotion motion = read(saved, "x", Reading.AS_STATED).channels().get(0).motion();
        assertThat(motion.acceleration())
            .as(file.toString())
            .containsExactly(new double[] {1, -2, 3, -2}, within(1e-5));
        assertThat(motion.timeStep()).as(file.toString()).isEqualTo(0.01);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,5\n-2,25\n0,5\n",
        "Title\n\nt;a\n0;1,5\n0,02;-2,25\n;\n0,04;0,5\n",
        "0.15D+01-0.225d+01\n0.5\n",
        "1.5, -2.25, 0.5",
        "0\t1,5\n0,02\t-2,25\n0,04\t0,5",
        "1.5\n-2.250000000.500000",
        "Time (ms),Vel (m/s),Acc (cm/s2)\n0,9,150\n20,9,-225\n40,9,50",
        "n a\n1 1.5\n2 -2.25\n3 0.5",
        "\"0\",\"1,5\"\n\"0,02\",\"-2,25\"\n\"0,04\",\"0,5\""
      })
  void plainTablesAreReadAsPeopleTypeThem(String text) throws IOException {
    GroundMotion motion = read(text, IN_SI).channels().get(0).motion();
    assertThat(motion.acceleration())
        .containsExactly(new double[] {1.5, -2.25, 0.5}, within(1e-12));
    assertThat(motion.timeStep()).isCloseTo(0.02, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.1~0.2~0.3~0.1                         | no unit
          in g~0.1~0.2~0.3~0.1                    | no time step
          t,a (g)~0,0.1~0.01,0.2~0.03,0.1~0.04,0  | uneven
          t,v (m/s)~0,0.1~0.01,0.2~0.02,0.1       | velocity
          0.1~0.2~oops~0.3~0.1                    | line 3
          0.1~NaN~0.3                             | line 2
          t,a (g)~0,(0.1)~0.01,0.2~0.02,(0.1)~0.03,0.2~0.04,(0.3)~0.05,0 | '(0.1)'
          t,EW (g),NS (g)~0,1,1~0.01,2,(2)~0.02,1,1~0.03,2,(1)         | '(2)'
          time (x10^-3 s),a (g)~0,0.1~0.5,0.2~1,0.1                    | includes a factor
          UNITS OF G~NPTS= 9, DT= .01~0.1 0.2 0.3 | gives 9 samples
          """)
  void whatCannotBeKnownIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n'), Reading.AS_STATED))
        .isInstanceOf(RecordException.class)
        .hasMessageContaining(message);
  }

  @Test
  void unevenStepsAreResampledAndOddPeaksQuestioned() throws IOException {
    RecordFile file =
        read(
            "t,a (g)\n0,0\n0.01,10\n0.04,40\n",
            new Reading(Optional.empty(), Optional.empty(), Optional.of(0.02)));
    assertThat(file.channels().get(0).motion().scaled(1 / 9.80665).acceleration())
        .containsExactly(new double[] {0, 20, 40}, within(1e-9));
    assertThat(file.warnings()).singleElement().asString().contains("unit");
  }

  @Test
  void aSpreadsheetIsReadAndAHugeFileIsNot(@TempDir Path folder) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("a.xlsx"));
        org.dhatim.fastexcel.Workbook book =
            new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("motion");
      sheet.value(1, 1, "Time (s)");
      sheet.value(1, 2, "Acceleration (m/s2)");
      IntStream.range(0, MOTION.size())
          .forEach(
              i -> {
                sheet.value(2 + i, 1, 0.02 * i);
                sheet.value(2 + i, 2, MOTION.sample(i));
              });
    }
    assertThat(
            RecordFile.read(RecordSource.of(folder.resolve("a.xlsx")), Reading.AS_STATED)
                .channels()
                .get(0)
                .motion()
                .acceleration())
        .containsExactly(MOTION.acceleration(), within(1e-15));
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.txt").toFile(), "rw")) {
      huge.setLength(1L << 33);
    }
    assertThat(isoquake("records", "info", folder.resolve("huge.txt")).exits(2).err())
        .contains("100 MB");
  }

  @Property(seed = "1", tries = 100)
  void writingThenReadingReturnsTheRecord(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 90) int size,
      @ForAll @IntRange(min = 1, max = 400) int step,
      @ForAll RecordWriter writer)
      throws IOException {
    GroundMotion motion = Samples.motion(seed, size, step / 8000.0);
    GroundMotion back = read(writer.write(motion), Reading.AS_STATED).channels().get(0).motion();
    assertThat(back.timeStep()).isCloseTo(motion.timeStep(), within(1e-12));
    assertThat(back.acceleration()).containsExactly(motion.acceleration(), within(1e-7));
  }

  @Property(seed = "1", tries = 1500)
  void noDamageGivesAStackTrace(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = Files.readAllBytes(fixtures().get(random.nextInt(fixtures().size())));
    for (int blows = random.nextInt(4); blows > 0; blows--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean()
              ? (byte) random.nextInt()
              : (byte) "\n 09.-E,;\"".charAt(random.nextInt(10));
    }
    int from = random.nextInt(bytes.length);
    int to =
        random.nextBoolean() ? bytes.length : Math.min(bytes.length, from + random.nextInt(200));
    byte[] damaged =
        org.apache.commons.lang3.ArrayUtils.addAll(
            Arrays.copyOf(bytes, from), Arrays.copyOfRange(bytes, to, bytes.length));
    assertThat(org.assertj.core.api.Assertions.catchThrowable(() -> read(damaged, "x", IN_SI)))
        .as(TextFiles.decode(damaged))
        .satisfiesAnyOf(
            thrown -> assertThat(thrown).isNull(),
            thrown -> assertThat(thrown).isInstanceOf(RecordException.class));
  }
}
