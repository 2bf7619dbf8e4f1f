package org.isoquake.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A building with one horizontal degree of freedom a floor.
 *
 * @param levels from the ground up
 * @param dampingRatio of each unbroken run of storeys, in its own first mode when fixed at its foot
 */
public record ShearBuilding(List<Level> levels, double dampingRatio) implements Building {
  /** A deformation for each level, then an acceleration for each floor, then the base shear. */
  @Override
  public List<Gauge> gauges() {
    List<Gauge> gauges = new ArrayList<>();
    for (Level level : levels) {
      gauges.add(
          new Gauge(
              level instanceof Level.Storey ? Gauge.Kind.DRIFT : Gauge.Kind.ISOLATOR_DISPLACEMENT,
              level.number(),
              part(level)));
    }
    levels.forEach(
        level -> gauges.add(new Gauge(Gauge.Kind.ACCELERATION, level.number(), part(level))));
    levels.stream()
        .findFirst()
        .ifPresent(lowest -> gauges.add(new Gauge(Gauge.Kind.BASE_SHEAR, 0, part(lowest))));
    return gauges;
  }

  /**
   * The gauges' values, from each level's peak deformation and acceleration, and the base shear.
   */
  public double[] gaugeValues(double[] deformations, double[] accelerations, double baseShear) {
    int count = levels.size();
    double[] values = new double[2 * count + 1];
    for (int i = 0; i < count; i++) {
      values[i] =
          levels.get(i) instanceof Level.Storey storey
              ? deformations[i] / storey.height()
              : deformations[i];
      values[count + i] = accelerations[i];
    }
    values[2 * count] = baseShear;
    return values;
  }

  @Override
  public boolean isolated() {
    return levels.stream().anyMatch(Level.Isolation.class::isInstance);
  }

  @Override
  public ShearBuilding fixedBase() {
    return new ShearBuilding(
        levels.stream().filter(Level.Storey.class::isInstance).toList(), dampingRatio);
  }

  public double weight() {
    return GRAVITY * massFrom(0);
  }

  /** The place in {@link #levels} of the lowest isolation layer, or else of the lowest storey. */
  public int watchedLevel() {
    return IntStream.range(0, levels.size())
        .filter(i -> levels.get(i) instanceof Level.Isolation)
        .findFirst()
        .orElse(0);
  }

  /** The masses, springs and dashpots that the levels stand for. */
  public List<Link> links() {
    List<Link> links = new ArrayList<>();
    double runFrequency = 0;
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      if (level instanceof Level.Storey storey) {
        if (i == 0 || levels.get(i - 1) instanceof Level.Isolation) {
          runFrequency = frequencyOfRun(i);
        }
        links.add(
            new Link(
                storey.mass(),
                List.of(storey.spring()),
                2 * dampingRatio * storey.spring().initialStiffness() / runFrequency));
      } else if (level instanceof Level.Isolation layer) {
        double carried = massFrom(i);
        List<Spring> springs =
            layer.bearings().stream().map(bearing -> bearing.spring(GRAVITY * carried)).toList();
        double stiffness = springs.stream().mapToDouble(Spring::postYieldStiffness).sum();
        links.add(
            new Link(
                layer.mass(), springs, 2 * layer.dampingRatio() * Math.sqrt(carried * stiffness)));
      }
    }
    return links;
  }

  /**
   * The modes with elastic storeys, and bearings at their post-yield or their initial stiffness.
   */
  public List<Mode> modes(boolean bearingsYielded) {
    List<Link> links = links();
    double[] stiffnesses = new double[links.size()];
    Arrays.setAll(
        stiffnesses,
        i ->
            bearingsYielded && levels.get(i) instanceof Level.Isolation
                ? links.get(i).postYieldStiffness()
                : links.get(i).initialStiffness());
    return Mode.ofChain(levels.stream().mapToDouble(Level::mass).toArray(), stiffnesses);
  }

  private double frequencyOfRun(int foot) {
    List<Level.Storey> run =
        levels.stream()
            .skip(foot)
            .takeWhile(Level.Storey.class::isInstance)
            .map(Level.Storey.class::cast)
            .toList();
    return Mode.ofChain(
            run.stream().mapToDouble(Level::mass).toArray(),
            run.stream().mapToDouble(storey -> storey.spring().initialStiffness()).toArray())
        .get(0)
        .frequency();
  }

  private double massFrom(int index) {
    return levels.stream().skip(index).mapToDouble(Level::mass).sum();
  }

  private static Part part(Level level) {
    return level instanceof Level.Storey storey ? storey.part() : Part.ISOLATION;
  }
}
