package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.law.LinearLaw;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Language;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.SharedCases;
import org.isoquake.testing.Tables;
import org.isoquake.text.Words;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Scripts as people write them, in both languages, against the same script run by hand. */
@Tag("slow")
class OwnModelTest {
  // A cantilever of 3 m under 100 t. One command on each line.
  private static final String COLUMN =
      """
      model basic -ndm 2 -ndf 3
      node 1 0.0 0.0
      node 2 0.0 3.0 -mass 100.0 0.0 0.0
      fix 1 1 1 1
      geomTransf PDelta 1
      element elasticBeamColumn 1 1 2 0.2 3.0e7 0.002 1
      """;
  private static final String SOLVER =
      "constraints Plain\n"
          + "numberer Plain\n"
          + "system BandGeneral\n"
          + "test NormDispIncr 1e-10 20\n"
          + "algorithm Newton\n";
  private static final String LOADS =
      "timeSeries Linear 1\npattern Plain 1 1\nload 2 0.0 -981.0 0.0\n";
  private static final String GRAVITY =
      LOADS
          + SOLVER
          + "integrator LoadControl 0.1\nanalysis Static\nanalyze 10\nloadConst -time 0.0\n";
  private static final String DAMPING = "rayleigh 0.4 0.0 0.0 0.0\n";
  private static final String QUAKE =
      "timeSeries Path 2 -dt 0.02 -filePath a.txt\n"
          + "pattern UniformExcitation 2 1 -accel 2\n"
          + "wipeAnalysis\n"
          + SOLVER
          + DAMPING
          + "integrator Newmark 0.5 0.25\n"
          + "analysis Transient\n"
          + "recorder Node -file tip.out -precision 12 -node 2 -dof 1 disp\n"
          + "analyze 798 0.01\n"
          + "wipe\n";
  private static final String PUSH =
      "pattern Plain 3 1\n"
          + "load 2 1.0 0.0 0.0\n"
          + "integrator DisplacementControl 2 1 0.01\n"
          + "analyze 20\n";
  private static final String ONE_STOREY = "levels: [{storey: {node: 2, height: 3 m}}]";
  private static final String RECORD = "records: {files: a.AT2}\nintensity: {levels: as-given}\n";

  @TempDir Path folder;

  /** Plain commands in a language. In Tcl, a pattern's loads go between its braces. */
  private static String written(Language language, String commands) {
    if (language == Language.TCL) {
      return commands.replaceAll("(pattern Plain .*)\n((?:load .*\n)+)", "$1 {\n$2}\n");
    }
    return "import openseespy.opensees as ops\n"
        + commands
            .lines()
            .map(line -> line.split(" "))
            .map(
                words ->
                    "ops."
                        + words[0]
                        + Stream.of(words)
                            .skip(1)
                            .map(word -> word.matches("-?[a-zA-Z].*") ? "'" + word + "'" : word)
                            .collect(Collectors.joining(", ", "(", ")\n")))
            .collect(Collectors.joining());
  }

  private static OpenSees program(Language language) throws IOException {
    return language == Language.TCL ? Outside.opensees() : Outside.python();
  }

  private Invocation command(
      String command, Language language, String script, String keys, String rest, Object... more)
      throws IOException {
    Path home = Files.createDirectories(folder.resolve("my 模型"));
    Files.writeString(home.resolve(language.file("m")), script);
    Files.write(
        home.resolve("a.txt"),
        Arrays.stream(Samples.motion(1, 400, 0.02).acceleration())
            .mapToObj(Double::toString)
            .toList());
    Path study =
        Samples.study(
            folder,
            "model: {type: "
                + language.name().toLowerCase(Locale.ROOT)
                + ", script: 'my 模型/"
                + language.file("m")
                + "', units: {force: kN, length: m}, "
                + keys
                + "}\n"
                + rest);
    Object[] arguments = {command, study, "--python", program(language).command().get(0)};
    return Invocation.withoutPage(
        Invocation.ifRun(ArrayUtils.addAll(arguments, more), "--cross-check", "none").toArray());
  }

  private Invocation run(Language language, String commands, String keys, Object... more)
      throws IOException {
    return command("run", language, written(language, commands), keys, RECORD, more);
  }

  private double response(String... cells) throws IOException {
    return Tables.value(folder.resolve("study-results/stripes.csv"), "value", cells);
  }

  private static double peak(Path file, int column) throws IOException {
    return Files.readAllLines(file).stream()
        .mapToDouble(line -> Math.abs(Double.parseDouble(line.split(" ")[column])))
        .max()
        .orElseThrow();
  }

