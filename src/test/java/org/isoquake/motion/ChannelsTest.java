package org.isoquake.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.isoquake.motion.format.Channel;
import org.isoquake.motion.format.Reading;
import org.isoquake.motion.format.RecordFile;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which of a file's numbers are the ground's horizontal motion. */
class ChannelsTest {
  @TempDir Path folder;

  private RecordFile read(String name, byte[] content) throws IOException {
    return RecordFile.read(
        RecordSource.of(Files.write(folder.resolve(name), content)), Reading.AS_STATED);
  }

  private RecordFile read(String name, String text) throws IOException {
    return read(name, text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "No,Time (s),Acc (gal)~1,0,150~2,0.02,-225~3,0.04,50",
        ",t,a (cm/s2)~0,0,150~1,0.02,-225~2,0.04,50",
        "Acc (m/s2),Time (s)~1.5,0~-2.25,0.02~0.5,0.04",
        "Time,Acc,Remark~s,mm/s2,~0,\"1,500.0\",start~0.02,\"-2,250.0\",peak~0.04,500.0,end",
        "时间（s）,加速度（m/s²）~0,1.5~0.02,-2.25~0.04,0.5",
        "Time (s),V (gal),Time (s),T (gal)~0,9,0,150~0.01,8,0.02,-225~0.02,7,0.04,50",
        "Time (s),Downhole (gal),Surface (gal)~0,9,150~0.02,8,-225~0.04,7,50",
        "t,a~0 s,150 gal~0.02 s,-225 gal~0.04 s,50 gal",
        "Time (s),HNZ (gal),HNE (gal)~0,9,150~0.02,8,-225~0.04,7,50"
      })
  void columnsAreKnownByTheirHeadings(String text) throws IOException {
    assertThat(read("x.csv", text).choose(List.of("horizontal")))
        .singleElement()
        .satisfies(
            channel -> {
              assertThat(channel.motion().acceleration())
                  .containsExactly(new double[] {1.5, -2.25, 0.5}, within(1e-12));
              assertThat(channel.motion().timeStep()).isCloseTo(0.02, within(1e-15));
            });
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Время (с),Ускорение (см/с2)",
    "windows-31j,時刻 (s),加速度 (gal)",
    "x-windows-949,시간 (s),가속도 (gal)"
  })
  void headingsAreReadInTheirOwnCodePage(String charset, String time, String acceleration)
      throws IOException {
    Channel channel =
        read(
                "x.csv",
                (acceleration + "," + time + "\n150,0\n-225,0.02\n50,0.04\n").getBytes(charset))
            .channels()
            .get(0);
    assertThat(channel.label()).isEqualTo(acceleration);
    assertThat(channel.motion().peak()).isCloseTo(2.25, within(1e-12));
  }

  @Test
  void pairsThatRunAlongTheLinesAreOneRecord() throws IOException {
    assertThat(
            read(
                    "x.txt",
                    "Time(s) Acc(m/s2) Time(s) Acc(m/s2)~0 1 0.02 2~0.04 3 0.06 4~0.08 5 0.1 6")
                .channels())
        .singleElement()
        .satisfies(
            channel ->
                assertThat(channel.motion().acceleration()).containsExactly(1, 2, 3, 4, 5, 6));
  }

  @Test
  void timeIsNeverAChannel() {
    assertThatThrownBy(() -> read("x.csv", "No,Time (s)~1,0~2,0.02~3,0.04"))
        .hasMessageContaining("no column of accelerations");
  }

  @ParameterizedTest
  @CsvSource({
    "CI.PAS.HHZ.txt,true",
    "x_BNZ_2.txt,true",
    "CI.PAS.HNE.txt,false",
    "Santa_Cruz.txt,false"
  })
  void aCodeThatEndsInZIsVertical(String name, boolean vertical) throws IOException {
    assertThat(read(name, "t,acc (g)~0,0.1~0.01,0.2~0.02,0").channels().get(0).vertical())
        .isEqualTo(vertical);
  }

  @Test
  void anSmcFileMayBeOfUnknownTypeOrFromABuilding() throws IOException {
    String text = Files.readString(Path.of("fixtures/records/usgs.smc"));
    Channel unknown =
        read("a.smc", text.replace("2 CORRECTED ACCELEROGRAM", "0 UNKNOWN")).channels().get(0);
    assertThat(unknown.motion().peak()).isCloseTo(3, within(1e-9));
    assertThat(unknown.ofHorizontalGround()).isTrue();
    assertThat(
            read(
                    "b.smc",
                    text.replace(
                        "         4    -32768    -32768", "         4    -32768         1"))
                .channels()
                .get(0)
                .place())
        .isEqualTo("in a structure");
  }

  @Test
  void aBoreholeIsPassedOverUnlessItIsNamed() throws IOException {
    String text = Files.readString(Path.of("fixtures/records/knet.ns"));
    Files.createDirectory(folder.resolve("kik"));
    for (int direction : new int[] {1, 4}) {
      Files.writeString(
          folder.resolve("kik/site." + direction),
          text.replaceFirst("(?m)^(Dir\\. +).*", "$1" + direction));
    }
    Function<String, Path> study = files -> folder.resolve(files.length() + ".yaml");
    for (String files : List.of("kik", "kik/site.1")) {
      Files.writeString(study.apply(files), Samples.STUDY.replace("[a.AT2, b.AT2]", files));
      Setup setup = StudyFormat.setup(StudyFormat.open(study.apply(files)));
      assertThat(setup.suite().names()).containsExactly(files.equals("kik") ? "site.4" : "site.1");
      Invocation check = Invocation.isoquake("check", study.apply(files));
      assertThat(check.out() + check.err()).contains("in a borehole");
    }
  }
}
