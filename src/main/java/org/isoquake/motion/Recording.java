package org.isoquake.motion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The ground-motion input of one run: one horizontal component, or two at right angles, and perhaps
 * the vertical one.
 *
 * @param name the file's name, which identifies it in tables
 */
public record Recording(
    String name, List<GroundMotion> components, Optional<GroundMotion> vertical) {
  /** The vertical component is cut or padded to the length of the others. */
  public Recording {
    GroundMotion first = components.get(0);
    if (vertical.filter(up -> !up.hasStepOf(first)).isPresent()) {
      throw new IllegalArgumentException(
          name + " and its vertical component have different time steps.");
    }
    vertical =
        vertical.map(
            up ->
                up.size() == first.size()
                    ? up
                    : new GroundMotion(
                        first.timeStep(), Arrays.copyOf(up.acceleration(), first.size())));
  }

  /** A recording of horizontal components. */
  public Recording(String name, List<GroundMotion> components) {
    this(name, components, Optional.empty());
  }

  /** A recording of one component. */
  public Recording(String name, GroundMotion motion) {
    this(name, List.of(motion));
  }

  /** A pair of components with one time step, the shorter padded with zeros. */
  public static Recording pair(Recording alongX, Recording alongY) {
    GroundMotion x = alongX.first();
    GroundMotion y = alongY.first();
    if (!x.hasStepOf(y)) {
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
            .toList(),
        alongX.vertical.or(alongY::vertical));
  }

  /** The horizontal components, and then any vertical one. */
  public List<GroundMotion> all() {
    return Stream.concat(components.stream(), vertical.stream()).toList();
  }

  /** The same change to every component. */
  public Recording changed(UnaryOperator<GroundMotion> change) {
    return new Recording(name, components.stream().map(change).toList(), vertical.map(change));
  }

  /** The components along x and y, when the first lies at an angle from x. */
  public Recording turned(double angle) {
    double[] along = first().acceleration();
    double[] across =
        components.size() > 1 ? components.get(1).acceleration() : new double[along.length];
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    return new Recording(
        name,
        Stream.of(
                MathArrays.ebeSubtract(MathArrays.scale(cos, along), MathArrays.scale(sin, across)),
                MathArrays.ebeAdd(MathArrays.scale(sin, along), MathArrays.scale(cos, across)))
            .map(samples -> new GroundMotion(first().timeStep(), samples))
            .toList(),
        vertical);
  }

  /** So many samples, from one of them. */
  public Recording part(int from, int size) {
    return changed(
        motion ->
            new GroundMotion(
                motion.timeStep(), Arrays.copyOfRange(motion.acceleration(), from, from + size)));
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
