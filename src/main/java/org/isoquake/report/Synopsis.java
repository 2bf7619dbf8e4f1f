package org.isoquake.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.isoquake.text.Words;

/** A report's summary as a few lines of text, for the console. */
public final class Synopsis {
  private static final int WIDTH = 120;
  private static final int LABEL_WIDTH = 50;
  private static final int MOST_ROWS = 4;

  private Synopsis() {}

  /** At most so many lines. Warnings that find no room are counted. */
  public static List<String> of(Report report, List<String> warnings, int mostLines) {
    List<String> lines = new ArrayList<>(List.of(cut(report.title(), WIDTH)));
    report.opening().forEach(line -> lines.addAll(wrap(String.join(": ", line))));
    report.answer().ifPresent(answer -> lines.addAll(table(answer)));
    List<Headline> headlines =
        report.lines().stream()
            .filter(line -> line.topic() != Topic.BUILDING && !line.topic().opensSummary())
            .toList();
    int spare = mostLines - lines.size() - headlines.size();
    if (!warnings.isEmpty()) {
      // The first warning, and the count of the others, go before a headline's second line.
      int needed = wrap("Warning: " + warnings.get(0)).size() + (warnings.size() > 1 ? 1 : 0);
      spare -= needed <= spare ? needed : 1;
    }
    for (Headline headline : headlines) {
      String text = headline.label() + ": " + headline.content();
      List<String> wrapped = text.length() <= WIDTH ? List.of(cut(text, WIDTH)) : wrap(text);
      if (wrapped.size() - 1 <= Math.max(0, spare)) {
        spare -= wrapped.size() - 1;
        lines.addAll(wrapped);
      } else {
        lines.add(cut(text, WIDTH));
      }
    }
    for (int w = 0; w < warnings.size(); w++) {
      List<String> wrapped = wrap("Warning: " + warnings.get(w));
      if (lines.size() + wrapped.size() + (w + 1 < warnings.size() ? 1 : 0) > mostLines) {
        lines.add(
            "Warning: the report has "
                + Words.count(warnings.size() - w, w == 0 ? "caution" : "more caution")
                + ", which --verbose prints here.");
        break;
      }
      lines.addAll(wrapped);
    }
    return lines;
  }

  private static List<String> wrap(String text) {
    return WordUtils.wrap(text.replaceAll("\\p{Cntrl}", " "), WIDTH - 2, "\n  ", true)
        .lines()
        .toList();
  }

  private static List<String> table(HeadlineTable whole) {
    for (int columns = whole.columns().size(); ; columns = Math.min(8, columns - 1)) {
      HeadlineTable answer = whole.within(MOST_ROWS, columns);
      List<List<String>> rows =
          new ArrayList<>(List.of(row(answer.cuts(), answer.columns().stream())));
      answer
          .rows()
          .forEach(
              name ->
                  rows.add(
                      row(
                          name,
                          answer.columns().stream()
                              .map(
                                  column ->
                                      answer
                                          .at(name, column)
                                          .map(estimate -> estimate.text() + estimate.range())
                                          .orElse("")))));
      List<String> lines = Words.aligned(rows).stream().filter(line -> !line.isBlank()).toList();
      if (columns == 1 || lines.stream().allMatch(line -> line.length() <= WIDTH)) {
        return Stream.concat(Stream.of(answer.caption() + ":"), lines.stream())
            .map(line -> cut(line, WIDTH))
            .toList();
      }
    }
  }

  private static List<String> row(String name, Stream<String> cells) {
    return Stream.concat(Stream.of("  " + cut(name, LABEL_WIDTH)), cells).toList();
  }

  private static String cut(String text, int width) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    // Half a number would be another number.
    return line.length() <= width
        ? line
        : line.substring(0, width - 3).replaceFirst(" [^ ]*$", " ") + "...";
  }
}
