package org.isoquake.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A reinforced-concrete frame, plane or two-way.
 *
 * @param levels from the ground up, with one isolation layer at most
 * @param dampingRatio of the members, at the fixed-base twin's first period under gravity
 */
public record Frame(Plan plan, List<FrameLevel> levels, double dampingRatio) implements Building {
  /**
   * Those of the levels, then four for each bearing; shear strain only where it has a thickness.
   */
  @Override
  public List<Gauge> gauges() {
    List<Gauge> gauges =
        Gauge.ofLevels(
            levels.stream().map(FrameLevel::number).toList(),
            levels.stream().map(FrameLevel::part).toList());
    List<FrameLevel.Support> bearings = bearings();
    for (int b = 0; b < bearings.size(); b++) {
      for (Gauge.Kind kind :
          List.of(
              Gauge.Kind.BEARING_DISPLACEMENT,
              Gauge.Kind.BEARING_COMPRESSION,
              Gauge.Kind.BEARING_TENSION,
              Gauge.Kind.SHEAR_STRAIN)) {
        if (kind != Gauge.Kind.SHEAR_STRAIN || bearings.get(b).rubberThickness().isPresent()) {
          gauges.add(new Gauge(kind, b + 1, Part.ISOLATION));
        }
      }
    }
    return gauges;
  }

  @Override
  public boolean isolated() {
    return layer().isPresent();
  }

  @Override
  public Frame fixedBase() {
    return new Frame(
        plan, levels.stream().filter(FrameLevel.Storey.class::isInstance).toList(), dampingRatio);
  }

  public Optional<FrameLevel.Isolation> layer() {
    return levels.stream()
        .filter(FrameLevel.Isolation.class::isInstance)
        .map(FrameLevel.Isolation.class::cast)
        .findFirst();
  }

  /** In the order of the plan's columns; none in a fixed frame. */
  public List<FrameLevel.Support> bearings() {
    return layer().map(FrameLevel.Isolation::bearings).orElse(List.of());
  }

  /** The place in {@link #levels} of the isolation layer, or else of the lowest storey. */
  public int watchedLevel() {
    return layer().map(levels::indexOf).orElse(0);
  }

  /** The height of a level's floor above the ground. */
  public double elevation(int level) {
    return levels.stream().limit(level + 1L).mapToDouble(FrameLevel::height).sum();
  }

  /** The gravity load on a beam, per length. */
  public double lineLoad(int level, Plan.Span span) {
    FrameLevel.Floor floor = levels.get(level).floor();
    return (span.alongX() ? floor.beams() : floor.beamsY()).weightPerLength()
        + floor.load() * span.tributaryWidth();
  }

  /** The weight of the half columns that meet at each node of a floor; level -1 is the ground. */
  public double columnWeight(int level) {
    return IntStream.of(level, level + 1)
        .filter(i -> i >= 0 && i < levels.size())
        .mapToObj(levels::get)
        .mapToDouble(
            each ->
                each instanceof FrameLevel.Storey storey
                    ? storey.columns().weightPerLength() * storey.height() / 2
                    : 0)
        .sum();
  }

  /** The whole weight on the foundations. */
  public double weight() {
    return plan.columns().size() * columnWeight(-1)
        + IntStream.range(0, levels.size())
            .mapToDouble(level -> StatUtils.sum(nodeWeights(level)))
            .sum();
  }

  /** The gravity load that belongs to each node of a floor. */
  public double[] nodeWeights(int level) {
    double[] weights = new double[plan.columns().size()];
    Arrays.fill(weights, columnWeight(level));
    for (Plan.Span span : plan.spans()) {
      double half = lineLoad(level, span) * span.length() / 2;
      weights[span.from()] += half;
      weights[span.to()] += half;
    }
    return weights;
  }

  /**
   * Each node's weight over g, tilted linearly across the plan to give the floor's eccentricity.
   */
  public double[] nodeMasses(int level) {
    double[] masses = Arrays.stream(nodeWeights(level)).map(weight -> weight / GRAVITY).toArray();
    FrameLevel.Floor floor = levels.get(level).floor();
    if (floor.eccentricityX() == 0 && floor.eccentricityY() == 0) {
      return masses;
    }
    double[] shares = MathArrays.normalizeArray(masses, 1);
    double[] xs = centred(plan.columns().stream().mapToDouble(plan::x).toArray(), shares);
    double[] ys = centred(plan.columns().stream().mapToDouble(plan::y).toArray(), shares);
    double xx = MathArrays.linearCombination(MathArrays.ebeMultiply(xs, xs), shares);
    double xy = MathArrays.linearCombination(MathArrays.ebeMultiply(xs, ys), shares);
    double yy = MathArrays.linearCombination(MathArrays.ebeMultiply(ys, ys), shares);
    double tiltX = (yy * floor.eccentricityX() - xy * floor.eccentricityY()) / (xx * yy - xy * xy);
    double tiltY = (xx * floor.eccentricityY() - xy * floor.eccentricityX()) / (xx * yy - xy * xy);
    Arrays.setAll(masses, n -> masses[n] * (1 + tiltX * xs[n] + tiltY * ys[n]));
    return masses;
  }

  private static double[] centred(double[] values, double[] shares) {
    double centre = MathArrays.linearCombination(values, shares);
    return Arrays.stream(values).map(value -> value - centre).toArray();
  }

  @Override
  public Written written() {
    return new Written("Frame")
        .with("plan", plan)
        .with("levels", levels)
        .with("dampingRatio", dampingRatio);
  }
}
