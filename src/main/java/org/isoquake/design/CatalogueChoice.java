package org.isoquake.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.law.Factors;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.IsolationLayer;

/**
 * Chooses a bearing from a catalogue for each column. The choice changes the displacement that the
 * bearings must allow, so each set is judged at its own displacement.
 */
public final class CatalogueChoice {
  /** Up to this number, every combination is tried. */
  private static final int MOST_COMBINATIONS = 5000;

  /** Columns get the same bearing if their loads are within this ratio. */
  private static final double SIMILAR_LOADS = 1.25;

  private static final int STARTS = 6;

  /**
   * Covers the error of interpolating the dampers, so that the chosen set passes its verification.
   */
  private static final double INTERPOLATION_MARGIN = 1.003;

  /**
   * A bearing for each column, with the worst values over the property sets.
   *
   * @param displacement of the centre of mass
   * @param withTorsion the displacement of the worst bearing
   */
  public record Choice(
      List<CatalogueBearing> bearings,
      EffectiveProperties nominal,
      double displacement,
      double withTorsion,
      double baseShear) {
    /** The least displacement capacity of its bearings. */
    public double capacity() {
      return bearings.stream().mapToDouble(CatalogueBearing::capacity).min().orElseThrow();
    }
  }

  /** Columns that get the same bearing, and the bearings that can carry them. */
  private record Group(List<Integer> columns, List<CatalogueBearing> options) {}

  private final LayerEstimate estimate;
  private final double[] loads;

  private final List<Group> groups = new ArrayList<>();
  private final ToDoubleFunction<CatalogueBearing> size;
  private final Map<List<CatalogueBearing>, Optional<Choice>> tried = new HashMap<>();

  /**
   * Every load must have a bearing that can carry it.
   *
   * @param loads the gravity load on each bearing
   * @param pressure the largest pressure, which may be infinite
   */
  public CatalogueChoice(
      LayerEstimate estimate, List<CatalogueBearing> catalogue, double[] loads, double pressure) {
    this.estimate = estimate;
    this.loads = loads.clone();

    size =
        catalogue.stream().allMatch(bearing -> bearing.diameter().isPresent())
            ? bearing -> bearing.area().orElseThrow()
            : bearing -> bearing.allowedLoad(pressure);
    List<CatalogueBearing> bySize =
        catalogue.stream().sorted(Comparator.comparingDouble(size)).toList();
    for (int column :
        IntStream.range(0, loads.length)
            .boxed()
            .sorted(Comparator.comparingDouble(b -> loads[b]))
            .toList()) {
      List<CatalogueBearing> options =
          bySize.stream()
              .filter(bearing -> bearing.allowedLoad(pressure) >= loads[column])
              .toList();
      if (groups.isEmpty()
          || !last().options().equals(options)
          || loads[column] > SIMILAR_LOADS * loads[last().columns().get(0)]) {
        groups.add(new Group(new ArrayList<>(), options));
      }
      last().columns().add(column);
    }
  }

  private Group last() {
    return groups.get(groups.size() - 1);
  }

  /**
   * The best set. If none has enough displacement capacity, or none respects the target's
   * displacement, it is the set that comes nearest. There is none if no set has a solution.
   */
  public Optional<Choice> choose(SizingTarget target) {
    Comparator<Choice> preference =
        Comparator.<Choice>comparingDouble(
                choice -> Math.max(1, choice.withTorsion() / choice.capacity()))
            .thenComparingDouble(
                choice ->
                    Math.max(
                        choice.displacement(),
                        target.displacement().orElse(Double.POSITIVE_INFINITY)))
            .thenComparingLong(choice -> Math.round(1e6 * distance(choice, target)))
            .thenComparingDouble(
                choice -> choice.bearings().stream().mapToDouble(size).sorted().sum())
            .thenComparingDouble(Choice::baseShear)
            .thenComparingDouble(Choice::capacity);
    return starts().stream()
        .distinct()
        .map(this::analyse)
        .flatMap(Optional::stream)
        .sorted(preference)
        .limit(STARTS)
        .toList()
        .stream()
        .map(start -> improve(start, preference))
        .min(preference);
  }

