package org.isoquake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.isoquake.engine.opensees.WindowsFiles;
import org.isoquake.testing.Child;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.isoquake.testing.Wine;
import org.isoquake.testing.Zips;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Windows zip with its own Java, built on Linux and run under Wine with no other Java. */
class WindowsIT {
  // Spaces, brackets and an ampersand each break a batch file that quotes carelessly.
  private static final String HOME = "Program Files (x86)/R&D";
  private static final String INSTALLED = ("C:/" + HOME + "/" + Zips.NAME).replace('/', '\\');

  private static final String PYTHON_STUDY =
      """
      model:
        type: python
        script: model/%s
        units: {force: kN, length: m}
        supports: [1, 2, 3]
        levels:
          - isolation: {node: 12, elements: [1, 2, 3]}
          - storey: {node: 22, height: 3.6 m}
          - storey: {node: 32, height: 3.6 m}
      records:
        files: '%s'
      intensity:
        levels: {minor: 0.1 g, major: 0.4 g}
      responses: [max_drift, isolator_displacement, base_shear]
      """;

  // The first start is the survey of the model. Two runs follow before the one that hangs.
  private static final String HANGS_AT_THE_FOURTH_START =
      """
      import os, time
      if "ISOQUAKE_STARTS" in os.environ:
          start = 1 + len(os.listdir(os.environ["ISOQUAKE_STARTS"]))
          open(os.path.join(os.environ["ISOQUAKE_STARTS"], str(start)), "w").close()
          if start == 4:
              time.sleep(3600)
      """;

  @TempDir static Path folder;
  private static Wine wine;
  private static Path work;

  @BeforeAll
  static void unpack() throws Exception {
    Outside.program("wine");
    Path zip = Zips.withRuntime(Wine.jdk(), folder);
    assertThat(zip).hasFileName(Zips.NAME + "-windows-x86_64.zip");
    wine = new Wine(folder.resolve("windows"));
    Path home = Files.createDirectories(wine.driveC().resolve(HOME));
    Outside.execute(home, List.of(Outside.program("unzip"), "-q", zip.toString())).exits(0);
    work = Files.createDirectory(wine.driveC().resolve("my work"));
  }

  @AfterAll
  static void shutDown() throws Exception {
    if (wine != null) {
      wine.close();
    }
  }

  /** Writes a batch file that calls the launcher, since no other way passes a line on unchanged. */
  private static String typed(String arguments) throws Exception {
    Files.writeString(
        work.resolve("typed.cmd"), "@\"" + INSTALLED + "\\isoquake.cmd\" " + arguments + "\r\n");
    return "typed.cmd";
  }

  private static Invocation isoquake(Map<String, String> variables, String arguments)
      throws Exception {
    return wine.run(work, variables, "cmd", "/c", typed(arguments));
  }

  @Test
  void theExampleOfTheReadmeGivesTheTablesThatItGivesOnLinux() throws Exception {
    Path study =
        Files.copy(Path.of("examples/base-isolated.yaml"), work.resolve("base isolated.yaml"));
    assertThat(
            isoquake(Map.of("JAVA_HOME", "C:\\none", "JAVA_OPTS", ""), "run \"base isolated.yaml\"")
                .exits(0)
                .out())
        .contains("Report: base isolated-results\\report.html", "opensees.berkeley.edu")
        .doesNotContain("Vector API", "engine install");
    Path linux = folder.resolve("example");
    Invocation.isoquake("run", study, "--out", linux).exits(0);
    // There is no OpenSees for Tcl under Wine.
    Files.deleteIfExists(linux.resolve("cross-check.csv"));
    Path results = work.resolve("base isolated-results");
    assertSameTables(results, linux, 1e-6);
    assertThat(results.resolve("figures").toFile().list())
        .containsExactlyInAnyOrder(linux.resolve("figures").toFile().list());
  }

  @Test
  void thePlainZipAsksForAJavaAndTakesTheOneInJavaHome() throws Exception {
    Outside.execute(
            work, List.of(Outside.program("unzip"), "-q", Zips.PLAIN.toString(), "-x", "*/docs/*"))
        .exits(0);
    String[] version = {"cmd", "/c", Zips.NAME + "\\isoquake.cmd", "--version"};
    assertThat(wine.run(work, Map.of(), version).exits(1).out()).contains("needs Java 17");
    assertThat(
            wine.run(work, Map.of("JAVA_HOME", '"' + INSTALLED + "\\runtime\""), version)
                .exits(0)
                .out())
        .contains(Zips.NAME.replace('-', ' '));
  }

