package org.isoquake.report.figure;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isoquake.text.Words;

/**
 * Turns a label in a small part of TeX's notation into the text of a figure.
 *
 * <p>In that text, Unicode noncharacters enclose subscripts and superscripts. No name contains
 * them, so an underscore in any other text of a figure stays an underscore.
 */
public final class Markup {
  static final char SUBSCRIPT = '\uFDD0';
  static final char SUPERSCRIPT = '\uFDD1';
  static final char BASELINE = '\uFDD2';

  private static final Map<String, String> SYMBOLS = symbols();
  private static final List<String> UPRIGHT = List.of("mathrm", "text");
  private static final Pattern LETTERS = Pattern.compile("[A-Za-z]+");
  private static final Pattern SCRIPT = Pattern.compile("[A-Za-z0-9]{2,}");
  // The packed font lacks most of Unicode's subscript and superscript letters.
  private static final Pattern LOWERED = Pattern.compile("[\u2080-\u209c\u1d62-\u1d6a\u2c7c]+");
  private static final Pattern RAISED = Pattern.compile("[²³¹\u2070-\u207f]+");

  private final String source;
  private final StringBuilder text = new StringBuilder();
  private int at;
  private boolean inScript;
  private boolean inDollars;

  private Markup(String source) {
    this.source = source;
  }

  /**
   * The text that a figure shows for a label such as {@code \mu_{slow}}.
   *
   * @throws IllegalArgumentException with a sentence for the user, if the label is malformed
   */
  public static String parse(String label) {
    Markup markup = new Markup(label);
    while (markup.at < label.length()) {
      markup.item();
    }
    if (markup.inDollars) {
      throw new IllegalArgumentException("A $ is not closed. Write \\$ for a dollar sign.");
    } else if (markup.text.toString().isBlank()) {
      throw new IllegalArgumentException("It has no text to show.");
    }
    return markup.text.toString();
  }

  private void item() {
    if (!inScript && (unicodeScript(LOWERED, SUBSCRIPT) || unicodeScript(RAISED, SUPERSCRIPT))) {
      return;
    }
    int letter = source.codePointAt(at);
    at += Character.charCount(letter);
    switch (letter) {
      case '\\' -> command();
      case '{' -> group();
      case '}' ->
          throw new IllegalArgumentException("A } has no { before it. Write \\} for a brace.");
      case '_' -> script('_', SUBSCRIPT, "subscript");
      case '^' -> script('^', SUPERSCRIPT, "superscript");
      case '$' -> inDollars = !inDollars;
      default -> text.appendCodePoint(letter);
    }
  }

  private boolean unicodeScript(Pattern letters, char start) {
    Matcher found = letters.matcher(source).region(at, source.length());
    if (!found.lookingAt()) {
      return false;
    }
    text.append(start)
        .append(Normalizer.normalize(found.group(), Normalizer.Form.NFKC))
        .append(BASELINE);
    at = found.end();
    return true;
  }

  private void group() {
    while (!source.startsWith("}", at)) {
      if (at == source.length()) {
        throw new IllegalArgumentException("A { is not closed. Add the }.");
      }
      item();
    }
    at++;
  }

  private void script(char sign, char start, String noun) {
    Matcher word = SCRIPT.matcher(source).region(at, source.length());
    if (inScript) {
      throw new IllegalArgumentException(
          "A subscript or superscript cannot contain another. Write \\"
              + sign
              + " for the sign itself.");
    } else if (at == source.length() || " }$".indexOf(source.charAt(at)) >= 0) {
      throw new IllegalArgumentException(
          "Nothing follows the %s. Add the %s, or write \\%s for the sign itself."
              .formatted(sign, noun, sign));
    } else if (word.lookingAt()) {
      // TeX would take the first letter alone, which is seldom what was meant.
      throw new IllegalArgumentException(
          "Write %s{%s} for a %s of several characters, or \\%s for the sign itself."
              .formatted(sign, Words.excerpt(word.group()), noun, sign));
    }
    inScript = true;
    text.append(start);
    item();
    text.append(BASELINE);
    inScript = false;
  }

  private void command() {
    Matcher word = LETTERS.matcher(source).region(at, source.length());
    if (!word.lookingAt()) {
      if (at == source.length() || "\\_^{}$%&# ".indexOf(source.charAt(at)) < 0) {
        throw new IllegalArgumentException(
            "A \\ must start a symbol such as \\mu. Write \\\\ for a backslash.");
      }
      text.append(source.charAt(at++));
      return;
    }
    String name = word.group();
    at = word.end();
    if (UPRIGHT.contains(name) && source.startsWith("{", at)) {
      item();
    } else if (SYMBOLS.containsKey(name)) {
      text.append(SYMBOLS.get(name));
    } else {
      throw new IllegalArgumentException(
          "\\"
              + Words.excerpt(name)
              + " is not a known symbol. "
              + Words.nearest(
                      name,
                      SYMBOLS.keySet().stream()
                          .filter(
                              known ->
                                  Character.isUpperCase(known.charAt(0))
                                      == Character.isUpperCase(name.charAt(0)))
                          .sorted()
                          .toList())
                  .filter(near -> Words.resembles(name, near))
                  .map(near -> "Did you mean \\" + near + "?")
                  .orElse("Use a Greek letter such as \\mu, or type the character itself."));
    }
  }

  private static Map<String, String> symbols() {
    Map<String, String> symbols =
        new HashMap<>(
            Map.of(
                "varepsilon",
                "ε",
                "varphi",
                "φ",
                "vartheta",
                "ϑ",
                "times",
                "×",
                "cdot",
                "·",
                "pm",
                "±",
                "leq",
                "≤",
                "geq",
                "≥",
                "infty",
                "∞",
                "prime",
                "′"));
    String[] names =
        ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                + " sigma tau upsilon phi chi psi omega")
            .split(" ", -1);
    for (int i = 0; i < names.length; i++) {
      char letter = "αβγδεζηθικλμνξοπρστυφχψω".charAt(i);
      symbols.put(names[i], String.valueOf(letter));
      symbols.put(Words.capitalised(names[i]), String.valueOf(Character.toUpperCase(letter)));
    }
    return Map.copyOf(symbols);
  }
}
