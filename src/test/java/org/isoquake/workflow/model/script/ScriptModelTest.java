package org.isoquake.workflow.model.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.isoquake.testing.Setups.edit;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.ScriptSurvey;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.engine.capture.ScriptLog;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.Frame;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.UserProgram;
import org.isoquake.structure.UserScript;
import org.isoquake.study.file.StudyException;
import org.isoquake.testing.Setups;
import org.isoquake.workflow.model.ModelSummary;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptModelTest {
  private static final String STUDY =
      """
      variables:
        floorMass: {distribution: normal, mean: 100 t, cov: 0.1}
      model:
        type: tcl
        script: model/main.tcl
        units: {force: kN, length: mm}
        supports: [1]
        levels: [{isolation: {node: 2}}, {storey: {node: 3, height: 3 m}}]
      """;
  // 200 t in all, with omega = pi / s and 2% of stiffness-proportional damping.
  private static final String SURVEY =
      """
      log\tmain.tcl\telement\telasticBeamColumn\t2\t2\t3
      log\tmain.tcl\trayleigh\t0.0\t0.0\t0.0127\t0.0
      solver integrator Newmark 0.5 0.25
      node 1 0 0
      node 2 0 0
      node 3 0 3000
      fixed 1 1 2 3
      fixed 2
      fixed 3
      element 1 1 2
      element 2 2 3
      up 2 1961.33
      mass 1 0.2
      modes 9.869604401089358 -2 -4
      """;

  private static final String TRANSIENT =
      "log\tmain.tcl\tanalysis\tTransient\nlog\tmain.tcl\tintegrator\t";

  @TempDir Path folder;

  @BeforeEach
  void writeScripts() throws IOException {
    Path model = Files.createDirectory(folder.resolve("model"));
    for (String name :
        List.of("main.tcl", "fixed.tcl", "main.py", ".hidden", "run.log", "other.yaml")) {
      Files.writeString(
          model.resolve(name),
          "mass 2 $floorMass $stiffness\nanalyze 100 0.01\nrayleigh 0 0 0.01 0\n");
    }
    Files.writeString(folder.resolve("outside.tcl"), "");
  }

  private static String with(String keys) {
    return STUDY + "  " + keys;
  }

  private UserBuilding building(String study) throws IOException {
    return (UserBuilding) Setups.onRecords(folder, study).median();
  }

  private static ModelSummary summarise(Setup setup, String survey) throws IOException {
    return setup.summarise(
        () ->
            Optional.of(
                new StaticAnalyses() {
                  @Override
                  public ScriptSurvey survey(UserBuilding building) {
                    return new ScriptSurvey(survey);
                  }

                  @Override
                  public ScriptLog search(UserBuilding building) {
                    return new ScriptSurvey(survey).log();
                  }

                  @Override
                  public Inspection inspect(Frame frame) {
                    throw new AssertionError("A script is not a frame.");
                  }

                  @Override
                  public double[][] push(Frame frame, double[] fractions) {
                    throw new AssertionError("A script is not a frame.");
                  }
                }));
  }

  @Test
  void parametersAreInTheUnitsOfTheScript() throws IOException {
    // The unit of mass is 1 kN s2/mm, or 1,000 t.
    assertThat(building(STUDY).script().parameters().get(0).value()).isCloseTo(0.1, within(1e-12));
    assertThat(
            building(with("parameters: {stiffness: 2 MN/m * floorMass / (100 t)}"))
                .script()
                .parameters())
        .singleElement()
        .satisfies(parameter -> assertThat(parameter.value()).isCloseTo(2, within(1e-12)));
  }

  @Test
  void filesThatCannotChangeTheModelStayBehind() throws IOException {
    Files.createDirectories(folder.resolve("model/old-results/.isoquake"));
    Files.writeString(folder.resolve("model/old-results/runs.csv"), "");
    Files.writeString(Files.createDirectory(folder.resolve("model/parts")).resolve("beam.tcl"), "");
    assertThat(building(STUDY).script().files())
        .extracting(UserScript.Attachment::path)
        .containsExactly("fixed.tcl", "main.py", "main.tcl", "parts/beam.tcl");
  }

  @Test
  void theFixedBaseCounterpartHasItsOwnScriptNodesAndParameters() throws IOException {
    UserBuilding fixed =
        building(
                with(
                    "fixed_base: {script: model/fixed.tcl, nodes: [7], parameters: {floorMass: 500"
                        + " t}}"))
            .fixedBase();
    assertThat(fixed.script().main()).isEqualTo("fixed.tcl");
    assertThat(fixed.floors())
        .extracting(UserBuilding.Floor::number, UserBuilding.Floor::node)
        .containsExactly(tuple(2, 7));
    assertThat(fixed.script().parameters())
        .singleElement()
        .satisfies(parameter -> assertThat(parameter.value()).isCloseTo(0.5, within(1e-12)));
  }

  @Test
  void aScriptWithOutputsTakesNoRecords() throws IOException {
    String program = STUDY.substring(0, STUDY.indexOf("  supports")) + "  outputs: {sway: mm}\n";
    Setup setup = Setups.read(folder, program);
    assertThat(((UserProgram) setup.median()).outputs())
        .containsExactly(new UserProgram.Output("sway", 1e-3));
    assertThat(setup.model().output("sway")).isEqualTo(Dimension.LENGTH);
    assertThatThrownBy(() -> building(program)).hasMessageContaining("takes no 'records'");
    assertThatThrownBy(() -> Setups.read(folder, edit(program, "{sway: mm}", "[a, a]")))
        .hasMessageContaining("listed twice");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(edit(STUDY, "main.tcl", "gone.tcl"), "There is no 'model/gone.tcl'"),
        arguments(edit(STUDY, "main.tcl", "main.py"), "This file is not a Tcl script"),
        arguments(
            with("fixed_base: {script: outside.tcl}"), "must be a file inside the model's folder"),
        arguments(with("fixed_base: {nodes: [7]}"), "needs a 'script', 'parameters' or 'then'"),
        arguments(
            with("fixed_base: {script: model/fixed.tcl, nodes: [7, 8]}"),
            "has 1 storey, so give one node for each"),
        arguments(with("parameters: {stiff: 1}"), "never mention 'stiff'"),
        arguments(with("direction: [1, 1]"), "different horizontal degrees of freedom"),
        arguments(with("vertical: 1"), "'vertical' must differ"),
        arguments(
            with("solver: {test: NormDispIncr 1e-8}"),
            "its tolerance and its maximum number of iterations"),
        arguments(
            with("quantities: {max_drift: {nodes: [3], response: disp, dof: 1, unit: mm}}"),
            "Rename 'max_drift'"),
        arguments(
            with("quantities: {sway: {nodes: [3], response: force, dof: 1, unit: mm}}"),
            "cannot be 'force'"),
        arguments(
            edit(STUDY, "node: 2}", "node: 2, between: [[1, 2, 3]]}"),
            "by its lower and its upper node"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void faultyKeysAreRefused(String study, String message) {
    assertThatThrownBy(() -> building(study))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSoundModelIsSummarisedInSiWithoutAWarning() throws IOException {
    Setup setup = Setups.onRecords(folder, STUDY);
    ModelSummary summary = summarise(setup, SURVEY);
    assertThat(String.join("\n", summary.summary()))
        .contains(
            "3 nodes and 2 elements",
            "Mass: 200 t along",
            "Weight of that mass: 1961 kN; vertical reactions: 1961 kN");
    assertThat(summary.modes().get(0).period()).isCloseTo(2, within(1e-12));
    assertThat(summary.modes().get(0).shape()).containsExactly(0.5, 1);
    assertThat(setup.file().warnings()).isEmpty();
  }

  static Stream<Arguments> meaninglessModels() {
    return Stream.of(
        arguments(STUDY, edit(SURVEY, "fixed 2", "fixed 2 1"), "node 2 of level 1 is a support"),
        arguments(
            STUDY, SURVEY + "log\tmain.tcl\tequalDOF\t1\t3\t1", "node 3 of level 2 is a support"),
        arguments(
            STUDY, edit(SURVEY, "mass 1 0.2", "mass 1 0"), "no mass along degree of freedom 1"),
        arguments(
            STUDY,
            edit(edit(SURVEY, "fixed 1 1", "fixed 1"), "modes 9.869604401089358", "modes 0"),
            "no node is fixed along degree of freedom 1"),
        arguments(
            with("quantities: {moment: {elements: [2], response: force, column: 7, unit: kN m}}"),
            SURVEY + "columns 6",
            "element 2 gives 6 numbers for 'force'"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("meaninglessModels")
  void aModelWhoseResultsWouldMeanNothingIsRefused(String study, String survey, String message)
      throws IOException {
    Setup setup = Setups.onRecords(folder, study);
    assertThatThrownBy(() -> summarise(setup, survey))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining(message);
  }

  static Stream<Arguments> slips() {
    String damping = "log\tmain.tcl\trayleigh\t0.0\t0.0\t0.0127\t0.0\n";
    return Stream.of(
        arguments(
            STUDY,
            edit(SURVEY, "1961.33", "200"),
            "a weight of 1960 kN, but its reactions under gravity add up to 200 kN"),
        arguments(with("vertical: 2"), SURVEY, "no vertical mass"),
        arguments(
            STUDY,
            edit(SURVEY, "0 3000", "0 3400"),
            "a 'height' of 3 m, but its floor node is 3.4 m above"),
        arguments(STUDY, SURVEY + "node 4 500 0\nfixed 4 1", "'supports' omits 1 node"),
        arguments(
            STUDY,
            SURVEY + "default floorMass 100",
            "own value of floorMass is 100, but the study passes 0.1"),
        arguments(STUDY, SURVEY + "default floorMass -0.1", "own value of floorMass is -0.1"),
        arguments(
            STUDY,
            SURVEY + "again floorMass main.tcl, line 9",
            "sets floorMass again at main.tcl, line 9"),
        arguments(STUDY, edit(SURVEY, damping, ""), "has defined no Rayleigh or modal damping"),
        // beta omega / 2 = 0.2 pi / 2.
        arguments(STUDY, edit(SURVEY, "0.0127", "0.2"), "Rayleigh damping is 31.4% of critical"),
        arguments(
            STUDY, edit(SURVEY, "rayleigh\t0.0", "rayleigh\t0.1"), "has a mass-proportional term"),
        arguments(STUDY, SURVEY + TRANSIENT + "HHT\t0.9", "uses the integrator HHT 0.9"),
        arguments(
            STUDY,
            SURVEY + "log\tmain.tcl, line 2\t@shaking\t100\t0.01",
            "has the command 'rayleigh' after line 2 of main.tcl"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("slips")
  void aLikelySlipIsQuestioned(String study, String survey, String message) throws IOException {
    Setup setup = Setups.onRecords(folder, study);
    int earlier = setup.file().warnings().size();
    summarise(setup, survey);
    assertThat(setup.file().warnings())
        .hasSize(earlier + 1)
        .anyMatch(warning -> warning.contains(message));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "default floorMass 0.3",
        "default floorMass 1",
        TRANSIENT + "Newmark\t0.50\t0.250",
        "log\tmain.tcl\tequalDOF\t1\t3\t2"
      })
  void whatIsHarmlessIsNotQuestioned(String fact) throws IOException {
    Setup setup = Setups.onRecords(folder, STUDY);
    summarise(setup, SURVEY + fact);
    assertThat(setup.file().warnings()).isEmpty();
  }
}
