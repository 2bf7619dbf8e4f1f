package org.isoquake.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.isoquake.engine.capture.Milestone;
import org.isoquake.engine.capture.ModelFacts;
import org.isoquake.engine.capture.ScriptLog;
import org.isoquake.structure.Language;

/**
 * What a user's script has built: the log of its commands, and the facts that only OpenSees can
 * tell. A fact is in the model's own units, and is a line of words that starts with its kind.
 */
public final class ScriptSurvey {
  private final Map<String, List<List<String>>> facts = new HashMap<>();
  private final ScriptLog log;

  /** The survey of a Tcl script. */
  public ScriptSurvey(String text) {
    this(text, Language.TCL);
  }

  /** The survey of a script in either language. */
  public ScriptSurvey(String text, Language language) {
    log = new ScriptLog(text, language);
    text.lines()
        .filter(line -> !ScriptLog.isEntry(line))
        .map(line -> List.of(line.strip().split("\\s+")))
        .forEach(
            words ->
                facts
                    .computeIfAbsent(words.get(0), kind -> new ArrayList<>())
                    .add(words.subList(1, words.size())));
  }

  /** The commands that the script has called. */
  public ScriptLog log() {
    return log;
  }

  /** What those say about the model that is taken. */
  public ModelFacts model() {
    return new ModelFacts(log.present());
  }

  /** Where the model was taken, unless the script ran to its end. */
  public Optional<Milestone> ending() {
    List<Milestone> reached = log.present().milestones();
    return reached.stream()
        .filter(milestone -> milestone.kind().analysis())
        .reduce((earlier, later) -> later)
        .or(() -> reached.stream().findFirst());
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
