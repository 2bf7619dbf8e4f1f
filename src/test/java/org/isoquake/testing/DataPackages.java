package org.isoquake.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.csv.CSVFormat;

/** Compares a results folder with its data dictionary. */
public final class DataPackages {
  private DataPackages() {}

  public static JsonNode read(Path folder) throws IOException {
    return new ObjectMapper().readTree(folder.resolve("datapackage.json").toFile());
  }

  /** The description of one column. */
  public static JsonNode field(Path folder, String table, String column) throws IOException {
    for (JsonNode resource : read(folder).path("resources")) {
      for (JsonNode field : resource.at("/schema/fields")) {
        if (resource.path("name").asText().equals(table)
            && field.path("name").asText().equals(column)) {
          return field;
        }
      }
    }
    throw new AssertionError(table + " has no column " + column);
  }

  /**
   * The tables and columns that lack a description, and the cells that are not of their column's
   * type.
   */
  public static List<String> faults(Path folder) throws IOException {
    Set<String> unlisted =
        new TreeSet<>(List.of(folder.toFile().list((parent, name) -> name.endsWith(".csv"))));
    Set<String> faults = new LinkedHashSet<>();
    for (JsonNode resource : read(folder).path("resources")) {
      String file = resource.path("path").asText();
      unlisted.remove(file);
      List<String> names = resource.at("/schema/fields").findValuesAsText("name");
      if (resource.path("description").asText().isEmpty()
          || !CSVFormat.DEFAULT
              .format(names.toArray())
              .equals(Files.readAllLines(folder.resolve(file)).get(0))) {
        faults.add(file + " is not described, or has other columns");
      }
      List<Map<String, String>> rows = Tables.read(folder.resolve(file));
      for (JsonNode field : resource.at("/schema/fields")) {
        String name = field.path("name").asText();
        String pattern =
            switch (field.path("type").asText()) {
              case "string" -> "(?s).*";
              case "integer" -> "\\d*";
              case "boolean" -> "true|false|";
              case "number" -> "[-\\d.E]*";
              default -> null;
            };
        if (pattern == null
            || !rows.stream().limit(200).allMatch(row -> row.get(name).matches(pattern))) {
          faults.add(file + ": " + name + " is not described, or is not of its type");
        }
      }
    }
    unlisted.forEach(file -> faults.add(file + " is not listed"));
    return List.copyOf(faults);
  }
}
