package org.isoquake.engine.script.element.fibre;

import org.isoquake.law.uniaxial.UniaxialState;

/** An uncoupled force of a section. As in OpenSees, its law gets no strain rate. */
final class SpringStation extends Station {
  private final UniaxialState state;
  private final double[] row;
  private final double weight;
  private final double fullLoad;
  private double deformation;
  private double lastDeformation;
  private double onTangent;
  private double onInitial;
  private double loadFactor;
  private double flexibility;

  /** The deformation on the line at no basic force. */
  private double free;

  SpringStation(Section.Uncoupled own, Interpolation shape, double fullLoad) {
    super(own.law().linear());
    state = own.law().atRest();
    row = shape.row(own.resultant());
    weight = shape.weight();
    this.fullLoad = fullLoad;
  }

  @Override
  void deform(double[] deformations, double dt) {
    deformation = interpolate(deformations);
    state.follow(deformation, 0, dt);
  }

  @Override
  void addForces(double[] basicForces) {
    spread(state.stress, basicForces);
  }

  @Override
  void addStiffness(boolean initial, double[] matrix) {
    couple(initial ? state.initialTangent() : state.tangent, matrix);
  }

  @Override
  void linearise(double tangentShare, double initialShare, double factor) {
    onTangent = tangentShare;
    onInitial = initialShare;
    loadFactor = factor;
    flexibility = 1 / (onTangent * state.tangent + onInitial * state.initialTangent());
    free = deformation + flexibility * (loadFactor * fullLoad - state.stress);
  }

  @Override
  boolean carry(double[] basicForces, double dt) {
    double force = interpolate(basicForces);
    deformation = free + flexibility * force;
    state.follow(deformation, 0, dt);
    linearise(onTangent, onInitial, loadFactor);
    double left = force + loadFactor * fullLoad - state.stress;
    unbalance = Math.abs(weight * flexibility * left * left);
    return true;
  }

  @Override
  void addFlexibility(double[] matrix, double[] deformations) {
    couple(flexibility, matrix);
    spread(free, deformations);
  }

  private double interpolate(double[] basic) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += row[i] * basic[i];
    }
    return sum;
  }

  private void spread(double value, double[] basic) {
    for (int i = 0; i < row.length; i++) {
      basic[i] += weight * value * row[i];
    }
  }

  private void couple(double value, double[] matrix) {
    for (int i = 0; i < row.length; i++) {
      for (int j = 0; row[i] != 0 && j < row.length; j++) {
        matrix[i * row.length + j] += weight * value * row[i] * row[j];
      }
    }
  }

  @Override
  void commit() {
    state.commit();
    lastDeformation = deformation;
  }

  @Override
  void revert() {
    deformation = lastDeformation;
    state.follow(deformation, 0, 0);
  }

  @Override
  double[] forces() {
    return new double[] {state.stress};
  }

  @Override
  double[] deformations() {
    return new double[] {deformation};
  }
}
