package org.isoquake.engine.opensees;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.isoquake.law.OpenSeesCommands;
import org.isoquake.structure.Language;

/** Numbers, texts, lists and maps as a script's own values. A user's text stays text. */
final class Literals {
  private Literals() {}

  /** A map with an entry on each line. */
  static String plan(Map<String, Object> plan, Language language) {
    boolean tcl = language == Language.TCL;
    return plan.entrySet().stream()
        .map(entry -> "    " + entry(entry, language))
        .collect(
            Collectors.joining(
                tcl ? " \\\n" : ",\n", tcl ? "[dict create \\\n" : "{\n", tcl ? "]" : "}"));
  }

  /** The words of a command, with its numbers as numbers. */
  static List<Object> words(String command) {
    return Stream.of(command.strip().split("\\s+"))
        .<Object>map(
            word ->
                word.matches("-?\\d{1,9}")
                    ? (Object) Integer.valueOf(word)
                    : word.matches("-?[\\d.]+([eE][-+]?\\d+)?") && NumberUtils.isCreatable(word)
                        ? (Object) Double.valueOf(word)
                        : word)
        .toList();
  }

  private static String entry(Map.Entry<?, ?> entry, Language language) {
    return of(entry.getKey(), language)
        + (language == Language.TCL ? " " : ": ")
        + of(entry.getValue(), language);
  }

  private static String of(Object value, Language language) {
    boolean tcl = language == Language.TCL;
    if (value instanceof Number number) {
      return OpenSeesCommands.number(number);
    } else if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> of(item, language))
          .collect(Collectors.joining(tcl ? " " : ", ", tcl ? "[list " : "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry(entry, language))
          .collect(
              Collectors.joining(tcl ? " " : ", ", tcl ? "[dict create " : "{", tcl ? "]" : "}"));
    }
    // Both languages read these escapes, and substitute nothing in them. Tcl counts in halves of a
    // wide character.
    return (tcl ? value.toString().chars() : value.toString().codePoints())
        .mapToObj(
            unit ->
                unit < 128 && (Character.isLetterOrDigit(unit) || "_./-@ ".indexOf(unit) >= 0)
                    ? Character.toString(unit)
                    : String.format(unit > 0xffff ? "\\U%08x" : "\\u%04x", unit))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
