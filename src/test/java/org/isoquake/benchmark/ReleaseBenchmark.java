package org.isoquake.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Statistics;
import org.isoquake.testing.DeviceStudies;

/** The time of one more run, in turns with an earlier isoquake. */
final class ReleaseBenchmark {
  private static final int ROUNDS = 3;

  private ReleaseBenchmark() {}

  static void run(Workbench bench) throws Exception {
    String peer = RerunBenchmark.peer(bench);
    bench.warmUp();
    String varied = "variables: {load: {distribution: normal, mean: 1, cov: 0.05}}\n";
    String bearing = DeviceStudies.BEARINGS.get("bilinear");
    String shear =
        varied + DeviceStudies.shear(bearing, 6, "", "").replace("600 t", "600 t * load");
    compare(
        bench,
        peer,
        "bilinear shear model",
        samples -> bench.study(shear, "{monte_carlo: {samples: " + samples + "}}"),
        400,
        2000);
    String frame =
        DeviceStudies.frame(
            2, false, "", DeviceStudies.layer(bearing, ""), DeviceStudies.storey("repeat: 4"));
    compare(
        bench,
        peer,
        "frame of fibres",
        records -> {
          Path study = bench.study(frame, "{}");
          return Files.writeString(
              study,
              Files.readString(study)
                  .replace("1.1 m/s2, 3.0 m/s2, ", "")
                  .replaceFirst(
                      "records: .*",
                      "records: {synthetic: {count: "
                          + records
                          + ", duration: 15 s, spectrum: {code: gb50011, characteristic_period:"
                          + " 0.45 s}}}"));
        },
        6,
        36);
  }

  private static void compare(
      Workbench bench,
      String peer,
      String name,
      IOFunction<Integer, Path> ofSize,
      int small,
      int large)
      throws Exception {
    double[] ratios = new double[ROUNDS];
    double ours = 0;
    for (int round = 0; round < ROUNDS; round++) {
      ours = bench.marginalSeconds(Workbench.LAUNCHER, ofSize, small, large);
      ratios[round] = ours / bench.marginalSeconds(peer, ofSize, small, large);
    }
    Workbench.say(
        "%s: %.3f ms a run; %.2f times the peer, from %.2f to %.2f",
        name,
        1e3 * ours,
        Statistics.quantile(ratios, 0.5),
        StatUtils.min(ratios),
        StatUtils.max(ratios));
  }
}
