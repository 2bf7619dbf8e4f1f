package org.isoquake.structure;

import java.util.List;
import java.util.Optional;

/** A floor of a frame, and the columns or the bearings under it. */
public sealed interface FrameLevel extends Written.Source {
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
      double eccentricityY)
      implements Written.Source {

    @Override
    public Written written() {
      return new Written("Floor")
          .with("beams", beams)
          .with("beamsY", beamsY)
          .with("load", load)
          .with("eccentricityX", eccentricityX)
          .with("eccentricityY", eccentricityY);
    }
  }

  /** A storey. */
  record Storey(int number, Part part, double height, ConcreteSection columns, Floor floor)
      implements FrameLevel {

    @Override
    public Written written() {
      return new Written("Storey")
          .with("number", number)
          .with("part", part.word())
          .with("height", height)
          .with("columns", columns)
          .with("floor", floor);
    }
  }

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

    @Override
    public Written written() {
      return new Written("Isolation")
          .with("number", number)
          .with("bearings", bearings)
          .with("floor", floor);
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
      Optional<Double> rubberThickness)
      implements Written.Source {

    @Override
    public Written written() {
      return new Written("Support")
          .with("law", law)
          .with("verticalStiffness", verticalStiffness)
          .with("rotationalStiffness", rotationalStiffness)
          .with("diameter", diameter)
          .with("rubberThickness", rubberThickness);
    }
  }
}
