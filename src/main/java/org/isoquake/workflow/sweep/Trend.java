package org.isoquake.workflow.sweep;

import java.util.Optional;
import java.util.function.Function;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.workflow.setup.Vocabulary;

/**
 * A column of a table that is drawn against a sweep, as the mean of the rows that agree.
 *
 * @param only a cell that a row must have, or nothing
 * @param display how it is shown, from the first cell of a panel's key; nothing leaves the panel
 *     out
 * @param panel the columns that make a panel's key, parted by spaces
 * @param line the column that tells a panel's lines apart
 */
public record Trend(
    String table,
    String only,
    String column,
    Function<String, Optional<Display>> display,
    String panel,
    String line,
    EvidenceRank evidence) {
  /** A display for every panel. */
  public static Function<String, Optional<Display>> shown(Display display) {
    return subject -> Optional.of(display);
  }

  /** The unit of each of the study's responses, under this label. */
  public static Function<String, Optional<Display>> ofResponses(Vocabulary words, String label) {
    return name ->
        Optional.of(words.response(name).named(label)).filter(display -> words.hasResponse(name));
  }
}
