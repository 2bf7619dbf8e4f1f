package org.isoquake.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.motion.format.Channel;
import org.isoquake.motion.format.Reading;
import org.isoquake.motion.format.RecordFile;
import org.isoquake.motion.format.RecordSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What titles and headings say of a record's unit and step. A tilde ends a line. */
class RecordHeadingsTest {
  private static final String TIMED = "~0,1.5~0.02,-2~0.04,0.5~";
  private static final String ALONE = "~Acceleration (m/s2)~1.5~-2~0.5~";
  private static final Reading GIVEN =
      new Reading(Optional.of(0.1), Optional.of(0.005), Optional.empty());

  @TempDir Path folder;

  private RecordFile read(String text, Reading reading) throws IOException {
    return RecordFile.read(
        RecordSource.of(Files.writeString(folder.resolve("record.txt"), text.replace('~', '\n'))),
        reading);
  }

  private static void assertHas(RecordFile file, double unit, double step) {
    GroundMotion motion = file.channels().get(0).motion();
    assertThat(motion.acceleration()).hasSize(3);
    assertThat(motion.acceleration()[1]).isCloseTo(-2 * unit, withinPercentage(1e-9));
    assertThat(motion.timeStep()).isCloseTo(step, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t,a_g (m/s2)                               | 1
          t,ddu_g [cm/s^2]                           | 0.01
          t,acc_g (in/s2)                            | 0.0254
          t,acc_g                                    | 9.80665
          t,$a_g$ (cm/s$^2$)                         | 0.01
          t,a (cm·s⁻²)                               | 0.01
          t/s,a/g                                    | 9.80665
          Units: m/s2~t,a_g                          | 1
          Units: g (multiply by 9.81 to get m/s2)    | 9.80665
          Trigger level (gal): 5~Acceleration in g   | 9.80665
          El Centro (100 gal)~Acceleration in m/s2   | 1
          Original units: g~Converted to m/s2        | 1
          Original units: g~Units: m/s2              | 1
          *X-AXIS, Time (sec)~*Y-AXIS, Accel. (g)~*DATA | 9.80665
          t,acc x (gal)                              | 0.01
          t,ch10 (gal)                               | 0.01
          units=cm/sec2(04)                          | 0.01
          """)
  void aUnitIsRead(String heading, double unit) throws IOException {
    RecordFile file = read(heading + TIMED, Reading.AS_STATED);
    assertHas(file, unit, 0.02);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,acc (0.01 m/s2)",
        "t,acc (0.1 gal)",
        "t,acc (cm/s2 x 10)",
        "t,acc [10^-3 m/s2]",
        "t,acc (×10⁻³ m/s²)",
        "t,acc (μm/s2)",
        "t,acc (g x 1000)",
        "t,acc (g*100)",
        "t,acc x10^-3 (g)",
        "t,acc (g) x 100",
        "t,acc (cm/s2/10)",
        "t,acc (m/s2x10³)",
        "t,acc (1e-2 m/s2)",
        "t,acc~s,(0.1 gal)",
        "Unit: gal~t,EW (0.1 gal)",
        "IN UNITS OF 0.1 CM/SEC/SEC",
        "t,acc (0.1 g)",
        "UNITS OF G/10",
        "单位：0.1gal",
        "Accelerations normalised by g (9.81 m/s2)",
        "In units of gravity (981 cm/s2)",
        "Multiply by 9.81 to get m/s2",
        "Gravity (m/s2): 9.81",
        "Trigger level (gal): 5",
        "Full scale (g): 2"
      })
  void aUnitWithAFactorOrOfSomethingElseIsTheUsersToGive(String heading) throws IOException {
    assertThatThrownBy(() -> read(heading + TIMED, Reading.AS_STATED))
        .hasMessageContaining("--unit");
    assertHas(read(heading + TIMED, GIVEN), 0.1, 0.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t,a_g               | 9.80665
          Scaled to 100 gal   | 0.01
          El Centro (100 gal) | 0.01
          """)
  void aUnitThatIsOnlyLikelyIsQuestionedAndGivesWay(String heading, double unit)
      throws IOException {
    RecordFile file = read(heading + TIMED, Reading.AS_STATED);
    assertHas(file, unit, 0.02);
    assertThat(file.warnings()).anyMatch(warning -> warning.contains("may mean something else"));
    assertHas(read(heading + TIMED, GIVEN), 0.1, 0.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sampling rate: 10 ms                          | 0.01
          Sample rate: 0.005 s                          | 0.005
          Sampling rate: 1 kHz                          | 0.001
          Sample rate = 5 kS/s                          | 0.0002
          Sample Rate: 1,000 Hz                         | 0.001
          Fs = 200 Hz                                   | 0.005
          Recorded with 200 samples/sec                 | 0.005
          dt = 0.005 s (resampled from 0.02 s) | 0.005
          dt = 1/50 s                                   | 0.02
          dt = 1 [ms]                                   | 0.001
          dt (ms) = 5                                   | 0.005
          dt = 0.5 мс                                   | 0.0005
          dt = 1x10^-2 s                                | 0.01
          dt=0.02 Ms=7.1                                | 0.02
          dt=0.02 min=-2                                | 0.02
          Return interval: 475~dt = 0.01                | 0.01
          Sampling rate: 300 Hz~dt = 0.0033             | 0.0033
          Original dt = 0.02 s~dt = 0.005 s             | 0.005
          Analysis time step 0.001 s~Time step 0.005 s  | 0.005
          """)
  void aStepIsReadWithItsUnit(String title, double step) throws IOException {
    RecordFile file = read(title + ALONE, Reading.AS_STATED);
    assertHas(file, 1, step);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dt = 0.02 s and then dt = 0.005 s | 0.02 | several time steps
          Sampling rate: 100 Hz~Decimated by 2 | 0.01 | resampled
          dt = 0.02 s, interpolated to 0.005 s | 0.02 | resampled
          dt = 1 tick                       | 1    | unusual
          """)
  void aStepInDoubtIsQuestionedAndGivesWay(String title, double step, String warning)
      throws IOException {
    RecordFile file = read(title + ALONE, Reading.AS_STATED);
    assertHas(file, 1, step);
    assertThat(file.warnings()).singleElement().asString().contains(warning);
    assertHas(read(title + ALONE, GIVEN), 1, 0.005);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time (min)             | 0.0001 | 0.006
          时间(毫秒)              | 0.5    | 0.0005
          Время (мс)             | 1      | 0.001
          time_us                | 500    | 0.0005
          timeMillisec           | 5      | 0.005
          Time step (s)          | 0.01   | 0.01
          Time (USGS)            | 0.01   | 0.01
          Time unit: ms~Time     | 5      | 0.005
          dt = 0.005 s~Time step | 1      | 0.005
          """)
  void timesAreReadInTheirUnit(String heading, double apart, double step) throws IOException {
    String rows = ",Acc (m/s2)~0,1.5~" + apart + ",-2~" + 2 * apart + ",0.5~";
    assertHas(read(heading + rows, Reading.AS_STATED), 1, step);
  }

  @Test
  void aFactorInATitleIsPointedOut() throws IOException {
    assertThat(read("dt = 0.01~Scale factor: 2.5" + ALONE, Reading.AS_STATED).warnings())
        .singleElement()
        .asString()
        .contains("Scale factor: 2.5");
    assertThat(read("dt = 0.01~Scale factor: 1.0" + ALONE, Reading.AS_STATED).warnings()).isEmpty();
    assertThatThrownBy(() -> read("acc =~~  1.0e+02 *~~  1.5~  -2~  0.5~", GIVEN))
        .hasMessageContaining("common factor");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Units: g~t,a,v,d", "t,Acc X (g),wx (deg/s),Battery (V)"})
  void otherQuantitiesAreNoChannels(String heading) throws IOException {
    String rows =
        IntStream.range(0, 200)
            .mapToDouble(i -> i / 100.0)
            .mapToObj(
                t ->
                    "~"
                        + t
                        + ","
                        + Math.cos(9 * t)
                        + ","
                        + Math.sin(9 * t) / 9
                        + ","
                        + -Math.cos(9 * t) / 81)
            .collect(Collectors.joining());
    RecordFile file = read(heading + rows, Reading.AS_STATED);
    assertThat(file.channels()).extracting(Channel::label).singleElement().isIn("a", "Acc X (g)");
    assertThat(file.warnings()).hasSize(2).allMatch(warning -> warning.contains("is ignored"));
  }

  @Test
  void aConvertedRecordIsInItsNewUnit() throws IOException {
    RecordFile file = read("Units: g, converted to m/s2" + TIMED, Reading.AS_STATED);
    assertHas(file, 1, 0.02);
    assertThat(file.warnings()).singleElement().asString().contains("two units");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time (s)\tAcc (m/s2)\tVel (m/s)\tDisp (m)~----\t----\t----\t----",
        "Time (s)\tAcc (m/s2)\tVel (m/s)\tDisp (m)~Number of points: 3",
        "# Columns: time (s), acceleration (m/s2), velocity (m/s), displacement (m)",
        "Column 1: Time (s)~Column 2: N-S (m/s2)~Column 3: Vertical (m/s2)~Column 4: Velocity",
        "# Time(s) NS(m/s2) UD(m/s2) Vel(m/s)~# dt = 0.02",
        "# Units: m/s2~# Time,X,Z,Vel",
        "Units: m/s2, m/s, m~t\ta\tv\td",
        "Time (s)\tAcc_X (m/s2)\tVel_X\tDis_X"
      })
  void headingsAreFoundWhereverTheyStand(String heading) throws IOException {
    RecordFile file =
        read(heading + "~0\t1.5\t1\t3~0.02\t-2\t2\t1~0.04\t0.5\t1\t2~", Reading.AS_STATED);
    assertHas(file, 1, 0.02);
    assertThat(file.channels()).filteredOn(Channel::ofHorizontalGround).hasSize(1);
  }

  @Test
  void columnsThatTheTitlesDoNotPlaceAreQuestioned() throws IOException {
    String text = "Two components, one of them vertical, in m/s2~0 1.5 1~0.02 -2 2~0.04 0.5 1~";
    assertThat(read(text, Reading.AS_STATED).warnings())
        .singleElement()
        .asString()
        .contains("Put a heading over each");
  }

  @Test
  void anIndexIsNeverMixedIntoTheSamples() {
    String rows =
        IntStream.range(0, 50)
            .mapToObj(i -> "~" + i + "," + Math.sin(i))
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read("dt = 0.005 s, units: g~,0" + rows, Reading.AS_STATED))
        .hasMessageContaining("row 1");
  }
}
