package org.isoquake;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.study.Study;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.ManualPage;
import org.isoquake.testing.Samples;
import org.isoquake.text.FilePaths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** The manual's links resolve, the README lists its pages, and its YAML examples are valid. */
class ManualTest {
  private static final List<String> KEYS_OF_FILES = List.of("file", "files", "catalogue", "script");
  private static final JsonSchema WHOLE = compile(schema());
  private static final JsonSchema FRAGMENT = compile(forFragments(schema()));
  private static final List<String> MODEL_TYPES =
      schema().at("/$defs/model/properties/type/enum").valueStream().map(JsonNode::asText).toList();

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")), docs().stream())
        .toList();
  }

  private static List<Path> docs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkResolves(Path page) throws IOException {
    assertThat(new ManualPage(page).brokenLinks()).as("broken links of %s", page).isEmpty();
  }

  @Test
  void theReadmesTableListsEveryPage() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("README.md")).stream()
            .filter(line -> line.startsWith("|"))
            .toList();
    assertThat(
            docs().stream()
                .map(FilePaths::text)
                .filter(page -> rows.stream().noneMatch(row -> row.contains("(" + page + ")"))))
        .as("pages that the README's table omits")
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyYamlExampleIsValid(Path page) throws IOException {
    List<String> faults = new ArrayList<>();
    for (Map.Entry<Integer, String> example : new ManualPage(page).examples().entrySet()) {
      faults(example.getValue())
          .forEach(fault -> faults.add(page + ":" + example.getKey() + ": " + fault));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void brokenLinksAreFound() throws IOException {
    Files.writeString(folder.resolve("other.md"), "# The `time_step`, again\n# Twice\n# Twice\n");
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            """
            # Here
            [a](other.md#the-time_step-again) [b](#here) [c](other.md#twice-1) `[d](code.md)`
            [e](gone.md) [f](other.md#here) [g](#gone) ![h](gone.png) <img src="gone.svg">
            """);
    assertThat(new ManualPage(page).brokenLinks())
        .containsExactly("gone.md", "other.md#here", "#gone", "gone.png", "gone.svg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          analyses: {monte_carlo: {samples: 9}} | samples | sampels
          intensity: {measure: pgv} | pgv | pgx
          intensity: {measure: pgv} | intensity | intensities
          intensity: {measure: pgv} | } | , measure: pga}
          intensity: {measure: pgv} | } | ''
          limits: {a: {response: max_drift, value: 0.01}} | , value: 0.01 | ''
          model: {p_delta: true} | p_delta | pdelta
          model: {type: shear, p_delta: true} | shear | frame
          model: {levels: [{isolation: {bearings: [{type: linear, stiffness: 1}]}}]} | linear | lineal
          model: {levels: [{isolation: {bearings: [{type: linear, stiffness: 1}]}}]} | , stiffness: 1 | ''
          """)
  void aFragmentPassesUntilItHasAMistake(String fragment, String right, String wrong)
      throws IOException {
    assertThat(faults(fragment)).isEmpty();
    assertThat(faults(fragment.replace(right, wrong))).isNotEmpty();
  }

  @Test
  void aWholeStudyIsReadWithItsUnits() throws IOException {
    String study =
        Samples.STUDY.replace(
            "files: [a.AT2, b.AT2]",
            "synthetic: {count: 1, duration: 10 s, spectrum: {code: asce7, sds: 1 g, sd1: 0.6 g}}");
    assertThat(faults(study)).isEmpty();
    assertThat(faults(study.replace("300 kN/mm", "300 kN")))
        .singleElement()
        .asString()
        .contains("must be a stiffness");
    assertThat(faults(Samples.STUDY)).isEmpty();
    assertThat(faults(Samples.STUDY.replace("height: 3 m, ", ""))).isNotEmpty();
  }

  private List<String> faults(String example) throws IOException {
    JsonNode study;
    try {
      study =
          new ObjectMapper()
              .valueToTree(new Load(LoadSettings.builder().build()).loadFromString(example));
    } catch (YamlEngineException e) {
      return List.of(e.getMessage());
    }
    if (!isWhole(study)) {
      return fragmentFaults(study);
    }
    if (KEYS_OF_FILES.stream().allMatch(key -> study.findValue(key) == null)) {
      try {
        Study.read(Files.writeString(folder.resolve("example.yaml"), example));
      } catch (StudyException e) {
        return List.of(String.valueOf(e.getMessage()));
      }
    }
    return violations(WHOLE, study);
  }

  /** Whether it has a model, an input for that model, and something to compute. */
  private static boolean isWhole(JsonNode study) {
    return study.has("model")
        && (study.has("records") || study.has("excitation") || study.get("model").has("outputs"))
        && Stream.of("intensity", "excitation", "analyses").anyMatch(study::has);
  }

  /** A model without its type must be valid as one of the types. */
  private static List<String> fragmentFaults(JsonNode fragment) {
    if (!(fragment.get("model") instanceof ObjectNode model) || model.has("type")) {
      return violations(FRAGMENT, fragment);
    }
    List<List<String>> byType = new ArrayList<>();
    for (String type : MODEL_TYPES) {
      model.put("type", type);
      byType.add(violations(FRAGMENT, fragment));
    }
    return Collections.min(byType, Comparator.comparingInt(List::size));
  }

  /**
   * A fragment may omit the model, and the keys of a model, a storey or an isolation layer that it
   * is not about.
   */
  private static ObjectNode forFragments(ObjectNode schema) {
    schema.remove("required");
    schema
        .at("/$defs/model/allOf")
        .forEach(type -> ((ObjectNode) type.get("then")).remove("required"));
    schema
        .get("$defs")
        .propertyStream()
        .filter(definition -> definition.getKey().matches("(storey|isolation)\\d*"))
        .forEach(level -> ((ObjectNode) level.getValue()).remove("required"));
    return schema;
  }

  private static List<String> violations(JsonSchema schema, JsonNode study) {
    return schema.validate(study).stream().map(Object::toString).toList();
  }

  private static JsonSchema compile(JsonNode schema) {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schema);
  }

  private static ObjectNode schema() {
    try {
      return (ObjectNode) new ObjectMapper().readTree(StudyFormat.schema());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
