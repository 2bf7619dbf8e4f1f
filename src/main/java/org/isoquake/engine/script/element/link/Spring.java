package org.isoquake.engine.script.element.link;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.engine.script.element.member.Gauge;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.law.uniaxial.UniaxialState;

/** A uniaxial material that acts through one movement of the nodes. */
final class Spring extends Part {
  final UniaxialState state;
  private final double[] weights;
  private final double area;
  private final double perLength;
  private final boolean linear;
  private final Responses responses;
  private double deformation;

  /** The responses of the element that a spring belongs to. */
  interface Responses {
    Optional<Supplier<double[]>> find(Spring asked, List<String> words);
  }

  /** The area and the length are 1 if the law relates force to deformation. */
  Spring(Ends ends, Gauge gauge, UniaxialLaw law, double area, double length, Responses responses) {
    super(Gauge.freedoms(ends, List.of(gauge)));
    weights = gauge.on(freedoms);
    state = law.atRest();
    linear = law.linear();
    this.area = area;
    perLength = 1 / length;
    this.responses = responses;
  }

  double deformation() {
    return deformation;
  }

  double basicForce() {
    return area * state.stress;
  }

  @Override
  public double update(double[] displacements, double[] velocities, Step step) {
    double movement = 0;
    double rate = 0;
    for (int i = 0; i < weights.length; i++) {
      movement += weights[i] * displacements[i];
      rate += weights[i] * velocities[i];
    }
    deformation = movement;
    state.follow(movement * perLength, rate * perLength, step.dt());
    double basicForce = basicForce();
    for (int i = 0; i < weights.length; i++) {
      force[i] = basicForce * weights[i];
    }
    return 0;
  }

  @Override
  public void stiffness(double[] matrix) {
    fill(state.tangent, matrix);
  }

  @Override
  public void iterationStiffness(double[] matrix) {
    fill(state.iterationTangent(), matrix);
  }

  @Override
  public void initialStiffness(double[] matrix) {
    fill(state.initialTangent(), matrix);
  }

  @Override
  public void damping(double[] matrix) {
    fill(state.damping, matrix);
  }

  private void fill(double modulus, double[] matrix) {
    Arrays.fill(matrix, 0, weights.length * weights.length, 0);
    Gauge.couple(modulus * area * perLength, weights, weights, matrix);
  }

  @Override
  public void commit() {
    state.commit();
  }

  @Override
  public boolean linear() {
    return linear;
  }

  @Override
  public Optional<Supplier<double[]>> response(List<String> words) {
    return responses.find(this, words);
  }

  /** What a recorder of the material would write. */
  Optional<Supplier<double[]>> materialResponse(List<String> words) {
    return materialResponse(words, state, () -> deformation * perLength);
  }

  static Optional<Supplier<double[]>> materialResponse(
      List<String> words, UniaxialState state, DoubleSupplier strain) {
    return switch (String.join(" ", words)) {
      case "stress" -> Optional.of(() -> new double[] {state.stress});
      case "strain" -> Optional.of(() -> new double[] {strain.getAsDouble()});
      case "stressStrain", "stressANDstrain" ->
          Optional.of(() -> new double[] {state.stress, strain.getAsDouble()});
      default -> Optional.empty();
    };
  }
}
