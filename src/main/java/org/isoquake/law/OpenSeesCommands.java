package org.isoquake.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Lines of Tcl that a law writes. They hold numbers and fixed words, and never a user's text. */
public class OpenSeesCommands {
  private final List<String> lines = new ArrayList<>();

  /** A number that Tcl reads back exactly, and never as an integer unless it is one. */
  public static String number(Number value) {
    return value.toString().replace('E', 'e');
  }

  /** Adds a command. A list or an array stands for its items. */
  public final void add(Object... words) {
    lines.add(text(words));
  }

  public final void comment(String text) {
    lines.add("# " + text);
  }

  public final List<String> lines() {
    return lines;
  }

  private static String text(Object word) {
    if (word instanceof Object[] words) {
      return text(List.of(words));
    } else if (word instanceof double[] numbers) {
      return text(Arrays.stream(numbers).boxed().toList());
    } else if (word instanceof List<?> words) {
      return words.stream()
          .map(OpenSeesCommands::text)
          .filter(text -> !text.isEmpty())
          .collect(Collectors.joining(" "));
    }
    return word instanceof Number value ? number(value) : word.toString();
  }
}
