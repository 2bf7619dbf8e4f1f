package org.isoquake.structure;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The gravity loads and the masses of one floor of a frame. Level -1 is the ground. */
public final class FloorLoads {
  private final Frame frame;
  private final int level;
  private final Plan plan;
  private final List<Plan.Crossing> columns;
  private final List<Plan.Span> spans;

  public FloorLoads(Frame frame, int level) {
    this.frame = frame;
    this.level = level;
    plan = frame.planOf(Math.max(0, level));
    columns = plan.columns();
    spans = level < 0 || frame.levels().get(level).fittings().bare() ? List.of() : plan.spans();
  }

  /** The places of its nodes. */
  public List<Plan.Crossing> columns() {
    return columns;
  }

  public List<Plan.Span> spans() {
    return spans;
  }

  public MemberSection beam(Plan.Span span) {
    FrameLevel frameLevel = frame.levels().get(level);
    return frameLevel.fittings().beams().stream()
        .filter(
            beam ->
                beam.from().equals(columns.get(span.from()))
                    && beam.to().equals(columns.get(span.to())))
        .map(Fittings.Member::section)
        .findFirst()
        .orElse(span.alongX() ? frameLevel.floor().beams() : frameLevel.floor().beamsY());
  }

  /** The gravity load on a beam, per length. */
  public double lineLoad(Plan.Span span) {
    return beam(span).weightPerLength()
        + frame.levels().get(level).floor().load() * span.tributaryWidth()
        + (span.onOutline() ? edgeLoad() : 0);
  }

  /**
   * The load on a node itself: half of each column, brace and wall that meets there, and a plane
   * frame's piece of facade.
   */
  public double pointLoad(Plan.Crossing at) {
    double facade =
        plan.spatial() || spans.isEmpty() || plan.slabsAt(at) > 1
            ? 0
            : edgeLoad() * plan.tributaryWidth();
    return IntStream.of(level, level + 1)
            .filter(i -> i >= 0 && i < frame.levels().size())
            .mapToDouble(i -> halfOf(i, at))
            .sum()
        + facade;
  }

  /** The gravity load that belongs to each node. */
  public double[] weights() {
    double[] weights = columns.stream().mapToDouble(this::pointLoad).toArray();
    for (Plan.Span span : spans) {
      double half = lineLoad(span) * span.length() / 2;
      weights[span.from()] += half;
      weights[span.to()] += half;
    }
    return weights;
  }

  /**
   * Each node's weight over g, tilted linearly across the plan to give the floor's eccentricity.
   */
  public double[] masses() {
    return tilted(Arrays.stream(weights()).map(weight -> weight / Building.GRAVITY).toArray());
  }

  /**
   * The same for sideways movement. For a slab's own inertia in plan, mass moves from the outer
   * nodes to the inner.
   */
  public double[] swayMasses() {
    if (!frame.slabInertia() || spans.isEmpty()) {
      return masses();
    }
    double[] weights = weights();
    double[] shares = MathArrays.normalizeArray(weights, 1);
    double[] xs = centred(plan::x, shares);
    double[] ys = centred(plan::y, shares);
    double wanted = gyration();
    // The shares times exp(a x + b y + c r²), with the centre kept and r² as wanted: Newton's
    // method on a convex function.
    RealVector[] terms = new RealVector[shares.length];
    Arrays.setAll(
        terms,
        n ->
            new ArrayRealVector(
                new double[] {
                  xs[n] / Math.sqrt(wanted),
                  ys[n] / Math.sqrt(wanted),
                  (xs[n] * xs[n] + ys[n] * ys[n]) / wanted - 1
                }));
    double ridge = 1e-5;
    RealVector powers = new ArrayRealVector(3);
    double[] moved = shares;
    for (int iteration = 0; iteration < 30; iteration++) {
      RealVector mean = new ArrayRealVector(3);
      RealMatrix second = MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(ridge);
      for (int n = 0; n < terms.length; n++) {
        mean = mean.add(terms[n].mapMultiply(moved[n]));
        second = second.add(terms[n].outerProduct(terms[n]).scalarMultiply(moved[n]));
      }
      RealVector step =
          new LUDecomposition(second.subtract(mean.outerProduct(mean)))
              .getSolver()
              .solve(mean.add(powers.mapMultiply(ridge)));
      RealVector next = powers.subtract(step.mapDivide(Math.max(1, 3 * step.getLInfNorm())));
      moved =
          MathArrays.normalizeArray(
              IntStream.range(0, terms.length)
                  .mapToDouble(n -> shares[n] * StrictMath.exp(next.dotProduct(terms[n])))
                  .toArray(),
              1);
      powers = next;
    }
    return tilted(MathArrays.scale(StatUtils.sum(weights) / Building.GRAVITY, moved));
  }

