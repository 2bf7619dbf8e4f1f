package org.isoquake.workflow.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.calibration.data.LoopTest;
import org.isoquake.calibration.fit.BearingType;
import org.isoquake.calibration.fit.Calibration;
import org.isoquake.calibration.fit.Calibrator;
import org.isoquake.calibration.fit.Coefficient;
import org.isoquake.calibration.fit.Coefficients;
import org.isoquake.calibration.fit.Comparison;
import org.isoquake.calibration.fit.FitRequest;
import org.isoquake.calibration.fit.FittedValue;
import org.isoquake.report.Units;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Setups;
import org.isoquake.testing.SimulatedTest;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Calibrations of simulated bearings, whose true parameters are the expected values. */
@Tag("slow")
class CalibrationTest {
  private static final SimulatedTest LEAD = SimulatedTest.ALL.get("lead-rubber");

  @TempDir Path folder;

  static Set<String> names() {
    return SimulatedTest.ALL.keySet();
  }

  private Path table(String name, LoopTest test) throws IOException {
    return Files.write(
        folder.resolve(name),
        Stream.concat(
                Stream.of("time (s),displacement (m),force (N)"),
                IntStream.range(0, test.force().length)
                    .mapToObj(
                        i ->
                            test.time().orElseThrow()[i]
                                + ","
                                + test.displacement()[i]
                                + ","
                                + test.force()[i]))
            .toList());
  }

  private static String model(String bearing) {
    return "model:\n"
        + "  type: shear\n"
        + "  levels:\n"
        + "    - isolation:\n"
        + "        mass: 200 t\n"
        + "        bearings:\n"
        + "          -\n"
        + bearing.indent(12);
  }

  private static LoopTest changed(LoopTest test, int from, double factor) {
    int to = test.force().length;
    return new LoopTest(
        "changed",
        test.time().map(time -> Arrays.copyOfRange(time, from, to)),
        Arrays.copyOfRange(test.displacement(), from, to),
        MathArrays.scale(factor, Arrays.copyOfRange(test.force(), from, to)));
  }

  /**
   * Twice the 95% interval misses once in 10,000 times. ./benchmark coverage counts the misses of
   * the interval itself.
   */
  @ParameterizedTest
  @MethodSource("names")
  void theParametersAreRecoveredAndAStudyReadsThem(String name) throws IOException {
    SimulatedTest test = SimulatedTest.ALL.get(name);
    Calibration fit = Calibrator.fit(List.of(test.measured(2, 0, 5e-5)), test.request());
    assertThat(fit.estimates()).containsOnlyKeys(test.truth().keySet());
    test.truth()
        .forEach(
            (coefficient, value) -> {
              FittedValue estimate = fit.estimates().get(coefficient);
              assertThat(estimate.value())
                  .as(coefficient.key())
                  .isCloseTo(value, within(estimate.interval().width()));
              assertThat(estimate.determined()).as(coefficient.key()).isTrue();
            });
    for (Units units : Units.values()) {
      Bearing read =
          ((ShearBuilding)
                  Setups.onRecords(
                          folder, model(new CalibratedYaml(fit, false, units).text(List.of())))
                      .median())
              .groups()
              .get(0)
              .bearing();
      assertThat(
              Comparison.of(test.exact(), 1, read.law().springs(1, SimulatedTest.LOAD))
                  .loops()
                  .orElseThrow()
                  .error())
          .isLessThan(0.01);
      assertThat(read.calibratedTo().orElseThrow()).isCloseTo(0.3, within(1e-3));
    }
  }

  @Test
  void aReversedForceOfTwoBearingsThatStartsWithinACycle() {
    Calibration fit =
        Calibrator.fit(
            List.of(changed(LEAD.measured(1, 0, 0), 490, -2)),
            new FitRequest(
                BearingType.LEAD_RUBBER,
                true,
                2,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Coefficients.NONE,
                Set.of(),
                Set.of(),
                false));
    assertThat(fit.values().of(Coefficient.STRENGTH)).isCloseTo(200e3, withinPercentage(2));
    assertThat(fit.values().of(Coefficient.POST_YIELD_STIFFNESS))
        .isCloseTo(1.2e6, withinPercentage(2));
  }

  /**
   * Keff = Kd + Qd / D and β = 2 Qd (D - Dy) / (π Keff D²), for Kd = 1 kN/mm, Qd = 100 kN and Dy =
   * 10 mm.
   */
  @Test
  void aSummaryOfABilinearBearing() throws IOException {
    Path summary =
        Files.write(
            folder.resolve("summary.csv"),
            Stream.concat(
                    Stream.of("Shear strain (%),Effective stiffness (kN/mm),Effective damping (%)"),
                    DoubleStream.of(50, 100, 200, 300)
                        .mapToObj(
                            d ->
                                d / 2
                                    + ","
                                    + (1 + 100 / d)
                                    + ","
                                    + 200 * 100 * (d - 10) / (Math.PI * (1 + 100 / d) * d * d)))
                .toList());
    Invocation.asTyped(
            "calibrate",
            summary,
            "--type",
            "lead-rubber",
            "--hysteresis",
            "bilinear",
            "--rubber-thickness",
            "200mm",
            "--to",
            folder.resolve("b.yaml"))
        .exits(0);
    Path values = folder.resolve("b-calibration/calibration-parameters.csv");
    assertThat(Tables.value(values, "value", "characteristic_strength"))
        .isCloseTo(100e3, withinPercentage(0.1));
    assertThat(Tables.value(values, "value", "initial_stiffness"))
        .isCloseTo(11e6, withinPercentage(0.5));
  }

