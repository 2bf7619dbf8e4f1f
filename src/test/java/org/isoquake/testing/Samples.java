package org.isoquake.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.input.StudyFile;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.Spring;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.response.StoreyPosition;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Building;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.workflow.sweep.SweepReader;

/** Small buildings, motions and studies. */
public final class Samples {
  /** A two-storey study on two short records, which {@link #study} writes beside it. */
  public static final String STUDY =
      """
      title: Small
      variables:
        Kd: {distribution: normal, mean: 1, cov: 0.15}
        weight: {distribution: lognormal, median: 1, cov: 0.1}
      model:
        type: shear
        damping: {ratio: 0.05}
        levels:
          - isolation:
              mass: 300 t * weight
              bearings:
                - type: lead-rubber
                  count: 4
                  initial_stiffness: 14 kN/mm
                  post_yield_stiffness: 1.1 kN/mm * Kd
                  characteristic_strength: 80 kN
          - storey: {repeat: 2, height: 3 m, mass: 250 t * weight, stiffness: 300 kN/mm}
      records:
        files: [a.AT2, b.AT2]
      intensity:
        levels: {minor: 0.1 g, moderate: 0.3 g, major: 0.5 g}
      responses: [max_drift, isolator_displacement]
      limits:
        bearing: {response: isolator_displacement, value: 100 mm}
      analyses:
        tornado: {}
      """;

  private Samples() {}

  /** Writes a study file, and the records a.AT2 and b.AT2. */
  public static Path study(Path folder, String text) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("a.AT2"), at2(motion(1, 400, 0.02)));
    Files.writeString(folder.resolve("b.AT2"), at2(motion(2, 600, 0.01)));
    return Files.writeString(folder.resolve("study.yaml"), text);
  }

  public static List<Path> examples() {
    return Arrays.stream(new File("examples").listFiles((parent, name) -> name.endsWith(".yaml")))
        .map(File::toPath)
        .sorted()
        .toList();
  }

  /** A study file that is ready to be read: the first case of its sweep, if it has one. */
  public static StudyFile firstCase(Path study) {
    StudyFile file = StudyFormat.open(study);
    return SweepReader.read(file).stream()
        .findFirst()
        .map(first -> file.with(first.values()))
        .orElse(file);
  }

  /** A study with a record file in place of its synthetic motions. */
  public static String onRecord(String study, Path record) {
    return study.replaceFirst("(?s)  synthetic:.*?\n\n", "  files: '" + record + "'\n\n");
  }

  /** Seeded sines from 0.3 to 8 Hz under a half-sine envelope, with a peak of 1 m/s2. */
  public static GroundMotion motion(long seed, int samples, double step) {
    Random random = new Random(seed);
    double[] values = new double[samples];
    for (double hertz = 0.3; hertz < 8; hertz *= 1.2) {
      double phase = 2 * Math.PI * random.nextDouble();
      for (int i = 0; i < samples; i++) {
        values[i] +=
            StrictMath.sin(2 * Math.PI * hertz * i * step + phase)
                * StrictMath.sin(Math.PI * i / samples);
      }
    }
    GroundMotion motion = new GroundMotion(step, values);
    return motion.scaled(1 / motion.peak());
  }

  public static String at2(GroundMotion motion) {
    StringBuilder text =
        new StringBuilder(
            "PEER NGA STRONG MOTION DATABASE RECORD\n"
                + "Made up, 1/1/2000, Nowhere, 0\n"
                + "ACCELERATION TIME SERIES IN UNITS OF G\n");
    text.append(
        String.format(Locale.ROOT, "NPTS= %6d, DT= %8.4f SEC,", motion.size(), motion.timeStep()));
    for (int i = 0; i < motion.size(); i++) {
      text.append(i % 5 == 0 ? "\n" : "")
          .append(String.format(Locale.ROOT, "%15.7E", motion.sample(i) / 9.80665));
    }
    return text.append('\n').toString();
  }

  public static Level storey(int number, double mass, Spring spring) {
    return new Level.Storey(number, StoreyPosition.SUPERSTRUCTURE, 3, mass, spring, List.of());
  }

  public static Level layer(int number, double mass, double dampingRatio, Bearing... bearings) {
    return new Level.Isolation(number, mass, List.of(bearings), dampingRatio, List.of());
  }

  public static ShearBuilding building(double dampingRatio, Level... levels) {
    return new ShearBuilding(List.of(levels), dampingRatio);
  }

  /** Two yielding storeys on lead-rubber bearings. */
  public static ShearBuilding isolated() {
    Spring spring = new BilinearLaw(3e8, 1.5e7, 1.2e6);
    return building(
        0.05,
        layer(1, 3e5, 0, new Bearing(new BilinearLaw(14e6, 1.1e6, 8e4), 4)),
        storey(2, 2.5e5, spring),
        storey(3, 2.5e5, spring));
  }

  public static Run run(Building building, GroundMotion motion, double scale) {
    return new Run(building, new Recording("motion", motion), scale, Settings.DEFAULT);
  }
}
