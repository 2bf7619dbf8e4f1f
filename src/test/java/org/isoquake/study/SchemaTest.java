package org.isoquake.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.study.file.StudyFile;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.task.Tasks;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaTest {
  private static final ObjectMapper YAML = new com.fasterxml.jackson.dataformat.yaml.YAMLMapper();

  @TempDir Path folder;
  private JsonNode schema;

  @BeforeEach
  void read() throws IOException {
    schema = new ObjectMapper().readTree(Invocation.isoquake("schema").exits(0).out());
  }

  private Set<?> faults(String study) throws IOException {
    return com.networknt.schema.JsonSchemaFactory.getInstance(
            com.networknt.schema.SpecVersion.VersionFlag.V202012)
        .getSchema(schema)
        .validate(YAML.readTree(study));
  }

  /** The part of the schema for a path of the reader's. A list stands for its item. */
  private JsonNode at(String path) {
    JsonNode node = schema;
    for (String key :
        Arrays.stream(path.split("/"))
            .filter(part -> !part.isEmpty() && !part.equals("-"))
            .toList()) {
      node =
          key.equals("*") ? node.path("additionalProperties") : node.path("properties").path(key);
      while (node.has("$ref") || node.has("anyOf")) {
        node =
            node.has("$ref")
                ? schema.at(node.get("$ref").asText().substring(1))
                : node.get("anyOf").get(0);
      }
    }
    return node;
  }

  @Test
  void itsKeysAndWordsAreThoseOfTheReader() throws IOException {
    List<Path> studies = new ArrayList<>(Samples.examples());
    studies.add(Path.of("fixtures/store-1-kinds/plane.yaml"));
    for (String part : Files.readString(Path.of("fixtures/schema/mappings.yaml")).split("---\n")) {
      studies.add(Files.writeString(folder.resolve(studies.size() + ".yaml"), part));
    }
    Map<JsonNode, Set<String>> keys = new IdentityHashMap<>();
    Map<JsonNode, Set<String>> words = new IdentityHashMap<>();
    for (Path study : studies) {
      StudyFile file = Samples.firstCase(study);
      Tasks.read(new Setup(file));
      file.knownKeys()
          .forEach(
              (path, known) -> {
                assertThat(at(path).has("properties")).as("the schema has " + path).isTrue();
                keys.computeIfAbsent(at(path).get("properties"), node -> new HashSet<>())
                    .addAll(known);
              });
      file.knownWords()
          .forEach(
              (path, known) ->
                  words
                      .computeIfAbsent(at(path).path("enum"), node -> new HashSet<>())
                      .addAll(known));
    }
    assertThat(mappings(schema, "properties"))
        .hasSizeGreaterThan(40)
        .allSatisfy(
            node ->
                assertThat(node.properties().stream().map(Map.Entry::getKey))
                    .containsExactlyInAnyOrderElementsOf(
                        keys.getOrDefault(node, Set.of("a mapping that no study reached"))));
    words.forEach(
        (node, known) ->
            assertThat(
                    node.isMissingNode()
                        ? known
                        : node.valueStream().map(JsonNode::asText).collect(Collectors.toSet()))
                .isEqualTo(known));
    assertThat(mappings(schema, "enum"))
        .allMatch(node -> words.keySet().stream().anyMatch(node::equals));

    // A key that only an unreached branch of the reader asks for would escape the above.
    Set<String> all = keys.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    try (Stream<Path> sources = Files.walk(Path.of("src/main/java/org/isoquake/study"))) {
      for (Path source : sources.filter(Files::isRegularFile).toList()) {
        assertThat(
                Pattern.compile("\\.(?:optional|required|subsection|formula)\\(\\s*\"(\\w+)\"")
                    .matcher(Files.readString(source))
                    .results()
                    .map(found -> found.group(1)))
            .isSubsetOf(all);
      }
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

  private static List<JsonNode> mappings(JsonNode node, String keyword) {
    List<JsonNode> found = new ArrayList<>();
    Optional.ofNullable(node.get(keyword)).ifPresent(found::add);
    node.forEach(child -> found.addAll(mappings(child, keyword)));
    return found;
  }
}
