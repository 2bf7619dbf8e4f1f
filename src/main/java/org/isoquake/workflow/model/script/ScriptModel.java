package org.isoquake.workflow.model.script;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.ScriptSearch;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.input.Entry;
import org.isoquake.input.Kind;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Units;
import org.isoquake.structure.Building;
import org.isoquake.structure.Language;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.UserScript;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.model.ModelSummary;

/**
 * A model of {@code type: tcl} or {@code type: python}.
 *
 * @param outputs the dimensions of its outputs or its named quantities
 * @param entry where warnings about it are noted
 * @param choices which of the script's models are taken, once it has been examined
 */
public record ScriptModel(
    Function<Point, Building> building,
    int components,
    boolean vertical,
    Map<String, Dimension> outputs,
    Entry entry,
    ModelChoices choices)
    implements Model {
  public static final Kind<Model> TCL =
      new Kind<>("tcl", ScriptReader.KEYS, model -> new ScriptReader(model, Language.TCL).read());
  public static final Kind<Model> PYTHON =
      new Kind<>(
          "python", ScriptReader.KEYS, model -> new ScriptReader(model, Language.PYTHON).read());

  ScriptModel(
      Function<Point, Building> building,
      int components,
      boolean vertical,
      Map<String, Dimension> outputs,
      Entry entry) {
    this(building, components, vertical, outputs, entry, new ModelChoices());
  }

  @Override
  public Building at(Point point) {
    Building given = building.apply(point);
    return given instanceof UserBuilding user ? choices.apply(user) : given;
  }

  @Override
  public Optional<Double> examine(Point point, ScriptSearch scripts) throws IOException {
    if (!(building.apply(point) instanceof UserBuilding user)) {
      return Optional.empty();
    }
    Optional<Double> step = choices.decide(user, scripts, entry);
    Optional<Double> fixedStep =
        ofCounterpart(user, fixed -> choices.decide(fixed, scripts, entry)).flatMap(own -> own);
    return Stream.concat(step.stream(), fixedStep.stream()).min(Double::compare);
  }

  private static <T> Optional<T> ofCounterpart(UserBuilding user, IOFunction<UserBuilding, T> work)
      throws IOException {
    try {
      return user.counterpart().isEmpty()
          ? Optional.empty()
          : Optional.of(work.apply(user.fixedBase()));
    } catch (ModelException e) {
      throw new ModelException("in its fixed-base counterpart, " + e.getMessage(), "");
    }
  }

  @Override
  public ModelSummary summarise(
      Point point, Supplier<Optional<StaticAnalyses>> statics, Units units, List<Limit> limits)
      throws IOException {
    Building building = at(point);
    UserScript script = building.userScript().orElseThrow();
    String subject = "The " + script.language().title() + " model " + script.main();
    Optional<StaticAnalyses> engine = statics.get();
    if (engine.isEmpty()) {
      return ModelSummary.untried(List.of(subject + "."), script.language());
    }
    if (!(building instanceof UserBuilding user)) {
      return ModelSummary.of(List.of(subject + " does its own analysis."), List.of(), List.of());
    }
    ScriptValidation validation = new ScriptValidation(user, engine.get().survey(user), entry);
    Optional<ScriptValidation> fixedBase =
        ofCounterpart(
            user, fixed -> new ScriptValidation(fixed, engine.get().survey(fixed), entry));
    return new ScriptChapter(validation, units)
        .summarise(subject, choices.sentence((UserBuilding) this.building.apply(point)), fixedBase);
  }

  @Override
  public boolean writtenByUser() {
    return true;
  }

  @Override
  public Dimension output(String name) {
    return outputs.getOrDefault(name, Dimension.NONE);
  }

  @Override
  public ScriptModel fixedBase() {
    return new ScriptModel(
        building.andThen(Building::fixedBase), components, vertical, outputs, entry, choices);
  }
}
