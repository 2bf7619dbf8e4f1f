package org.isoquake.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A building with one horizontal degree of freedom a floor.
 *
 * @param levels from the ground up
 * @param dampingRatio of each unbroken run of storeys, in its own first mode when fixed at its foot
 */
public record ShearBuilding(List<Level> levels, double dampingRatio) implements Building {
  /** Each level's deformation, each floor's acceleration, each level's residual, the base shear. */
  @Override
  public List<Gauge> gauges() {
    return Gauge.ofLevels(
        levels.stream().map(Level::number).toList(),
        levels.stream().map(ShearBuilding::part).toList());
  }

  /** The gauges' values, from the peaks and from each level's deformation at the end. */
  public double[] gaugeValues(
      double[] deformations, double[] accelerations, double baseShear, double[] residuals) {
    int count = levels.size();
    double[] values = new double[3 * count + 1];
    for (int i = 0; i < count; i++) {
      double height = levels.get(i) instanceof Level.Storey storey ? storey.height() : 1;
      values[i] = deformations[i] / height;
      values[count + i] = accelerations[i];
      values[2 * count + i] = Math.abs(residuals[i]) / height;
    }
    values[3 * count] = baseShear;
    return values;
  }

  /** Whether every spring is linear or bilinear. */
  public boolean bilinear() {
    for (Level level : levels) {
      if (!level.devices().isEmpty()) {
        return false;
      }
      if (level instanceof Level.Isolation layer) {
        for (Bearing bearing : layer.bearings()) {
          if (bearing instanceof Bearing.Smooth || bearing instanceof Bearing.VelocityDependent) {
            return false;
          }
        }
      }
    }
    return true;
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
                Stream.concat(Stream.of(storey.spring()), level.devices().stream()).toList(),
                2 * dampingRatio * storey.spring().initialStiffness() / runFrequency));
      } else if (level instanceof Level.Isolation layer) {
        double carried = massFrom(i);
        List<Spring> springs =
            Stream.concat(
                    layer.bearings().stream()
                        .flatMap(bearing -> bearing.springs(GRAVITY * carried).stream()),
                    level.devices().stream())
                .toList();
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
