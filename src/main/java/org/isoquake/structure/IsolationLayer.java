package org.isoquake.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.law.Cycle;
import org.isoquake.law.Factors;
import org.isoquake.law.MoatWall;
import org.isoquake.law.Spring;

/**
 * The lowest isolation layer of a building, with a rigid superstructure on it.
 *
 * @param bearings a shear model's groups with the weight on the whole layer, or a frame's bearings
 *     with their own gravity loads
 * @param dampers those that act in one direction; of two directions, the one with less damping
 * @param dashpotRatio of a linear dashpot, at the post-yield stiffness
 * @param plan present for a three-dimensional frame
 * @param storeysBelow zero for base isolation
 * @param layers how many isolation layers the building has
 * @param fixedBasePeriod of the building without isolation; zero if it has no storey
 */
public record IsolationLayer(
    List<BearingGroup> bearings,
    List<Spring> dampers,
    double dashpotRatio,
    double weight,
    Optional<BearingPlan> plan,
    Optional<Double> moatGap,
    int storeysBelow,
    int layers,
    double fixedBasePeriod) {
  /** That of a shear building, if it is isolated. */
  public static Optional<IsolationLayer> of(ShearBuilding building) {
    int place = building.layerOrLowestStorey();
    if (!(building.levels().get(place) instanceof Level.Isolation layer)) {
      return Optional.empty();
    }
    List<BearingGroup> groups =
        building.groups().stream().filter(group -> group.level() == place).toList();
    ShearBuilding fixedBase = building.fixedBase();
    return Optional.of(
        new IsolationLayer(
            groups,
            layer.devices().stream().filter(device -> !(device instanceof MoatWall)).toList(),
            layer.dampingRatio(),
            groups.get(0).weight(),
            Optional.empty(),
            building.moatGap(),
            place,
            building.levels().size() - fixedBase.levels().size(),
            fixedBase.levels().isEmpty() ? 0 : fixedBase.modes(false).get(0).period()));
  }

  /** That of an isolated frame, whose bearings carry these gravity loads. */
  public static IsolationLayer of(Frame frame, double[] loads, double fixedBasePeriod) {
    int place = frame.layerOrLowestStorey();
    List<Spring> dampers =
        IntStream.range(0, frame.directions())
            .mapToObj(
                direction ->
                    frame.levels().get(place).fittings().dampers().stream()
                        .filter(damper -> damper.direction() == direction)
                        .map(Fittings.Damper::spring)
                        .toList())
            .min(
                Comparator.comparingDouble(springs -> Cycle.of(springs, 0.2, 3, 1).get(0).energy()))
            .orElseThrow();
    return new IsolationLayer(
        IntStream.range(0, loads.length)
            .mapToObj(b -> new BearingGroup(place, frame.bearings().get(b).bearing(), loads[b]))
            .toList(),
        dampers,
        0,
        StatUtils.sum(loads),
        frame.plan().spatial() ? Optional.of(BearingPlan.of(frame)) : Optional.empty(),
        frame.moatGap(),
        place,
        1,
        fixedBasePeriod);
  }

  /** The same layer on other bearings. */
  public IsolationLayer on(List<BearingGroup> others) {
    return new IsolationLayer(
        others,
        dampers,
        dashpotRatio,
        weight,
        plan,
        moatGap,
        storeysBelow,
        layers,
        fixedBasePeriod);
  }

  /** With its bearings' properties at an upper or a lower bound. */
  public IsolationLayer times(Factors by) {
    return on(
        bearings.stream()
            .map(
                group -> new BearingGroup(group.level(), group.bearing().times(by), group.weight()))
            .toList());
  }

  /** The period of the rigid superstructure on a spring. */
  public double period(double stiffness) {
    return 2 * Math.PI * Math.sqrt(weight / (Building.GRAVITY * stiffness));
  }

  /**
   * The displacement at which its first bearing fails under gravity load, which may be infinite.
   */
  public double capacity() {
    return bearings.stream().mapToDouble(BearingGroup::failsAt).min().orElseThrow();
  }

  /**
   * The displacement beyond which a bearing's law means nothing, because the bearing has buckled,
   * stands on its last stop, or has moved by its radius.
   */
  public double rangeOfLaws() {
    return Math.min(
        smallestRadius(),
        bearings.stream()
            .mapToDouble(
                group ->
                    new BearingGroup(
                            group.level(),
                            new Bearing(
                                group.bearing().law(),
                                group.bearing().count(),
                                group.bearing().weightFraction(),
                                Optional.empty(),
                                Optional.empty()),
                            group.weight())
                        .failsAt())
            .min()
            .orElseThrow());
  }

  /** The smallest effective radius W / Kd of its pendulums, which is infinite without any. */
  public double smallestRadius() {
    return bearings.stream()
        .filter(group -> group.bearing().law().slides())
        .mapToDouble(
            group ->
                group.load()
                    / Spring.equivalent(group.bearing().springs(group.weight()))
                        .postYieldStiffness())
        .filter(radius -> radius > 0)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * The first full cycle of the whole layer under a sinusoidal displacement, without any moat wall.
   */
  public Cycle cycle(double amplitude, double period) {
    List<Spring> springs = springs();
    Cycle cycle =
        Cycle.of(Stream.concat(springs.stream(), dampers.stream()).toList(), amplitude, period, 1)
            .get(0);
    double dashpot =
        2
            * dashpotRatio
            * Math.sqrt(
                weight
                    / Building.GRAVITY
                    * Math.max(0, springs.stream().mapToDouble(Spring::postYieldStiffness).sum()));
    double[] force = cycle.force().clone();
    // The cycle starts at the positive peak, so its velocity is -ω D sin(ω t).
    Arrays.setAll(
        force,
        step ->
            force[step]
                - dashpot
                    * 2
                    * Math.PI
                    / period
                    * amplitude
                    * StrictMath.sin(2 * Math.PI * step / (force.length - 1)));
    return new Cycle(amplitude, cycle.displacement(), force, cycle.hottest(), cycle.lostToDamage());
  }

  /**
   * Bearings of one law are joined where that does not change their total force, because a cycle
   * costs the same for each spring.
   */
  private List<Spring> springs() {
    List<Spring> springs = new ArrayList<>();
    bearings.stream()
        .collect(
            Collectors.groupingBy(BearingGroup::bearing, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (bearing, groups) -> {
              double total = groups.stream().mapToDouble(BearingGroup::weight).sum();
              double apart =
                  groups.stream()
                      .mapToDouble(
                          group ->
                              Spring.equivalent(bearing.springs(group.weight()))
                                  .characteristicStrength())
                      .sum();
              List<Spring> joined =
                  bearing.law().springs(groups.size() * bearing.count(), bearing.load(total));
              if (bearing.law().pad().isEmpty()
                  && Math.abs(Spring.equivalent(joined).characteristicStrength() - apart)
                      <= 1e-9 * apart) {
                springs.addAll(joined);
              } else {
                groups.forEach(group -> springs.addAll(bearing.springs(group.weight())));
              }
            });
    return springs;
  }
}
