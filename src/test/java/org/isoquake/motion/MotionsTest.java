package org.isoquake.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MotionsTest {
  private static final GroundMotion MOTION = Samples.motion(1, 1000, 0.01);

  private static GroundMotion sampled(DoubleUnaryOperator acceleration, double duration) {
    return new GroundMotion(
        0.01,
        IntStream.rangeClosed(0, (int) (100 * duration))
            .mapToDouble(i -> acceleration.applyAsDouble(0.01 * i))
            .toArray());
  }

  @Test
  void codeSpectraHaveTheirCorners() {
    assertThat(new Eurocode8Spectrum(1, 'C', 1).at(new double[] {0, 0.1, 0.6, 1.2, 4}))
        .containsExactly(new double[] {1.15, 2.0125, 2.875, 1.4375, 0.215625}, within(1e-12));
    assertThat(new Asce7Spectrum(1, 0.6, 8).at(new double[] {0, 0.06, 0.5, 2, 16}))
        .containsExactly(new double[] {0.4, 0.7, 1, 0.3, 0.01875}, within(1e-12));
    assertThat(
            new TabulatedSpectrum("", new double[] {0, 1, 4}, new double[] {1, 2, 0.5})
                .at(new double[] {0.5, 2, 8}))
        .containsExactly(new double[] {1.5, 1, 0.125}, within(1e-12));
  }

  @Test
  void syntheticMotionsMatchTheOtherCodes() {
    for (TargetSpectrum target :
        List.of(
            new Eurocode8Spectrum(3, 'C', 1),
            new Eurocode8Spectrum(1, 'B', 2),
            new Asce7Spectrum(10, 6, 8))) {
      List<Recording> suite = new SyntheticSuite(target, 7, 30, 0, 1).generate();
      Arrays.stream(ResponseSpectrum.periods(0.1, 4, 60))
          .forEach(
              period ->
                  assertThat(
                          suite.stream()
                              .mapToDouble(
                                  recording -> ResponseSpectrum.at(recording.first(), period))
                              .average()
                              .orElseThrow())
                      .as(target + " at " + period)
                      .isCloseTo(target.at(period), withinPercentage(10)));
    }
  }

  @Test
  void aMotionAlongOneLineHasARotD50OfCosine45() {
    double[] periods = {0, 0.05, 1};
    assertThat(
            ResponseSpectrum.of(
                new Recording("", List.of(MOTION.scaled(0.6), MOTION.scaled(0.8))), periods, 0.05))
        .containsExactly(
            MathArrays.scale(Math.sqrt(0.5), ResponseSpectrum.of(MOTION, periods, 0.05)),
            within(1e-3));
  }

  @Test
  void aSteadySineHasItsClosedFormEnergy() {
    Arias arias = Arias.of(List.of(sampled(time -> 2 * Math.sin(4 * Math.PI * time), 10)));
    assertThat(arias.intensity()).isCloseTo(Math.PI / (2 * 9.80665) * 20, within(1e-9));
    assertThat(arias.significantDuration()).isCloseTo(9, within(0.02));
  }

  @Test
  void preparationTakesOffWhatItShould() {
    DoubleUnaryOperator wave = time -> Math.cos(2 * Math.PI * time);
    Function<Preparation, Function<GroundMotion, GroundMotion>> by =
        how -> motion -> how.apply(new Recording("", motion)).first();
    GroundMotion filtered =
        by.apply(
                new Preparation(
                    Optional.of(new double[] {0.2, 5}), Optional.empty(), Optional.empty()))
            .apply(
                sampled(
                    time ->
                        wave.applyAsDouble(time)
                            + wave.applyAsDouble(20 * time)
                            + wave.applyAsDouble(5 * time)
                            + 0.3,
                    60));
    assertThat(filtered.sample(3000)).isCloseTo(1.5, within(1e-3));
    GroundMotion levelled =
        by.apply(new Preparation(Optional.empty(), Optional.empty(), Optional.of(1)))
            .apply(sampled(time -> wave.applyAsDouble(time) + 0.2 - 0.01 * time, 60));
    assertThat(levelled.acceleration())
        .containsExactly(sampled(wave, 60).acceleration(), within(1e-3));
    assertThat(
            by.apply(
                    new Preparation(
                        Optional.empty(), Optional.of(new double[] {0.1, 0.6}), Optional.empty()))
                .apply(sampled(time -> 1, 10))
                .duration())
        .isCloseTo(5, within(0.021));
  }

  @Test
  void samplesOfTheProcessHaveItsVarianceUnderTheEnvelope() {
    // Without the high-pass filter, the variance is pi S0 w (1 + 4 z^2)/(2 z). Above 50 Hz lies 3%
    // of it.
    List<GroundMotion> samples =
        new CloughPenzien(0.004, 18, 0.6, 0.01, 0.7)
            .samples(200, new Envelope(10, 20, 30), 0.01, 1);
    double variance =
        Math.PI * 0.004 * 18 * 2.44 / 1.2 - 2 * 0.004 * 1.44 * 18 * 18 / (100 * Math.PI);
    assertThat(
            samples.stream()
                .mapToDouble(
                    groundMotion -> StatUtils.sumSq(groundMotion.acceleration(), 1000, 1000) / 1000)
                .average()
                .orElseThrow())
        .isCloseTo(variance, withinPercentage(2));
    assertThat(
            samples.stream()
                .mapToDouble(
                    groundMotion -> StatUtils.sumSq(groundMotion.acceleration(), 0, 1000) / 1000)
                .average()
                .orElseThrow())
        .isCloseTo(variance / 5, withinPercentage(4));
  }

  @Test
  void bestFitFindsTheShapeWithinItsCaps() {
    double[] periods = ResponseSpectrum.periods(0.2, 2, 10);
    Map<Recording, Catalogue.Item> library = new LinkedHashMap<>();
    BiConsumer<String, GroundMotion> add =
        (name, motion) ->
            library.put(
                new Recording(name, motion),
                new Catalogue.Item(name, name.substring(0, 1), 7, 1e4, 400));
    add.accept("other", Samples.motion(9, 1000, 0.01));
    add.accept("faint", MOTION.scaled(0.1));
    add.accept("half", MOTION.scaled(0.5));
    add.accept("half again", MOTION.scaled(0.5));
    Selection selection =
        new Selector(
                false,
                new TabulatedSpectrum("", periods, ResponseSpectrum.of(MOTION, periods, 0.05)),
                periods,
                List.of(Selection.Bin.ANY),
                3,
                1,
                4,
                SpectralComponent.ROTD50,
                Optional.empty(),
                periods)
            .select(library);
    assertThat(selection.chosen())
        .extracting(candidate -> candidate.recording().name())
        .containsExactly("half", "other");
    assertThat(selection.chosen().get(0).scale()).isCloseTo(2, within(1e-9));
    assertThat(selection.shortfalls()).singleElement().asString().contains("2 of the 3");
  }

  @Test
  void peersZipIsItsOwnCatalogueAndAnEmptyBinIsNamed(@TempDir Path folder) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("PEER.ZIP")))) {
      for (Path path :
          Stream.of(
                  "far-field-h1",
                  "formats/peer_not_acceleration",
                  "formats/peer_search_results/p695_far_field")
              .flatMap(
                  name -> Arrays.stream(Outside.shared("records/" + name).toFile().listFiles()))
              .map(File::toPath)
              .toList()) {
        zip.putNextEntry(new ZipEntry(path.getFileName().toString()));
        Files.copy(path, zip);
      }
    }
    Path study =
        Samples.study(
            folder,
            Samples.STUDY.replace(
                "files: [a.AT2, b.AT2]",
                "files: peer.zip\n"
                    + "  prepare: {trim: [1 %, 99 %]}\n"
                    + "  select: {method: bins, per_bin: 3, per_event: 1, spectrum: {code:"
                    + " eurocode8, ag: 0.3 g, ground: C}}"));
    assertThat(isoquake("run", study).exits(0).out())
        .contains("The bin M 5.5 to 6.5 at 30 to 50 km has only 0 of the 3 records");
    List<Map<String, String>> chosen = Tables.read(folder.resolve("study-results/selection.csv"));
    assertThat(chosen)
        .extracting(row -> row.get("event"))
        .hasSizeGreaterThan(5)
        .doesNotHaveDuplicates();
    for (Map<String, String> row : chosen) {
      assertThat(Tables.number(row, "distance") / 1e3)
          .isCloseTo(
              Tables.value(
                  Outside.shared("records/catalog.csv"),
                  "distance_km",
                  "far-field-h1/" + row.get("record")),
              within(1e-9));
    }
  }

  @Test
  void theCommandsDescribeConvertAndDraw(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "100\n-200\n50\n");
    assertThat(
            isoquake("records", "info", file, "--csv", "--unit", "gal", "--time-step", "0.02")
                .exits(0)
                .out())
        .contains("file,channel,samples,dt_s,pga_m_s2", ",1,3,0.02,2.0,");
    isoquake(
            "records",
            "convert",
            "fixtures/records/taiwan.txt",
            "--to",
            "at2",
            "--out",
            folder.resolve("at2"))
        .exits(0);
    assertThat(folder.resolve("at2").toFile().list()).hasSize(2);
    isoquake("records", "spectrum", folder.resolve("at2"), "--rotd50", "--out", folder).exits(0);
    assertThat(Tables.read(folder.resolve("spectra.csv"))).hasSize(100);
    assertThat(folder.resolve("spectra.png")).isNotEmptyFile();
  }
}
