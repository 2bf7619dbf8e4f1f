package org.isoquake.structure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;

/** A building that can be excited by a ground motion. Two that are equal respond alike. */
public sealed interface Building permits ShearBuilding, Frame, UserBuilding, UserProgram {
  /** Standard gravity, in m/s2. */
  double GRAVITY = 9.80665;

  /** What a time history of this building measures, in the order of an outcome's values. */
  List<Demand> demands();

  /** Those of a kind that is measured only when it is asked for. */
  default List<Demand> further(ResponseKind kind) {
    return List.of();
  }

  /** With each of its bearings changed, if they are its own to change. */
  default Building withBearings(UnaryOperator<Bearing> change) {
    return this;
  }

  /**
   * With every floor's mass moved by these fractions of the plan's lengths, if it has a plan in
   * which mass can be moved.
   */
  default Optional<Building> withShiftedMass(double alongX, double alongY) {
    return Optional.empty();
  }

  /** Whether an eccentricity is so large that a node has no positive mass. */
  default boolean lacksMassAtANode() {
    return false;
  }

  /** The angle from x to the first component of its excitation, anticlockwise in plan. */
  default double turn() {
    return 0;
  }

  /** In how many horizontal directions it moves. */
  default int directions() {
    return 1;
  }

  /** The clearance to the moat wall of its lowest isolation layer, if it has one. */
  default Optional<Double> moatGap() {
    return Optional.empty();
  }

  /**
   * For each displacement of bearings that have a range of this kind, the smallest of their ranges.
   */
  default Map<Demand, Double> ranges(BearingRange kind) {
    return Map.of();
  }

  /** Whether it has an isolation layer. */
  boolean isolated();

  /** The same building without its isolation levels and their masses. */
  Building fixedBase();

  /** The user's files, if it is a user's script. */
  default Optional<UserScript> userScript() {
    return Optional.empty();
  }

  /** What its scripts for OpenSees are written in. */
  default Language language() {
    return userScript().map(UserScript::language).orElse(Language.TCL);
  }
}
