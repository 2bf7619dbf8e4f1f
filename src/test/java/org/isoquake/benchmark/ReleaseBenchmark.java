package org.isoquake.benchmark;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.lang3.reflect.ConstructorUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Statistics;
import org.isoquake.testing.DeviceStudies;

/** The time of one more run, in turns with an earlier isoquake. */
final class ReleaseBenchmark {
  private static final int ROUNDS = 3;

  private ReleaseBenchmark() {}

  static void shear(Workbench bench) throws Exception {
    bench.warmUp();
    compare(
        bench,
        RerunBenchmark.peer(bench),
        "bilinear shear model",
        samples -> DeviceBenchmark.sampled(bench, "bilinear", samples),
        400,
        2000);
  }

  static void frames(Workbench bench) throws Exception {
    String peer = RerunBenchmark.peer(bench);

    String bearing = DeviceStudies.BEARINGS.get("bilinear");
    for (int kind = 0; kind < 3; kind++) {
      String frame =
          DeviceStudies.frame(
              kind == 0 ? 0 : 2,
              kind == 2,
              "",
              DeviceStudies.layer(bearing, ""),
              DeviceStudies.storey("repeat: " + (kind == 2 ? 8 : 4)));
      Path study =
          Files.writeString(
              bench.folder().resolve("frame.yaml"),
              frame
                  + "records: {synthetic: {count: 1, duration: 15 s, spectrum: {code: gb50011,"
                  + " characteristic_period: 0.45 s}}}\n"
                  + "intensity: {levels: [5.1 m/s2]}\n");
      inTurns(
          List.of("plane frame of fibres", "space frame of fibres", "reduced elastic frame")
              .get(kind),
          oneRun(Path.of(peer), study),
          oneRun(Path.of(Workbench.LAUNCHER), study));
    }
  }

  /**
   * Whole commands vary by a fifth from minute to minute, so single runs take turns in one process.
   * The first third warms it up.
   */
  private static void inTurns(String name, Callable<Object> peer, Callable<Object> ours)
      throws Exception {
    List<Double> ratios = new ArrayList<>();
    for (long end = System.nanoTime() + 25_000_000_000L; System.nanoTime() < end; ) {
      long start = System.nanoTime();
      peer.call();
      long between = System.nanoTime();
      ours.call();
      ratios.add((double) (System.nanoTime() - between) / (between - start));
    }
    double[] warm = ratios.stream().skip(ratios.size() / 3).mapToDouble(ratio -> ratio).toArray();
    Workbench.say(
        "%s: %.2f times the peer, with quartiles of %.2f and %.2f over %d pairs",
        name,
        Statistics.quantile(warm, 0.5),
        Statistics.quantile(warm, 0.25),
        Statistics.quantile(warm, 0.75),
        warm.length);
  }

  /** A study's first run, on the engine in the jar of a clone's launcher. */
  private static Callable<Object> oneRun(Path launcher, Path study) throws Exception {
    ClassLoader jar =
        new URLClassLoader(
            new URL[] {launcher.resolveSibling("target/isoquake.jar").toUri().toURL()},
            ClassLoader.getSystemClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> known = findLoadedClass(name);
            return known != null
                ? known
                : name.startsWith("org.isoquake.")
                    ? findClass(name)
                    : super.loadClass(name, resolve);
          }
        };
    Class<?> format = jar.loadClass("org.isoquake.study.format.StudyFormat");
    Object setup =
        MethodUtils.invokeStaticMethod(
            format, "setup", MethodUtils.invokeStaticMethod(format, "open", study));
    Object building = MethodUtils.invokeMethod(setup, "median");
    Object suite = MethodUtils.invokeMethod(setup, "suite");
    Object engine =
        ((Optional<?>)
                MethodUtils.invokeStaticMethod(
                    jar.loadClass("org.isoquake.campaign.Engines"), "builtin", building))
            .orElseThrow();
    Object run =
        ConstructorUtils.invokeConstructor(
            jar.loadClass("org.isoquake.engine.Run"),
            building,
            ((List<?>) MethodUtils.invokeMethod(suite, "recordings")).get(0),
            MethodUtils.invokeMethod(suite, "scale", 0, 5.1),
            MethodUtils.invokeMethod(setup, "settings"));
    return () -> MethodUtils.invokeMethod(engine, "run", run);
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
