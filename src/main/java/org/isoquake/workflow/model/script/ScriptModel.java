package org.isoquake.workflow.model.script;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.ModelException;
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
 */
public record ScriptModel(
    Function<Point, Building> building,
    int components,
    boolean vertical,
    Map<String, Dimension> outputs,
    Entry entry)
    implements Model {
  public static final Kind<Model> TCL =
      new Kind<>("tcl", ScriptReader.KEYS, model -> new ScriptReader(model, Language.TCL).read());
  public static final Kind<Model> PYTHON =
      new Kind<>(
          "python", ScriptReader.KEYS, model -> new ScriptReader(model, Language.PYTHON).read());

  @Override
  public Building at(Point point) {
    return building.apply(point);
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
    Optional<ScriptValidation> fixedBase = Optional.empty();
    try {
      fixedBase =
          user.counterpart().isEmpty()
              ? fixedBase
              : Optional.of(
                  new ScriptValidation(
                      user.fixedBase(), engine.get().survey(user.fixedBase()), entry));
    } catch (ModelException e) {
      throw new ModelException("in its fixed-base counterpart,  " + e.getMessage(), "");
    }
    return new ScriptChapter(validation, units).summarise(subject, fixedBase);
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
        building.andThen(Building::fixedBase), components, vertical, outputs, entry);
  }
}
