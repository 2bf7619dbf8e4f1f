package org.isoquake.report;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Describes a report's tables in the format of a Frictionless Tabular Data Package. */
public final class DataDictionary {
  /** The file's name, beside the tables. */
  public static final String FILE = "datapackage.json";

  /** A sweep joins its cases' tables under their names with this prefix. */
  public static final String SWEEP_PREFIX = "sweep-";

  /** The tables of alternative isolation systems are joined under their names with this prefix. */
  public static final String COMPARISON_PREFIX = "comparison-";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonNode MEANINGS = load();

  private DataDictionary() {}

  static void write(Report report, Path folder) throws IOException {
    ObjectNode root =
        JSON.createObjectNode()
            .put("profile", "tabular-data-package")
            .put("name", "isoquake-results")
            .put("title", report.title())
            .put(
                "description",
                "All values are in SI units. A ratio or a probability is a fraction, not a"
                    + " percentage. An empty cell has no value. 'units' gives the unit of each"
                    + " response and variable.");
    ObjectNode units = root.putObject("units").put("intensity", report.units().intensity());
    units.set("responses", JSON.valueToTree(report.units().responses()));
    units.set("variables", JSON.valueToTree(report.units().variables()));
    ArrayNode resources = root.putArray("resources");
    for (Chapter chapter : report.chapters()) {
      for (Table table : chapter.describedTables()) {
        JsonNode known =
            MEANINGS
                .path("tables")
                .path(
                    Strings.CS.removeStart(
                        Strings.CS.removeStart(table.name(), SWEEP_PREFIX), COMPARISON_PREFIX));
        ArrayNode fields =
            resources
                .addObject()
                .put("profile", "tabular-data-resource")
                .put("name", table.name())
                .put("path", table.name() + ".csv")
                .put("description", known.path("about").asText())
                .put("format", "csv")
                .put("encoding", "utf-8")
                .putObject("schema")
                .putArray("fields");
        for (String column : table.columns()) {
          ObjectNode field = fields.addObject().put("name", column);
          chapter
              .meaning(table, column)
              .or(() -> meaning(known, column))
              .ifPresent(meaning -> describe(field, meaning, report.units()));
        }
      }
    }
    Files.writeString(
        folder.resolve(FILE),
        JSON.writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                .writeValueAsString(root)
            + "\n");
  }

  /** A column such as {@code mean_lower} is a confidence bound of the column {@code mean}. */
  private static Optional<ColumnMeaning> meaning(JsonNode table, String column) {
    JsonNode entry = table.has(column) ? table.path(column) : MEANINGS.path("shared").path(column);
    if (entry.isArray()) {
      return Optional.of(new ColumnMeaning(entry.path(0).asText(), entry.path(1).asText()));
    }
    String estimate = StringUtils.substringBeforeLast(column, "_");
    String side = StringUtils.substringAfterLast(column, "_");
    return !Set.of("lower", "upper").contains(side)
        ? Optional.empty()
        : meaning(table, estimate)
            .map(
                meaning ->
                    new ColumnMeaning(
                        meaning.unit(),
                        "The "
                            + side
                            + " bound of the 95% confidence interval of '"
                            + estimate
                            + "'."));
  }

  private static void describe(ObjectNode field, ColumnMeaning meaning, SiUnits units) {
    field.put("description", meaning.description());
    switch (meaning.unit()) {
      case "text" -> field.put("type", "string");
      case "count" -> field.put("type", "integer");
      case "flag" -> field.put("type", "boolean");
      case "intensity" -> field.put("type", "number").put("unit", units.intensity());
      case "response", "variable" ->
          field.put("type", "number").put("unit", "that of the row's " + meaning.unit());
      case "varies" -> field.put("type", "number").put("unit", "see the description");
      default -> field.put("type", "number").put("unit", meaning.unit());
    }
  }

  private static JsonNode load() {
    LoadSettings settings = LoadSettings.builder().build();
    return JSON.valueToTree(
        Uncheck.get(
            () ->
                new Load(settings)
                    .loadFromString(
                        IOUtils.resourceToString(
                            "/org/isoquake/report/tables.yaml", StandardCharsets.UTF_8))));
  }
}
