package org.isoquake.input;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the declared keys add up to: the JSON Schema, and where each key belongs. */
public final class Schema {
  private final Map<Layout, String> names = new HashMap<>();
  private final Map<String, Object> definitions = new TreeMap<>();

  private Schema() {}

  /** The JSON Schema of a file with these keys at its top. */
  public static String json(Keys top, String title, String description) {
    Schema schema = new Schema();
    Map<String, Object> root = new TreeMap<>(schema.mapping(top, Map.of()));
    root.putAll(
        Map.of(
            "$schema",
            "https://json-schema.org/draft/2020-12/schema",
            "title",
            title,
            "description",
            description,
            "$defs",
            schema.definitions));
    return new ObjectMapper().valueToTree(root).toPrettyString();
  }

  /** The places in which a key is declared, such as "'storey' of 'type: frame'". */
  static Stream<String> homes(String name, Layout layout, String parent, String kind) {
    if (layout instanceof Layout.Fixed fixed) {
      return fixed.keys().all().stream()
          .flatMap(
              key ->
                  Stream.concat(
                      Stream.of(parent + kind).filter(home -> key.name().equals(name)),
                      homes(name, key.type().layout(), "'" + key.name() + "'", kind)));
    } else if (layout instanceof Layout.Kinds kinds) {
      return kinds.byWord().entrySet().stream()
          .flatMap(
              entry ->
                  homes(
                      name,
                      new Layout.Fixed(entry.getValue()),
                      parent,
                      " of '" + kinds.key() + ": " + entry.getKey() + "'"));
    } else if (layout instanceof Layout.Either either) {
      return Stream.of(either.first(), either.second())
          .flatMap(alternative -> homes(name, alternative, parent, kind));
    } else if (layout instanceof Layout.Many many) {
      return homes(name, many.item(), parent, kind);
    }
    return layout instanceof Layout.Named named
        ? homes(name, named.value(), parent, kind)
        : Stream.empty();
  }

  private Map<String, Object> describe(Layout layout, String name) {
    if (layout instanceof Layout.Single single) {
      return single.words().isEmpty()
          ? Map.of("type", List.of("string", "number", "boolean"))
          : Map.of("enum", single.words());
    } else if (layout instanceof Layout.Many many) {
      Map<String, Object> item = describe(many.item(), name);
      return Map.of("anyOf", List.of(item, sorted("type", "array", "items", item)));
    } else if (layout instanceof Layout.Named named) {
      return sorted(
          "type", List.of("object", "null"), "additionalProperties", describe(named.value(), name));
    } else if (layout instanceof Layout.Either either) {
      return Map.of(
          "anyOf", List.of(describe(either.first(), name), describe(either.second(), name)));
    } else if (layout instanceof Layout.Borrowed) {
      return Map.of("type", "object");
    }
    if (!names.containsKey(layout)) {
      String unique = names.containsValue(name) ? name + names.size() : name;
      names.put(layout, unique);
      definitions.put(
          unique,
          layout instanceof Layout.Kinds kinds
              ? kinds(kinds)
              : mapping(((Layout.Fixed) layout).keys(), Map.of()));
    }
    return Map.of("$ref", "#/$defs/" + names.get(layout));
  }

  private Map<String, Object> kinds(Layout.Kinds kinds) {
    List<Object> cases = new ArrayList<>();
    List<String> required = List.of(kinds.key());
    kinds
        .byWord()
        .forEach(
            (word, keys) -> {
              Map<String, Object> tag = Map.of(kinds.key(), Map.of("const", word));
              cases.add(
                  sorted(
                      "if",
                      sorted("properties", tag, "required", required),
                      "then",
                      mapping(keys, tag)));
            });
    Map<String, Object> schema = sorted("type", "object", "required", required);
    schema.putAll(
        Map.of(
            "properties",
            Map.of(kinds.key(), Map.of("enum", kinds.byWord().keySet())),
            "allOf",
            cases));
    return schema;
  }

  private Map<String, Object> mapping(Keys keys, Map<String, Object> tag) {
    Map<String, Object> properties = new LinkedHashMap<>(tag);
    for (Key<?> key : keys.all()) {
      Layout layout = key.type().layout();
      Map<String, Object> property = new TreeMap<>(describe(layout, key.name()));
      Layout one = layout instanceof Layout.Many many ? many.item() : layout;
      property.put(
          "description",
          key.help()
              + (one instanceof Layout.Single single && !single.hint().isEmpty()
                  ? " (" + single.hint() + ")"
                  : ""));
      key.otherwise().ifPresent(text -> property.put("default", text));
      properties.put(key.name(), property);
    }
    List<String> required = keys.all().stream().filter(Key::required).map(Key::name).toList();
    Map<String, Object> schema = sorted("properties", properties, "additionalProperties", false);
    schema.putAll(
        required.isEmpty()
            ? Map.of("type", List.of("object", "null"))
            : Map.of("type", "object", "required", required));
    return schema;
  }

  private static Map<String, Object> sorted(String key, Object value, String other, Object its) {
    return new TreeMap<>(Map.of(key, value, other, its));
  }
}
