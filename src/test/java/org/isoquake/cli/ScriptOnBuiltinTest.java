package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.SharedCases;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which engine a user's script runs on, and that the choice does not change its results. */
@Tag("slow")
class ScriptOnBuiltinTest {
  private static final String MODEL =
      """
      set strength 60.0
      model basic -ndm 1 -ndf 1
      node 0 0
      node 1 0 -mass 100
      node 2 0 -mass 100
      fix 0 1
      uniaxialMaterial Steel01 1 $strength 20000 0.1
      uniaxialMaterial Elastic 2 90000 100
      uniaxialMaterial Steel4 3 10 1000 -kin 0.02 20 0.9 0.15
      element zeroLength 1 0 1 -mat 1 -dir 1
      element zeroLength 2 1 2 -mat 2 -dir 1
      """;
  private static final String STUDY =
      """
      variables: {strength: {distribution: normal, mean: 60 kN, cov: 0.1}}
      model:
        type: tcl
        script: model/m.tcl
        units: {force: kN, length: m}
        supports: [0]
        levels: [{isolation: {node: 1, elements: [1]}}, {storey: {node: 2, height: 3 m}}]
      records: {files: a.AT2}
      intensity: {levels: {strong: 3 m/s2}}
      analyses: {tornado: {}}
      """;

  @TempDir Path folder;

  private Invocation command(String command, String script, String study, String... flags)
      throws IOException {
    Outside.opensees();
    Files.writeString(Files.createDirectories(folder.resolve("model")).resolve("m.tcl"), script);
    return Invocation.withoutPage(
        Stream.concat(Stream.of(command, Samples.study(folder, study)), Stream.of(flags))
            .toArray());
  }

  private List<Map<String, String>> runs() throws IOException {
    return Tables.read(folder.resolve("study-results/runs.csv"));
  }

  private List<String> engines() throws IOException {
    return runs().stream().map(row -> row.get("engine")).distinct().toList();
  }

  @Test
  void theBuiltinEngineTakesAScriptOnWhichItAgreesAndReusesRunsOfOpenSees() throws IOException {
    command("run", MODEL, STUDY, "--engine", "opensees").exits(0);
    List<Map<String, String>> reference = runs();
    assertThat(command("run", MODEL, STUDY).exits(0).out()).contains("of which 0 new");
    assertThat(runs()).isEqualTo(reference);

    PathUtils.deleteDirectory(folder.resolve("study-results"));
    assertThat(command("run", MODEL, STUDY).exits(0).out())
        .contains("both engines analysed the median model", "of which 3 new");
    assertThat(engines()).containsExactly("builtin");
    for (int i = 0; i < reference.size(); i++) {
      for (String response : List.of("isolator_displacement", "max_drift")) {
        assertThat(Tables.number(runs().get(i), response))
            .isCloseTo(Tables.number(reference.get(i), response), withinPercentage(0.01));
      }
    }
    assertThat(command("history", MODEL, STUDY, "--run", runs().get(0).get("id")).exits(0).out())
        .contains("repeated on the built-in engine");
  }

  @Test
  void anUnknownCommandIsNamedWithItsLine() throws IOException {
    String script = MODEL + "element zeroLength 3 1 2 -mat 3 -dir 1\n";
    String lack = "lacks uniaxialMaterial Steel4 (m.tcl, line 9)";
    assertThat(command("check", script, STUDY).exits(0).out()).contains(lack);
    assertThat(command("run", script, STUDY, "--engine", "builtin").exits(2).err()).contains(lack);
    command("run", script, STUDY).exits(0);
    assertThat(engines()).containsExactly("opensees");
  }

  @ParameterizedTest
  @CsvSource({
    "remove loadPattern 1, the removal of a load pattern that has already acted (m.tcl",
    "pattern Plain 2 Linear {load 2 0 5 0}; analyze 1, a load that reverses one",
    "integrator LoadControl -0.5; analyze 1, a static analysis that unloads"
  })
  void aGravityLoadThatIsTakenAwayKeepsTheScriptOnOpenSees(String unloading, String lack)
      throws IOException {
    String script =
"""
model basic -ndm 2 -ndf 3
node 0 0 0; node 2 0 3 -mass 100 0 0; fix 0 1 1 1
geomTransf Linear 1
element elasticBeamColumn 1 0 2 0.2 3e7 0.002 1
pattern Plain 1 Linear {load 2 0 -981 0}
system BandGeneral; integrator LoadControl 1; analysis Static; analyze 1; loadConst -time 0
""";
    String study = STUDY.replace("{isolation: {node: 1, elements: [1]}}, ", "");
    assertThat(command("check", script + unloading, study).exits(0).out()).contains(lack);
  }

  @Test
  void aSampleWithAnUnknownCommandGoesToOpenSees() throws IOException {
    command("run", MODEL + "if {$strength > 61} {element zeroLength 3 1 2 -mat 3 -dir 1}\n", STUDY)
        .exits(0);
    assertThat(runs())
        .allSatisfy(
            row ->
                assertThat(row.get("engine"))
                    .isEqualTo(Tables.number(row, "strength") > 61e3 ? "opensees" : "builtin"));
    assertThat(engines()).hasSize(2);
  }

  @Test
  void enginesThatDisagreeKeepTheScriptOnOpenSees() throws IOException {
    // So loose a test leaves OpenSees out of equilibrium in every step.
    String study =
        STUDY
            .replace(
                "supports:",
                "solver: {test: NormDispIncr 10 10, algorithm: ModifiedNewton -initial}\n"
                    + "  supports:")
            .replace("analyses:", "time_history: {time_step: 0.02 s}\nanalyses:");
    String script = MODEL.replace("20000 0.1", "2000000 0.001");
    assertThat(command("run", script, study).exits(0).out())
        .contains("The script ran on OpenSees", "is allowed");
    assertThat(engines()).containsExactly("opensees");
    assertThat(command("run", script, study, "--engine", "builtin").out())
        .contains("because --engine builtin was given, although the engines differ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"concrete-on-rubber", "steel-on-pendulums", "tower-on-rubber"})
  void aReferenceScriptMeetsItsExpectedResults(String name) throws Exception {
    Outside.upstream();
    Invocation run =
        Invocation.withoutPage(
                "run",
                Outside.shared("studies/scripts/" + name + ".yaml"),
                "--out",
                folder.resolve("study-results"),
                "--engine",
                "builtin",
                "--cross-check",
                "none",
                "--python",
                Outside.python().command().get(0))
            .exits(0);
    // The tangent of LeadRubberX gives OpenSees negative eigenvalues for the tower.
    assertThat(run.out())
        .contains(
            "in the gravity reactions",
            name.startsWith("tower") ? "OpenSees found no periods" : "in the periods")
        .doesNotContain("is allowed");
    assertThat(engines()).containsExactly("builtin");
    Outside.compare("scripts/" + name, folder.resolve("study-results"));
  }

  @Test
  void theSharedCasesAreRight() throws Exception {
    Outside.upstream();
    Outside.python();
    SharedCases.areRightWithoutPages(folder, "scripts");
  }
}
