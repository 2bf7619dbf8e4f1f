package org.isoquake.calibration.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isoquake.text.Words;

/** The sentences on how one file was read. */
record Remarks(List<String> notes, List<String> warnings) {
  private static final int MOST_LISTED = 6;

  Remarks() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Says what each column was taken for, and which were passed over. */
  void columns(Map<String, Field> read, List<Field> all) {
    note(
        "The columns are read as follows: "
            + read.entrySet().stream()
                .map(entry -> entry.getValue().title() + " is the " + entry.getKey())
                .collect(Collectors.joining("; "))
            + ".");
    List<Field> unused =
        all.stream()
            .filter(field -> !field.heading().text().isEmpty())
            .filter(
                field -> read.values().stream().noneMatch(used -> used.index() == field.index()))
            .toList();
    if (!unused.isEmpty()) {
      note("These columns are not used: " + Field.list(unused) + ".");
    }
  }

  /** The first few of a list that may be long. */
  static String some(List<String> items) {
    return items.size() <= MOST_LISTED
        ? Words.list(items)
        : String.join(", ", items.subList(0, MOST_LISTED))
            + " and "
            + (items.size() - MOST_LISTED)
            + " more";
  }
}
