package org.isoquake.law;

import java.util.List;
import java.util.Optional;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.UnitWriter;

/**
 * The law of one isolation bearing. A law is a public record in one file, which gives its springs
 * for a shear model, its state for a frame, its OpenSees element and its description.
 */
public interface BearingLaw {
  /** The springs of so many bearings in a shear model, under a constant weight on them all. */
  List<Spring> springs(int count, double weight);

  /**
   * A new state for a frame, where the law acts in two directions under an axial force that varies.
   */
  LawState bearingState(double gravityLoad);

  /** Writes the OpenSees element that gives this law in a frame. */
  void writeBearing(BearingSite site);

  /**
   * The tags of the OpenSees elements whose forces add up to those of the bearing with this tag.
   */
  default List<Integer> elements(int tag) {
    return List.of(tag);
  }

  /** With its properties at an upper or a lower bound. */
  BearingLaw times(Factors by);

  /** Its name and main properties, for a report. */
  default String describe(UnitWriter units) {
    Spring spring = Spring.equivalent(springs(1, 0));
    String stiffness = units.write(spring.postYieldStiffness(), Dimension.STIFFNESS);
    return spring.yields()
        ? "Kd "
            + stiffness
            + ", Qd "
            + units.write(spring.characteristicStrength(), Dimension.FORCE)
        : "Linear, " + stiffness;
  }

  /** The name of its law, and all the properties of one bearing. */
  default DataSheet bearingSheet() {
    Spring spring = Spring.equivalent(springs(1, 0));
    return DataSheet.of(spring.yields() ? "Bilinear elastomeric" : "Linear", spring);
  }

  /** Whether all its springs are linear or bilinear. */
  default boolean bilinear() {
    return false;
  }

  /** Whether it slides, and so lifts where another would pull. */
  default boolean slides() {
    return false;
  }

  /** Whether it can resist a rotation. */
  default boolean carriesMoment() {
    return true;
  }

  /** Whether it has a lead core that heats. */
  default boolean heats() {
    return false;
  }

  /** The displacement capacity that follows from its geometry. */
  default double capacity() {
    return Double.POSITIVE_INFINITY;
  }

  /** Its laminated rubber, with which it can buckle and cavitate. */
  default Optional<LaminatedPad> pad() {
    return Optional.empty();
  }

  /** The fraction of the P-Delta moment that its element gives to its second node. */
  default double upperMomentFraction() {
    return 0.5;
  }

  /**
   * The law of half of it, if a frame needs two halves, one inverted, to send half of the P-Delta
   * moment up.
   */
  default Optional<BearingLaw> half() {
    return Optional.empty();
  }

  /**
   * Whether its OpenSees element exists only in three dimensions, and only in upstream OpenSees.
   */
  default boolean needsSpatialElement() {
    return false;
  }

  /** Whether its OpenSees element departs a little from the law. */
  default boolean departsOnOpenSees() {
    return false;
  }

  /** Why OpenSees is no reference for this law, if it is not. */
  default Optional<String> openSeesDefect() {
    return Optional.empty();
  }
}
