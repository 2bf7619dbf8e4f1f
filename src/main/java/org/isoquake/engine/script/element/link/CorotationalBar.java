package org.isoquake.engine.script.element.link;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.engine.script.element.member.Gauge;
import org.isoquake.law.uniaxial.UniaxialState;

/** A bar whose force follows its chord. Its strain is the elongation over the undeformed length. */
final class CorotationalBar extends Part {
  private final Truss truss;
  private final UniaxialState state;
  private final int count;
  private final double length;
  private final double[] initialChord;
  private final double[] initialDirection;
  private final double[] direction;
  private double chord;
  private double elongation;

  CorotationalBar(Truss truss) {
    super(translations(truss.ends()));
    this.truss = truss;
    state = truss.law().atRest();
    count = freedoms.length / 2;
    length = truss.ends().chord().length();
    initialChord = Gauge.translation(0, truss.ends().chord()).on(Arrays.copyOf(freedoms, count));
    initialDirection = DoubleStream.of(initialChord).map(part -> part / length).toArray();
    direction = initialDirection.clone();
    chord = length;
  }

  /** Leaves out an axis on which the chord can never have a projection. */
  private static int[] translations(Ends ends) {
    double[] projections = Gauge.translation(0, ends.chord()).on(new int[] {0, 1, 2});
    return IntStream.of(0, 1, 2, 6, 7, 8)
        .filter(freedom -> freedom % 6 < ends.dimensions())
        .filter(i -> projections[i % 6] != 0 || !ends.held(i % 6) || !ends.held(i % 6 + 6))
        .toArray();
  }

  @Override
  public double update(double[] displacements, double[] velocities, Step step) {
    double growth = 0;
    double growthRate = 0;
    for (int i = 0; i < count; i++) {
      double drift = displacements[count + i] - displacements[i];
      direction[i] = initialChord[i] + drift;
      growth += drift * (initialChord[i] + direction[i]);
      growthRate += direction[i] * (velocities[count + i] - velocities[i]);
    }
    chord = Math.sqrt(length * length + growth);
    elongation = growth / (chord + length);
    double perChord = 1 / chord;
    state.follow(elongation / length, growthRate * perChord / length, step.dt());
    for (int i = 0; i < count; i++) {
      direction[i] *= perChord;
      force[count + i] = tension() * direction[i];
      force[i] = -force[count + i];
    }
    return 0;
  }

  private double tension() {
    return truss.area() * state.stress;
  }

  @Override
  public void stiffness(double[] matrix) {
    fill(state.tangent, tension() / chord, direction, matrix);
  }

  @Override
  public void initialStiffness(double[] matrix) {
    fill(state.initialTangent(), 0, initialDirection, matrix);
  }

  @Override
  public void damping(double[] matrix) {
    fill(state.damping, 0, direction, matrix);
  }

  private void fill(double modulus, double transverse, double[] axis, double[] matrix) {
    double axial = modulus * truss.area() / length;
    int size = 2 * count;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        double entry = (axial - transverse) * axis[i] * axis[j] + (i == j ? transverse : 0);
        matrix[i * size + j] = entry;
        matrix[i * size + j + count] = -entry;
        matrix[(i + count) * size + j] = -entry;
        matrix[(i + count) * size + j + count] = entry;
      }
    }
  }

  @Override
  public void commit() {
    state.commit();
  }

  @Override
  public Optional<Supplier<double[]>> response(List<String> words) {
    return truss.response(words, state, () -> elongation);
  }
}