  /** The square of the floor's radius of gyration in plan, with its slabs and beams as they lie. */
  public double gyration() {
    double[] weights = weights();
    double[] shares = MathArrays.normalizeArray(weights, 1);
    double[] xs = centred(plan::x, shares);
    double[] ys = centred(plan::y, shares);
    double load = frame.levels().get(level).floor().load();
    double sum = 0;
    for (int n = 0; n < weights.length; n++) {
      sum += weights[n] * (xs[n] * xs[n] + ys[n] * ys[n]);
      Plan.Crossing at = columns.get(n);
      if (plan.hasSlab(at.i(), at.j())) {
        double a = plan.baysX().get(at.i());
        double b = plan.baysY().get(at.j());
        // At its corners, a piece has three times its own inertia.
        sum -= load * a * b * (a * a + b * b) / 6;
      }
    }
    for (Plan.Span span : spans) {
      sum -= (lineLoad(span) - load * span.tributaryWidth()) * Math.pow(span.length(), 3) / 6;
    }
    return sum / StatUtils.sum(weights);
  }

  private double edgeLoad() {
    return frame.levels().get(level).fittings().edgeLoad().orElse(0.0);
  }

  private double halfOf(int index, Plan.Crossing at) {
    FrameLevel frameLevel = frame.levels().get(index);
    if (frameLevel.fittings().omitted().contains(at)) {
      return 0;
    }
    if (!(frameLevel instanceof FrameLevel.Storey storey)) {
      return index == level
          ? frameLevel
              .fittings()
              .above()
              .map(stub -> stub.height() * stub.section().weightPerLength())
              .orElse(0.0)
          : 0;
    }
    double sum = storey.column(at).weightPerLength() * storey.height() / 2;
    for (Fittings.Member brace : frameLevel.fittings().braces()) {
      sum +=
          (index == level ? brace.to() : brace.from()).equals(at)
              ? brace.section().weightPerLength()
                  * Math.hypot(plan.between(brace.from(), brace.to()), storey.height())
                  / 2
              : 0;
    }
    for (Fittings.Wall wall : frameLevel.fittings().walls()) {
      sum +=
          wall.from().equals(at) || wall.to().equals(at)
              ? wall.unitWeight()
                  * wall.thickness()
                  * plan.between(wall.from(), wall.to())
                  * storey.height()
                  / 4
              : 0;
    }
    return sum;
  }

  private double[] tilted(double[] masses) {
    FrameLevel.Floor floor = frame.levels().get(level).floor();
    if (floor.eccentricityX() == 0 && floor.eccentricityY() == 0) {
      return masses;
    }
    double[] shares = MathArrays.normalizeArray(masses, 1);
    double[] xs = centred(plan::x, shares);
    double[] ys = centred(plan::y, shares);
    double xx = MathArrays.linearCombination(MathArrays.ebeMultiply(xs, xs), shares);
    double xy = MathArrays.linearCombination(MathArrays.ebeMultiply(xs, ys), shares);
    double yy = MathArrays.linearCombination(MathArrays.ebeMultiply(ys, ys), shares);
    double tiltX = (yy * floor.eccentricityX() - xy * floor.eccentricityY()) / (xx * yy - xy * xy);
    double tiltY = (xx * floor.eccentricityY() - xy * floor.eccentricityX()) / (xx * yy - xy * xy);
    Arrays.setAll(masses, n -> masses[n] * (1 + tiltX * xs[n] + tiltY * ys[n]));
    return masses;
  }

  private double[] centred(ToDoubleFunction<Plan.Crossing> place, double[] shares) {
    double[] values = columns.stream().mapToDouble(place).toArray();
    double centre = MathArrays.linearCombination(values, shares);
    return Arrays.stream(values).map(value -> value - centre).toArray();
  }
}
