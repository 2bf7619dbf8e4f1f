package org.isoquake.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isoquake.analysis.Trial;
import org.isoquake.engine.Run;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.study.file.StudyFile;
import org.isoquake.study.setup.Setup;

/** A frame's generated script, against the same script with the settings that are usual by hand. */
final class FrameBenchmark {
  private static final int REPEATS = 3;

  private FrameBenchmark() {}

  static void run(Workbench bench) throws Exception {
    Path reference = Path.of("../shared/studies/frame.yaml");
    Setup setup =
        new Setup(
            new StudyFile(Files.exists(reference) ? reference : Path.of("examples/frame.yaml")));
    Map<String, UnaryOperator<String>> settings = new LinkedHashMap<>();
    settings.put(
        "usual by hand",
        script ->
            script
                .replaceAll("(rect \\d+) [48] 1 ", "$1 16 1 ")
                .replaceAll(" -iter 30 \\S+", "")
                .replaceFirst("\"NormUnbalance[^\"]*\"", "\"NormDispIncr 1e-8 20\""));
    settings.put("as generated", script -> script);
    settings.put("ProfileSPD", script -> script.replace("system BandGeneral", "system ProfileSPD"));
    settings.put(
        "KrylovNewton", script -> script.replace("solveWith Newton", "solveWith KrylovNewton"));
    settings.put("four integration points", script -> script.replace("$::points", "4"));
    Run run =
        setup.run(
            setup.median().orElseThrow(),
            new Trial(setup.space().median(), 1, setup.shownLevel().intensity()));
    OpenSeesEngine.export(run, "benchmark", bench.folder());
    String generated = Files.readString(bench.folder().resolve("run.tcl"));
    Map<String, double[]> results = new LinkedHashMap<>();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      for (Map.Entry<String, UnaryOperator<String>> setting : settings.entrySet()) {
        Files.writeString(bench.folder().resolve("run.tcl"), setting.getValue().apply(generated));
        double seconds =
            bench.time(
                Stream.concat(
                        OpenSees.require(Optional.empty()).command().stream(), Stream.of("run.tcl"))
                    .toList(),
                Map.of());
        double roof =
            Files.readAllLines(bench.folder().resolve("displacement.out")).stream()
                .mapToDouble(
                    line ->
                        Math.abs(
                            Double.parseDouble(
                                line.strip().substring(line.strip().lastIndexOf(' ')))))
                .max()
                .orElseThrow();
        results.merge(
            setting.getKey(), new double[] {seconds, roof}, (a, b) -> a[0] < b[0] ? a : b);
      }
    }
    double[] peer = results.get("usual by hand");
    results.forEach(
        (name, result) ->
            Workbench.say(
                "%s: %.2f ms a step, %.2f times the peer, roof peak %+.1f%%",
                name,
                1e3 * result[0] / run.steps(),
                peer[0] / result[0],
                100 * (result[1] / peer[1] - 1)));
  }
}
