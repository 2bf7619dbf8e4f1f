package org.isoquake.motion;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.motion.format.Channel;
import org.isoquake.motion.format.Reading;
import org.isoquake.motion.format.RecordException;
import org.isoquake.motion.format.RecordFile;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What lies in a download from a strong-motion archive. */
class AgencyRecordsTest {
  @TempDir Path folder;

  private static String fixture(String name) throws IOException {
    return Files.readString(Path.of("fixtures/records", name));
  }

  private RecordFile read(String text) throws IOException {
    return RecordFile.read(
        RecordSource.of(Files.write(folder.resolve("record"), text.getBytes(ISO_8859_1))),
        new Reading(Optional.of(0.01), Optional.empty(), Optional.empty()));
  }

  static Stream<Arguments> unsupported() throws IOException {
    return Stream.of(
        Arguments.of("miniSEED", "000001D STA    HNEXX\7\0\0\1"),
        Arguments.of(
            "SAC", new String(ByteBuffer.allocate(700).putInt(304, 6).array(), ISO_8859_1)),
        Arguments.of("HDF5", "\u0089HDF\r\n\u001a\n\0\0"),
        Arguments.of("MAT", "MATLAB 5.0 MAT-file, made up\0\1"),
        Arguments.of("zip", "PK\3\4\0\0record.v2"),
        Arguments.of("binary", "abc\0\0def"),
        Arguments.of("XML", "<?xml version=\"1.0\"?>\n<Station>\n1 2\n3 4\n</Station>"),
        Arguments.of("JSON", "{\"magnitude\": 6.5}"),
        Arguments.of(
            "spectra", "Response and Fourier amplitude spectra for\n" + fixture("csmip.v2")),
        Arguments.of(
            "raw counts", fixture("cosmos.v2c").replaceAll("units\\s*=[^(,]*", "units=counts")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("unsupported")
  void anUnsupportedFormatIsNamedAndIsNotCalledDamaged(String format, String content) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOfSatisfying(
            RecordException.class, refusal -> assertThat(refusal.ofOtherKind()).isTrue())
        .hasMessageContainingAll("unsupported format", format);
  }

  @ParameterizedTest
  @CsvSource({
    "csmip.v1, false true, true",
    "mexico.asa, false true, false",
    "turkey.txt, false false true, true",
    "usc.v2, false, false",
    "geonet.v1a, false, true"
  })
  void verticalChannelsAndUncorrectedFilesAreKnown(
      String name, String vertical, boolean uncorrected) throws IOException {
    RecordFile file = read(fixture(name));
    assertThat(file.channels().stream().map(channel -> String.valueOf(channel.vertical())))
        .containsExactly(vertical.split(" ", -1));
    assertThat(file.warnings().toString().contains("uncorrected")).isEqualTo(uncorrected);
    assertThat(file.warnings().toString()).doesNotContain("Check the unit");
  }

  @ParameterizedTest
  @CsvSource({"usc.v1", "usc.v2"})
  void uscPadsTheNameOfAVerticalComponent(String name) throws IOException {
    assertThat(read(fixture(name).replace("COMP N10E", "COMP  UP ")).channels())
        .allMatch(Channel::vertical);
  }

  @Test
  void aPeakThatTheNumbersDoNotBearOutIsQuestioned() throws IOException {
    assertThat(read(fixture("turkey.txt").replace("(N-S) 300.0", "(N-S) 30.0")).warnings())
        .anyMatch(warning -> warning.contains("a PGA of 0.0306 g, but its values give 0.306 g"));
  }

  @ParameterizedTest
  @CsvSource({"download", "download/*"})
  void ofADownloadOnlyTheCorrectedFileIsRun(String files) throws IOException {
    Path download = Files.createDirectory(folder.resolve("download"));
    Files.writeString(download.resolve("A.V1"), fixture("csmip.v1"));
    Files.writeString(download.resolve("A.V2"), fixture("csmip.v2") + "\0\0\0\r\n");
    Files.writeString(download.resolve("A.V3"), "Response spectra for\n" + fixture("csmip.v2"));
    Files.writeString(download.resolve("B.RAW"), fixture("csmip.v1"));
    Path study = Samples.study(folder, Samples.STUDY.replace("[a.AT2, b.AT2]", files));
    assertThat(StudyFormat.setup(StudyFormat.open(study)).suite().names())
        .isEqualTo(List.of("A.V2 [Chan 1: 90 Deg]", "B.RAW [Chan 1: 90 Deg]"));
    assertThat(Invocation.isoquake("check", study).out())
        .contains("A.V1 (uncorrected", "A.V3 (unsupported format: spectra)", "read as CSMIP V2");
  }
}
