package org.isoquake.engine.opensees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Status;
import org.isoquake.engine.capture.CapturedModel;
import org.isoquake.engine.capture.LoggedModel;
import org.isoquake.response.StoreyPosition;
import org.isoquake.structure.Language;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.UserScript;
import org.isoquake.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenSeesCaptureTest {
  private static final String TCL =
      """
      set weight 100.0
      uniaxialMaterial Elastic 7 1.0
      wipe
      model basic -ndm 2 -ndf 3
      node 1 0 0; node 2 0 3
      fix 1 1 1 1
      uniaxialMaterial Elastic 1 3e7
      catch {node 1 5 5}
      section Fiber 1 {
        patch rect 1 4 1 -0.2 -0.2 0.2 0.2
      }
      geomTransf Linear 1
      element elasticBeamColumn 1 1 2 3 1 1 1
      timeSeries Linear 1 -factor 2; pattern Plain 1 1 {load 2 0 -$weight 0}
      constraints Plain; numberer Plain; system BandGeneral; algorithm Linear
      integrator LoadControl 0.25; analysis Static; analyze 1
      nodeCoord 2 1; gets stdin
      pattern Plain 2 1 {load 2 1 0 0}
      analyze 1
      mass 2 1 1 1
      """;
  private static final String PYTHON =
      """
      import numpy as np
      from openseespy.opensees import *
      weight = 100.0
      assert not hasattr(np, 'seen'); np.seen = True
      model('basic', '-ndm', 1)
      node(1, 0.0); node(2, np.float64(0.1)); fix(1, True)
      try: node(1, 5.0)
      except Exception: pass
      mass(2, 1 / (weight - 3))
      timeSeries('Constant', 1); pattern('UniformExcitation', 1, 1, '-accel', 1)
      analysis('Transient'); analyze(1, 0.01)
      """;

  private static UserBuilding building(Language language, String text, double weight) {
    return building(language, text, weight, 1);
  }

  private static UserBuilding building(
      Language language, String text, double weight, int direction) {
    String main = language.file("m");
    return new UserBuilding(
        new UserScript(
            List.of(new UserScript.Attachment(main, text.getBytes(StandardCharsets.UTF_8))),
            main,
            1,
            1,
            List.of(new UserScript.Parameter("weight", weight)),
            language),
        List.of(
            new UserBuilding.Floor(
                1, StoreyPosition.SUPERSTRUCTURE, 2, 3, List.of(), Optional.empty())),
        direction,
        List.of(),
        new UserBuilding.Options(
            Optional.empty(), Optional.empty(), List.of(), Optional.empty(), List.of()),
        Optional.empty());
  }

  private static List<String> lines(CapturedModel model) {
    return model.commands().stream().map(command -> String.join("|", command.spelt())).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tclCommandsAreLoggedUntilTheScriptIsStopped(boolean fork) throws IOException {
    String script = "model basic -ndm 1; " + TCL;
    try (OpenSeesCapture capture =
        new OpenSeesCapture(fork ? Outside.fork() : Outside.upstream())) {
      capture.capture(building(Language.TCL, script, 4.5));
      CapturedModel model = capture.capture(building(Language.TCL, script, 5.5));
      assertThat(lines(model))
          .containsExactly(
              "model|basic|-ndm|2|-ndf|3",
              "node|1|0|0",
              "node|2|0|3",
              "fix|1|1|1|1",
              "uniaxialMaterial|Elastic|1|3e7",
              "section|Fiber|1",
              "patch|rect|1|4|1|-0.2|-0.2|0.2|0.2",
              "geomTransf|Linear|1",
              "element|elasticBeamColumn|1|1|2|3|1|1|1",
              "timeSeries|Linear|1|-factor|2",
              "pattern|Plain|1|1",
              "load|2|0|-5.5|0",
              "constraints|Plain",
              "numberer|Plain",
              "system|BandGeneral",
              "algorithm|Linear",
              "integrator|LoadControl|0.25",
              "analysis|Static",
              "analyze|1",
              "pattern|Plain|2|1",
              "load|2|1|0|0");
      assertThat(model.commands().get(8).place()).isEqualTo("m.tcl, line 13");
      assertThat(model.loadFactors()).isEqualTo(Map.of(1, 0.5));
    }
  }

  @Test
  void pythonValuesArePlainTextAndAFailureCostsOneCapture() throws IOException {
    try (OpenSeesCapture capture = new OpenSeesCapture(Outside.python())) {
      capture.capture(building(Language.PYTHON, PYTHON, 4));
      CapturedModel model = capture.capture(building(Language.PYTHON, PYTHON, 5));
      assertThat(lines(model))
          .startsWith("model|basic|-ndm|1", "node|1|0.0", "node|2|0.1", "fix|1|1", "mass|2|0.5");
      assertThat(model.commands().get(4).place()).isEqualTo("m.py, line 9");
      assertThat(model.loadFactors()).isEmpty();
      assertThatThrownBy(() -> capture.capture(building(Language.PYTHON, PYTHON, 3)))
          .hasMessageContaining("m.py, line 9: ZeroDivisionError")
          .isInstanceOfSatisfying(
              ModelException.class,
              e -> assertThat(e.outcome().status()).isEqualTo(Status.CRASHED));
      assertThat(capture.capture(building(Language.PYTHON, PYTHON, 5))).isEqualTo(model);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'mass 2 [nodeDisp 2 1]', 1.5, 1",
    "'integrator LoadControl $weight; analyze 1', 1, 4"
  })
  void gravityIsAnalysedEachTimeWhereItsResultsMatter(String last, double mass, double factor)
      throws IOException {
    String script =
        """
        model basic -ndm 1; node 1 0; node 2 0; fix 1 1; mass 2 1
        uniaxialMaterial Elastic 1 2; element zeroLength 1 1 2 -mat 1 -dir 1
        pattern Plain 1 Linear {load 2 $weight}; integrator LoadControl 1; analysis Static; analyze 1
        """
            + last;
    try (OpenSeesCapture capture = new OpenSeesCapture(Outside.upstream())) {
      capture.capture(building(Language.TCL, script, 2, 2));
      CapturedModel model = capture.capture(building(Language.TCL, script, 3, 2));
      assertThat(
              new LoggedModel(model.commands(), List.of()).last("mass").orElseThrow().numbers(1, 1))
          .containsExactly(mass);
      assertThat(model.loadFactors()).isEqualTo(Map.of(1, factor));
    }
  }

  @Test
  void aTclScriptThatLeavesStateBehindGetsNewProcesses() throws IOException {
    String script = "append ::env(SEEN) 1\nmodel basic -ndm 1\nnode 2 $::env(SEEN)\n";
    try (OpenSeesCapture capture = new OpenSeesCapture(Outside.upstream())) {
      capture.capture(building(Language.TCL, script, 1));
      assertThat(lines(capture.capture(building(Language.TCL, script, 1)))).contains("node|2|1");
    }
  }

  @Test
  void aScriptThatHangsPassesItsTimeLimit() throws IOException {
    try (OpenSeesCapture capture =
        new OpenSeesCapture(Outside.upstream(), Optional.of(Duration.ofMillis(200)))) {
      assertThatThrownBy(() -> capture.capture(building(Language.TCL, "after 99000", 1)))
          .isInstanceOfSatisfying(
              ModelException.class,
              e -> assertThat(e.outcome().status()).isEqualTo(Status.TIMED_OUT));
    }
  }
}
