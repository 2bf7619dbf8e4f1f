package org.isoquake.vibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.law.LinearLaw;
import org.isoquake.motion.Arias;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.LittlewoodPaley;
import org.isoquake.motion.LocalSpectra;
import org.isoquake.motion.MotionSimulator;
import org.isoquake.motion.PowerSpectrum;
import org.isoquake.quantity.Unit;
import org.isoquake.structure.Mode;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class NonstationaryTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void theBandsKeepTheRecordsEnergy(int bandsPerOctave) {
    GroundMotion motion = new GroundMotion(0.01, new Random(1).doubles(1500, -1, 2).toArray());
    LittlewoodPaley transform = new LittlewoodPaley(bandsPerOctave);

    assertThat(StatUtils.sum(transform.spectra(List.of(motion)).meanSquare()))
        .isCloseTo(StatUtils.sumSq(motion.acceleration()), withinPercentage(1e-8));
  }

  @Test
  void aChangeOfPitchShowsInTheRightBandsAtTheRightTimes() {
    // 0.75 Hz and then 6 Hz, each in the middle of an octave; the second record has another step.
    Function<Double, GroundMotion> tones =
        step ->
            new GroundMotion(
                step,
                IntStream.rangeClosed(0, (int) Math.round(40 / step))
                    .mapToDouble(
                        i -> 2 * Math.sin(2 * Math.PI * (i * step < 20 ? 0.75 : 6) * i * step))
                    .toArray());
    LocalSpectra spectra =
        new LittlewoodPaley(1).spectra(List.of(tones.apply(0.002), tones.apply(0.004)));
    assertThat(spectra.edges()[4]).isCloseTo(Math.PI, withinPercentage(3));
    assertThat(
            new double[] {
              spectra.power()[4][5000],
              spectra.power()[7][5000],
              spectra.power()[4][15_000],
              spectra.power()[7][15_000]
            })
        .containsExactly(new double[] {2, 0, 0, 2}, within(0.2));
  }

  @Test
  void suddenWhiteNoiseGivesCaugheyAndStumpfsMeanSquare() {
    double[] power = new double[3001];
    Arrays.fill(power, 2 * 300 * 0.01);
    Evolutionary theory =
        new Evolutionary(
            Samples.building(0.05, Samples.storey(1, 1, new LinearLaw(36))),
            new LocalSpectra(0.005, new double[] {0, 300}, new double[][] {power}));
    Moments[] moments = theory.moments(List.of(0))[0];
    double damped = 6 * Math.sqrt(1 - 0.0025);
    double steady = Math.PI * 0.01 / (2 * 0.05 * 216);
    for (int i = 0; i < moments.length; i++) {
      double t = theory.times()[i];
      double ratio = 0.3 / damped;
      assertThat(9 * moments[i].zeroth())
          .isCloseTo(
              steady
                  * (1
                      - Math.exp(-0.6 * t)
                          * (1
                              + ratio * Math.sin(2 * damped * t)
                              + 2 * Math.pow(ratio * Math.sin(damped * t), 2))),
              within(0.002 * steady));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.9, 3.15})
  void aResonanceNarrowerThanTheSpectrumsLinesIsIntegratedRightly(double period) {
    double frequency = 2 * Math.PI / period;
    double[] flat = DoubleStream.generate(() -> 1).limit(1025).toArray();
    Evolutionary theory =
        new Evolutionary(
            Samples.building(0.02, Samples.storey(1, 1, new LinearLaw(frequency * frequency))),
            new LocalSpectra(0.01, new double[] {0, 300}, new double[][] {flat}));
    assertThat(9 * theory.stationary(0, new PowerSpectrum(0.307, flat)).zeroth())
        .isCloseTo(Math.PI / (0.04 * Math.pow(frequency, 3)), withinPercentage(0.1));
  }

  @Test
  void theFormulasAreThePapers() {
    double[] a = {4, 19, 100, 0, 3600};
    double b = 6;
    double tail = Math.exp(-b * b / (2 * a[0]));
    double zero = Math.sqrt(a[2] / a[0]) / (2 * Math.PI);
    double envelope =
        b / (Math.sqrt(2 * Math.PI) * a[0]) * Math.sqrt((a[0] * a[2] - a[1] * a[1]) / a[0]) * tail;
    double wu =
        2
            * b
            / (Math.PI * Math.sqrt(2 * Math.PI) * a[0])
            * Math.sqrt((a[0] * a[4] - a[2] * a[2]) / a[2])
            * tail;
    double corotis = 2 * zero * tail * (1 - Math.exp(-envelope / (2 * zero * tail))) / (1 - tail);
    Moments moments = new Moments(a[0], a[1], a[2], a[4]);
    // Even energy over 10 s has a strong phase of 9 s.
    assertThat(
            Arrays.stream(SurvivalFormula.values())
                .mapToDouble(
                    formula ->
                        -Math.log(
                            formula
                                .reliability(
                                    new double[] {0, 10},
                                    new Moments[] {moments, moments},
                                    moments,
                                    new Arias(10, new double[] {0, 1}),
                                    b)[1]))
                .toArray())
        .containsExactly(
            new double[] {10 * corotis, 10 * envelope, 10 * wu, 9 * 2 * zero * tail, 9 * corotis},
            within(1e-12));
  }

  @Test
  void theFiveStoreyBuildingFollowsItsEnsembleOnElCentro() throws IOException {
    Path results =
        run(
            Samples.onRecord(example(), Outside.shared("records/other/RSN6_IMPVALL.I_I-ELC180.AT2"))
                .replace("0.025 g", "0.02 g"));
    for (int storey = 1; storey <= 5; storey++) {
      assertFollows(results, "drift_" + storey);
    }
    List<Double> ends =
        Tables.where(results.resolve("nonstationary.csv"), "system").stream()
            .map(row -> Tables.number(row, "reliability"))
            .toList();
    System.out.println("Reliability on El Centro, counted and by each formula: " + ends);
    assertThat(ends)
        .hasSize(6)
        .doesNotHaveDuplicates()
        .allSatisfy(end -> assertThat(end).isStrictlyBetween(0.0, 1.0));
    assertThat(Files.readString(results.resolve("report.html")))
        .contains("local-spectra", "mean-square", "nonstationary-reliability");
  }

  @Test
  void theFiveStoreyBuildingHasItsPrintedFrequencies() {
    assertThat(
            ((ShearBuilding)
                    StudyFormat.setup(StudyFormat.open(Path.of("examples/wavelet.yaml"))).median())
                .modes(false).stream().mapToDouble(Mode::frequency).toArray())
        .containsExactly(new double[] {3.55, 9.96, 18.38, 27.27, 32.27}, within(0.01));
  }

  @Test
  void anIsolatedBuildingFollowsItsEnsembleAndTheCountIsThatOfTheEngine() throws IOException {
    String study =
        Samples.STUDY
            .replaceFirst(
                "(?s)- type: lead-rubber.*80 kN", "- {type: linear, stiffness: 5 kN/mm * Kd}")
            .replace("        bearings:", "        damping_ratio: 0.25\n        bearings:")
            .replace("100 mm}", "150 mm}\n  comfort: {response: acceleration_3, value: 0.14 g}")
            .replace("tornado: {}", "nonstationary: {level: moderate, motions: 1000}");
    Path results = run(study);
    for (String response : List.of("isolator_displacement_1", "drift_3", "acceleration_3")) {
      assertFollows(results, response);
    }
    Setup setup = StudyFormat.setup(StudyFormat.open(folder.resolve("study.yaml")));
    MotionSimulator simulator =
        new MotionSimulator(
            new LittlewoodPaley(4)
                .spectra(
                    IntStream.range(0, 2)
                        .mapToObj(
                            r ->
                                setup
                                    .suite()
                                    .recordings()
                                    .get(r)
                                    .first()
                                    .scaled(setup.suite().scale(r, 0.3 * Unit.G)))
                        .toList()),
            1);
    int within = 0;
    for (GroundMotion motion :
        IntStream.range(0, 500).mapToObj(simulator::pair).flatMap(List::stream).toList()) {
      double[] peaks = new ShearEngine().run(Samples.run(setup.median(), motion, 1)).values();
      within += peaks[0] <= 0.15 && peaks[5] <= 0.14 * Unit.G ? 1 : 0;
    }
    assertThat(within).isBetween(50, 950);
    assertThat(
            Tables.value(results.resolve("nonstationary.csv"), "reliability", "system", "counted"))
        .isEqualTo(within / 1000.0);
  }

  private static void assertFollows(Path results, String response) throws IOException {
    List<Map<String, String>> rows = Tables.where(results.resolve("mean-square.csv"), response);
    ToDoubleFunction<String> peak =
        column -> rows.stream().mapToDouble(row -> Tables.number(row, column)).max().orElseThrow();
    System.out.println(
        "Peak mean square of "
            + response
            + ", theory over simulation: "
            + peak.applyAsDouble("evolutionary") / peak.applyAsDouble("simulated"));
    assertThat(peak.applyAsDouble("evolutionary"))
        .isCloseTo(peak.applyAsDouble("simulated"), withinPercentage(10));
  }

  private static String example() throws IOException {
    return Files.readString(Path.of("examples/wavelet.yaml"))
        .replace("motions: 2000", "motions: 1000");
  }

  private Path run(String study) throws IOException {
    Invocation.isoquake("run", Samples.study(folder, study)).exits(0);
    return folder.resolve("study-results");
  }
}
