package org.isoquake.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.testing.DeviceStudies;
import org.isoquake.testing.Tables;

/** Each device beside a bilinear bearing, as whole commands on one worker. */
final class DeviceBenchmark {
  private static final String VARIED =
      "variables: {load: {distribution: normal, mean: 1, cov: 0.05}}\n";

  private DeviceBenchmark() {}

  static void inShearModels(Workbench bench) throws Exception {
    Map<String, String> models = new LinkedHashMap<>();
    String bilinear = DeviceStudies.BEARINGS.get("bilinear");
    Stream.of(
            "bilinear",
            "heating",
            "geometry-heating",
            "speed",
            "triple-speed",
            "viscous",
            "stiffening",
            "grant",
            "grant-terms")
        .forEach(
            name -> models.put(name, DeviceStudies.shear(DeviceStudies.bearing(name), 6, "", "")));
    models.put("moat", DeviceStudies.shear(bilinear, 6, DeviceStudies.MOAT, ""));
    models.put(
        "damper",
        DeviceStudies.shear(bilinear, 6, "dampers: [{" + DeviceStudies.DAMPER + "}]", ""));
    bench.warmUp();
    double first = 0;
    for (Map.Entry<String, String> entry : models.entrySet()) {
      if (!chosen(entry.getKey())) {
        continue;
      }
      String model = VARIED + entry.getValue().replace("600 t", "600 t * load");
      double builtIn =
          perRun(bench, bench.study(model, "{monte_carlo: {samples: 800}}"), "builtin");
      double peer = perRun(bench, bench.study(model, "{}"), "opensees");
      first = first == 0 ? builtIn : first;
      Workbench.say(
          "%s: %.0f microseconds a run, %.2f times the bilinear one, %.0f times OpenSees",
          entry.getKey(), 1e6 * builtIn, builtIn / first, peer / builtIn);
    }
  }

  /** The laws that have a form for the vector lanes, with the start-up and the report taken off. */
  static void inLanes(Workbench bench) throws Exception {
    bench.warmUp();
    double first = 0;
    for (String name : List.of("bilinear", "smooth", "triple")) {
      double builtIn =
          bench.marginalSeconds(
              Workbench.LAUNCHER, samples -> sampled(bench, name, samples), 400, 1600);
      first = first == 0 ? builtIn : first;
      Workbench.say(
          "%s: %.0f microseconds a run, %.2f times the bilinear one, %.0f times OpenSees",
          name,
          1e6 * builtIn,
          builtIn / first,
          perRun(bench, bench.study(varied(name), "{}"), "opensees") / builtIn);
    }
  }

  static Path sampled(Workbench bench, String bearing, int samples) throws IOException {
    return bench.study(varied(bearing), "{monte_carlo: {samples: " + samples + "}}");
  }

  private static String varied(String bearing) {
    return VARIED
        + DeviceStudies.shear(DeviceStudies.BEARINGS.get(bearing), 6, "", "")
            .replace("600 t", "600 t * load");
  }

  static void inFrames(Workbench bench) throws Exception {
    String storeys = DeviceStudies.storey("repeat: 4");
    String bilinear = DeviceStudies.BEARINGS.get("bilinear");
    Map<String, String> models = new LinkedHashMap<>();
    Stream.of("bilinear", "smooth", "geometry-heating", "speed", "triple")
        .forEach(
            name ->
                models.put(
                    name,
                    DeviceStudies.frame(
                        2,
                        false,
                        "",
                        DeviceStudies.layer(DeviceStudies.BEARINGS.get(name), ""),
                        storeys)));
    models.put(
        "moat and dampers",
        DeviceStudies.frame(
            2,
            false,
            "",
            DeviceStudies.layer(
                bilinear,
                DeviceStudies.MOAT.replace("150", "400")
                    + ", dampers: [{at: [[1, 1], [3, 3]], "
                    + DeviceStudies.DAMPER
                    + "}]"),
            storeys));
    // Its 105 members of fibres are as many as the regular frame's.
    models.put(
        "irregular",
        DeviceStudies.frame(
            2,
            false,
            "",
            DeviceStudies.layer(bilinear, "edge_beams: tee"),
            DeviceStudies.storey("repeat: 3, corner_columns: round, edge_beams: tee"),
            DeviceStudies.storey(
                "repeat: 2, omit_columns: [[3, 1], [3, 2], [3, 3], [1, 3], [2, 3]], corner_columns:"
                    + " round")));
    double first = 0;
    for (Map.Entry<String, String> entry : models.entrySet()) {
      if (!chosen(entry.getKey())) {
        continue;
      }
      Path study = bench.study(entry.getValue(), "{}");
      Files.writeString(study, Files.readString(study).replace("1.1 m/s2, 3.0 m/s2, ", ""));
      double builtIn = perRun(bench, study, "builtin");
      first = first == 0 ? builtIn : first;
      Workbench.say(
          "%s: %.2f s a run, %.2f times the bilinear one",
          entry.getKey(), builtIn, builtIn / first);
    }
  }

  private static boolean chosen(String name) {
    return name.equals("bilinear") || name.matches(System.getProperty("studies", ".*"));
  }

  private static double perRun(Workbench bench, Path study, String engine) throws Exception {
    Path out = Path.of(study + "-results");
    return bench.isoquake(
            "run",
            study.toString(),
            "--engine",
            engine,
            "--jobs",
            "1",
            "--cross-check",
            "none",
            "--out",
            out.toString())
        / Tables.read(out.resolve("runs.csv")).size();
  }
}
