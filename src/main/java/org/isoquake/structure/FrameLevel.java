package org.isoquake.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.law.LaminatedPad;
import org.isoquake.response.StoreyPosition;

/** A floor of a frame, and the columns or the bearings under it. */
public sealed interface FrameLevel {
  /** Its place in the study, from 1 at the bottom. A fixed-base counterpart keeps these numbers. */
  int number();

  StoreyPosition part();

  /** Zero for an isolation layer. */
  double height();

  Floor floor();

  Fittings fittings();

  FrameLevel with(Floor other);

  /** From the floor below to its own. */
  default double rise() {
    return height();
  }

  /** Whether any of its sections is of fibres. */
  default boolean yields() {
    return Stream.of(
            Stream.of(floor().beams(), floor().beamsY()),
            Stream.concat(fittings().columns().stream(), fittings().beams().stream())
                .map(Fittings.Member::section),
            this instanceof Storey storey
                ? Stream.of(storey.columns())
                : fittings().above().map(Fittings.Stub::section).stream())
        .flatMap(sections -> sections)
        .anyMatch(MemberSection::yields);
  }

  /**
   * Beams and their load.
   *
   * @param load per area, besides the members' own weight
   * @param eccentricityX how far the floor's mass is moved along x from where its weight acts
   */
  record Floor(
      MemberSection beams,
      MemberSection beamsY,
      double load,
      double eccentricityX,
      double eccentricityY) {
    Floor shifted(double alongX, double alongY) {
      return new Floor(beams, beamsY, load, eccentricityX + alongX, eccentricityY + alongY);
    }
  }

  /** A storey. */
  record Storey(
      int number,
      StoreyPosition part,
      double height,
      MemberSection columns,
      Floor floor,
      Fittings fittings)
      implements FrameLevel {
    /** A regular one. */
    public Storey(
        int number, StoreyPosition part, double height, MemberSection columns, Floor floor) {
      this(number, part, height, columns, floor, Fittings.NONE);
    }

    @Override
    public FrameLevel with(Floor other) {
      return new Storey(number, part, height, columns, other, fittings);
    }

    public MemberSection column(Plan.Crossing at) {
      return fittings.columns().stream()
          .filter(column -> column.from().equals(at))
          .map(Fittings.Member::section)
          .findFirst()
          .orElse(columns);
    }
  }

  /** An isolation layer, with a bearing for each of its plan's columns. */
  record Isolation(int number, List<Support> bearings, Floor floor, Fittings fittings)
      implements FrameLevel {
    /** A regular one. */
    public Isolation(int number, List<Support> bearings, Floor floor) {
      this(number, bearings, floor, Fittings.NONE);
    }

    @Override
    public FrameLevel with(Floor other) {
      return new Isolation(number, bearings, other, fittings);
    }

    /** That of its tallest bearing. */
    public double bearingHeight() {
      return bearings.stream().flatMap(support -> support.height.stream()).reduce(0.0, Math::max);
    }

    @Override
    public double rise() {
      return bearingHeight() + fittings.above().map(Fittings.Stub::height).orElse(0.0);
    }

    @Override
    public StoreyPosition part() {
      return StoreyPosition.ISOLATION;
    }

    @Override
    public double height() {
      return 0;
    }
  }

  /**
   * One bearing.
   *
   * @param diameter for its pressure
   * @param rubberThickness for its shear strain
   */
  record Support(
      Bearing bearing,
      double verticalStiffness,
      double rotationalStiffness,
      Optional<Double> diameter,
      Optional<Double> rubberThickness,
      Optional<Double> height) {
    /** One without height. */
    public Support(
        Bearing bearing,
        double verticalStiffness,
        double rotationalStiffness,
        Optional<Double> diameter,
        Optional<Double> rubberThickness) {
      this(
          bearing,
          verticalStiffness,
          rotationalStiffness,
          diameter,
          rubberThickness,
          Optional.empty());
    }

    /** With another bearing, whose geometry, if it has one, gives its stiffness and its sizes. */
    public Support with(Bearing other) {
      Optional<LaminatedPad> pad = other.law().pad();
      return new Support(
          other,
          pad.map(LaminatedPad::verticalStiffness).orElse(verticalStiffness),
          rotationalStiffness,
          pad.map(LaminatedPad::diameter).or(() -> diameter),
          pad.map(LaminatedPad::rubber).or(() -> rubberThickness),
          height);
    }
  }
}
