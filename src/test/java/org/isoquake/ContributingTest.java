package org.isoquake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.testing.DeviceStudies;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worked example of CONTRIBUTING.md, with the one line that registers it. */
class ContributingTest {

  private static final Path MAIN = Path.of("src/main/java/org/isoquake");

  @TempDir Path folder;

  private static String example(int number) throws IOException {
    return Files.readString(Path.of("CONTRIBUTING.md"))
        .split("```java", -1)[number]
        .split("```", -1)[0];
  }

  private Path source(String name, int example, String home, String... used) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".java"),
        "package org.isoquake."
            + home
            + "; import java.util.*;"
            + Stream.of(used)
                .map(other -> "import org.isoquake." + other + ".*;")
                .collect(Collectors.joining())
            + example(example));
  }

  private Path edited(String file, String line, String replacement) throws IOException {
    return Files.writeString(
        folder.resolve(MAIN.resolve(file).getFileName()),
        Files.readString(MAIN.resolve(file)).replace(line, replacement));
  }

  private void compile(Path... sources) {
    Stream<String> options =
        Stream.of(
            "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", folder.toString());
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    Stream.concat(options, Stream.of(sources).map(Path::toString))
                        .toArray(String[]::new)))
        .isZero();
  }

  private String run(String study, String crossCheck) throws Exception {
    Samples.study(folder, study);
    return Outside.execute(
            folder,
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                folder + File.pathSeparator + System.getProperty("java.class.path"),
                "org.isoquake.cli.Main",
                "run",
                "study.yaml",
                "--verbose",
                "--no-page",
                "--cross-check",
                crossCheck))
        .exits(0)
        .out();
  }

  @Test
  void itsMethodCompilesAndRuns() throws Exception {
    compile(
        source(
            "ExtremesTask",
            1,
            "workflow.analyses.extremes",
            "analysis",
            "input",
            "workflow.analyses",
            "probability",
            "report",
            "workflow.setup",
            "workflow.sweep"),
        edited(
            "study/format/StudyFormat.java",
            "ConfidenceTask.METHOD",
            "ConfidenceTask.METHOD, org.isoquake.workflow.analyses.extremes.ExtremesTask.METHOD"));
    assertThat(run(Samples.STUDY.replace("tornado: {}", "extremes: {level: major}"), "none"))
        .contains("The isolator displacement changes by");
    assertThat(Tables.read(folder.resolve("study-results/extremes.csv"))).hasSize(2);
  }

  @Test
  void itsLawAndItsResponseCompileAndAgreeOnBothEngines() throws Exception {
    Outside.upstream();
    compile(
        source("StiffeningRubber", 2, "law"),
        source("StiffeningKeys", 3, "workflow.model.bearing", "input", "law", "structure"),
        edited(
            "workflow/model/bearing/BearingKind.java",
            "LinearKeys.KIND,",
            "LinearKeys.KIND, StiffeningKeys.KIND,"),
        edited(
            "response/ResponseKind.java",
            "public enum ResponseKind {",
            "public enum ResponseKind {" + example(4)));
    String bearing = "type: stiffening-rubber, stiffness: 0.5 kN/mm, cubic: 2e-5 kN/mm3";
    String excitation = "records: {files: [b.AT2]}\nintensity: {levels: [0.5 g]}\n";
    run(DeviceStudies.shear(bearing, 2, "", "") + excitation, "full");
    assertThat(Tables.value(folder.resolve("study-results/cross-check.csv"), "largest_difference"))
        .isLessThan(1e-4);
    run(
        DeviceStudies.frame(
                0, true, "", DeviceStudies.layer(bearing, ""), DeviceStudies.storey("repeat: 1"))
            + excitation
            + "responses: [bearing_shear_1, bearing_displacement_1]\n",
        "full");
    assertThat(Tables.value(folder.resolve("study-results/cross-check.csv"), "largest_difference"))
        .isLessThan(0.02);
    Path runs = folder.resolve("study-results/runs.csv");
    double moved = Tables.value(runs, "bearing_displacement_1", "isolated");
    assertThat(Tables.value(runs, "bearing_shear_1", "isolated"))
        .isCloseTo(5e5 * moved + 2e7 * Math.pow(moved, 3), withinPercentage(1e-6));
  }
}
