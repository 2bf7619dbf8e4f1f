package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.study.Surrogates;
import org.isoquake.testing.DeviceStudies;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Moats, rims and lifting bearings, under the methods that take a response to be smooth. */
class ContactsTest {
  private static final String SHAKING =
      "records: {synthetic: {count: 4, duration: 10 s, spectrum: {code: eurocode8, ag: 0.3 g,"
          + " ground: C}}}\n";
  private static final String FRICTION =
      "variables: {mu: {distribution: lognormal, median: 0.06, cov: 0.3}}\n";
  private static final String PENDULUM = "type: friction-pendulum, radius: 2.2 m, friction: mu";

  @TempDir Path folder;

  private Path study(String text) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), text + SHAKING);
  }

  private static String moated(String gap) {
    return FRICTION + DeviceStudies.shear(PENDULUM, 2, DeviceStudies.MOAT.replace("150", gap), "");
  }

  private Path run(String text) throws IOException {
    isoquake("run", study(text), "--cross-check", "none").exits(0);
    return folder.resolve("study-results");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reliability: {}",
        "reliability: {methods: [form]}",
        "chaos: {}, reliability: {methods: [monte-carlo], samples: 1000}"
      })
  void whatCannotTellTheChanceOfAStrikeGivesNoneForItOrForTheSystem(String analyses)
      throws IOException {
    Path out =
        run(
            moated("200")
                + "intensity: {levels: [0.35 g]}\n"
                + "limits: {strike: {response: moat_force, value: 0 kN}, far: {response:"
                + " isolator_displacement, value: 150 mm}}\n"
                + "analyses: {"
                + analyses
                + "}\n");
    Path table = out.resolve("reliability.csv");
    assertThat(Tables.value(table, "probability", "far")).isBetween(0.001, 0.999);
    assertThat(Tables.where(table, "strike").get(0)).containsEntry("probability", "");
    assertThat(Tables.where(table, "system").get(0))
        .containsEntry("probability", "")
        .containsEntry("note", "strike has no result");
  }

  @Test
  void aSystemThatLacksALimitIsALowerBound() {
    Reliability lost =
        new Reliability(
            "rim", "form", Double.NaN, Double.NaN, Optional.empty(), "the search did not converge");
    Reliability system = new Reliability("system", "form", 1, 0.159, Optional.empty(), "");
    assertThat(Reliability.withheld(List.of(lost, system), Set.of(), "").get(1).note())
        .isEqualTo("rim has no result, so this is a lower bound");
  }

  @Test
  void aCloudFitsNoLineAcrossAStrike() throws IOException {
    Path out =
        run(
            moated("60")
                + "limits: {strike: {response: moat_force, value: 0 kN}, drift: {response:"
                + " max_drift, value: 1 %}}\n"
                + "analyses: {fragility: {methods: [cloud], samples: 6}}\n");
    assertThat(Tables.where(out.resolve("fragility.csv"), "any", "median").get(0))
        .containsEntry("value", "")
        .extractingByKey("note")
        .asString()
        .contains("jumps");
  }

  @Test
  void aSurfaceGivesTheRimTheChanceOfCollapse() throws IOException {
    Path out =
        run(
            FRICTION
                + DeviceStudies.shear(PENDULUM + ", travel: 200 mm", 2, "", "")
                + "intensity: {levels: {low: 0.2 g, middle: 0.3 g, high: 0.42 g}}\n"
                + "limits: {rim: {response: travel_used, value: 1}, fall: {response: max_drift,"
                + " value: 9 %}}\n"
                + "analyses: {response_surface: {}}\n");
    // No storey of a building that stands comes near that drift.
    Path table = out.resolve("response-surface-exceedance.csv");
    double collapse = Tables.value(table, "probability", "fall", "high");
    assertThat(collapse).isGreaterThan(0.01);
    assertThat(Tables.value(table, "probability", "rim", "high"))
        .isCloseTo(collapse, withinPercentage(1e-6));
    assertThat(
            Surrogates.read(out).predict(Map.of()).stream()
                .flatMap(predicted -> predicted.probabilities().values().stream())
                .distinct())
        .hasSize(1);

    Path study = folder.resolve("study.yaml");
    assertThat(isoquake("predict", study).exits(0).out()).doesNotContain("saved after");
    Files.setLastModifiedTime(study, FileTime.from(Instant.now().plusSeconds(5)));
    assertThat(isoquake("predict", study).exits(0).out()).contains("saved after it was last run");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geometry", "speed"})
  void anElasticFrameOnBearingsThatBuckleOrLiftHasElasticStoreys(String bearing)
      throws IOException {
    Path simple = folder.resolve("shear.yaml");
    isoquake(
            "simplify",
            study(
                DeviceStudies.frame(
                            0,
                            true,
                            "",
                            DeviceStudies.layer(DeviceStudies.BEARINGS.get(bearing), ""),
                            DeviceStudies.storey("repeat: 6"))
                        .replace("[7 m, 7 m]", "[5 m]")
                    + "intensity: {levels: [0.2 g]}\n"),
            "--to",
            simple,
            "--records",
            "1")
        .exits(0);
    assertThat(Files.readString(simple)).contains("storey").doesNotContain("yield_force");
  }
}
