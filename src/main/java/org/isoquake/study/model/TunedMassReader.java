package org.isoquake.study.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TunedMass;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Formula;
import org.isoquake.study.file.Section;
import org.isoquake.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads a shear model's {@code devices}. Their ratios are those of Giaralis and Taflanidis (2016),
 * Eq. 4.
 */
final class TunedMassReader {
  private static final int MOST_DEVICES = 20;

  private final List<Device> devices;
  private final Function<Point, ShearBuilding> bare;
  private final UnaryOperator<Point> toMedian;
  // Thousands of samples in a row have one design, and so one median building.
  private volatile @Nullable Reference last;

  private record Reference(Point median, double mass, double frequency) {}

  private record Device(
      int floor,
      Formula massRatio,
      Optional<Integer> linked,
      Formula inertanceRatio,
      Formula frequencyRatio,
      Formula dampingRatio) {
    TunedMass at(int number, Point point, Reference building) {
      double mass = massRatio.at(point) * building.mass;
      double inertance = inertanceRatio.at(point) * building.mass;
      double frequency = frequencyRatio.at(point) * building.frequency;
      return new TunedMass(
          number,
          floor,
          mass,
          (mass + inertance) * frequency * frequency,
          2 * dampingRatio.at(point) * (mass + inertance) * frequency,
          linked.map(other -> new TunedMass.Inerter(other, inertance)));
    }
  }

  /** {@code toMedian} puts every variable at its median, and keeps the design values. */
  TunedMassReader(
      Section model,
      int levels,
      Function<Point, ShearBuilding> bare,
      UnaryOperator<Point> toMedian) {
    this.bare = bare;
    this.toMedian = toMedian;
    Optional<Entry> list = model.optional("devices");
    List<Entry> items = list.map(Entry::items).orElse(List.of());
    list.ifPresent(entry -> entry.requireAtMost(MOST_DEVICES, items.size(), "device"));
    List<Device> read =
        items.stream()
            .flatMap(
                item ->
                    item
                        .section()
                        .<Device>byKind(
                            "type", Map.of("tuned-mass", section -> read(section, levels)))
                        .stream())
            .toList();
    devices = levels == 0 ? List.of() : read;
  }

  List<TunedMass> at(Point point) {
    return IntStream.range(0, devices.size())
        .mapToObj(i -> devices.get(i).at(i + 1, point, reference(toMedian.apply(point))))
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

  private static Device read(Section device, int levels) {
    Optional<Section> inerter = device.optional("inerter").map(Entry::section);
    Entry damping = device.required("damping_ratio");
    if (Numbers.parse(damping.plain().toString()).orElse(0) >= 3) {
      damping.warning(
          "A tuned mass's 'damping_ratio' of "
              + damping.text()
              + " is that many times critical; 15% is 0.15.");
    }
    return new Device(
        floor(device, "The tuned mass stands on", 1, levels),
        device.required("mass_ratio").formula(Dimension.NONE, Bound.POSITIVE_FRACTION),
        inerter.map(section -> floor(section, "The inerter goes to", 0, levels)),
        inerter
            .map(
                section ->
                    section.required("inertance_ratio").formula(Dimension.NONE, Bound.NOT_NEGATIVE))
            .orElse(Formula.of(0)),
        device.required("frequency_ratio").formula(Dimension.NONE, Bound.POSITIVE),
        damping.formula(Dimension.NONE, Bound.NOT_NEGATIVE));
  }

  private static int floor(Section section, String subject, int lowest, int levels) {
    Entry entry = section.required("floor");
    int floor = entry.integer(-1_000_000, 1_000_000);
    if (entry.sound() && levels > 0 && (floor < lowest || floor > levels)) {
      entry.problem(
          subject
              + " floor "
              + floor
              + ", which does not exist. The floors are 1 to "
              + levels
              + (lowest == 0 ? ", and 0 is the ground." : "."));
    }
    return Math.max(lowest, Math.min(levels, floor));
  }
}
