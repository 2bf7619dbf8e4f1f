package org.isoquake.workflow.calibration.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.calibration.data.ProductionTable.Property.CHARACTERISTIC_STRENGTH;
import static org.isoquake.calibration.data.ProductionTable.Property.EFFECTIVE_DAMPING;
import static org.isoquake.calibration.data.ProductionTable.Property.EFFECTIVE_STIFFNESS;
import static org.isoquake.calibration.data.ProductionTable.Property.FRICTION;
import static org.isoquake.calibration.data.ProductionTable.Property.INITIAL_STIFFNESS;
import static org.isoquake.calibration.data.ProductionTable.Property.POST_YIELD_STIFFNESS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.calibration.data.LoopTest;
import org.isoquake.calibration.data.ProductionTable;
import org.isoquake.calibration.data.ProductionTable.Property;
import org.isoquake.calibration.data.ProductionTable.Row;
import org.isoquake.calibration.data.TestData;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.RandomSpace;
import org.isoquake.report.Report;
import org.isoquake.report.Table;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Figure;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.DataPackages;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductionStudyTest {
  private static final String BUILDING =
      """
      model:
        type: shear
        levels:
          - isolation:
              mass: 2000 t
              bearings: [BEARING]
          - storey: {height: 3 m, mass: 250 t, stiffness: 300 kN/mm}
      records:
        synthetic: {count: 1, duration: 10 s, spectrum: {code: asce7, sds: 1 g, sd1: 0.6 g}}
      intensity:
        levels: {major: 0.3 g}
      """;

  @TempDir Path folder;

  private static ProductionStudy.Request request(String type, OptionalInt layer, Units units) {
    return new ProductionStudy.Request(
        type, 1, OptionalDouble.of(0.2), layer, OptionalDouble.of(2e6), units);
  }

  private static ProductionStudy study(String type, List<Row> rows) {
    return ProductionStudy.of(
        List.of(new ProductionTable("tests.csv", rows)),
        request(type, OptionalInt.empty(), Units.SI));
  }

  private static Row row(String bearing, double amplitude, Map<Property, Double> values) {
    return new Row(bearing, Optional.empty(), OptionalDouble.of(amplitude), values);
  }

  /** The data sheet of a bilinear loop at 200 mm, with K1 = 10 Kd. */
  private static Map<Property, Double> sheet(double postYield, double strength) {
    double secant = postYield + strength / 0.2;
    double energy = 4 * strength * (0.2 - strength / (9 * postYield));
    return Map.of(
        EFFECTIVE_STIFFNESS, secant, EFFECTIVE_DAMPING, energy / (2 * Math.PI * secant * 0.04));
  }

  /** Five lots of six bearings, whose strength falls over three cycles. */
  private static List<Row> lots() {
    Random random = new Random(5);
    List<Row> rows = new ArrayList<>();
    for (int lot = 0; lot < 5; lot++) {
      double shared = 0.03 * (lot - 2);
      for (int i = 0; i < 6; i++) {
        double postYield = 1e6 * Math.exp(shared + 0.04 * random.nextGaussian());
        double strength = 9e4 * Math.exp(shared + 0.06 * random.nextGaussian());
        for (double cycle : new double[] {1.15, 0.95, 0.9}) {
          rows.add(
              new Row(
                  "B" + i,
                  Optional.of("L" + lot),
                  OptionalDouble.of(0.2),
                  sheet(postYield, cycle * strength)));
        }
      }
    }
    return rows;
  }

  private static List<Row> three(double... amplitudes) {
    return IntStream.range(0, 3)
        .mapToObj(i -> row("B" + i, amplitudes[i], sheet(1e6 + 1e5 * i, 9e4 + 5e3 * i)))
        .toList();
  }

  private static double cell(ProductionStudy study, String file, int row, String column) {
    Table table =
        new Report("", List.of(study.chapter()))
            .tables().stream().filter(one -> one.name().equals(file)).findFirst().orElseThrow();
    return ((Number) table.rows().get(row).get(table.columns().indexOf(column))).doubleValue();
  }

  private Setup pasted(String yaml) throws IOException {
    String bearing =
        StringUtils.substringBetween(yaml, "#   - {type", "\n")
            .replace("INNER_RADIUS", "0.4 m")
            .replace("INNER_RATIO", "0.3")
            .replace("INNER_TRAVEL", "50 mm")
            .replace("RADIUS", "2 m")
            .replace("TRAVEL", "300 mm");
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"), yaml + BUILDING.replace("BEARING", "{type" + bearing));
    return StudyFormat.setup(StudyFormat.open(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linear",
        "rubber",
        "lead-rubber",
        "high-damping-rubber",
        "friction-pendulum",
        "slider",
        "double-pendulum",
        "triple-pendulum"
      })
  void theOutputCanBePastedIntoAStudy(String type) throws IOException {
    ProductionStudy study =
        ProductionStudy.of(
            List.of(new ProductionTable("t", lots())), request(type, OptionalInt.of(24), Units.US));
    Distribution read = pasted(study.yaml()).space().variables().get(0).distribution();
    assertThat(read.mean())
        .isCloseTo(cell(study, "production-variables", 1, "mean"), withinPercentage(0.05));
    assertThat(read.std() / read.mean())
        .isCloseTo(cell(study, "production-variables", 1, "cov"), withinPercentage(0.5));
    assertThat(study.yaml())
        .contains("describe the mean of a layer of 24 bearings", "# variables:", "\nbounds:");
  }

  @Test
  void theStudySamplesTheCorrelationOfTheTests() throws IOException {
    // At this scatter the logarithms have a correlation of -0.8, and the values one of -0.64.
    Random random = new Random(6);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      double z = random.nextGaussian();
      rows.add(
          row(
              "B" + i,
              0.2,
              Map.of(
                  POST_YIELD_STIFFNESS,
                  1e6 * Math.exp(0.5 * z),
                  CHARACTERISTIC_STRENGTH,
                  2e4 * Math.exp(0.5 * (-0.8 * z + 0.6 * random.nextGaussian())))));
    }
    RandomSpace space = pasted(study("lead-rubber", rows).yaml()).space();
    assertThat(space.correlate(new double[] {1, 0})[1]).isCloseTo(-0.8, within(0.02));
  }

  @Test
  void cyclesAreAveragedAndGiveTheFactorsOfTheTest() throws IOException {
    ProductionStudy study =
        ProductionStudy.of(
            List.of(new ProductionTable("t", lots())),
            request("lead-rubber", OptionalInt.of(24), Units.SI));
    assertThat(cell(study, "production-components", 0, "tests")).isEqualTo(30);
    assertThat(cell(study, "production-bounds", 0, "test_max")).isCloseTo(1, within(1e-9));
    assertThat(cell(study, "production-bounds", 3, "test_max")).isCloseTo(1.15, within(1e-9));
    assertThat(cell(study, "production-bounds", 3, "factor_min"))
        .isCloseTo(0.9 * cell(study, "production-bounds", 3, "spec_min"), within(1e-9));
    Report report = new Report("Tests", List.of(study.chapter()));
    report.writeTables(folder);
    report.writePage(folder, Figure::save);
    assertThat(DataPackages.faults(folder)).isEmpty();
    assertThat(folder.resolve("figures/production-distributions.png")).exists();
  }

  @Test
  void aDataSheetGivesBackItsBilinearLoop() throws IOException {
    ProductionStudy study = study("lead-rubber", three(0.2, 0.2, 0.2));
    assertThat(cell(study, "production-bearings", 1, "value"))
        .isCloseTo(1.1e6, withinPercentage(1e-6));
    assertThat(cell(study, "production-bearings", 4, "value"))
        .isCloseTo(9.5e4, withinPercentage(1e-6));
    assertThat(study.lines())
        .anyMatch(line -> line.contains("between lots is not covered"))
        .anyMatch(line -> line.contains("add --layer"));
    // Three bearings in a row are almost perfectly correlated, which a study must still accept.
    assertThat(pasted(study.yaml()).space().correlations().get(0).coefficient())
        .isBetween(0.99, 0.999);
    List<Row> withInitial = new ArrayList<>();
    for (double postYield : new double[] {1e6, 1.1e6, 1.3e6}) {
      Map<Property, Double> values = new EnumMap<>(sheet(postYield, postYield / 10));
      values.put(INITIAL_STIFFNESS, 10 * postYield);
      withInitial.add(row("B" + postYield, 0.2, values));
    }
    assertThat(cell(study("lead-rubber", withInitial), "production-bearings", 3, "value"))
        .isCloseTo(1e5, withinPercentage(1e-6));
  }

  @Test
  void theBoundsOfHighDampingRubberActOnItsBilinearLoop() {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      rows.add(
          row(
              "B" + i,
              0.2,
              Map.of(EFFECTIVE_STIFFNESS, 1.2e6 * (10 + i), EFFECTIVE_DAMPING, 0.15 + 0.015 * i)));
      rows.add(
          row(
              "B" + i,
              0.2,
              Map.of(EFFECTIVE_STIFFNESS, 1e6 * (10 + i), EFFECTIVE_DAMPING, 0.12 + 0.012 * i)));
    }
    // Qd is proportional to the product of the two, which is 1.5 times as large in the first cycle.
    assertThat(cell(study("high-damping-rubber", rows), "production-bounds", 1, "test_max"))
        .isCloseTo(1.2, within(1e-9));
  }

  @Test
  void loopsAreReducedToRows() {
    List<TestData> loops = new ArrayList<>();
    for (double friction : new double[] {0.05, 0.06, 0.08}) {
      double[] u =
          IntStream.rangeClosed(0, 600)
              .mapToDouble(i -> 0.01 + 0.2 * Math.sin(i * Math.PI / 100))
              .toArray();
      double[] force =
          IntStream.rangeClosed(0, 600)
              .mapToDouble(
                  i ->
                      7e3
                          + 2
                              * 2e6
                              * (u[i] / 2 + friction * Math.signum(Math.cos(i * Math.PI / 100))))
              .toArray();
      loops.add(new LoopTest(friction + ".csv", Optional.empty(), u, force));
    }
    ProductionStudy study =
        ProductionStudy.of(
            loops,
            new ProductionStudy.Request(
                "friction-pendulum",
                2,
                OptionalDouble.empty(),
                OptionalInt.empty(),
                OptionalDouble.of(2e6),
                Units.SI));
    assertThat(cell(study, "production-bearings", 1, "value")).isCloseTo(0.06, within(1e-9));
    assertThat(cell(study, "production-bearings", 1, "cycles")).isEqualTo(3);
  }

  @Test
  void otherAmplitudesAndOutliersAreReported() throws IOException {
    List<Row> rows =
        new ArrayList<>(List.of(row("B0", 0.4, sheet(1e6, 9e4)), row("B1", 0.1, sheet(1e6, 9e4))));
    for (int i = 0; i < 10; i++) {
      rows.add(
          row(
              i == 9 ? "odd\nseed: [" : "B" + i,
              0.2,
              Map.of(EFFECTIVE_STIFFNESS, i == 9 ? 2e6 : 1e6 + 1e4 * i)));
    }
    ProductionStudy study = study("rubber", rows);
    assertThat(study.chapter().warnings())
        .anyMatch(text -> text.contains("leaves out 2 results"))
        .anyMatch(text -> text.contains("'odd seed: [' (2 kN/mm)"));
    assertThat(cell(study, "production-components", 0, "tests")).isEqualTo(10);
    assertThat(pasted(study.yaml()).space().names()).containsExactly("Keff");
  }

  @Test
  void theSmallestSampleOfLotsStillGivesAValidStudy() throws IOException {
    List<Row> rows = List.of(lots().get(0), lots().get(3), lots().get(18));
    ProductionStudy study =
        ProductionStudy.of(
            List.of(new ProductionTable("t", rows)),
            request("lead-rubber", OptionalInt.of(24), Units.SI));
    assertThat(pasted(study.yaml()).space().size()).isEqualTo(2);
    assertThat(study.chapter().warnings()).anyMatch(text -> text.contains("only 2 lots"));
  }

  @Test
  void whatCannotBeAnalysedIsRefused() {
    assertThatThrownBy(() -> study("rubber", lots().subList(0, 6)))
        .hasMessageContaining("only 2 bearings");
    assertThatThrownBy(() -> study("rubber", three(0.1, 0.2, 0.2)))
        .hasMessageContaining("no amplitude in common");
    assertThatThrownBy(
            () ->
                study(
                    "rubber",
                    Stream.concat(three(0.2, 0.2, 0.2).stream(), lots().stream()).toList()))
        .hasMessageContaining("Some rows give a lot");
    List<Row> same =
        Stream.of("a", "b", "c").map(name -> row(name, 0.2, Map.of(FRICTION, 0.05))).toList();
    assertThatThrownBy(() -> study("slider", same)).hasMessageContaining("same friction");
    assertThatThrownBy(() -> study("lead-rubber", same))
        .hasMessageContaining("do not give the post-yield stiffness");
    TestData table = new ProductionTable("t", same);
    assertThatThrownBy(
            () ->
                ProductionStudy.of(
                    List.of(table, table), request("slider", OptionalInt.empty(), Units.SI)))
        .hasMessageContaining("is in both");
  }
}
