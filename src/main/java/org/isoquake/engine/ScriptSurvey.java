package org.isoquake.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * What a user's script has built: facts in the model's own units, each a line of words that starts
 * with its kind.
 */
public final class ScriptSurvey {
  private final Map<String, List<List<String>>> facts = new HashMap<>();

  public ScriptSurvey(String text) {
    text.lines()
        .map(line -> List.of(line.strip().split("\\s+")))
        .forEach(
            words ->
                facts
                    .computeIfAbsent(words.get(0), kind -> new ArrayList<>())
                    .add(words.subList(1, words.size())));
  }

  /** The words of each fact of a kind. */
  public List<List<String>> words(String kind) {
    return facts.getOrDefault(kind, List.of());
  }

  /** Each fact of a kind as one text. */
  public List<String> texts(String kind) {
    return words(kind).stream().map(word -> String.join(" ", word)).toList();
  }

  /** The numbers of each fact of a kind. */
  public List<double[]> numbers(String kind) {
    return words(kind).stream()
        .map(
            words ->
                words.stream()
                    .mapToDouble(word -> NumberUtils.toDouble(word, Double.NaN))
                    .toArray())
        .toList();
  }

  /** The facts of a kind by the tag that they start with. */
  public Map<Integer, double[]> byTag(String kind) {
    Map<Integer, double[]> found = new LinkedHashMap<>();
    numbers(kind)
        .forEach(
            number -> found.put((int) number[0], Arrays.copyOfRange(number, 1, number.length)));
    return found;
  }
}
