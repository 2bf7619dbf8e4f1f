package org.isoquake.workflow.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.motion.ConditionalMatch;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Setups;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sources of a conditional spectrum, through a study. The files are laid out as real ones. */
class ScenarioSourcesTest {
  private static final double G = 9.80665;
  private static final String SITE = "vs30: 400 m/s, ";
  private static final String STUDY =
"""
intensity: {measure: sa, period: 0.5 s, levels: {design: 0.2 g, rare: 0.5 g}}
records:
  files: r*.AT2
  select: {method: conditional-spectrum, count: 2, max_scale: 100, scenario: {%s}}
""";
  private static final String OPENQUAKE =
"""
#,,,,,,"generated_by='OpenQuake engine 3.17.0', investigation_time=50.0, mag_bin_edges=[5.5, 6.5, 7.5], rlz_ids=[0, 1]"
imt,iml,poe,mag,dist,rlz0,rlz1
PGA,2.00000E-01,1.00000E-01,5.00000E+00,1.00000E+01,1.00000E-01,1.00000E-01
SA(0.5),2.05000E-01,1.00000E-01,6.00000E+00,3.00000E+01,0.00000E+00,1.00000E-01
SA(0.5),2.05000E-01,1.00000E-01,7.00000E+00,1.00000E+01,1.00000E-01,0.00000E+00
SA(0.5),4.90000E-01,2.00000E-02,6.00000E+00,3.00000E+01,1.00000E-01,0.00000E+00
SA(0.5),4.90000E-01,2.00000E-02,7.00000E+00,1.00000E+01,2.71000E-01,2.00000E-02
""";
  private static final String SPECTRA =
"""
#,,,,"generated_by='OpenQuake engine 3.21.0', site_id=0, lon=0.0, lat=0.1"
poe,stat,period,mea,std
2.00000E-02,mean,0.00000E+00,3.00000E-01,4.00000E-01
2.00000E-02,mean,1.00000E-01,6.00000E-01,5.00000E-01
2.00000E-02,mean,5.00000E-01,5.00000E-01,5.00000E-03
2.00000E-02,mean,1.00000E+00,2.50000E-01,4.50000E-01
1.00000E-01,mean,0.00000E+00,1.00000E-01,4.00000E-01
1.00000E-01,mean,1.00000E-01,3.00000E-01,5.50000E-01
1.00000E-01,mean,5.00000E-01,2.00000E-01,2.00000E-02
1.00000E-01,mean,1.00000E+00,8.00000E-02,4.00000E-01
""";
  private static final String COMPONENTS =
"""
[{"component": "Total",
  "data": [{"r": 30.0, "m": 6.0, "εdata": [{"εbin": 7, "value": 25.0}]},
           {"r": 10.0, "m": 7.0, "εdata": [{"εbin": 5, "value": 40.0}, {"εbin": 6, "value": 35.0}]}],
  "summary": [{"name": "Disaggregation targets", "display": true, "data": [
    {"name": "Return period", "value": 2475.0, "units": "yrs"},
    {"name": "0.5 s SA ground motion", "value": 0.5, "units": "g"}]}]},
 {"component": "Source Type: Grid", "data": [{"r": 30.0, "m": 6.0, "εdata": [{"εbin": 7, "value": 25.0}]}]}]
""";
  private static final String JSON =
      "{\"response\": {\"disaggs\": [{\"imt\": {\"value\": \"SA0P5\"}, \"data\": "
          + COMPONENTS
          + "}]}}";
  private static final String OLDER_JSON =
      "{\"response\": [{\"metadata\": {\"imt\": {\"value\": \"SA0P5\"}}, \"data\": "
          + COMPONENTS
          + "}]}";
  private static final String REPORT =
"""
*** Deaggregation of Seismic Hazard at One Period of Spectral Acceleration ***
imt: 0.50 Second Spectral Acceleration
return period: 475 yrs.
#This deaggregation corresponds to: Total
Summary statistics for PSHA PGA deaggregation, r=distance, ε=epsilon:
Deaggregation targets:
  Exceedance rate: 0.0021 yr⁻¹
  0.5 s SA ground motion: 0.2 g
Closest Distance, rRup (km)\tMagnitude (Mw)\tALL_ε\tε=[0.5,∞)\tε=(-∞,0.5)
30\t6\t100.000\t60.000\t40.000
PSHA Deaggregation. %contributions.
imt: 0.50 Second Spectral Acceleration
#This deaggregation corresponds to: One model
  0.5 s SA ground motion: 0.2 g
Closest Distance, rRup (km)\tMagnitude (Mw)\tALL_ε\tε=[0.5,∞)\tε=(-∞,0.5)
10\t5\t20.000\t20.000\t0.000
""";

  @TempDir Path folder;

  @BeforeEach
  void writePool() throws IOException {
    for (int r = 0; r < 3; r++) {
      Setups.writeRecord(folder.resolve("r" + r + ".AT2"), r, 1.5);
    }
  }

  /** The targets of the two levels, from files called a, b and so on. */
  private List<ConditionalMatch.Moments> targets(String scenario, String... files)
      throws IOException {
    for (int f = 0; f < files.length; f++) {
      Files.writeString(folder.resolve("" + (char) ('a' + f)), files[f]);
    }
    Setup setup = Setups.read(folder, Setups.STOREY + STUDY.replace("%s", scenario));
    return Stream.of(0.2 * G, 0.5 * G)
        .map(level -> setup.suite().at(level).provenance().match().orElseThrow().tabulated())
        .toList();
  }