  @Test
  void aPythonModelOnAShareIsKilledLeavesNoProcessAndResumes() throws Exception {
    assertThat(isoquake(Map.of(), "engine install").exits(1).out())
        .contains("64-bit Python 3.12", "python.org")
        .doesNotContain("apt ");
    assertThat(
            isoquake(
                    Map.of(
                        "WINEPATH",
                        Wine.path(Wine.python()),
                        "PIP_FIND_LINKS",
                        Wine.path(Wine.wheels()),
                        "PIP_NO_INDEX",
                        "1",
                        "PIP_COMPILE",
                        "0"),
                    "engine install")
                .exits(0)
                .out())
        .contains("OpenSeesPy 3.8.0, installed by isoquake: C:\\users", "opensees.berkeley.edu");

    Path project = wine.share().resolve("tower");
    Samples.study(project, PYTHON_STUDY.formatted("building.py", "*.AT2"));
    Files.writeString(
        Files.createDirectory(project.resolve("model")).resolve("building.py"),
        HANGS_AT_THE_FOURTH_START
            + "print('\\u9694\\u9707')\n"
            + Files.readString(Path.of("examples/own-python/building.py")));
    Path linux = folder.resolve("python");
    Invocation.isoquake(
            "run",
            project.resolve("study.yaml"),
            "--out",
            linux,
            "--engine",
            "opensees",
            "--python",
            Outside.python().command().get(0))
        .exits(0);

    Files.writeString(
        project.resolve("study.yaml"),
        PYTHON_STUDY.formatted("Building.py", "\\\\server\\share\\tower\\*.at2"));
    // The starts of Python are counted, so the runs must not go to the built-in engine.
    String run = "run \\\\server\\share\\tower\\study.yaml --engine opensees";
    isoquake(Map.of(), run + " --out undisturbed").exits(0);
    // The two systems may have different versions of OpenSeesPy.
    assertThat(Tables.read(work.resolve("undisturbed/stripes.csv")))
        .zipSatisfy(
            Tables.read(linux.resolve("stripes.csv")),
            (row, other) -> assertSameRow(row, other, 1e-4));

    Path starts = Files.createDirectory(folder.resolve("starts"));
    try (Child child =
        wine.start(
            work,
            Map.of("ISOQUAKE_STARTS", Wine.path(starts)),
            "cmd",
            "/c",
            typed(run + " --jobs 1"))) {
      child.until("a run that hangs", () -> Files.exists(starts.resolve("4")));
      assertThat(wine.processes(".*python\\.exe.*-run\\.py.*")).isNotEmpty();
      assertThat(wine.processes(".*java\\.exe.* -jar .*"))
          .singleElement()
          .satisfies(ProcessHandle::destroyForcibly);
      child.end();
    }
    Child.await("every child to end", () -> wine.processes(".*(python|java)\\.exe.*").isEmpty());

    assertThat(isoquake(Map.of(), run).exits(0).out())
        .containsPattern("Runs: 4, of which [23] new");
    assertThat(Tables.texts(project.resolve("study-results")))
        .isEqualTo(Tables.texts(work.resolve("undisturbed")));
  }

  @Test
  void aConsoleGetsItsOwnCodePageAndAFileGetsUtf8() throws Exception {
    Samples.study(work.resolve("console"), Samples.STUDY.replace("type: shear", "type: cisaillé"));
    assertThat(isoquake(Map.of(), "check console\\study.yaml").exits(2).out()).contains("cisaillé");
    // On a terminal, Wine opens a console with code page 437, and passes on what that would show.
    try (Child child =
        wine.onHost(
            work,
            Map.of(),
            List.of(
                Outside.program("python3"),
                "-c",
                "import pty, sys; pty.spawn(sys.argv[1:])",
                "sh",
                "-c",
                "stty cols 200 rows 50; exec wine cmd /c typed.cmd"))) {
      assertThat(child.end().out()).contains("cisaillé");
    }
  }

  @Test
  void openFilesOtherDrivesAndHungProcessesAreHandled() throws Exception {
    wine.share();
    String assertions =
        Assertions.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    String classes =
        String.join(
            ";",
            INSTALLED + "\\isoquake.jar",
            Wine.path(Path.of("target/test-classes")),
            Wine.path(Path.of(assertions)));
    wine.run(
            Files.createDirectory(work.resolve("files")),
            Map.of(),
            INSTALLED + "\\runtime\\bin\\java.exe",
            "-cp",
            classes,
            WindowsFiles.class.getName(),
            Wine.path(Wine.python()))
        .exits(0);
  }

  private static void assertSameTables(Path results, Path expected, double tolerance)
      throws Exception {
    assertThat(Tables.texts(results).keySet()).isEqualTo(Tables.texts(expected).keySet());
    for (String name : Tables.texts(expected).keySet()) {
      assertThat(Tables.read(results.resolve(name)))
          .as(name)
          .zipSatisfy(
              Tables.read(expected.resolve(name)),
              (row, other) -> assertSameRow(row, other, tolerance));
    }
  }

  private static void assertSameRow(
      Map<String, String> row, Map<String, String> expected, double tolerance) {
    expected.forEach(
        (column, cell) -> {
          if (cell.matches("-?\\d+\\.\\d+(E-?\\d+)?")) {
            double number = Double.parseDouble(cell);
            assertThat(Tables.number(row, column))
                .as(column)
                .isCloseTo(number, within(tolerance * Math.abs(number)));
          } else {
            assertThat(row).containsEntry(column, cell);
          }
        });
  }
}