  /** The root sum of squares of the relative differences from the target. */
  private static double distance(Choice choice, SizingTarget target) {
    return Math.sqrt(
        Stream.of(
                target.period().map(period -> choice.nominal().period() / period),
                target.damping().map(damping -> choice.nominal().damping() / damping),
                target.displacement().map(limit -> choice.displacement() / limit))
            .flatMap(Optional::stream)
            .mapToDouble(ratio -> (ratio - 1) * (ratio - 1))
            .sum());
  }

  /** Sets to start from, each with one bearing for each group. */
  private List<List<CatalogueBearing>> starts() {
    List<List<CatalogueBearing>> sets = new ArrayList<>();
    if (groups.stream().mapToDouble(group -> group.options().size()).reduce(1, (a, b) -> a * b)
        <= MOST_COMBINATIONS) {
      sets.add(List.of());
      for (Group group : groups) {
        sets =
            sets.stream()
                .flatMap(
                    set ->
                        group.options().stream()
                            .map(next -> Stream.concat(set.stream(), Stream.of(next)).toList()))
                .toList();
      }
      return sets;
    }
    for (CatalogueBearing bearing : groups.get(0).options()) {
      List<CatalogueBearing> smallest =
          groups.stream()
              .map(
                  group ->
                      group.options().stream()
                          .filter(option -> option.capacity() >= bearing.capacity())
                          .findFirst()
                          .orElseGet(
                              () ->
                                  Collections.max(
                                      group.options(),
                                      Comparator.comparingDouble(CatalogueBearing::capacity))))
              .toList();
      sets.add(smallest);
      sets.add(
          IntStream.range(0, groups.size())
              .mapToObj(g -> groups.get(g).options().contains(bearing) ? bearing : smallest.get(g))
              .toList());
    }
    return sets;
  }

  /** Changes the bearing of one group at a time, until no such change gives a better set. */
  private Choice improve(Choice start, Comparator<Choice> preference) {
    Choice best = start;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int g = 0; g < groups.size(); g++) {
        List<CatalogueBearing> current = best.bearings();
        for (CatalogueBearing option : groups.get(g).options()) {
          List<CatalogueBearing> set =
              new ArrayList<>(
                  groups.stream().map(group -> current.get(group.columns().get(0))).toList());
          set.set(g, option);
          Optional<Choice> other = analyse(set);
          if (other.isPresent() && preference.compare(other.get(), best) < 0) {
            best = other.get();
            changed = true;
          }
        }
      }
    }
    return best;
  }

  private Optional<Choice> analyse(List<CatalogueBearing> set) {
    return tried.computeIfAbsent(set, this::solve);
  }

  private Optional<Choice> solve(List<CatalogueBearing> set) {
    CatalogueBearing[] bearings = new CatalogueBearing[loads.length];
    List<BearingGroup> joined = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<Integer> columns = groups.get(g).columns();
      for (int column : columns) {
        bearings[column] = set.get(g);
      }
      joined.add(
          new BearingGroup(
              0,
              new Bearing(set.get(g).law(), columns.size()),
              columns.stream().mapToDouble(column -> loads[column]).sum()));
    }
    // Only a three-dimensional frame needs its bearings one by one, for its torsion.
    IsolationLayer placed =
        estimate
            .layer()
            .on(
                estimate.layer().plan().isEmpty()
                    ? joined
                    : IntStream.range(0, loads.length)
                        .mapToObj(
                            b -> new BearingGroup(0, new Bearing(bearings[b].law(), 1), loads[b]))
                        .toList());
    double displacement = 0;
    double withTorsion = 0;
    double baseShear = 0;
    for (Factors by : estimate.propertySets()) {
      Optional<EffectiveProperties> found = estimate.solve(LayerEstimate.springs(joined, by));
      if (found.isEmpty()) {
        return Optional.empty();
      }
      double peak =
          found.get().displacement()
              * (estimate.layer().dampers().isEmpty() ? 1 : INTERPOLATION_MARGIN);
      double twist =
          estimate.rules().torsion(placed.times(by), peak).map(Torsion::factor).orElse(1.0);
      displacement = Math.max(displacement, peak);
      withTorsion =
          Math.max(withTorsion, peak * Math.max(twist, estimate.rules().leastTorsionFactor()));
      baseShear = Math.max(baseShear, found.get().baseShear());
    }
    Optional<EffectiveProperties> nominal =
        estimate.solve(LayerEstimate.springs(joined, new Factors(1, 1, 1)));
    return nominal.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Choice(List.of(bearings), nominal.get(), displacement, withTorsion, baseShear));
  }
}
