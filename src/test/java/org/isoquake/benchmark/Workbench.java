package org.isoquake.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;

/** A scratch folder, and whole commands timed in it. */
record Workbench(Path folder) {
  static final String LAUNCHER = Path.of("isoquake").toAbsolutePath().toString();

  static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  String path(String name) {
    return folder.resolve(name).toString();
  }

  /** The six-storey study at three levels: on the far-field records if they are there. */
  Path sixStoreys(String analyses) throws IOException {
    return study(Files.readString(Path.of("fixtures/benchmark/six-storeys.yaml")), analyses);
  }

  Path study(String model, String analyses) throws IOException {
    Path real = Path.of("../shared/records/far-field-h1").toAbsolutePath().normalize();
    String records =
        Files.isDirectory(real)
            ? "{files: '" + real + "/*.AT2'}"
            : "{synthetic: {count: 21, duration: 70 s, spectrum: {code: gb50011,"
                + " characteristic_period: 0.45 s}}}";
    return Files.writeString(
        Files.createTempFile(folder, "study", ".yaml"),
        model
            + "records: "
            + records
            + "\nintensity: {levels: [1.1 m/s2, 3.0 m/s2, 5.1 m/s2]}\nanalyses: "
            + analyses
            + "\n");
  }

  /** The seconds that the launcher takes, from its start to its end. */
  double isoquake(String... arguments) throws Exception {
    return isoquake(Map.of(), arguments);
  }

  double isoquake(Map<String, String> environment, String... arguments) throws Exception {
    return time(Stream.concat(Stream.of(LAUNCHER), Arrays.stream(arguments)).toList(), environment);
  }

  double time(List<String> command, Map<String, String> environment) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output").toFile());
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException(command + " failed:\n" + output());
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** What the last command printed. */
  String output() throws IOException {
    return Files.readString(folder.resolve("output"));
  }

  /**
   * The seconds that one more run takes on the built-in engine with one worker, from a study at two
   * sizes.
   */
  double marginalSeconds(String launcher, IOFunction<Integer, Path> ofSize, int small, int large)
      throws Exception {
    double seconds = 0;
    long runs = 0;
    for (int size : new int[] {small, large}) {
      Path study = ofSize.apply(size);
      Path out = Path.of(study + "-results");
      seconds =
          time(
                  List.of(
                      launcher,
                      "run",
                      study.toString(),
                      "--engine",
                      "builtin",
                      "--jobs",
                      "1",
                      "--cross-check",
                      "none",
                      "--out",
                      out.toString()),
                  Map.of())
              - seconds;
      try (Stream<String> rows = Files.lines(out.resolve("runs.csv"))) {
        runs = rows.count() - runs;
      }
    }
    return seconds / runs;
  }

  /** The launcher makes its archive of classes on first use, which must not count. */
  void warmUp() throws Exception {
    for (int round = 0; round < 2; round++) {
      isoquake("run", sixStoreys("{}").toString(), "--cross-check", "none");
    }
  }
}
