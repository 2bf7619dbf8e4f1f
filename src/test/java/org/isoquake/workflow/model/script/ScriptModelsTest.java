package org.isoquake.workflow.model.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.engine.ScriptSurvey;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesStaticAnalyses;
import org.isoquake.structure.Language;
import org.isoquake.structure.ModelChoice;
import org.isoquake.structure.UserBuilding;
import org.isoquake.study.file.StudyException;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Setups;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Scripts with several models, their own time step, and damping that misses its elements. */
class ScriptModelsTest {
  // Each model has its own mass, by which the summary shows the one that was taken.
  private static final String TCL =
      """
      proc build {m} {
        wipe; model basic -ndm 1 -ndf 1; node 1 0; node 2 0 -mass $m; fix 1 1
        uniaxialMaterial Elastic 1 1000; element zeroLength 1 1 2 -mat 1 -dir 1
        constraints Plain; numberer Plain; system BandGeneral; algorithm Linear
      }
      proc push {} {
        pattern Plain 1 Linear {load 2 1}; integrator LoadControl 7000; analysis Static; analyze 1
        nodeDisp 2 1
      }
      proc shake {dt} {
        timeSeries Constant 2; pattern UniformExcitation 2 1 -accel 2
        integrator Newmark 0.5 0.25; analysis Transient; analyze 1000000000 $dt
      }
      """;
  private static final String PYTHON =
      """
      from openseespy.opensees import *
      def build(m):
        wipe(); model('basic', '-ndm', 1, '-ndf', 1); node(1, 0.); node(2, 0., '-mass', m); fix(1, 1)
        uniaxialMaterial('Elastic', 1, 1000.); element('zeroLength', 1, 1, 2, '-mat', 1, '-dir', 1)
        constraints('Plain'); numberer('Plain'); system('BandGeneral'); algorithm('Linear')
      def push():
        timeSeries('Linear', 1); pattern('Plain', 1, 1); load(2, 1.)
        integrator('LoadControl', 7000.); analysis('Static'); analyze(1)
        return nodeDisp(2, 1)
      def shake(dt):
        timeSeries('Constant', 2); pattern('UniformExcitation', 2, 1, '-accel', 2)
        integrator('Newmark', 0.5, 0.25); analysis('Transient'); analyze(1000000000, dt)
      """;

  @TempDir Path folder;

  private Setup setup(Language language, String tcl, String python, String keys)
      throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("model")).resolve(language.file("m")),
        language == Language.TCL ? TCL + tcl : PYTHON + python);
    return Setups.onRecords(
        folder,
        String.format(
            "model: {type: %s, script: model/%s, units: {force: kN, length: m},"
                + " levels: [{isolation: {node: 2, elements: [1]}}]%s}\n",
            language.name().toLowerCase(Locale.ROOT), language.file("m"), keys));
  }

  private static String summary(Setup setup) throws IOException {
    OpenSees opensees =
        setup.median().language() == Language.TCL ? Outside.upstream() : Outside.python();
    StaticAnalyses statics =
        new OpenSeesStaticAnalyses(opensees, OpenSeesStaticAnalyses.Memory.NONE);
    return String.join("\n", setup.summarise(() -> Optional.of(statics)).summary());
  }

  private static Optional<ModelChoice> choice(Setup setup) {
    return ((UserBuilding) setup.median()).options().model();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theShakenModelIsTakenWithTheResultsOfEarlierOnesAndItsOwnStep(Language language)
      throws IOException {
    // The pushover gives 7000 / 1000, which becomes the mass.
    Setup setup =
        setup(
            language,
            "build 1; build 2; build [push]; shake 0.002; build 9",
            "build(1.); build(2.); build(push()); shake(0.002); build(9.)",
            "");
    assertThat(summary(setup))
        .contains("Mass: 7 t", "builds 4 models", "takes model 3", "step of 0.002 s is kept");
    assertThat(choice(setup)).contains(new ModelChoice(1, true));
    assertThat(setup.settings().timeStep()).isEqualTo(0.002);
    assertThat(setup.file().warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theStudyChoosesAmongSeveralShakenModels(Language language) throws IOException {
    String tcl = "build 1; build 2; shake 0.02\nbuild 3; shake 0.02";
    String python = "build(1.); build(2.); shake(0.02)\nbuild(3.); shake(0.02)";
    assertThatThrownBy(() -> summary(setup(language, tcl, python, "")))
        .isInstanceOf(StudyException.class)
        .hasMessageContainingAll("shakes 2 models", "model 3 (2 nodes", "'model_number: 2'");
    Setup first = setup(language, tcl, python, ", model_number: 1");
    assertThat(summary(first)).contains("Mass: 1 t", "before its wipe");
    assertThat(first.settings().timeStep()).isEqualTo(0.01);
  }

  @Test
  void runsThatTookTheRightModelKeepTheirIds() throws IOException {
    Setup setup =
        setup(Language.TCL, "build 1; build 2; shake 0.01; build 3", "", ", model_number: 2");
    assertThat(summary(setup)).contains("Mass: 2 t");
    assertThat(choice(setup)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rayleigh 0 0 0.01 0 | no element; not taken by 1 zeroLength element (without -doRayleigh) | No element takes
          rayleigh 0 0 0.01 0~element dispBeamColumn 2 2 3 | made after the damping was set | No element takes
          element zeroLength 2 2 3 -doRayleigh 1~rayleigh 0 0.01 0 0 | taken by 1 zeroLength element; |
          element zeroLength 2 2 3 -doRayleigh 0~rayleigh 0 0.01 0 0 | taken by no element | No element takes
          element zeroLength 1 1 2 -doRayleigh 1~rayleigh 0 0.01 0 0 | taken by 1 zeroLength | Bearings take
          element TripleFrictionPendulum 5 1 2~region 1 -node 1 2 -rayleigh 0 0 0 1 | taken by 1 Triple | Bearings take
          element LeadRubberX 5 1 2~region 1 -eleRange 2 6 -rayleigh 0 1 0 0 | a type that ignores it | No element takes
          element quad 5 1 2~rayleigh 0 1 0 0~region 1 -ele 5 -rayleigh 0 0 0 0 | taken by 1 quad |
          element Novel 5 2 3~rayleigh 0 0.01 0 0 | unknown for 1 Novel element |
          """)
  void theElementsThatTakeRayleighDampingAreNamed(String commands, String said, String warning)
      throws IOException {
    Setup setup = setup(Language.TCL, "", "", "");
    String log =
        Stream.of(("element zeroLength 1 1 2~" + commands).split("~"))
            .map(command -> "log\tm.tcl\t" + command.replace(' ', '\t') + "\n")
            .collect(Collectors.joining());
    DampingAccount account =
        new DampingAccount((UserBuilding) setup.median(), new ScriptSurvey(log).model());
    account.question(setup.modelEntry());
    assertThat(account.description().orElseThrow()).contains(said);
    assertThat(setup.file().warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(text -> text.contains(warning));
  }
}
