package org.isoquake.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.law.MoatWall;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.response.StoreyPosition;

/**
 * A frame, plane or three-dimensional.
 *
 * @param levels from the ground up, with one isolation layer at most
 * @param dampingRatio of the members, at the fixed-base counterpart's first period under gravity
 * @param slabInertia whether a floor turns in plan with its slab's inertia, and not that of masses
 *     at its joints
 */
public record Frame(
    Plan plan, List<FrameLevel> levels, double dampingRatio, double turn, boolean slabInertia)
    implements Building {
  /** A frame that is excited along its axes, with its masses at its joints. */
  public Frame(Plan plan, List<FrameLevel> levels, double dampingRatio) {
    this(plan, levels, dampingRatio, 0, false);
  }

  /**
   * Those of the levels, then four for each bearing, and its margins; shear strain only where it
   * has a thickness.
   */
  @Override
  public List<Demand> demands() {
    List<Demand> demands =
        Demand.ofLevels(
            levels.stream().map(FrameLevel::number).toList(),
            levels.stream().map(FrameLevel::part).toList());
    levels.stream()
        .filter(level -> level.fittings().bare())
        .forEach(
            level ->
                demands.remove(
                    new Demand(ResponseKind.ACCELERATION, level.number(), level.part())));
    List<FrameLevel.Support> bearings = bearings();
    for (int b = 0; b < bearings.size(); b++) {
      List<ResponseKind> kinds =
          new ArrayList<>(
              List.of(
                  ResponseKind.BEARING_DISPLACEMENT,
                  ResponseKind.BEARING_COMPRESSION,
                  ResponseKind.BEARING_TENSION));
      bearings
          .get(b)
          .rubberThickness()
          .ifPresent(thickness -> kinds.add(ResponseKind.SHEAR_STRAIN));
      kinds.addAll(bearings.get(b).bearing().margins());
      for (ResponseKind kind : kinds) {
        demands.add(new Demand(kind, b + 1, StoreyPosition.ISOLATION));
      }
    }
    return demands;
  }

  @Override
  public List<Demand> further(ResponseKind kind) {
    return switch (kind.channel()) {
      case BEARING_OPENING, BEARING_SHEAR -> numbered(kind, bearings().size());
      case MOAT_FORCE ->
          layer()
              .filter(isolation -> isolation.fittings().moat().isPresent())
              .map(isolation -> new Demand(kind, isolation.number(), StoreyPosition.ISOLATION))
              .stream()
              .toList();
      case LAYER_TWIST ->
          isolated() && plan.spatial()
              ? List.of(new Demand(kind, 0, StoreyPosition.ISOLATION))
              : List.of();
      case STEEL_STRAIN, CONCRETE_STRAIN ->
          levels.stream()
              .filter(FrameLevel::yields)
              .map(level -> new Demand(kind, level.number(), level.part()))
              .toList();
      case MEMBER_STRAIN ->
          numbered(kind, 3 * IntStream.range(0, levels.size()).map(this::yielding).sum());
      // Columns that carry bearings and no floor have a shear and a moment too.
      case STOREY_SHEAR, OVERTURNING_MOMENT ->
          levels.stream().map(level -> new Demand(kind, level.number(), level.part())).toList();
      default -> Demand.following(demands(), kind, true);
    };
  }

  @Override
  public int directions() {
    return plan.spatial() ? 2 : 1;
  }

  @Override
  public Optional<Double> moatGap() {
    return layer().flatMap(layer -> layer.fittings().moat()).map(MoatWall::gap);
  }

  @Override
  public Map<Demand, Double> ranges(BearingRange kind) {
    Map<Demand, Double> ranges = new LinkedHashMap<>();
    List<FrameLevel.Support> supports = bearings();
    for (int b = 0; b < supports.size(); b++) {
      Demand demand =
          new Demand(ResponseKind.BEARING_DISPLACEMENT, b + 1, StoreyPosition.ISOLATION);
      kind.of(supports.get(b).bearing()).ifPresent(range -> ranges.put(demand, range));
    }
    return ranges;
  }

  @Override
  public boolean isolated() {
    return layer().isPresent();
  }

  /** Columns that carried bearings and no floor go on up to the layer's. */
  @Override
  public Frame fixedBase() {
    List<FrameLevel> storeys = new ArrayList<>();
    for (FrameLevel level : levels) {
      if (level instanceof FrameLevel.Storey storey) {
        storeys.add(
            layer()
                .filter(layer -> storey.fittings().bare())
                .map(
                    layer ->
                        new FrameLevel.Storey(
                            storey.number(),
                            storey.part(),
                            storey.height() + layer.rise(),
                            storey.columns(),
                            layer.floor(),
                            storey.fittings().under(layer.fittings())))
                .orElse(storey));
      }
    }
    return new Frame(plan, storeys, dampingRatio, turn, slabInertia);
  }

  @Override
  public Frame withBearings(UnaryOperator<Bearing> change) {
    return new Frame(
        plan,
        levels.stream()
            .map(
                level ->
                    level instanceof FrameLevel.Isolation isolation
                        ? new FrameLevel.Isolation(
                            isolation.number(),
                            isolation.bearings().stream()
                                .map(support -> support.with(change.apply(support.bearing())))
                                .toList(),
                            isolation.floor(),
                            isolation.fittings())
                        : level)
            .toList(),
        dampingRatio,
        turn,
        slabInertia);
  }

  @Override
  public Optional<Building> withShiftedMass(double alongX, double alongY) {
    return !plan.spatial()
        ? Optional.empty()
        : Optional.of(
            new Frame(
                plan,
                levels.stream()
                    .map(
                        level ->
                            level.fittings().bare()
                                ? level
                                : level.with(
                                    level
                                        .floor()
                                        .shifted(alongX * plan.lengthX(), alongY * plan.lengthY())))
                    .toList(),
                dampingRatio,
                turn,
                slabInertia));
  }

  @Override
  public boolean lacksMassAtANode() {
    return IntStream.range(0, levels.size())
        .mapToObj(level -> new FloorLoads(this, level))
        .anyMatch(
            floor ->
                !(Math.min(StatUtils.min(floor.masses()), StatUtils.min(floor.swayMasses())) > 0));
  }

  public Optional<FrameLevel.Isolation> layer() {
    return levels.stream()
        .filter(FrameLevel.Isolation.class::isInstance)
        .map(FrameLevel.Isolation.class::cast)
        .findFirst();
  }

  /** In the order of the layer's columns; none in a fixed frame. */
  public List<FrameLevel.Support> bearings() {
    return layer().map(FrameLevel.Isolation::bearings).orElse(List.of());
  }

  /** The place in {@link #levels} of the isolation layer, or else of the lowest storey. */
  public int layerOrLowestStorey() {
    return layer().map(levels::indexOf).orElse(0);
  }

  public Plan planOf(int level) {
    return plan.without(levels.get(level).fittings().omitted());
  }

  /** The height of a level's floor above the ground. */
  public double elevation(int level) {
    return levels.stream().limit(level + 1L).mapToDouble(FrameLevel::rise).sum();
  }

  /** The whole weight on the foundations. */
  public double weight() {
    return IntStream.range(-1, levels.size())
        .mapToDouble(level -> StatUtils.sum(new FloorLoads(this, level).weights()))
        .sum();
  }

  /** The weight that lies over each bearing. */
  public double[] carried() {
    List<Plan.Crossing> under = planOf(layerOrLowestStorey()).columns();
    double[] carried = new double[under.size()];
    for (int level = layerOrLowestStorey(); level < levels.size(); level++) {
      FloorLoads floor = new FloorLoads(this, level);
      double[] weights = floor.weights();
      for (int n = 0; n < weights.length; n++) {
        carried[under.indexOf(floor.columns().get(n))] += weights[n];
      }
    }
    return carried;
  }

  /** How many of a level's members are of fibres. */
  private int yielding(int level) {
    FloorLoads floor = new FloorLoads(this, level);
    FrameLevel frameLevel = levels.get(level);
    Stream<MemberSection> columns =
        floor.columns().stream()
            .flatMap(
                at ->
                    frameLevel instanceof FrameLevel.Storey storey
                        ? Stream.of(storey.column(at))
                        : frameLevel.fittings().above().map(Fittings.Stub::section).stream());
    return (int)
        Stream.concat(columns, floor.spans().stream().map(floor::beam))
            .filter(MemberSection::yields)
            .count();
  }

  private static List<Demand> numbered(ResponseKind kind, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> new Demand(kind, number, StoreyPosition.ISOLATION))
        .toList();
  }
}
