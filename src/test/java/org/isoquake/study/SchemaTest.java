package org.isoquake.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class SchemaTest {

  private JsonNode schema;

  @BeforeEach
  void read() throws IOException {
    schema = new ObjectMapper().readTree(Invocation.isoquake("schema").exits(0).out());
  }

  private Set<?> faults(String study) throws IOException {
    return com.networknt.schema.JsonSchemaFactory.getInstance(
            com.networknt.schema.SpecVersion.VersionFlag.V202012)
        .getSchema(schema)
        .validate(
            new ObjectMapper()
                .<JsonNode>valueToTree(
                    new Load(LoadSettings.builder().build()).loadFromString(study)));
  }

  @Test
  void aKeyHasItsHelpItsUnitItsBoundsAndItsDefault() {
    JsonNode step = schema.at("/$defs/time_history/properties/time_step");
    assertThat(step.get("description").asText())
        .contains("longest step", "such as s", "at least 1e-5 s");
    assertThat(step.get("default").asText()).isEqualTo("0.01 s");
    assertThat(
            schema.findValues("properties").stream()
                .flatMap(JsonNode::valueStream)
                .filter(key -> !key.has("const") && !key.has("enum")))
        .hasSizeGreaterThan(200)
        .allMatch(key -> key.path("description").asText().length() > 6);
  }

  /** The fixture has every key of the first release. */
  @Test
  void itTakesEveryReleasedKey() throws IOException {
    for (String part : Files.readString(Path.of("fixtures/schema/mappings.yaml")).split("---\n")) {
      assertThat(faults(part)).as(part).isEmpty();
    }
  }

  @Test
  void itTakesEveryExampleAndRefusesMistakes() throws IOException {
    for (Path example : Samples.examples()) {
      assertThat(faults(Files.readString(example))).as(example.toString()).isEmpty();
    }
    assertThat(faults(Samples.STUDY)).isEmpty();
    for (String[] mistake :
        new String[][] {
          {"count", "cuont"},
          {"mass: 250 t * weight", "floor_load: 8 kPa"},
          {"lead-rubber", "lead"},
          {"{ratio: 0.05}", "0.05"},
          {"distribution: normal, ", ""}
        }) {
      assertThat(faults(Samples.STUDY.replace(mistake[0], mistake[1]))).isNotEmpty();
    }
  }

  @Test
  void itTakesTheReferenceStudies() throws IOException {
    for (File study :
        Outside.shared("studies").toFile().listFiles((parent, name) -> name.endsWith(".yaml"))) {
      assertThat(faults(Files.readString(study.toPath()))).as(study.getName()).isEmpty();
    }
  }
}
