package org.isoquake.workflow.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Setups;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignScalingTest {
  private static final String FRAME =
      """
      model:
        type: frame
        bays: {x: [6 m], y: [6 m]}
        damping: {ratio: 0.05}
        sections: {steel: {area: 0.01 m2, inertia: 1e-4 m4, modulus: 200 GPa, unit_weight: 77 kN/m3}}
        levels: [{storey: {height: 3 m, columns: steel, beams: steel, floor_load: 5 kPa}}]
      """;
  private static final String ASCE7 = "{code: asce7, sds: 1 g, sd1: 0.6 g}";
  private static final String STUDY =
      FRAME
          + """
          intensity: {levels: as-given}
          records:
            files: [a.AT2, b.AT2]
            files_y: [c.AT2, d.AT2]
            select: {method: best-fit, count: 2, max_scale: 1000, periods: [0.3 s, 1 s], spectrum: %s}
          """
              .formatted(ASCE7);
  private static final double[] DENSE = ResponseSpectrum.periods(0.3, 1, 2000);

  @TempDir Path folder;

  @BeforeEach
  void writeRecords() throws IOException {
    for (String name : List.of("a", "b", "c", "d")) {
      Setups.writeRecord(folder.resolve(name + ".AT2"), name.charAt(0), 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"rotd50, best-fit", "rotd100, best-fit", "srss, best-fit", "rotd100, bins"})
  void oneMultiplierBringsTheLowestPointOfTheMeanToTheBound(String component, String method)
      throws IOException {
    String study =
        method.equals("bins")
            ? Setups.edit(STUDY, "best-fit, count: 2", "bins, bins: [{}], per_bin: 2")
            : STUDY;
    Suite fitted = read(study, "component: " + component).suite();
    Suite raised = read(study, "at_least: 150 %, component: " + component).suite();
    assertThat(StatUtils.min(ratios(raised, DENSE))).isBetween(1.5 - 1e-5, 1.502);
    assertThat(factor(raised, 0) / factor(fitted, 0))
        .isGreaterThan(1)
        .isCloseTo(factor(raised, 1) / factor(fitted, 1), within(1e-12));
    assertThat(raised.provenance().filesOf(0)).allMatch(file -> file.scale() == factor(raised, 0));
  }

  @Test
  void aBoundThatIsMetLowersNothing() throws IOException {
    Setup setup = read(STUDY, "component: srss, at_least: 10 %");
    assertThat(factor(setup.suite(), 0))
        .isEqualTo(factor(read(STUDY, "component: srss").suite(), 0));
    assertThat(String.join(" ", setup.file().notes()))
        .contains("mean SRSS spectrum", "not raised")
        .doesNotContain("separately");
    assertThat(Setups.warnings(setup)).isEmpty();
  }

  @Test
  void theReportGivesTheMeanAtTheFinalFactors() throws IOException {
    Setup setup = read(STUDY, "component: rotd100, at_least: 90 %");
    Chapter chapter =
        RecordsChapter.of(
            setup.seismicInput(), List.of(), Display.ACCELERATION, IntensityLevel::name);
    assertThat(String.join(" ", chapter.findings()))
        .contains("mean RotD100 spectrum", "is 90%, at", "multiplied by");
    Suite suite = setup.suite();
    assertThat(Setups.rows(chapter, "selection-spectrum"))
        .anySatisfy(row -> assertThat((double) row.get(0)).isCloseTo(0.6, within(1e-12)))
        .allSatisfy(
            row -> {
              double period = (double) row.get(0);
              double mean = suite.meanSpectrum(suite.asGiven(), new double[] {period})[0];
              assertThat((double) row.get(2)).isCloseTo(mean, within(1e-9));
              assertThat((double) row.get(3))
                  .isCloseTo(mean / (9.80665 * Math.min(1, 0.6 / period)), within(1e-9))
                  .isGreaterThanOrEqualTo(0.9);
            });
  }

  @Test
  void aMaximumDirectionTargetFittedByDefaultGetsAWarning() throws IOException {
    // For one pair of identical components, RotD100 is 41% above RotD50.
    Setups.writeRecord(folder.resolve("c.AT2"), 'a', 1);
    String one =
        STUDY.replace(", b.AT2", "").replace(", d.AT2", "").replace("count: 2", "count: 1");
    assertThat(Setups.warnings(Setups.read(folder, one)))
        .contains("maximum-direction", "41% above");
    assertThat(Setups.warnings(read(one, "component: rotd50"))).doesNotContain("maximum-direction");
    assertThat(
            Setups.warnings(
                Setups.read(folder, one.replace(ASCE7, "{code: eurocode8, ag: 0.3 g, ground: C}"))))
        .doesNotContain("maximum-direction");
    Files.writeString(
        folder.resolve("usgs.json"),
        """
        {"request": {"parameters": {}}, "response": {"data": {"twoPeriodDesignSpectrum":
          {"periods": [0, 0.5, 2], "ordinates": [0.4, 1, 0.25]}}}}
        """);
    assertThat(Setups.warnings(Setups.read(folder, one.replace(ASCE7, "{file: usgs.json}"))))
        .contains("USGS", "41% above");
  }

  @Test
  void theLimitsThatAnExceededCapNamesAreFeasible() throws IOException {
    Suite fitted = read(STUDY, "component: srss").suite();
    String cap = "max_scale: " + 1.01 * Math.max(factor(fitted, 0), factor(fitted, 1));
    String capped = STUDY.replace("max_scale: 1000", cap);
    Matcher advice =
        Pattern.compile("allows '(at_least: [^']+)'.*write '(max_scale: [^']+)'")
            .matcher(Setups.warnings(read(capped, "component: srss, at_least: 150 %")));
    assertThat(advice.find()).isTrue();
    assertThat(Setups.warnings(read(capped, "component: srss, " + advice.group(1)))).isEmpty();
    assertThat(
            Setups.warnings(
                read(capped.replace(cap, advice.group(2)), "component: srss, at_least: 150 %")))
        .isEmpty();
  }

  @Test
  void whatUndoesOrEscapesTheScalingIsNamed() throws IOException {
    String keys = "component: rotd100, at_least: 90 %";
    assertThat(Setups.warnings(read(STUDY.replace("as-given", "[0.3 g]"), keys)))
        .contains("No intensity level is as-given");
    assertThat(Setups.warnings(read(STUDY.replace("as-given", "[0.3 g, as-given]"), keys)))
        .isEmpty();
    assertThat(
            Setups.warnings(
                read(
                    STUDY + "  synthetic: {count: 1, duration: 10 s, spectrum: " + ASCE7 + "}",
                    keys)))
        .contains("selected records alone");
    assertThat(Setups.warnings(read(STUDY.replace("count: 2", "count: 1"), keys)))
        .contains("No catalogue");
    assertThatThrownBy(() -> read(STUDY, "at_least: 90")).hasMessageContaining("at_least");
  }

  @Test
  void aShearModelRunsTheComponentsOfAScaledPairSeparately() throws IOException {
    GroundMotion motion = Samples.motion(1, 101, 0.02);
    Files.writeString(folder.resolve("RSN1_EVENT_STA000.AT2"), Samples.at2(motion));
    Files.writeString(
        folder.resolve("RSN1_EVENT_STA090.AT2"),
        Samples.at2(Samples.motion(2, 101, 0.02)).replace("Nowhere, 0", "Nowhere, 90"));
    String shear =
        STUDY
            .replace(FRAME, Setups.STOREY)
            .replace("  files_y: [c.AT2, d.AT2]\n", "")
            .replace("[a.AT2, b.AT2]", "RSN1_*")
            .replace("count: 2", "count: 1");
    Setup setup = read(shear, "pairs: true, component: srss");
    assertThat(setup.suite().size()).isEqualTo(2);
    assertThat(setup.suite().componentName()).isEmpty();
    double asRun =
        StatUtils.geometricMean(ratios(setup.suite(), ResponseSpectrum.periods(0.3, 1, 40)));
    // The mean of two spectra is from a half to 1 / sqrt(2) of their SRSS.
    assertThat(asRun).isBetween(0.5, Math.sqrt(0.5));
    assertThat(String.join(" ", setup.file().notes()))
        .contains("separately", Words.percent(asRun) + " of the target");
    assertThat(Setups.warnings(read(shear, "component: srss")))
        .contains("'component' has no effect");
    assertThat(Setups.warnings(Setups.read(folder, shear)))
        .doesNotContain("maximum-direction", "no effect");
  }

  @Test
  void theSrssSpectrumIsPeers() throws IOException {
    List<String> lines =
        Files.readAllLines(
            Outside.shared(
                "records/formats/peer_search_results/p695_far_field/_SearchResults.csv"));
    List<String> table =
        lines.stream().dropWhile(line -> !line.startsWith("Period (sec)")).toList();
    int column = List.of(table.get(0).split(",", -1)).indexOf("RSN-960 SRSS pSa (g)");
    for (String period : List.of("0.2", "1", "3")) {
      String[] peer =
          table.stream()
              .filter(line -> line.matches(period + "(\\.0)?,.*"))
              .findFirst()
              .orElseThrow()
              .split(",", -1);
      String printed =
          Invocation.isoquake(
                  "records",
                  "spectrum",
                  "--srss",
                  "--csv",
                  "--periods",
                  period,
                  Outside.shared("records/far-field-h1/RSN960_NORTHR_LOS000.AT2"),
                  Outside.shared("records/far-field-h2/RSN960_NORTHR_LOS270.AT2"))
              .exits(0)
              .out();
      assertThat(Double.parseDouble(printed.lines().toList().get(1).split(",", -1)[2]))
          .isCloseTo(Double.parseDouble(peer[column]), withinPercentage(0.1));
    }
  }

  private Setup read(String study, String keys) throws IOException {
    return Setups.read(folder, Setups.edit(study, "select: {", "select: {" + keys + ", "));
  }

  private static double factor(Suite suite, int record) {
    return suite.scale(record, suite.asGiven());
  }

  private static double[] ratios(Suite suite, double[] periods) {
    return MathArrays.ebeDivide(
        suite.meanSpectrum(suite.asGiven(), periods),
        Arrays.stream(periods).map(period -> 9.80665 * Math.min(1, 0.6 / period)).toArray());
  }
}
