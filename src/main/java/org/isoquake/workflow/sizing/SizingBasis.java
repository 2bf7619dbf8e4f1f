package org.isoquake.workflow.sizing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.design.DesignRules;
import org.isoquake.design.LayerEstimate;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.Factors;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Units;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.Frame;
import org.isoquake.structure.IsolationLayer;
import org.isoquake.study.file.StudyException;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * What the sizing takes from a study.
 *
 * @param layer on the study's present bearings
 */
public record SizingBasis(Setup setup, IsolationLayer layer, DesignRules rules) {
  Units units() {
    return setup.vocabulary().units();
  }

  String write(double value, Dimension dimension) {
    return units().display("", dimension).write(value, dimension.equals(Dimension.FORCE) ? 4 : 3);
  }

  /**
   * A frame's columns as a study names them, in the order of its bearings. A shear model has none.
   */
  List<String> columns() {
    return setup.median() instanceof Frame frame
        ? frame.planOf(frame.layerOrLowestStorey()).columns().stream()
            .map(
                at ->
                    frame.plan().spatial()
                        ? "[" + (at.i() + 1) + ", " + (at.j() + 1) + "]"
                        : String.valueOf(at.i() + 1))
            .toList()
        : List.of();
  }

  /** The gravity load on each bearing. Those of a shear model share the weight equally. */
  double[] loads(Optional<Integer> count) {
    if (!columns().isEmpty()) {
      if (count.isPresent()) {
        throw new StudyException(
            "A frame has one bearing under each column, so --count does not apply. Leave it out.");
      }
      return layer.bearings().stream().mapToDouble(BearingGroup::weight).toArray();
    }
    if (count.isEmpty()
        && layer.bearings().stream().anyMatch(group -> group.bearing().law().slides())) {
      throw new StudyException(
          "The study's sliding bearings do not say how many bearings the layer has. Give their"
              + " number with --count.");
    }
    double[] loads =
        new double
            [count.orElseGet(
                () -> layer.bearings().stream().mapToInt(group -> group.bearing().count()).sum())];
    Arrays.fill(loads, layer.weight() / loads.length);
    return loads;
  }

  /** The layer with a bearing of each of these laws. */
  IsolationLayer on(List<BearingLaw> laws) {
    int level = layer.storeysBelow();
    return layer.on(
        columns().isEmpty()
            ? List.of(
                new BearingGroup(level, new Bearing(laws.get(0), laws.size()), layer.weight()))
            : IntStream.range(0, laws.size())
                .mapToObj(
                    b ->
                        new BearingGroup(
                            level, new Bearing(laws.get(b), 1), layer.bearings().get(b).weight()))
                .toList());
  }

  /**
   * The property sets for new bearings. If the study's bounds are written only for the other kind
   * of bearing, the factors on friction and on characteristic strength stand for each other.
   */
  Map<Variant, Factors> propertySets(boolean sliding) {
    Map<Variant, Factors> sets = new LinkedHashMap<>();
    setup
        .propertySets()
        .keySet()
        .forEach(
            variant -> {
              Factors given = given(variant);
              sets.put(
                  variant,
                  changes(given, sliding)
                      ? given
                      : new Factors(
                          1, /* strength= */ given.friction(), /* friction= */ given.strength()));
            });
    return sets;
  }

  /** Whether a bound must be rewritten before the study accepts such bearings. */
  boolean lacksFactors(boolean sliding) {
    return setup.bounds().stream().anyMatch(variant -> !changes(given(variant), sliding));
  }

  private Factors given(Variant variant) {
    return setup.givenBounds().getOrDefault(variant, new Factors(1, 1, 1));
  }

  private static boolean changes(Factors by, boolean sliding) {
    return sliding ? by.friction() != 1 : by.stiffness() != 1 || by.strength() != 1;
  }

  LayerEstimate estimate(boolean sliding) {
    return new LayerEstimate(layer, rules, List.copyOf(propertySets(sliding).values()));
  }

  boolean damped() {
    return !layer.dampers().isEmpty() || layer.dashpotRatio() > 0;
  }
}
