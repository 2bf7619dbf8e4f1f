package org.isoquake.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.quantity.Unit;

/** How a motion's energy builds up: its Arias intensity in m/s, from the start to each sample. */
public record Arias(double timeStep, double[] cumulative) {
  /** Of one component, or the sum of a pair's. */
  public static Arias of(List<GroundMotion> components) {
    GroundMotion first = components.get(0);
    double[] squares = new double[first.size()];
    components.forEach(
        motion ->
            Arrays.setAll(
                squares,
                i -> squares[i] + motion.sample(i) * motion.sample(i) * Math.PI / (2 * Unit.G)));
    return new Arias(first.timeStep(), GroundMotion.integrate(squares, first.timeStep()));
  }

  public double intensity() {
    return cumulative[cumulative.length - 1];
  }

  /** When a fraction of the intensity has arrived. */
  public double timeOf(double fraction) {
    double wanted = fraction * intensity();
    int after =
        IntStream.range(0, cumulative.length)
            .filter(i -> cumulative[i] >= wanted)
            .findFirst()
            .orElse(0);
    return after == 0
        ? 0
        : timeStep
            * (after - (cumulative[after] - wanted) / (cumulative[after] - cumulative[after - 1]));
  }

  /** From 5% to 95% of the intensity. */
  public double significantDuration() {
    return timeOf(0.95) - timeOf(0.05);
  }
}
