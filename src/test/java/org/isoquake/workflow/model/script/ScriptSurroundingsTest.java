package org.isoquake.workflow.model.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.isoquake.structure.UserScript;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptSurroundingsTest {
  private static List<UserScript.Attachment> script(String text) {
    return List.of(new UserScript.Attachment("m.py", text.getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"fy = os.environ.get('FY', 1)", "fy = os.environ[\"FY\"]", "set fy $::env(FY)"})
  void aNamedEnvironmentVariableChangesTheFiles(String line) {
    List<UserScript.Attachment> files = script(line + "\nos.getenv('HOME')");
    assertThat(ScriptSurroundings.withEnvironment(files, Map.of("HOME", "/a", "FC", "1")))
        .isEqualTo(files);
    assertThat(ScriptSurroundings.withEnvironment(files, Map.of("FY", "120")).get(1).content())
        .isEqualTo(
            ScriptSurroundings.withEnvironment(files, Map.of("FY", "120", "HOME", "/b"))
                .get(1)
                .content())
        .isNotEqualTo(
            ScriptSurroundings.withEnvironment(files, Map.of("FY", "300")).get(1).content());
  }

  @ParameterizedTest
  @CsvSource({
    "k = np.random.normal(), true",
    "set k [expr rand()], true",
    "np.random.seed(1); np.random.normal(), false",
    "# random.gauss(), false"
  })
  void drawsWithoutASeedAreFound(String line, boolean found) {
    assertThat(ScriptSurroundings.drawsWithoutSeed(script(line))).isEqualTo(found);
  }
}
