package org.isoquake.engine.script.element.rubber;

import org.isoquake.law.LaminatedPad;

/**
 * The geometry and moduli of a circular laminated bearing, with the properties that Kumar,
 * Whittaker and Constantinou (2014) derive from them.
 *
 * @param hole the diameter of the lead core or of the central hole
 * @param layer the thickness of one layer of rubber
 * @param plugged whether lead fills the hole, so that the rubber cannot bulge into it
 */
public record RubberLayers(
    double shearModulus,
    double bulkModulus,
    double hole,
    double diameter,
    double shim,
    double layer,
    double layers,
    double cover,
    boolean plugged) {
  /** The value of π in these elements of OpenSees. */
  static final double ROUNDED_PI = 3.14159;

  /** Whether its moduli and dimensions could be those of a bearing. */
  public boolean possible() {
    return shearModulus > 0
        && bulkModulus > 0
        && layer > 0
        && layers > 0
        && hole >= 0
        && diameter > hole;
  }

  double rubber() {
    return layers * layer;
  }

  double steel() {
    return (layers - 1) * shim;
  }

  double area() {
    return ROUNDED_PI / 4 * (Math.pow(diameter + cover, 2) - hole * hole);
  }

  double inertia() {
    return ROUNDED_PI / 64 * (Math.pow(diameter + cover, 4) - Math.pow(hole, 4));
  }

  double compressionModulus() {
    double shape = (diameter - hole) / (4 * layer) * (plugged ? 1 + hole / diameter : 1);
    return LaminatedPad.compressionModulus(shearModulus, bulkModulus, shape, diameter, hole);
  }

  double shearStiffness() {
    return shearModulus * area() / rubber();
  }

  double verticalStiffness() {
    return compressionModulus() * area() / rubber();
  }

  double bendingStiffness() {
    return compressionModulus() / 3 * inertia() / rubber();
  }

  double torsionalStiffness() {
    return 2 * shearModulus * inertia() / rubber();
  }

  /** The compression at which it buckles when upright, by Haringx's theory. */
  double bucklingLoad() {
    return ROUNDED_PI * Math.sqrt(bendingStiffness() * shearStiffness());
  }

  /** The tension at which the virgin rubber cavitates. */
  double cavitationForce() {
    return 3 * shearModulus * area();
  }
}
