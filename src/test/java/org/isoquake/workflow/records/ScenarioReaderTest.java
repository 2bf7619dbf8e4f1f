package org.isoquake.workflow.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.input.StudyFile;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.scenario.ConditionalSpectrum;
import org.isoquake.motion.scenario.ConditionalTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioReaderTest {
  private static final String SITE = "vs30: 400 m/s, mechanism: strike-slip, ";
  @TempDir Path folder;
  private List<String> warnings = List.of();

  private ConditionalSpectrum read(String keys, String table, double... conditioning)
      throws IOException {
    Files.writeString(folder.resolve("t.csv"), table.replace(';', '\n'));
    StudyFile file =
        new StudyFile(
            Files.writeString(folder.resolve("s.yaml"), "scenario: {" + keys + "}"),
            ScenarioReader.KEYS);
    List<ConditionalTarget> targets =
        ScenarioReader.read(
            file.root(),
            new IntensityMeasure.Spectral(conditioning),
            List.of(new IntensityLevel("rare", 1.85188)));
    file.requireSound();
    warnings = file.warnings();
    return targets.get(0).at(new double[] {1, 3});
  }

  @Test
  void anEarthquakeOrItsBinGivesTheReferenceTarget() throws IOException {
    for (String keys :
        List.of(
            "magnitude: 7, distance: 15 km",
            "distance: 15 km, levels: {rare: {magnitude: 7}}",
            "disaggregation: {file: t.csv}")) {
      ConditionalSpectrum target =
          read(
              SITE + keys,
              "#,,,,,\"investigation_time=50.0,"
                  + " lon=1\";imt,iml,poe,mag,dist,rlz0;PGA,0.19,0.02,5,5,0.02;SA(3.0),0.19,0.02,7,15,0.02;SA(3.0),0.1,0.1,6,15,0.1",
              3);
      assertEquals(4.3058, target.median(0), 1e-4);
      assertEquals(0.549381, target.sigma(0), 1e-6);
      assertEquals(List.of(), warnings);
    }
  }

  @Test
  void aMixtureAddsTheScatterOfItsMeans() throws IOException {
    ConditionalSpectrum one = read(SITE + "magnitude: 7, distance: 15 km", "", 3);
    ConditionalSpectrum other = read(SITE + "magnitude: 6, distance: 5 km", "", 3);
    ConditionalSpectrum both =
        read(
            SITE + "disaggregation: {file: t.csv}",
            "imt,iml,mag,dist,mean;SA(3.0),0.19,7,15,0.01;SA(3.0),0.19,6,5,0.01",
            3);
    assertEquals(Math.sqrt(one.median(0) * other.median(0)), both.median(0), 1e-9);
    assertEquals(
        Math.hypot(one.sigma(0), Math.log(one.median(0) / other.median(0)) / 2),
        both.sigma(0),
        1e-9);
  }

  @Test
  void tablesStandInForTheModel() throws IOException {
    ConditionalSpectrum average =
        read("table: {file: t.csv}", "period,median (g),sigma;1,0.4,0.6;3,0.1,0.6", 1, 3);
    assertEquals(2 * 1.85188, average.median(0), 1e-9);
    assertEquals(0.6 * Math.sqrt((1 - 0.608656) / 2), average.sigma(0), 1e-6);
    ConditionalSpectrum given =
        read(
            "table: {file: t.csv, unit: m/s^2}",
            "level,period,median,sigma;rare,1,4,0.5;rare,3,1.85,0",
            3);
    assertEquals(4, given.median(0), 1e-9);
    assertEquals(0.5, given.sigma(0), 1e-9);
  }

  @Test
  void warnsOutsideTheModel() throws IOException {
    read("magnitude: 7.5, distance: 450 km, vs30: 100 m/s, mechanism: normal", "", 12);
    for (String part : List.of("normal faults", "400 km", "Vs30", "epsilon", "10 s")) {
      assertTrue(warnings.toString().contains(part), part);
    }
  }
}
