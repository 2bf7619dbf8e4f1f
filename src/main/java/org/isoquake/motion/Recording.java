package org.isoquake.motion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one run is shaken by: one horizontal component, or two at right angles.
 *
 * @param name the file's name, which identifies it in tables
 */
public record Recording(String name, List<GroundMotion> components) {
  /** A recording of one component. */
  public Recording(String name, GroundMotion motion) {
    this(name, List.of(motion));
  }

  /** A pair of components with one time step, the shorter padded with zeros. */
  public static Recording pair(Recording alongX, Recording alongY) {
    GroundMotion x = alongX.first();
    GroundMotion y = alongY.first();
    if (Math.abs(x.timeStep() / y.timeStep() - 1) > 1e-9) {
      throw new IllegalArgumentException(
          alongX.name
              + " and "
              + alongY.name
              + " have different time steps, and cannot be a pair.");
    }
    int size = Math.max(x.size(), y.size());
    return new Recording(
        alongX.name + " + " + alongY.name,
        Stream.of(x, y)
            .map(
                motion ->
                    new GroundMotion(x.timeStep(), Arrays.copyOf(motion.acceleration(), size)))
            .toList());
  }

  /** So many samples, from one of them. */
  public Recording part(int from, int size) {
    return new Recording(
        name,
        components.stream()
            .map(
                motion ->
                    new GroundMotion(
                        motion.timeStep(),
                        Arrays.copyOfRange(motion.acceleration(), from, from + size)))
            .toList());
  }

  /** Where the part of so many samples starts that has the most Arias intensity. */
  public int strongest(int size) {
    double[] energy = Arias.of(components).cumulative();
    return IntStream.rangeClosed(0, energy.length - size)
        .boxed()
        .max(Comparator.comparingDouble(from -> energy[from + size - 1] - energy[from]))
        .orElse(0);
  }

  /** The component along x. */
  public GroundMotion first() {
    return components.get(0);
  }
}
