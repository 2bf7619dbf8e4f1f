package org.isoquake.workflow.analyses.loss;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.loss.StoreyDemands;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.response.Component;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.Building;

/** Finds the demands on the storeys among the values of one model's runs. */
final class StoreyGauge {
  private static final int GROUND = -1;

  private final List<Demand> demands;
  private final List<Integer> drifts;
  private final List<Integer> floors = new ArrayList<>();
  private final List<Integer> residuals;
  private final List<Integer> moatForces;
  private final List<Integer> layers;
  private final boolean directional;
  private final IdentityHashMap<Recording, Double> groundPeaks = new IdentityHashMap<>();

  StoreyGauge(List<Demand> demands) {
    this.demands = demands;
    drifts = places(ResponseKind.DRIFT);
    residuals = places(ResponseKind.RESIDUAL_DRIFT);
    moatForces = places(ResponseKind.MOAT_FORCE);
    layers = places(ResponseKind.ISOLATOR_DISPLACEMENT);
    // A fixed-base counterpart keeps the numbers of its levels, so they may have gaps.
    for (int drift : drifts) {
      floors.add(highestFloorUpTo(demands.get(drift).number() - 1));
    }
    if (!drifts.isEmpty()) {
      floors.add(highestFloorUpTo(demands.get(drifts.get(drifts.size() - 1)).number()));
    }
    directional =
        Stream.concat(drifts.stream(), floors.stream())
            .allMatch(place -> place == GROUND || along(place, Component.X) >= 0);
  }

  private List<Integer> places(ResponseKind kind) {
    return IntStream.range(0, demands.size())
        .filter(place -> demands.get(place).is(kind))
        .boxed()
        .sorted(Comparator.comparingInt(place -> demands.get(place).number()))
        .toList();
  }

  private int highestFloorUpTo(int number) {
    return places(ResponseKind.ACCELERATION).stream()
        .filter(place -> demands.get(place).number() <= number)
        .reduce(GROUND, (lower, higher) -> higher);
  }

  private int along(int place, Component direction) {
    return direction == Component.WHOLE
        ? place
        : demands.indexOf(demands.get(place).along(direction));
  }

  boolean hasStoreys() {
    return !drifts.isEmpty();
  }

  /** Without the wall's force, only one layer that moves along one line shows an impact. */
  boolean detectsImpact(Building building) {
    return !moatForces.isEmpty()
        || building.further(ResponseKind.MOAT_FORCE).isEmpty()
        || (layers.size() == 1 && building.directions() == 1 && building.moatGap().isPresent());
  }

  StoreyDemands read(Run run, Outcome outcome) {
    if (outcome.status() != Status.COMPLETED) {
      return StoreyDemands.without(
          outcome.status() == Status.COLLAPSED
              ? StoreyDemands.Ending.COLLAPSED
              : StoreyDemands.Ending.NO_RESULT);
    }
    double[] values = outcome.values();
    boolean impact =
        moatForces.isEmpty()
            ? run.building().moatGap().filter(gap -> values[layers.get(0)] > gap).isPresent()
            : moatForces.stream().anyMatch(place -> values[place] > 0);
    return new StoreyDemands(
        StoreyDemands.Ending.COMPLETED,
        profile(run, values, Component.WHOLE),
        directional
            ? List.of(profile(run, values, Component.X), profile(run, values, Component.Y))
            : List.of(),
        residuals.stream().mapToDouble(place -> Math.abs(values[place])).max().orElse(0),
        impact);
  }

  private StoreyDemands.Profile profile(Run run, double[] values, Component direction) {
    ToDoubleFunction<Integer> peak =
        place ->
            place == GROUND
                ? Math.abs(run.scale()) * groundPeak(run, direction)
                : values[along(place, direction)];
    return new StoreyDemands.Profile(
        drifts.stream().mapToDouble(peak).toArray(), floors.stream().mapToDouble(peak).toArray());
  }

  /** Measured as a floor's is: in a three-dimensional model, the whole is the resultant. */
  private double groundPeak(Run run, Component direction) {
    if (direction != Component.WHOLE) {
      List<GroundMotion> axes = run.excitation().components();
      int axis = direction == Component.X ? 0 : 1;
      return axis < axes.size() ? axes.get(axis).peak() : 0;
    }
    return run.building().directions() == 1 || run.recording().components().size() == 1
        ? run.recording().first().peak()
        : groundPeaks.computeIfAbsent(run.recording(), StoreyGauge::peakResultant);
  }

  private static double peakResultant(Recording pair) {
    GroundMotion across = pair.components().get(1);
    return IntStream.range(0, pair.first().size())
        .mapToDouble(i -> Math.hypot(pair.first().sample(i), across.sample(i)))
        .max()
        .orElseThrow();
  }
}
