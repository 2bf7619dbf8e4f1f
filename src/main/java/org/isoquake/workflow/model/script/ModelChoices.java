package org.isoquake.workflow.model.script;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.isoquake.engine.ScriptSearch;
import org.isoquake.input.Entry;
import org.isoquake.structure.ModelChoice;
import org.isoquake.structure.UserBuilding;

/**
 * The choices among a script's models, for a building and its fixed-base counterpart. They are made
 * on the median model, before any run, and then hold at every point.
 */
public final class ModelChoices {
  /** What tells a building from its counterpart, whatever their parameters. */
  private record Role(String main, List<UserBuilding.Floor> floors, UserBuilding.Options options) {
    Role(UserBuilding building) {
      this(building.script().main(), building.floors(), building.options());
    }
  }

  private record Decision(Optional<ModelChoice> choice, Optional<String> sentence) {}

  private final Map<Role, Decision> decisions = new ConcurrentHashMap<>();

  ModelChoices() {}

  /** Chooses for a building as the study gives it, and returns the script's own time step. */
  Optional<Double> decide(UserBuilding building, ScriptSearch scripts, Entry entry)
      throws IOException {
    ScriptModels models =
        new ScriptModels(building, scripts.search(building.taking(Optional.empty())));
    decisions.put(new Role(building), new Decision(models.choice(), models.sentence()));
    models.question(entry);
    return models.timeStep();
  }

  /** A building as the study gives it, told which model to take. */
  UserBuilding apply(UserBuilding building) {
    Decision decision = decisions.get(new Role(building));
    return (decision == null ? building : building.taking(decision.choice()))
        .withCounterpart(building.counterpart().map(this::apply));
  }

  /** Says which model is taken, if the script builds several. */
  Optional<String> sentence(UserBuilding building) {
    return Optional.ofNullable(decisions.get(new Role(building))).flatMap(Decision::sentence);
  }
}
