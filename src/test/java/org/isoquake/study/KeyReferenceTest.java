package org.isoquake.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.isoquake.study.format.StudyFormat;
import org.junit.jupiter.api.Test;

/** docs/reference/keys.md is generated from the declarations of the keys. */
class KeyReferenceTest {
  private static final Path PAGE = Path.of("docs/reference/keys.md");
  private static final String COMMAND = "mvn -Dquick test -Dtest=KeyReferenceTest -Dregenerate";
  private static final String INTRODUCTION =
      """
      <!-- Generated from the declarations of the keys. Do not edit. Regenerate with: %s -->

      # Keys of the study file

      This page lists every key that a study file may contain. [The study file](study-file.md) explains the syntax of
      quantities and expressions, with examples.

      - A heading gives the path to a mapping from the top of the file. NAME stands for a name that you choose. A mapping
        that several keys accept is described once, under the first of those keys.
      - A quantity may be written in any unit of the same dimension as the unit shown.
      - The note "it may use variables" means that the value may be an expression of random and design variables.
      - A single item may be written in place of a list of one item.
      - "Required" means that the key is always required. Other keys can be required in combination with their neighbours.
        `isoquake check` reports any key that is missing, and any key that is not used.
      """
          .formatted(COMMAND);

  @Test
  void thePageIsUpToDate() throws IOException {
    String generated = INTRODUCTION + StudyFormat.keyReference();
    if (System.getProperty("regenerate") != null) {
      Files.writeString(PAGE, generated);
    }
    assertThat(Files.readString(PAGE).lines().toList().equals(generated.lines().toList()))
        .as("%s is stale. Regenerate it with: %s", PAGE, COMMAND)
        .isTrue();
  }

  @Test
  void everyKeyOfTheSchemaHasARow() throws IOException {
    String page = StudyFormat.keyReference();
    assertThat(
            new ObjectMapper()
                .readTree(StudyFormat.schema()).findValues("properties").stream()
                    .flatMap(JsonNode::propertyStream)
                    .filter(key -> key.getValue().has("description"))
                    .map(Map.Entry::getKey))
        .hasSizeGreaterThan(200)
        .allMatch(key -> page.contains("\n| `" + key + "` | "));
  }

  @Test
  void aRowGivesTheUnitTheBoundsTheDefaultAndTheChoices() {
    assertThat(StudyFormat.keyReference())
        .contains(
            "| `time_step` | a quantity in a unit such as s, at least 1e-5 s | no | `0.01 s` |",
            "| `distribution` | one of `normal`, `lognormal`, `uniform`, `gumbel` | yes |  |",
            "C sign(v) \\|v\\|^exponent");
  }

  @Test
  void noTwoTablesShareAHeading() {
    assertThat(StudyFormat.keyReference().lines().filter(line -> line.startsWith("#")))
        .doesNotHaveDuplicates();
  }
}
