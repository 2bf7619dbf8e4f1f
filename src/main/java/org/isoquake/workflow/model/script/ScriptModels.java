package org.isoquake.workflow.model.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.capture.LoggedModel;
import org.isoquake.engine.capture.Milestone;
import org.isoquake.engine.capture.ScriptLog;
import org.isoquake.input.Entry;
import org.isoquake.structure.ModelChoice;
import org.isoquake.structure.UserBuilding;
import org.isoquake.text.Words;

/** The models that a script builds, and the choice of the building among them. */
final class ScriptModels {
  private static final int LISTED = 8;

  private final UserBuilding building;
  private final ScriptLog log;
  private final List<LoggedModel> models;

  ScriptModels(UserBuilding building, ScriptLog log) {
    this.building = building;
    this.log = log;
    models = log.models();
  }

  /**
   * The position of the building from 0, unless the script builds no model.
   *
   * @throws ModelException if the study has to choose, or has chosen a model that does not exist
   */
  Optional<Integer> taken() {
    Optional<Integer> asked = building.options().model().map(choice -> choice.number() - 1);
    if (asked.isPresent()) {
      if (asked.get() >= models.size() && !models.isEmpty() && log.unfinished().isEmpty()) {
        throw new ModelException(
            "'model_number' is "
                + (asked.get() + 1)
                + ", but the script builds "
                + Words.count(models.size(), "model")
                + ": "
                + listed(where(model -> true)),
            "");
      }
      return asked;
    }
    List<Integer> shaken = where(model -> model.reaches(Milestone.Kind.SHAKING));
    List<Integer> fitting = where(this::hasFloors);
    if (shaken.size() > 1) {
      throw mustChoose("shakes", shaken);
    } else if (shaken.size() == 1 && (fitting.containsAll(shaken) || fitting.isEmpty())) {
      return Optional.of(shaken.get(0));
    } else if (fitting.isEmpty()) {
      return usual();
    }
    // A model that is only built, as for its periods, gives way to a later one.
    int last = fitting.get(fitting.size() - 1);
    List<Integer> candidates =
        fitting.stream().filter(at -> at == last || models.get(at).analysed()).toList();
    if (candidates.size() > 1) {
      throw mustChoose("applies no ground motion to the building, and builds", candidates);
    }
    return Optional.of(last);
  }

  /**
   * What a run must be told. That is nothing where it takes the right model anyway, so that the
   * runs which earlier releases stored for such a script keep their ids.
   */
  Optional<ModelChoice> choice() {
    Optional<Integer> taken = taken();
    if (taken.equals(usual())) {
      return Optional.empty();
    }
    List<Integer> direct = where(LoggedModel::shakenFirst);
    return taken.map(
        at ->
            direct.contains(at)
                ? new ModelChoice(direct.indexOf(at) + 1, true)
                : new ModelChoice(at + 1, false));
  }

  /** The step, in s, of the script's own time history of the building. */
  Optional<Double> timeStep() {
    return taken().filter(at -> at < models.size()).flatMap(at -> models.get(at).timeStep());
  }

  /** Says which model is taken, if there are several. */
  Optional<String> sentence() {
    return taken()
        .filter(at -> models.size() > 1 && at < models.size())
        .map(
            at ->
                String.format(
                    "The script builds %s, and isoquake takes %s.",
                    Words.count(models.size(), "model"), described(at)));
  }

  /** Warns if the script may have a model that was not seen. */
  void question(Entry entry) {
    if (building.options().model().isEmpty() && models.stream().anyMatch(LoggedModel::analysed)) {
      log.unfinished()
          .ifPresent(
              error ->
                  entry.warning(
                      "isoquake could not follow the script to its end (%s), so it would not see a"
                          + " model that the script builds after that point. Give 'model_number:"
                          + " %s' to confirm the model that it takes, or another number to take a"
                          + " later one.",
                      error, taken().orElse(0) + 1));
    }
  }

  /**
   * The model that a run takes if it is told nothing: the first that is analysed, or else the last.
   * That is unknown if the script does anything else between a wipe and its next model.
   */
  private Optional<Integer> usual() {
    for (int at = 0; at < models.size(); at++) {
      Optional<String> next = log.firstCommandAfter(at);
      boolean last = at == models.size() - 1;
      if (models.get(at).analysed() || (last && next.isEmpty())) {
        return Optional.of(at);
      } else if (last || !next.equals(Optional.of("model"))) {
        break;
      }
    }
    return Optional.empty();
  }

  private boolean hasFloors(LoggedModel model) {
    Set<Integer> nodes =
        model
            .calls("node")
            .map(node -> NumberUtils.toInt(node.word(0), -1))
            .collect(Collectors.toSet());
    return building.floors().stream().allMatch(floor -> nodes.contains(floor.node()));
  }

  private List<Integer> where(Predicate<LoggedModel> test) {
    return IntStream.range(0, models.size())
        .filter(at -> test.test(models.get(at)))
        .boxed()
        .toList();
  }

  private ModelException mustChoose(String verb, List<Integer> candidates) {
    return new ModelException(
        String.format(
            "the script %s %s: %s. Choose the building with 'model_number', as in 'model_number:"
                + " %s'",
            verb,
            Words.count(candidates.size(), "model"),
            listed(candidates),
            candidates.get(0) + 1),
        "");
  }

  private String listed(List<Integer> positions) {
    return positions.stream().limit(LISTED).map(this::described).collect(Collectors.joining("; "))
        + (positions.size() > LISTED ? "; and " + (positions.size() - LISTED) + " more" : "");
  }

  private String described(int at) {
    LoggedModel model = models.get(at);
    List<String> facts = new ArrayList<>();
    facts.add(Words.count(model.calls("node").count(), "node"));
    model.calls("node").findFirst().ifPresent(node -> facts.add("the first at " + node.place()));
    model.milestones().stream()
        .filter(milestone -> milestone.kind().analysis())
        .min(Comparator.comparing(Milestone::kind))
        .ifPresent(
            start ->
                facts.add(
                    (start.kind() == Milestone.Kind.SHAKING ? "shaken at " : "analysed at ")
                        + start.place()));
    return "model " + (at + 1) + " (" + String.join(", ", facts) + ")";
  }
}
