package org.isoquake.workflow.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.StudyFile;
import org.isoquake.motion.TargetSpectrum;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumReaderTest {
  private static final double G = 9.80665;
  private static final Keys KEYS = new Keys();
  private static final Key<Optional<TargetSpectrum>> SPECTRUM =
      KEYS.required("spectrum", SpectrumReader.TYPE, "");
  private static final String UNIFORM_HAZARD =
      """
      #,,,,,"generated_by='OpenQuake engine 3.19', kind='mean', investigation_time=50.0"
      lon,lat,0.100000~PGA,0.100000~SA(1.0),0.020000~PGA,0.020000~SA(1.0)
      10.00000,45.00000,0.2,0.1,0.4,0.3
      11.00000,46.00000,0.5,0.6,0.7,0.8
      """;

  @TempDir Path folder;
  private List<String> warnings = List.of();

  private TargetSpectrum read(String table, String keys) throws IOException {
    Files.writeString(folder.resolve("table.csv"), table.replace(';', '\n'));
    StudyFile file =
        new StudyFile(
            Files.writeString(folder.resolve("study.yaml"), "spectrum: {" + keys + "}"), KEYS);
    Optional<TargetSpectrum> spectrum = file.root().get(SPECTRUM);
    file.requireSound();
    warnings = file.warnings();
    return spectrum.orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          code: asce7, sds: 1 g, sd1: 0.6 g                             | 2   | 0.3
          code: asce7, sds: 1 g, sd1: 0.6 g, tl: 4 s                    | 8   | 0.0375
          code: eurocode8, ag: 0.2 g, ground: B                         | 0.3 | 0.6
          code: eurocode8, ag: 0.2 g, ground: B, type: 2                | 0.2 | 0.675
          code: gb50011, characteristic_period: 0.4 s, alpha_max: 0.5   | 0.3 | 0.5
          """)
  void theKeysOfACodeGiveItsOrdinates(String keys, double period, double inG) throws IOException {
    assertThat(read("", keys).at(period)).isCloseTo(inG * G, within(1e-9));
  }

  /** Sa = omega Sv = omega^2 Sd, with omega = pi at 2 s. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Period (s),Sa (g);0,0.4;2,0.5;4,0.1                             | 4.903325
          Sa (cm/s2),Period (ms);40.5,0;50,2000;10,4000                   | 0.5
          Frequency (Hz),Sa (m/s2);100,4;0.5,3;0.25,1                     | 3
          Omega (rad/s),Sa (m/s2);600,4;3.14159265359,3;1,1               | 3
          Period (s),Sv (cm/s);0,0;0.01,1;2,100;4,50                      | 3.14159265
          Period (s),Sd (mm);0,0;0.01,0.01;2,100;4,200                    | 0.98696044
          Period (s),Sd (mm),Sa (m/s2);0,0,4;2,100,3;4,200,1              | 3
          Period (s),Sa 2% (m/s2),Sa 5% (m/s2);0,9,4;2,8,3;4,7,1          | 3
          """)
  void aTableBecomesAccelerationsByPeriod(String table, double atTwoSeconds) throws IOException {
    assertThat(read(table, "file: table.csv").at(2)).isCloseTo(atTwoSeconds, within(1e-6));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Period (s),Sa 10% (g);0,0.4;4,0.1    | file: table.csv                       | appears to be for 10% damping
          Period (s),Sa (g);0,0.4;4,0.1        | file: table.csv, return_period: 475   | 'return_period' has no effect
          Period (s),Sa (g);0,0.4;4,0.1        | file: table.csv, site: 1              | 'site' has no effect
          Abscissa,Sa (g);0,0.4;4,0.1          | file: table.csv                       | read as the period only because of its position
          """)
  void aDoubtfulTableIsQuestioned(String table, String keys, String message) throws IOException {
    read(table, keys);
    assertThat(warnings).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Period (s),Sa (g);0,0.4;4,0          | ordinate above zero
          Period (s),Sa (g);-1,0.4;4,0.1       | ordinate above zero
          Sa (g),Other;0.4,0;0.1,4             | no column has a heading that identifies the period
          Period (s),Sa;0,0.4;4,0.1            | does not give the unit
          """)
  void aFaultyTableIsRefused(String table, String message) {
    assertThatThrownBy(() -> read(table, "file: table.csv")).hasMessageContaining(message);
  }

  /** 10% and 2% in 50 years are return periods of 475 and 2,475 years. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          site: 1, return_period: 475                  | 0.1
          site: 2, return_period: 2500                 | 0.8
          site: 10.0004 45.0, return_period: 2475      | 0.3
          """)
  void theSiteAndTheReturnPeriodChooseFromAnExport(String keys, double inG) throws IOException {
    assertThat(read(UNIFORM_HAZARD, "file: table.csv, " + keys).at(1))
        .isCloseTo(inG * G, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return_period: 475                           | it has 2 sites. Choose one
          site: 3, return_period: 475                  | none is '3'
          site: 10.01 45.0, return_period: 475         | none is '10.01 45.0'
          site: 1                                      | return periods of 475 and 2475 years
          site: 1, return_period: 1000                 | return periods of 475 and 2475 years
          site: 1, return_period: 475, statistic: 0.84 | it has no '0.84'
          """)
  void anExportNeedsOneClearChoice(String keys, String message) {
    assertThatThrownBy(() -> read(UNIFORM_HAZARD, "file: table.csv, " + keys))
        .hasMessageContaining(message);
  }
}