  @Test
  void theCommandRepeatsItsFitKeepsAnEditedFileAndIsReplayed() throws IOException {
    Path table =
        table("test.csv", changed(SimulatedTest.ALL.get("linear").measured(1, 0, 0), 0, 4));
    Path yaml = folder.resolve("b.yaml");
    Object[] command = {"calibrate", table, "--type", "linear", "--count", "4", "--to", yaml};
    Invocation.asTyped(command).exits(0);
    String first = Files.readString(yaml);
    Invocation.asTyped(command).exits(0);
    assertThat(yaml).hasContent(first).content().contains("\ncount: 4\n");
    Files.writeString(yaml, first + "# mine\n");
    assertThat(Invocation.asTyped(command).exits(2).err()).contains("was not changed");
    assertThat(yaml).content().endsWith("# mine\n");

    Setups.onRecords(
        folder, model(first.replaceFirst("calibrated_to: .*", "calibrated_to: 200 mm")));
    assertThat(
            Invocation.asTyped(
                    "bearing", folder.resolve("study.yaml"), "--replay", table, "--count", "4")
                .exits(0)
                .out())
        .contains("calibrated only up to 200 mm");
    assertThat(Tables.where(folder.resolve("study-bearings/replay-cycles.csv"), "5"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(Tables.number(row, "computed_stiffness"))
                    .isCloseTo(1e6, withinPercentage(1)));
  }

  @Test
  void faultySamplesAreReplacedAndCounted() {
    SimulatedTest linear = SimulatedTest.ALL.get("linear");
    LoopTest test = linear.measured(1, 0, 0);
    test.displacement()[700] = 0.999;
    test.force()[900] = 9.999e6;
    Calibration fit = Calibrator.fit(List.of(test), linear.request());
    assertThat(fit.reach()).isCloseTo(0.3, within(1e-3));
    assertThat(fit.values().of(Coefficient.STIFFNESS)).isCloseTo(1e6, withinPercentage(1));
    assertThat(new CalibrationWarnings(fit, Units.SI).all())
        .anyMatch(text -> text.contains("2 samples jumped") && text.contains("sample 701"));
  }

  /** At 60 mm the force of this bearing stays below 10% of its load. */
  @Test
  void theFrictionOfASurfaceThatNeverSlidIsNotDetermined() {
    SimulatedTest bearing = SimulatedTest.ALL.get("double-pendulum");
    LoopTest whole = bearing.measured(1, 0, 0);
    LoopTest small =
        new LoopTest(
            "small",
            whole.time().map(time -> Arrays.copyOf(time, 401)),
            Arrays.copyOf(whole.displacement(), 401),
            Arrays.copyOf(whole.force(), 401));
    FittedValue upper =
        Calibrator.fit(List.of(small), bearing.request())
            .estimates()
            .get(Coefficient.UPPER_FRICTION);
    assertThat(upper.determined()).isFalse();
    assertThat(upper.interval().lower()).isLessThan(0.1);
    assertThat(upper.interval().upper()).isGreaterThan(0.1);
  }

  @Test
  void productionTestsGiveVariables() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("p.csv"),
            "Serial,Kd (kN/mm),Qd (kN)\n"
                + "A1,0.95,101\n"
                + "A2,1.05,96\n"
                + "A3,1.02,104\n"
                + "A4,0.98,99\n"
                + "A5,1.0,100\n");
    Invocation.asTyped(
            "calibrate",
            table,
            "--type",
            "lead-rubber",
            "--layer",
            "20",
            "--to",
            folder.resolve("v.yaml"))
        .exits(0);
    assertThat(folder.resolve("v.yaml")).content().contains("\nvariables:", "\nbounds:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slider | | --load 2000kN
          double-pendulum | --load 9000kN | --fix lower.travel=LENGTH
          slider | --load 10kN | Check --load and --count
          lead-rubber | --fix radius=2m | has no value 'radius'
          lead-rubber | --fix characteristic_strength=5 | with a unit such as kN
          lead-rubber | --with scragging | cannot be fitted with scragging
          lead-rubber | --with viscosity --without viscosity | both ask for
          lead-rubber | --hysteresis grant | bilinear or bouc-wen
          lead-rubber | --load 100kN | no effect on a rubber bearing
          lead-rubber | --layer 20 | add --production
          lead-ruber | | Did you mean 'lead-rubber'
          high-damping-rubber | --hysteresis bilinear | Give --rubber-thickness
          """)
  void whatCannotBeFittedIsRefusedWithItsCause(String type, String options, String cause)
      throws IOException {
    List<Object> command =
        new ArrayList<>(
            List.of(
                "calibrate",
                table("test.csv", LEAD.exact()),
                "--type",
                type,
                "--to",
                folder.resolve("b.yaml")));
    command.addAll(options == null ? List.of() : List.of(options.split(" ")));
    assertThat(Invocation.asTyped(command.toArray()).exits(2).err()).contains(cause);
    assertThat(folder.resolve("b.yaml")).doesNotExist();
  }
}
