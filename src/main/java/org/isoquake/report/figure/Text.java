package org.isoquake.report.figure;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a figure's text.
 *
 * @param marked with any subscripts and superscripts marked as by {@link Markup}
 * @param size in points
 */
record Text(String marked, double size, boolean bold) {
  /** The distance between baselines, in multiples of the font size. */
  static final double LEADING = 1.25;

  private static final double SCRIPT_SIZE = 0.75;
  private static final String STARTS = "" + Markup.SUBSCRIPT + Markup.SUPERSCRIPT;
  private static final String LETTER = "[^" + STARTS + Markup.BASELINE + "]";
  private static final Pattern RUN = Pattern.compile("([" + STARTS + "]?)(" + LETTER + "+)");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  // A line never breaks between a character and its scripts.
  private static final Pattern UNBROKEN =
      Pattern.compile("(?s).(?:[" + STARTS + "]" + LETTER + "*" + Markup.BASELINE + ")*");

  /**
   * Characters in one font on one baseline.
   *
   * @param x from the start of the line
   * @param drop below the line's baseline
   */
  record Run(String letters, Font font, double x, double drop, double width) {}

  Text {
    marked = CONTROL.matcher(marked).replaceAll(" ");
  }

  /** A subscript and a superscript of one character stand above each other. */
  List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    double end = 0;
    double before = 0;
    for (Matcher part = RUN.matcher(marked); part.find(); ) {
      double drop =
          part.group(1).isEmpty()
              ? 0
              : part.group(1).charAt(0) == Markup.SUBSCRIPT ? 0.2 * size : -0.36 * size;
      String letters = part.group(2);
      Font font = Fonts.of(bold, drop == 0 ? size : SCRIPT_SIZE * size, letters);
      double x = drop * before < 0 ? runs.get(runs.size() - 1).x() : end;
      double width = Fonts.width(font, letters);
      runs.add(new Run(letters, font, x, drop, width));
      end = Math.max(end, x + width);
      before = drop * before < 0 ? 0 : drop;
    }
    return runs;
  }

  double width() {
    return runs().stream().mapToDouble(run -> run.x() + run.width()).max().orElse(0);
  }

  static double widest(List<Text> lines) {
    return lines.stream().mapToDouble(Text::width).max().orElse(0);
  }

  /** Lines that fit a width, broken between words where possible. What is left becomes "…". */
  List<Text> wrapped(double room, int mostLines) {
    if (width() <= room) {
      return marked.isBlank() ? List.of() : List.of(this);
    }
    List<String> parts = UNBROKEN.matcher(marked).results().map(MatchResult::group).toList();
    List<Text> lines = new ArrayList<>();
    for (int from = 0; from < parts.size() && lines.size() < mostLines; ) {
      int to = from + 1;
      while (to < parts.size() && joined(parts.subList(from, to + 1), "").width() <= room) {
        to++;
      }
      boolean cut = to < parts.size() && lines.size() == mostLines - 1;
      if (cut) {
        to = Math.max(from + 1, to - 2);
      } else if (to < parts.size()) {
        to = from + breakIn(parts.subList(from, to), parts.get(to));
      }
      lines.add(joined(parts.subList(from, to), cut ? "…" : ""));
      from = to;
    }
    return lines;
  }

  /** How many parts stay on a line. A remark in brackets, such as a unit, moves down whole. */
  private static int breakIn(List<String> fitting, String next) {
    int bracket = fitting.lastIndexOf("(");
    if (bracket > 1 && bracket > fitting.lastIndexOf(")") && fitting.get(bracket - 1).equals(" ")) {
      return bracket;
    }
    int gap = fitting.lastIndexOf(fitting.contains(" ") ? " " : "_");
    return gap > 0 && !next.equals(" ") ? gap + 1 : fitting.size();
  }

  private Text joined(List<String> parts, String ending) {
    return new Text(String.join("", parts).strip() + ending, size, bold);
  }
}
