package org.isoquake.workflow.model.shear;

import static org.isoquake.input.Bound.FRACTION;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.FLAG;
import static org.isoquake.input.Values.byKind;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.ratio;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.Spring;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.workflow.model.LevelNames;
import org.isoquake.workflow.model.Levels;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.model.bearing.BearingKind;
import org.isoquake.workflow.model.bearing.DeviceReader;
import org.isoquake.workflow.model.bearing.ShareKeys;

/** The keys of a shear model. */
final class ShearReader {
  // Modal damping joins every floor to every other.
  private static final int MOST_MODAL_LEVELS = 200;

  private static final Keys FLOOR = new Keys();
  private static final Key<Formula> MASS =
      FLOOR.required("mass", formula("t", POSITIVE), "The mass of the floor");
  private static final Key<List<Function<Point, Spring>>> DAMPERS =
      FLOOR.optional(
          "dampers",
          DeviceReader.DAMPER.numberedList("damper group"),
          "The viscous dampers that act across this storey or isolation layer");

  private static final Keys STOREY = new Keys(Levels.REPEATED, FLOOR);
  private static final Key<Formula> HEIGHT =
      STOREY.required(
          "height",
          formula("m", POSITIVE.usually(0.3, 30)),
          "The storey height, from floor to floor");
  private static final Key<Formula> STIFFNESS =
      STOREY.required(
          "stiffness", formula("kN/mm", POSITIVE), "The elastic lateral stiffness of the storey");
  private static final Key<Formula> YIELD =
      STOREY.optional(
          "yield_force",
          formula("kN", POSITIVE),
          "The yield shear force, which makes the storey bilinear; by default, the storey is"
              + " elastic");
  private static final Key<Formula> HARDENING =
      STOREY.optional(
          "hardening",
          ratio(FRACTION),
          "0",
          "The post-yield stiffness ratio of a storey that has a 'yield_force'");

  private static final Keys LAYER = new Keys(FLOOR);
  private static final Key<List<Optional<Function<Point, Bearing>>>> BEARINGS =
      LAYER.required(
          "bearings",
          byKind("type", BearingKind.ALL.stream().map(BearingKind::group).toList())
              .numberedList("bearing group"),
          "The groups of identical bearings in the isolation layer");
  private static final Key<Formula> DASHPOT =
      LAYER.optional(
          "damping_ratio",
          ratio(FRACTION),
          "0",
          "The damping ratio of a linear dashpot across the isolation layer, based on the"
              + " post-yield stiffness");
  private static final Key<Function<Point, Spring>> MOAT =
      LAYER.optional("moat", DeviceReader.MOAT, "A moat wall on each side of the floor");

  private static final Keys OF_DAMPING = new Keys(Levels.DAMPING);
  private static final Key<String> TYPE =
      OF_DAMPING.optional(
          "type",
          choice("stiffness", "modal"),
          "stiffness",
          "The damping model: stiffness-proportional, with a dashpot in each storey, or the same"
              + " ratio in every mode");

  static final Keys KEYS = new Keys(TunedMassReader.KEYS);
  private static final Key<Section> DAMPING =
      KEYS.optional("damping", OF_DAMPING.type(), "The inherent damping of the storeys");
  private static final Key<Boolean> LEANS =
      KEYS.optional(
          "p_delta",
          FLAG,
          "false",
          "Whether P-Delta effects are included; half of the P-Delta moment of an isolation layer"
              + " acts on each adjacent storey");
  private static final Levels LEVELS = new Levels(KEYS, true, STOREY, LAYER);

  private ShearReader() {}

  static ShearModel read(Section model) {
    Function<Point, Double> ratio = Levels.dampingRatio(model, DAMPING);
    Optional<Entry> modal =
        model
            .find(DAMPING)
            .filter(damping -> damping.get(TYPE).equals("modal"))
            .map(damping -> damping.entry(TYPE));
    LevelNames.assign(LEVELS, model);
    List<Function<Point, Level>> levels =
        LEVELS.read(
            model,
            ShearReader::storey,
            layer -> {
              modal.ifPresent(
                  type ->
                      type.problem(
                          "Modal damping would apply the damping ratio of the storeys to the"
                              + " isolation layer too. Remove 'type: modal', and give the layer its"
                              + " own 'damping_ratio'."));
              return isolation(layer);
            });
    modal.ifPresent(
        type -> type.requireAtMost(MOST_MODAL_LEVELS, levels.size(), "modally damped level"));
    TunedMassReader devices =
        new TunedMassReader(
            model, levels.size(), point -> new ShearBuilding(Model.allAt(levels, point), 0));
    boolean leans = model.get(LEANS);
    if (leans
        && new ShearBuilding(
                Model.allAt(levels, model.entry().study().median()), 0, false, List.of(), true)
            .links().stream().anyMatch(link -> link.initialStiffness() <= 0)) {
      model
          .entry(LEANS)
          .unmet(
              "A storey buckles under gravity alone, because its 'stiffness' is less than the"
                  + " weight above it divided by its 'height'. Check the units.");
    }
    return new ShearModel(
        point ->
            new ShearBuilding(
                Model.allAt(levels, point),
                ratio.apply(point),
                modal.isPresent(),
                devices.at(point),
                leans),
        devices.anyLeftOut());
  }

  private static BiFunction<Levels.Slot, Point, Level> storey(Section storey) {
    Formula height = storey.get(HEIGHT);
    Formula mass = storey.get(MASS);
    Formula stiffness = storey.get(STIFFNESS);
    Optional<Formula> yieldForce = storey.find(YIELD);
    Optional<Formula> hardening = yieldForce.map(given -> storey.get(HARDENING));
    List<Function<Point, Spring>> devices = storey.all(DAMPERS);
    return (slot, point) -> {
      double initial = stiffness.at(point);
      double ratio = hardening.isEmpty() ? 0 : hardening.get().at(point);
      Spring spring =
          yieldForce.isEmpty()
              ? new LinearLaw(initial)
              : new BilinearLaw(initial, ratio * initial, (1 - ratio) * yieldForce.get().at(point));
      return new Level.Storey(
          slot.number(),
          slot.part(),
          height.at(point),
          mass.at(point),
          spring,
          Model.allAt(devices, point));
    };
  }

  private static BiFunction<Levels.Slot, Point, Level> isolation(Section layer) {
    Formula mass = layer.get(MASS);
    Formula damping = layer.get(DASHPOT);
    List<Function<Point, Bearing>> bearings =
        layer.get(BEARINGS).stream().flatMap(Optional::stream).toList();
    List<Function<Point, Spring>> devices =
        Stream.concat(layer.all(DAMPERS).stream(), layer.find(MOAT).stream()).toList();
    Point median = layer.entry().study().median();
    ShareKeys.check(Model.allAt(bearings, median), layer.entry(BEARINGS));
    return (slot, point) ->
        new Level.Isolation(
            slot.number(),
            mass.at(point),
            Model.allAt(bearings, point),
            damping.at(point),
            Model.allAt(devices, point));
  }
}
