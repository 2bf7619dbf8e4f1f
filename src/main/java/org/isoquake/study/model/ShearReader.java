package org.isoquake.study.model;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.Spring;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Formula;
import org.isoquake.study.file.Section;

/** Reads a model of {@code type: shear}. */
final class ShearReader {
  // Modal damping joins every floor to every other.
  private static final int MOST_MODAL_LEVELS = 200;

  private ShearReader() {}

  static Function<Point, ShearBuilding> read(Section model, UnaryOperator<Point> toMedian) {
    Optional<Section> damping = model.optional("damping").map(Entry::section);
    Formula ratio = ModelReader.dampingRatio(model, damping);
    Optional<Entry> type = damping.flatMap(section -> section.optional("type"));
    boolean modal =
        type.flatMap(entry -> entry.choice(List.of("stiffness", "modal")))
            .filter("modal"::equals)
            .isPresent();
    List<Function<Point, Level>> levels =
        Levels.read(
            model.required("levels"),
            ShearReader::storey,
            layer -> {
              if (modal) {
                type.orElseThrow()
                    .problem(
                        "Modal damping would damp the isolation layer as it does the storeys."
                            + " Remove 'type: modal', and give the layer a 'damping_ratio'.");
              }
              return isolation(layer);
            });
    if (modal) {
      type.orElseThrow().requireAtMost(MOST_MODAL_LEVELS, levels.size(), "modally damped level");
    }
    TunedMassReader devices =
        new TunedMassReader(
            model,
            levels.size(),
            point -> new ShearBuilding(ModelReader.at(levels, point), 0),
            toMedian);
    return point ->
        new ShearBuilding(ModelReader.at(levels, point), ratio.at(point), modal, devices.at(point));
  }

  private static BiFunction<Levels.Slot, Point, Level> storey(Section storey) {
    Formula height = storey.required("height").formula(Dimension.LENGTH, Bound.POSITIVE);
    Formula mass = storey.required("mass").formula(Dimension.MASS, Bound.POSITIVE);
    Formula stiffness = storey.required("stiffness").formula(Dimension.STIFFNESS, Bound.POSITIVE);
    Optional<Formula> yieldForce =
        storey.optional("yield_force").map(entry -> entry.formula(Dimension.FORCE, Bound.POSITIVE));
    List<Function<Point, Spring>> devices = DeviceReader.ofStorey(storey);
    Formula hardening =
        storey
            .optional("hardening")
            .map(
                entry -> {
                  if (yieldForce.isEmpty() && storey.complete()) {
                    entry.problem(
                        "'hardening' has no effect without a 'yield_force'. Give both or neither.");
                  }
                  return entry.formula(Dimension.NONE, Bound.FRACTION);
                })
            .orElse(Formula.of(0));
    return (slot, point) -> {
      double initial = stiffness.at(point);
      double ratio = hardening.at(point);
      Spring spring =
          yieldForce.isEmpty()
              ? new Spring.Linear(initial)
              : new Spring.Bilinear(
                  initial, ratio * initial, (1 - ratio) * yieldForce.get().at(point));
      return new Level.Storey(
          slot.number(),
          slot.part(),
          height.at(point),
          mass.at(point),
          spring,
          ModelReader.at(devices, point));
    };
  }

  private static BiFunction<Levels.Slot, Point, Level> isolation(Section layer) {
    Formula mass = layer.required("mass").formula(Dimension.MASS, Bound.POSITIVE);
    Formula damping = layer.formula("damping_ratio", Dimension.NONE, Bound.FRACTION, 0);
    List<Function<Point, Bearing>> bearings = BearingReader.readLayer(layer.required("bearings"));
    List<Function<Point, Spring>> devices = DeviceReader.ofLayer(layer);
    return (slot, point) ->
        new Level.Isolation(
            slot.number(),
            mass.at(point),
            ModelReader.at(bearings, point),
            damping.at(point),
            ModelReader.at(devices, point));
  }
}
