package org.isoquake.workflow.setup;

import static org.isoquake.input.Values.TEXT;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.quantity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.isoquake.analysis.Limit;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.report.Labels;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Markup;
import org.isoquake.report.figure.Style;
import org.isoquake.text.Words;

/** The keys of {@code report}. None of them changes a run or a table's file. */
final class ReportReader {
  private static final double POINTS_PER_METRE = 72 / 0.0254;
  private static final int LONGEST_LABEL = 200;

  private enum Colours {
    COLOUR,
    GREYSCALE
  }

  static final Keys KEYS = new Keys();
  private static final Key<Units> UNITS =
      KEYS.optional(
          "units",
          choice(Units.class),
          "The report's units; by default those that the study is written in");
  private static final Key<Double> WIDTH =
      KEYS.optional(
          "figure_width",
          quantity("mm", Bound.between(0.05, 0.4)),
          "The width of every figure, such as 90 mm; by default 170 mm, and less in the summary");
  private static final Key<Double> FONT_SIZE =
      KEYS.optional(
          "font_size",
          TEXT.readBy(ReportReader::points),
          "8 pt",
          "The size of the text in figures, from 5 pt to 16 pt");
  private static final Key<Colours> COLOURS =
      KEYS.optional(
          "style",
          choice(Colours.class),
          "colour",
          "Whether figures distinguish their series by colour, or by dashes, markers and greys");
  private static final Key<Map<String, Entry>> LABELS =
      KEYS.optional(
          "labels",
          VALUE.byName(),
          "The text that figures show for a variable, a design value, a swept value or a limit, by"
              + " name, such as K_d");

  private ReportReader() {}

  /** To be read before the style, since a figure's width says nothing of the building's units. */
  static Units units(Section report) {
    return report.find(UNITS).orElse(report.entry().study().customary() ? Units.US : Units.SI);
  }

  static Style style(Section report) {
    Optional<Double> width = report.find(WIDTH).map(metres -> metres * POINTS_PER_METRE);
    double size = report.get(FONT_SIZE);
    double least = Style.LEAST_WIDTH_IN_EMS * size;
    if (width.isPresent() && width.get() < least) {
      report
          .entry(WIDTH)
          .problem(
              "A figure with text of %s pt must be at least %s mm wide. Increase 'figure_width', or"
                  + " reduce 'font_size'.",
              Words.number(size), (int) Math.ceil(1000 * least / POINTS_PER_METRE));
    }
    return new Style(
        width.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        size,
        report.get(COLOURS) == Colours.GREYSCALE);
  }

  /** The label of a limit on each level is numbered as the limit is, unless a level has its own. */
  static Labels labels(Section report, ResponseReader responses) {
    Set<String> names = new TreeSet<>(report.entry().study().variables().keySet());
    names.addAll(report.entry().study().constants().keySet());
    names.addAll(responses.declaredLimits());
    responses.limits().forEach(limit -> names.add(limit.name()));
    Map<String, String> texts = new HashMap<>();
    report
        .find(LABELS)
        .orElse(Map.of())
        .forEach(
            (name, entry) -> {
              if (!names.contains(name)) {
                entry.problem(
                    "%s has a label, but is not a variable, a design value, a swept value or a"
                        + " limit. %s",
                    entry.name(),
                    names.isEmpty()
                        ? "Remove the label."
                        : Words.suggestion(name, List.copyOf(names)));
              }
              String text = text(entry);
              texts.put(name, text);
              for (Limit limit : responses.declaredAs(name)) {
                texts.putIfAbsent(
                    limit.name(), text + limit.name().substring(name.length()).replace('_', ' '));
              }
            });
    return new Labels(Map.copyOf(texts));
  }

  private static String text(Entry entry) {
    String label = entry.text();
    if (!entry.sound()) {
      return label;
    }
    // Between double quotes, YAML reads the start of \nu or \beta as a control character.
    if (entry.plain().toString().stripTrailing().matches("(?s).*[\\p{Cc}\\u2028\\u2029].*")) {
      entry.problem(
          "The label of %s contains a line break or a control character. Write it on one line in"
              + " single quotes, since double quotes change the meaning of a backslash.",
          entry.name());
    } else if (label.length() > LONGEST_LABEL) {
      entry.problem(
          "The label of %s has more than %s characters. Shorten it.", entry.name(), LONGEST_LABEL);
    } else {
      try {
        return Markup.parse(label);
      } catch (IllegalArgumentException malformed) {
        entry.problem("The label of %s cannot be read. %s", entry.name(), malformed.getMessage());
      }
    }
    return label;
  }

  private static double points(Entry entry) {
    String text = entry.text();
    double size =
        text.matches("\\d+(\\.\\d+)? *(pt)?") ? Double.parseDouble(text.replace("pt", "")) : 0;
    if (size >= 5 && size <= 16) {
      return size;
    }
    entry.problem("%s is '%s', and must be from 5 pt to 16 pt.", entry.name(), Words.excerpt(text));
    return 5;
  }
}