  private void byHand(Language language, Path home, String name) throws Exception {
    Outside.execute(
            home,
            Stream.concat(program(language).command().stream(), Stream.of(language.file(name)))
                .toList())
        .exits(0);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aScriptIsTakenWhenGravityIsDone(Language language) throws Exception {
    run(language, COLUMN + GRAVITY + QUAKE, ONE_STOREY).exits(0);
    byHand(language, folder.resolve("my 模型"), "m");
    double drift = peak(folder.resolve("my 模型/tip.out"), 0) / 3;
    assertThat(response("max_drift")).isCloseTo(drift, withinPercentage(1e-3));
    for (String script :
        List.of(
            COLUMN + GRAVITY + DAMPING + PUSH,
            COLUMN + DAMPING + GRAVITY + "wipe\n",
            COLUMN + "wipe\n" + COLUMN + GRAVITY + QUAKE.replace("a.txt", "gone.txt"),
            COLUMN + LOADS.replace("Linear", "Constant") + QUAKE)) {
      run(language, script, ONE_STOREY).exits(0);
      assertThat(response("max_drift")).as(script).isCloseTo(drift, withinPercentage(1e-3));
    }

    String id = Tables.read(folder.resolve("study-results/runs.csv")).get(0).get("id");
    Invocation.isoquake(
            "export", folder.resolve("study.yaml"), "--run", id, "--to", folder.resolve("plain"))
        .exits(0);
    byHand(language, folder.resolve("plain"), "run");
    assertThat(peak(folder.resolve("plain/displacement.out"), 1) / 3)
        .isCloseTo(drift, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void anAlgorithmWithoutIterationsLeavesWithItsIntegrator(Language language) throws Exception {
    String braced =
        COLUMN
            + "node 3 1.0 3.0\nfix 3 1 1 1\nuniaxialMaterial Steel01 1 30.0 2.0e5 0.01\n"
            + "element Truss 2 2 3 1.0 1\n"
            + GRAVITY;
    String explicit = QUAKE.replace("Newton", "Linear").replace("Newmark 0.5 0.25", "AlphaOS 1.0");
    run(language, braced + explicit, ONE_STOREY, "--engine", "opensees").exits(0);
    Path home = folder.resolve("my 模型");
    Files.writeString(home.resolve(language.file("m")), written(language, braced + QUAKE));
    byHand(language, home, "m");
    assertThat(response("max_drift"))
        .isCloseTo(peak(home.resolve("tip.out"), 0) / 3, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void whatTheStudyLeavesOutOfAScriptIsToldOf(Language language) throws IOException {
    String settling =
        "wipeAnalysis\n"
            + SOLVER
            + "integrator HHT 0.9\nanalysis Transient\nanalyze 1 0.01\nrayleigh 0.0 0.0 0.01 0.0\n";
    String script =
        written(language, COLUMN + "node 3 4.0 0.0\nfix 3 1 1 1\n" + DAMPING + GRAVITY + settling);
    assertThat(
            command(
                    "check",
                    language,
                    script,
                    ONE_STOREY.replace("3 m", "4 m") + ", supports: [1]",
                    RECORD)
                .exits(0)
                .out())
        .contains(
            "has the command 'rayleigh' after line",
            "uses the integrator HHT 0.9",
            "'supports' omits 1 node",
            "The storey at level 1 has a 'height' of 4 m");
    assertThat(
            command(
                    "check",
                    language,
                    written(language, COLUMN + GRAVITY + QUAKE),
                    ONE_STOREY + ", supports: [1]",
                    RECORD)
                .exits(0)
                .out())
        .doesNotContain("Warning", "uses the integrator", "after line");
    assertThat(
            run(language, COLUMN.replace("fix 1 1 1 1", "fix 1 0 1 1"), ONE_STOREY).exits(2).err())
        .contains("no node is fixed along degree of freedom 1");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void checkProvesTheModel(Language language) throws IOException {
    String period =
        Words.number(2 * Math.PI * Math.sqrt(100 / (3 * 3e7 * 0.002 / 27 - 981 / 3.0)), 4);
    assertThat(
            command(
                    "check",
                    language,
                    written(language, COLUMN + GRAVITY + PUSH),
                    ONE_STOREY,
                    RECORD)
                .exits(0)
                .out())
        .contains(
            "Mass: 100 t along",
            "980.7 kN; vertical reactions: 981 kN",
            period + " s",
            "where its own pushover starts",
            "system BandGeneral (from the script)",
            "no Rayleigh");
    assertThat(
            command(
                    "check",
                    language,
                    written(language, COLUMN.replace("100.0", "981.0") + GRAVITY),
                    ONE_STOREY,
                    RECORD)
                .exits(0)
                .out())
        .contains("Check 'units'");
    Map<String, String> faults =
        Map.of(
            COLUMN.replace("100.0 0.0", "0.0 100.0"),
            "no mass along degree of freedom 1",
            COLUMN + "fix 2 1 0 0\n",
            "node 2 of level 1 is a support",
            COLUMN + LOADS,
            "never analyses the gravity load pattern 1",
            COLUMN + GRAVITY.replace("1e-10 20", "1e-10 1"),
            "its analyze of gravity failed to converge, at m.",
            COLUMN + "nodes 3\n",
            ", line " + (language == Language.TCL ? 7 : 8));
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      assertThat(run(language, fault.getKey(), ONE_STOREY).exits(2).err())
          .contains(fault.getValue());
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void tiesHoldOrTheRunIsRefused(Language language) throws IOException {
    String chain =
        COLUMN.replace(
                "node 2 0.0 3.0 -mass 100.0 0.0 0.0",
                "node 2 0.0 3.0\nnode 3 0.0 3.0\nnode 4 0.0 3.0 -mass 100.0 0.0 0.0")
            + "fix 3 0 1 1\nfix 4 0 1 1\nequalDOF 2 3 1\nequalDOF 3 4 1\n";
    run(language, COLUMN, ONE_STOREY).exits(0);
    double drift = response("max_drift");
    run(language, chain, ONE_STOREY).exits(0);
    assertThat(response("max_drift")).isCloseTo(drift, withinPercentage(1e-4));
    String loose =
        chain
            .replace("equalDOF 3 4 1", "rigidLink beam 3 4")
            .replace("fix 4 0 1 1\n", "")
            .replace("4 0.0 3.0", "4 0.0 4.0")
            .replace("2 0.0 3.0", "2 0.0 3.0 -mass 9.0 0.0 0.0")
            .replace(
                "equalDOF 2 3 1",
                "uniaxialMaterial Elastic 1 1.0e5\n"
                    + "element zeroLength 2 2 3 -mat 1 -dir 1\n"
                    + "element zeroLength 3 2 4 -mat 1 1 1 -dir 1 2 6");
    assertThat(run(language, loose + "constraints Plain\n", ONE_STOREY).exits(2).err())
        .contains("node 4 does not follow node 3");
    run(language, loose + "constraints Plain\n", ONE_STOREY + ", solver: {constraints: auto}")
        .exits(0);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void threeComponentsShakeARigidFloorOnFourIsolators(Language language) throws IOException {
    StringBuilder script =
        new StringBuilder(
            "model basic -ndm 3 -ndf 6\n"
                + "uniaxialMaterial Elastic 1 250.0\n"
                + "node 9 0.0 0.0 0.0 -mass 100.0 100.0 0.0 0.0 0.0 500.0\n"
                + "fix 9 0 0 1 1 1 0\n");
    for (int b = 1; b <= 4; b++) {
      String at = (b % 2 * 4 - 2.0) + " " + (b / 3 * 4 - 2.0) + " 0.0";
      script.append(
          "node %d %s\nfix %1$d 1 1 1 1 1 1\nnode 1%1$d %2$s -mass 0.0 0.0 25.0 0.0 0.0 0.0\nfix 1%1$d 0 0 0 1 1 0\nelement zeroLength %1$d %1$d 1%1$d -mat 1 1 1 -dir 1 2 3\nrigidDiaphragm 3 9 1%1$d\n"
              .formatted(b, at));
    }
    Samples.study(folder, "");
    for (int factor : new int[] {2, 3}) {
      Files.writeString(
          folder.resolve(factor + ".AT2"),
          Samples.at2(Samples.motion(1, 400, 0.02).scaled(factor)));
    }
    command(
            "run",
            language,
            written(language, script.toString()),
            "direction: [1, 2], vertical: 3, supports: [1, 2, 3, 4], levels: [{isolation: {node: 9,"
                + " elements: [1, 2], between: [[3, 13]]}}], quantities: {rise: {nodes: [11, 12],"
                + " dof: 3, response: disp, unit: mm}, pull: {elements: [4], response: force,"
                + " column: 9, unit: kN}}",
            "records: {files: a.AT2, files_y: 2.AT2, files_z: 3.AT2}\n"
                + "intensity: {levels: as-given}\n"
                + "responses: [isolator_displacement, bearing_displacement_3, base_shear, rise,"
                + " pull]")
        .exits(0);
    // Every direction is the same undamped oscillator, of 10 rad2/s2.
    double alone =
        new ShearEngine()
            .run(
                Samples.run(
                    Samples.building(
                        0, Samples.layer(1, 1e5, 0, new Bearing(new LinearLaw(1e6), 1))),
                    Samples.motion(1, 400, 0.02),
                    1))
            .values()[0];
    Map<String, Double> expected =
        Map.of(
            "isolator_displacement",
            Math.sqrt(5),
            "bearing_displacement_3",
            Math.sqrt(5),
            "base_shear",
            1e6 * Math.sqrt(5),
            "rise",
            3.0,
            "pull",
            3 * 250e3);
    for (Map.Entry<String, Double> entry : expected.entrySet()) {
      assertThat(response(entry.getKey()))
          .as(entry.getKey())
          .isCloseTo(entry.getValue() * alone, withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TCL    | set k 1.0~proc f {} {set idle 2}~set out [open results.out w]~puts $out [expr {2 * $k}]
          PYTHON | import sys~k = 1.0  # idle~open("results.out", "w").write(str(2 * k) * (sys.argv[1:] == ["twice"]))
          PYTHON | from params import *  # idle~out = open("results.out", "w")~print(2 * k, file=out)~exit()
          """)
  void aValueReplacesTheScriptsOwnAndAnIdleOneIsNamed(Language language, String script)
      throws IOException {
    String said =
        command(
                "run",
                language,
                script.replace('~', '\n'),
                "outputs: [twice]",
                "variables: {k: {distribution: normal, mean: 3, std: 1}, idle: {distribution:"
                    + " normal, mean: 3, std: 1}}\n"
                    + "analyses: {tornado: {sigmas: 1}, monte_carlo: {samples: 12}}")
            .exits(0)
            .out();
    assertThat(said).contains("Changing idle has no effect");
    assertThat(Tables.read(folder.resolve("study-results/runs.csv")))
        .hasSize(17)
        .allSatisfy(
            row ->
                assertThat(Tables.number(row, "twice"))
                    .isCloseTo(2 * Tables.number(row, "k"), within(1e-12)));
  }

  @Test
  void runsThatWouldFeelEachOtherDoNotShareAProcess() throws IOException {
    command(
            "run",
            Language.TCL,
            "append ::env(SEEN) 1\n"
                + "set out [open results.out w]\n"
                + "puts $out [expr {$k * $::env(SEEN)}]",
            "outputs: [same]",
            "variables: {k: {distribution: normal, mean: 3, std: 1}}\n"
                + "analyses: {monte_carlo: {samples: 12}}")
        .exits(0);
    assertThat(Tables.read(folder.resolve("study-results/runs.csv")))
        .hasSize(13)
        .allSatisfy(
            row -> assertThat(Tables.number(row, "same")).isEqualTo(Tables.number(row, "k")));
  }

  @Test
  void aPythonThatHangsOrDiesIsAFailedRun() throws IOException {
    command(
            "run",
            Language.PYTHON,
            "import os, time\n"
                + "if k > 0.75: time.sleep(99)\n"
                + "if k < 0.25: os.abort()\n"
                + "open('results.out', 'w').write(str(k))",
            "outputs: [same]",
            "variables: {k: {distribution: uniform, min: 0, max: 1}}\n"
                + "time_history: {time_limit: 2 s}\n"
                + "analyses: {monte_carlo: {samples: 4}}")
        .exits(3);
    assertThat(
            Tables.read(folder.resolve("study-results/runs.csv")).stream()
                .map(row -> row.get("status")))
        .containsExactlyInAnyOrder("completed", "completed", "completed", "timed out", "crashed");
  }

  @Test
  void theSharedCasesAreRightOnBothBuildsAndUnderTheirOwnTransformation() throws Exception {
    Path cases = Outside.shared("cases/own-model");
    Outside.python();
    SharedCases.areRightWithoutPages(folder, "own-model");
    for (String name : List.of("one-equal-dof", "retried-steps")) {
      Path copy = folder.resolve(name);
      FileUtils.copyDirectory(cases.resolve(name).toFile(), copy.toFile());
      Files.writeString(
          copy.resolve("m/model.tcl"), "\nconstraints Transformation\n", StandardOpenOption.APPEND);
      boolean portal = name.startsWith("one");
      Invocation.withoutPage(
              "run",
              copy.resolve("study.yaml"),
              "--engine",
              "opensees",
              "--cross-check",
              "none",
              "--opensees",
              String.join(" ", (portal ? Outside.fork() : Outside.upstream()).command()))
          .exits(0);
      assertThat(
              Tables.value(
                  copy.resolve("study-results/stripes.csv"),
                  "value",
                  portal ? "max_drift" : "drift_2"))
          .isCloseTo(portal ? 0.00471 : 0.0119, withinPercentage(2));
    }
  }

  @Test
  void thePythonStarterHasATwin() throws IOException {
    Path study = folder.resolve("study.yaml");
    Invocation.isoquake("init", "own-python", study).exits(0);
    Files.writeString(
        study, Files.readString(study).replace("count: 7", "count: 1").replace("20 s", "10 s"));
    assertThat(
            Invocation.isoquake("run", study, "--python", Outside.python().command().get(0))
                .exits(0)
                .out())
        .doesNotContain("study.yaml:");
    assertThat(response("fixed-base", "base_shear"))
        .isGreaterThan(2 * response("isolated", "base_shear"));
  }
}
