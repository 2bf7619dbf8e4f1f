package org.isoquake.report;

import java.util.Map;

/**
 * What figures call a study's variables, design values, swept values and limits.
 *
 * @param texts by name, as {@link org.isoquake.report.figure.Markup#parse} gives them
 */
public record Labels(Map<String, String> texts) {
  public static final Labels NONE = new Labels(Map.of());

  /**
   * The label of a name, or else the name as it is. It may be joined with other text in a panel's
   * title, an axis, a category, a legend or a note. It is not for captions, sentences or tables,
   * which cannot show its subscripts, and it must not be capitalised.
   */
  public String of(String name) {
    return texts.getOrDefault(name, name);
  }
}
