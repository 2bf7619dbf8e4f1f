package org.isoquake.workflow.model;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isoquake.analysis.Limit;
import org.isoquake.engine.ScriptSearch;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Demand;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.Building;
import org.isoquake.structure.ShearBuilding;

/** A study's model. It says what it can do, and nobody else asks what kind it is. */
public interface Model {
  Building at(Point point);

  /**
   * The model of its fixed-base counterpart, whose buildings are those of {@link
   * Building#fixedBase}.
   */
  Model fixedBase();

  /**
   * Describes the building at a point.
   *
   * @param statics analyses the building on an engine, if there is one
   * @throws ModelException if that analysis fails
   */
  ModelSummary summarise(
      Point point, Supplier<Optional<StaticAnalyses>> statics, Units units, List<Limit> limits)
      throws IOException;

  /**
   * Finds out what only a user's script can tell: which of its models is the building. That holds
   * for every building from then on.
   *
   * @return the step, in s, of the script's own time history
   * @throws ModelException if the study has to choose a model
   */
  default Optional<Double> examine(Point point, ScriptSearch scripts) throws IOException {
    return Optional.empty();
  }

  /** How many horizontal components of a record it takes: none if it does its own analysis. */
  default int components() {
    return 1;
  }

  /** Whether it takes a record's vertical component. */
  default boolean vertical() {
    return false;
  }

  /** Whether a user wrote it, so that any run may show a fault in it. */
  default boolean writtenByUser() {
    return false;
  }

  /**
   * The building as a chain of linear and bilinear springs, if it is one. Random vibration takes
   * those.
   */
  default Optional<ShearBuilding> chain(Point point) {
    return Optional.empty();
  }

  /** Makes a shear model that stands for a building, by trying that on an engine. */
  interface Simplifier {
    ShearBuilding on(StaticAnalyses statics) throws IOException;
  }

  default Optional<Simplifier> simplifier(Point point) {
    return Optional.empty();
  }

  /** Whether a demand is of a bearing that lifts where another would pull. */
  default boolean lifts(Point point, Demand demand) {
    return false;
  }

  /** Whether a demand is of a bearing that is as stiff in tension as in compression at any load. */
  default boolean linearInTension(Point point, Demand demand) {
    return false;
  }

  /** One of each kind of its bearings, by a name for it. */
  default Map<String, BearingGroup> bearings(Point point) {
    return Map.of();
  }

  /**
   * A drawing of where its members yielded, from the values of their {@link
   * ResponseKind#MEMBER_STRAIN}.
   */
  default Optional<Plot> yielding(
      Point point, boolean fixedBase, String title, double[] ratios, Units units) {
    return Optional.empty();
  }

  /** Why a response that its keys speak of does not exist, as when a device is switched off. */
  default Optional<String> switchedOff(String response) {
    return Optional.empty();
  }

  /** The dimension of an output of a user's script. */
  default Dimension output(String name) {
    return Dimension.NONE;
  }

  /** Each of the parts at one point. */
  static <T> List<T> allAt(List<? extends Function<Point, ? extends T>> parts, Point point) {
    return parts.stream().<T>map(part -> part.apply(point)).toList();
  }
}
