package org.isoquake.engine.script.element;

import java.util.List;

/** The mechanics of one element. It is immutable, and several runs may use it at once. */
public interface Behaviour {
  /**
   * New states of its parts, unloaded and at rest. Their forces add up to the element's. An element
   * has several parts if that lets the solver treat most of it as linear.
   *
   * @param load the load at a load factor of 1
   */
  List<Part> parts(MemberLoad load);

  /** Whether OpenSees gives it Rayleigh damping, by the stiffness of its parts and by its mass. */
  boolean takesRayleigh();

  /** Whether it can carry a {@link MemberLoad}. */
  default boolean takesLoad() {
    return false;
  }

  /** The translational mass that it lumps at each of its nodes. */
  default double massAtEachEnd() {
    return 0;
  }

  /**
   * Whether OpenSees counts its mass times the ground acceleration in its recorded global forces,
   * and so in the reactions.
   */
  default boolean recordsGroundInertia() {
    return false;
  }
}
