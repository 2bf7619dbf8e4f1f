package org.isoquake.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The manual's reference of keys, in Markdown: a table for each mapping that the keys declare. */
public final class KeyReference {
  private static final String STEP = " › ";
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'([^']+)'(?!\\w)");

  /** A mapping that several keys take has one table, under the path of the first. */
  private final Map<Keys, String> headings = new LinkedHashMap<>();

  private final StringBuilder page = new StringBuilder();

  private KeyReference() {}

  /** The tables of a file with these keys at its top. */
  public static String markdown(Keys top) {
    KeyReference reference = new KeyReference();
    reference.section(top, "");
    return reference.page.toString();
  }

  private void section(Keys keys, String path) {
    int known = headings.size();
    page.append(path.replace(STEP + "NAME", "").contains(STEP) ? "\n### " : "\n## ")
        .append(path.isEmpty() ? "Top level" : path)
        .append("\n\n");
    page.append(
        keys.all().isEmpty()
            ? "This mapping has no keys. Write it as `{}`.\n"
            : "| Key | Value | Required | Default | Meaning |\n|---|---|---|---|---|\n");
    for (Key<?> key : keys.all()) {
      page.append(
          "| `%s` | %s | %s | %s | %s. |\n"
              .formatted(
                  key.name(),
                  value(
                      key.type().layout(), path.isEmpty() ? key.name() : path + STEP + key.name()),
                  key.required() ? "yes" : "no",
                  key.otherwise().map(KeyReference::code).orElse(""),
                  prose(key.help())));
    }
    new LinkedHashMap<>(headings)
        .entrySet().stream()
            .skip(known)
            .forEach(inner -> section(inner.getKey(), inner.getValue()));
  }

  private String value(Layout layout, String path) {
    if (layout instanceof Layout.Single single) {
      return !single.words().isEmpty()
          ? "one of " + codes(single.words())
          : single.hint().isEmpty() ? "a value" : prose(single.hint());
    } else if (layout instanceof Layout.Many many) {
      return "a list, in which each item is " + value(many.item(), path);
    } else if (layout instanceof Layout.Named named) {
      return "named entries, each of which is " + value(named.value(), path + STEP + "NAME");
    } else if (layout instanceof Layout.Either either) {
      return "either " + value(either.first(), path) + "; or " + value(either.second(), path);
    } else if (layout instanceof Layout.Kinds kinds) {
      return kinds(kinds, path);
    } else if (layout instanceof Layout.Borrowed borrowed) {
      return "a mapping with the keys of " + prose(borrowed.hint());
    }
    return link("a mapping", ((Layout.Fixed) layout).keys(), path);
  }

  private String kinds(Layout.Kinds kinds, String path) {
    Map<Keys, List<String>> words = new LinkedHashMap<>();
    kinds
        .byWord()
        .forEach((word, keys) -> words.computeIfAbsent(keys, first -> new ArrayList<>()).add(word));
    List<String> links = new ArrayList<>();
    words.forEach(
        (keys, alike) ->
            links.add(
                link(
                    codes(alike),
                    keys,
                    "%s (%s: %s)".formatted(path, kinds.key(), String.join(" or ", alike)))));
    return "a mapping whose required "
        + code(kinds.key())
        + " is one of "
        + String.join(", ", links);
  }

  private String link(String text, Keys keys, String path) {
    String heading =
        headings.computeIfAbsent(
            keys, first -> headings.containsValue(path) ? path + " (second form)" : path);
    return "["
        + text
        + "](#"
        + heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-')
        + ")";
  }

  /** A key's help, with its quoted keys as code and its other marks as plain text. */
  private static String prose(String help) {
    return QUOTED
        .matcher(help.replaceAll("[*|<\\[\\]]", "\\\\$0"))
        .replaceAll(
            quoted ->
                Matcher.quoteReplacement(code(quoted.group(1).replaceAll("\\\\([^|])", "$1"))));
  }

  private static String codes(List<String> words) {
    return words.stream().map(KeyReference::code).collect(Collectors.joining(", "));
  }

  private static String code(String text) {
    return "`" + text + "`";
  }
}
