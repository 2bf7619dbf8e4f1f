package org.isoquake.structure;

import java.util.List;
import java.util.Optional;

/** A floor of a frame, and the columns or the bearings under it. */
public sealed interface FrameLevel {
  /** Its place in the study, from 1 at the bottom. A fixed-base twin keeps these numbers. */
  int number();

  Part part();

  /** Zero for an isolation layer. */
  double height();

  Floor floor();

  /**
   * Beams and their load.
   *
   * @param load per area, besides the members' own weight
   * @param eccentricityX how far the floor's mass is moved along x from where its weight acts
   */
  record Floor(
      ConcreteSection beams,
      ConcreteSection beamsY,
      double load,
      double eccentricityX,
      double eccentricityY) {}

  /** A storey. */
  record Storey(int number, Part part, double height, ConcreteSection columns, Floor floor)
      implements FrameLevel {}

  /** An isolation layer, with a bearing for each of the plan's columns. */
  record Isolation(int number, List<Support> bearings, Floor floor) implements FrameLevel {
    @Override
    public Part part() {
      return Part.ISOLATION;
    }

    @Override
    public double height() {
      return 0;
    }
  }

  /**
   * One bearing, without height.
   *
   * @param law linear, lead-rubber or a friction pendulum
   * @param diameter for its pressure
   * @param rubberThickness for its shear strain
   */
  record Support(
      Bearing law,
      double verticalStiffness,
      double rotationalStiffness,
      Optional<Double> diameter,
      Optional<Double> rubberThickness) {}
}
