package org.isoquake.model.script;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.Trials;
import org.isoquake.input.Kind;
import org.isoquake.model.Model;
import org.isoquake.model.Portrait;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Basis;
import org.isoquake.report.Topic;
import org.isoquake.report.Units;
import org.isoquake.structure.Building;
import org.isoquake.structure.Mode;

/**
 * A model of {@code type: tcl}.
 *
 * @param outputs the dimensions of what it writes, if it does its own analysis
 */
public record ScriptModel(
    String main, Function<Point, Building> building, Optional<Map<String, Dimension>> outputs)
    implements Model {
  public static final Kind<Model> KIND =
      new Kind<>("tcl", ScriptReader.KEYS, model -> new ScriptReader(model).read());

  @Override
  public Building at(Point point) {
    return building.apply(point);
  }

  @Override
  public Portrait portray(
      Point point, Supplier<Optional<Trials>> trials, Units units, List<Limit> limits)
      throws IOException {
    String subject = "The Tcl model " + main;
    Optional<Trials> engine = trials.get();
    if (engine.isEmpty()) {
      return Portrait.untried(List.of(subject + "."));
    } else if (outputs.isPresent()) {
      return Portrait.of(List.of(subject + ", which does its own analysis."), List.of());
    }
    List<Mode> modes = engine.get().inspect(at(point)).modes();
    Portrait portrait =
        Portrait.of(
            List.of(
                subject + ", with whatever damping it sets itself.",
                modes.isEmpty()
                    ? "Its periods could not be found."
                    : "Periods, as the script leaves it: " + Portrait.periods(modes)),
            modes);
    if (!modes.isEmpty()) {
      String caption = "The first modes, at the floor nodes.";
      portrait
          .chapter()
          .lead(Topic.BUILDING, Basis.MEDIAN_MODEL, Portrait.modeShapes("", modes), caption)
          .figure("model", caption, List.of(Portrait.modeShapes("", modes)));
    }
    return portrait;
  }

  @Override
  public int components() {
    return outputs.isPresent() ? 0 : 1;
  }

  @Override
  public boolean usersOwn() {
    return true;
  }

  @Override
  public Dimension output(String name) {
    return outputs.orElse(Map.of()).getOrDefault(name, Dimension.NONE);
  }
}
