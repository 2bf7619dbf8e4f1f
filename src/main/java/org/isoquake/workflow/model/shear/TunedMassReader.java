package org.isoquake.workflow.model.shear;

import static org.isoquake.input.Bound.FRACTION;
import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.byKind;
import static org.isoquake.input.Values.ratio;
import static org.isoquake.input.Values.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.Section;
import org.isoquake.input.StudyFile;
import org.isoquake.probability.Point;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TunedMass;
import org.isoquake.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads a shear model's {@code devices}. Their ratios are those of Giaralis and Taflanidis (2016),
 * Eq. 4.
 */
final class TunedMassReader {
  private static final int MOST_DEVICES = 20;
  private static final double LEAST_RATIO = 1e-9;

  private static final Keys OF_INERTER = new Keys();
  private static final Key<Integer> LINKED =
      OF_INERTER.required(
          "floor",
          whole(-1_000_000, 1_000_000),
          "The floor to which the other terminal of the inerter is connected; 0 is the ground");
  private static final Key<Formula> INERTANCE =
      OF_INERTER.required(
          "inertance_ratio",
          ratio(NOT_NEGATIVE),
          "The inertance divided by the total mass of the median model");

  private static final Keys DEVICE = new Keys();
  private static final Key<Integer> FLOOR =
      DEVICE.required("floor", LINKED.type(), "The floor to which the tuned mass is attached");
  private static final Key<Formula> MASS =
      DEVICE.required(
          "mass_ratio",
          ratio(FRACTION),
          "The tuned mass divided by the total mass of the median model; 0 omits a device that has"
              + " no inerter");
  private static final Key<Formula> FREQUENCY =
      DEVICE.required(
          "frequency_ratio",
          ratio(POSITIVE),
          "The natural frequency of the device divided by the first natural frequency of the median"
              + " model");
  private static final Key<Formula> DAMPING =
      DEVICE.required("damping_ratio", ratio(NOT_NEGATIVE), "The damping ratio of the device");
  private static final Key<Section> INERTER =
      DEVICE.optional(
          "inerter", OF_INERTER.type(), "An inerter that connects the tuned mass to another floor");

  static final Keys KEYS = new Keys();
  private static final Key<List<Optional<Section>>> DEVICES =
      KEYS.optional(
          "devices",
          byKind("type", List.of(new Kind<>("tuned-mass", DEVICE, device -> device))).list(),
          "The tuned mass dampers, with or without inerters");

  private record Reference(Point median, double mass, double frequency) {}

  private final StudyFile file;
  private final boolean leftOut;
  private final Function<Point, ShearBuilding> bare;
  private final List<BiFunction<Point, Reference, TunedMass>> devices = new ArrayList<>();
  // Thousands of samples in a row have one design, and so one median building.
  private volatile @Nullable Reference last;

  TunedMassReader(Section model, int levels, Function<Point, ShearBuilding> bare) {
    this.file = model.entry().study();
    this.bare = bare;
    model
        .findEntry(DEVICES)
        .ifPresent(list -> list.requireAtMost(MOST_DEVICES, list.items().size(), "device"));
    List<Section> given = model.all(DEVICES).stream().flatMap(Optional::stream).toList();
    for (int d = 0; d < given.size(); d++) {
      BiFunction<Point, Reference, TunedMass> device = read(given.get(d), d + 1, levels);
      if (levels > 0 && (given.get(d).has(INERTER) || !given.get(d).get(MASS).isZero())) {
        devices.add(device);
      }
    }
    leftOut = devices.size() < given.size();
  }

  boolean anyLeftOut() {
    return leftOut;
  }

  List<TunedMass> at(Point point) {
    return devices.stream()
        .map(device -> device.apply(point, reference(file.toMedian(point))))
        .toList();
  }

  private Reference reference(Point median) {
    Reference known = last;
    if (known == null || !known.median.equals(median)) {
      ShearBuilding building = bare.apply(median);
      known =
          new Reference(
              median, StatUtils.sum(building.masses()), building.modes(true).get(0).frequency());
      last = known;
    }
    return known;
  }

  private static BiFunction<Point, Reference, TunedMass> read(
      Section device, int number, int levels) {
    int floor = floor(device, FLOOR, "The tuned mass is attached to", 1, levels);
    Optional<Integer> linked =
        device
            .find(INERTER)
            .map(inerter -> floor(inerter, LINKED, "The inerter is connected to", 0, levels));
    Optional<Formula> inertanceRatio = device.find(INERTER).map(inerter -> inerter.get(INERTANCE));
    Formula massRatio = device.get(MASS);
    Formula frequencyRatio = device.get(FREQUENCY);
    Formula damping = device.get(DAMPING);
    String written = device.entry(DAMPING).plain().toString();
    if (Numbers.parse(written).orElse(0) >= 3) {
      device
          .entry(DAMPING)
          .warning(
              "The tuned mass on floor %s has a 'damping_ratio' of %s, which means that many times"
                  + " the critical damping. For 15%%, write 0.15.",
              floor, written);
    }
    return (point, building) -> {
      // A design range may reach zero, and the building must keep its demands throughout.
      double mass = Math.max(LEAST_RATIO, massRatio.at(point)) * building.mass;
      double inertance = inertanceRatio.map(ratio -> ratio.at(point)).orElse(0.0) * building.mass;
      double frequency = frequencyRatio.at(point) * building.frequency;
      return new TunedMass(
          number,
          floor,
          mass,
          (mass + inertance) * frequency * frequency,
          2 * damping.at(point) * (mass + inertance) * frequency,
          linked.map(other -> new TunedMass.Inerter(other, inertance)));
    };
  }

  private static int floor(
      Section section, Key<Integer> key, String subject, int lowest, int levels) {
    int floor = section.get(key);
    if (levels > 0 && (floor < lowest || floor > levels)) {
      section
          .entry(key)
          .problem(
              "%s floor %s, which does not exist. The floors are 1 to %s%s.",
              subject, floor, levels, lowest == 0 ? ", and 0 is the ground" : "");
    }
    return Math.max(lowest, Math.min(levels, floor));
  }
}