  private List<ConditionalMatch.Moments> plain(int magnitude, int distance) throws IOException {
    return targets(SITE + "magnitude: " + magnitude + ", distance: " + distance + " km");
  }

  private static void assertMixture(
      ConditionalMatch.Moments actual,
      double share,
      ConditionalMatch.Moments one,
      ConditionalMatch.Moments other) {
    for (int i = 0; i < one.periods().length; i++) {
      double apart = one.logMeans()[i] - other.logMeans()[i];
      assertThat(actual.logMeans()[i]).isCloseTo(other.logMeans()[i] + share * apart, within(1e-9));
      assertThat(Math.pow(actual.sigmas()[i], 2))
          .isCloseTo(
              share * Math.pow(one.sigmas()[i], 2)
                  + (1 - share) * (Math.pow(other.sigmas()[i], 2) + share * apart * apart),
              within(1e-9));
    }
  }

  @Test
  void eachLevelTakesItsOwnEarthquakeOrItsOwnBins() throws IOException {
    List<ConditionalMatch.Moments> far = plain(6, 30);
    List<ConditionalMatch.Moments> near = plain(7, 10);
    for (String source :
        List.of(
            "magnitude: 6, distance: 30 km, levels: {rare: {magnitude: 7, distance: 10 km}}",
            "disaggregation: {file: a, column: rlz1}")) {
      List<ConditionalMatch.Moments> read = targets(SITE + source, OPENQUAKE);
      assertMixture(read.get(0), 1, far.get(0), near.get(0));
      assertMixture(read.get(1), 0, far.get(1), near.get(1));
    }
    // 1 − 0.271 is (1 − 0.1)³, so the rates are as 3 to 1.
    assertMixture(
        targets(SITE + "disaggregation: {file: a, column: rlz0}").get(1),
        0.25,
        far.get(1),
        near.get(1));
    for (String json : List.of(JSON, OLDER_JSON)) {
      List<ConditionalMatch.Moments> read =
          targets(SITE + "disaggregation: [{file: a}, {file: b}]", json, REPORT);
      assertMixture(read.get(0), 1, far.get(0), near.get(0));
      assertMixture(read.get(1), 0.25, far.get(1), near.get(1));
    }
  }

  @Test
  void openQuakesSpectraAreMatchedToTheLevelsByTheirValues() throws IOException {
    List<ConditionalMatch.Moments> read = targets("table: {file: a}", SPECTRA);
    assertThat(read.get(0).periods()).containsExactly(0.1, 0.5, 1);
    assertThat(medians(read.get(0))).containsExactly(new double[] {0.3, 0.2, 0.08}, within(1e-9));
    assertThat(medians(read.get(1))).containsExactly(new double[] {0.6, 0.5, 0.25}, within(1e-9));
    assertThat(read.get(1).sigmas()).containsExactly(new double[] {0.5, 0, 0.45}, within(1e-9));
  }

  /** The correlation of 0.5 s with 1 s is 1 − sin(0.366 ln 2) = 0.749021. */
  @Test
  void aTableIsConditionedOnEachLevel() throws IOException {
    List<ConditionalMatch.Moments> read =
        targets("table: {file: a}", "period,median (g),sigma\n0.5,0.2,0.6\n1,0.1,0.6");
    assertThat(medians(read.get(0))).containsExactly(new double[] {0.2, 0.1}, within(1e-9));
    assertThat(medians(read.get(1)))
        .containsExactly(new double[] {0.5, 0.1 * Math.pow(2.5, 0.749021)}, within(1e-6));
  }

  private static double[] medians(ConditionalMatch.Moments target) {
    return Arrays.stream(target.logMeans()).map(log -> Math.exp(log) / G).toArray();
  }

  @Test
  void aFileThatDoesNotFitIsRefused() {
    String one = SITE + "disaggregation: {file: a}";
    refused("several columns", one, OPENQUAKE);
    refused("within 10% of the level 'design'. The nearest is 0.5 g", one, JSON);
    refused("no results for", one, JSON.replace("SA0P5", "SA1P0"));
    refused("not valid JSON", one, JSON.substring(0, 90));
    refused("DISAGG_DATA", one, JSON.replace("εdata", "other"));
    refused("add up to 60%", one, REPORT.replace("100.000", "60.000"));
    refused("nor the JSON or the text report", one, "r,m,total\n10,7,100");
    refused("names no file", SITE + "disaggregation: []");
    refused(
        "different disaggregations",
        SITE + "disaggregation: [{file: a}, {file: b}]",
        REPORT,
        REPORT.replace("30\t6", "50\t6"));
    String table = "table: {file: a}";
    refused("not conditioned on", table, SPECTRA.replace("5.00000E-03", "3.00000E-01"));
    refused("not conditioned on", table, SPECTRA.replace("mean,5.00000E-01", "mean,6.00000E-01"));
    refused("within 10%", table, SPECTRA.replace("2.00000E-01,2.0", "3.00000E-01,2.0"));
  }

  private void refused(String reason, String scenario, String... files) {
    assertThatThrownBy(() -> targets(scenario, files)).hasMessageContaining(reason);
  }

  @Test
  void theReferenceStudyAgrees() throws Exception {
    Path study = Outside.shared("studies/risk/conditional-spectrum.yaml");
    Path out = folder.resolve("out");
    Invocation.withoutPage("run", study, "--cross-check", "none", "--out", out).exits(0);
    Outside.compare("risk/conditional-spectrum", out);
  }
}
