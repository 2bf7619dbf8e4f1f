package org.isoquake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worked example of CONTRIBUTING.md, with the one line that registers it. */
class ContributingTest {
  @Test
  void itsMethodCompilesAndRuns(@TempDir Path folder) throws Exception {
    String imports =
        Stream.of(
                "analysis",
                "input",
                "workflow.analyses",
                "probability",
                "report",
                "workflow.setup",
                "workflow.sweep")
            .map(name -> "import org.isoquake." + name + ".*;")
            .collect(Collectors.joining());
    Path task =
        Files.writeString(
            folder.resolve("ExtremesTask.java"),
            "package org.isoquake.workflow.analyses.extremes; import java.util.*;"
                + imports
                + Files.readString(Path.of("CONTRIBUTING.md")).split("```java")[1].split("```")[0]);
    Path format =
        Files.writeString(
            folder.resolve("StudyFormat.java"),
            Files.readString(Path.of("src/main/java/org/isoquake/study/format/StudyFormat.java"))
                .replace(
                    "ConfidenceTask.METHOD",
                    "ConfidenceTask.METHOD,"
                        + " org.isoquake.workflow.analyses.extremes.ExtremesTask.METHOD"));
    String path = System.getProperty("java.class.path");
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    path,
                    "-d",
                    folder.toString(),
                    task.toString(),
                    format.toString()))
        .isZero();

    Samples.study(folder, Samples.STUDY.replace("tornado: {}", "extremes: {level: major}"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertThat(
            Outside.execute(
                    folder,
                    List.of(
                        java,
                        "-cp",
                        folder + File.pathSeparator + path,
                        "org.isoquake.cli.Main",
                        "run",
                        "study.yaml",
                        "--verbose",
                        "--cross-check",
                        "none"))
                .exits(0)
                .out())
        .contains("The isolator displacement changes by");
    assertThat(Tables.read(folder.resolve("study-results/extremes.csv"))).hasSize(2);
  }
}
