package org.isoquake.law;

import org.isoquake.quantity.Dimension;

/**
 * A laminated rubber bearing by its maker's geometry, after Kumar, Whittaker and Constantinou
 * (2014).
 *
 * @param diameter of the bonded rubber
 * @param hole the diameter of the core, or zero
 * @param layer the thickness of one layer of rubber
 */
public record LaminatedPad(
    double diameter,
    double hole,
    int layers,
    double layer,
    double shim,
    double cover,
    double shearModulus,
    double bulkModulus) {
  /** Past cavitation: the rate of softening in 1/m, the most damage, and the rate of damage. */
  public static final double SOFTENING = 20;

  public static final double MOST_DAMAGE = 0.75;
  public static final double DAMAGE_RATE = 1;

  // The terms of (4/π) ∫ √(1 - x²) dx. These few give it to 1e-7 while a fifth of the area is left.
  private static final double[] LOST_AREA = new double[12];

  static {
    double binomial = 1;
    for (int n = 0; n < LOST_AREA.length; n++) {
      LOST_AREA[n] = 4 / Math.PI * binomial / (2 * n + 1);
      binomial *= (n - 0.5) / (n + 1);
    }
  }

  /** One with this core and these stiffnesses, for an element that takes only geometry. */
  static LaminatedPad around(Elastomer.Core core, double shearStiffness, double verticalStiffness) {
    int layers = 1000;
    double rubber = core.height() - core.steel();
    LaminatedPad trial =
        new LaminatedPad(
            5 * core.diameter(),
            core.diameter(),
            layers,
            rubber / layers,
            core.steel() / (layers - 1),
            0,
            1,
            Double.POSITIVE_INFINITY);
    double shear = shearStiffness * rubber / trial.area();
    double bulk =
        4
            / 3.0
            / (trial.area() / (verticalStiffness * rubber)
                - 1 / (shear * trial.compressionModulus()));
    return new LaminatedPad(
        trial.diameter, trial.hole, layers, trial.layer, trial.shim, 0, shear, bulk);
  }

  /** The thickness of all its rubber. */
  public double rubber() {
    return layers * layer;
  }

  public double area() {
    return Math.PI / 4 * (Math.pow(diameter + cover, 2) - hole * hole);
  }

  public double inertia() {
    return Math.PI / 64 * (Math.pow(diameter + cover, 4) - Math.pow(hole, 4));
  }

  public double compressionModulus() {
    double shape = (diameter * diameter - hole * hole) / (4 * diameter * layer);
    return compressionModulus(shearModulus, bulkModulus, shape, diameter, hole);
  }

  /** That of a circular or annular layer with a shape factor. */
  public static double compressionModulus(
      double shearModulus, double bulkModulus, double shape, double diameter, double hole) {
    double r = diameter / hole;
    double ring =
        hole == 0 ? 1 : (r * r + 1) / ((r - 1) * (r - 1)) + (1 + r) / ((1 - r) * StrictMath.log(r));
    return 1 / (1 / (6 * shearModulus * shape * shape * ring) + 4 / (3 * bulkModulus));
  }

  /** Under no load. */
  public double shearStiffness() {
    return shearModulus * area() / rubber();
  }

  /** Upright. */
  public double verticalStiffness() {
    return area() * compressionModulus() / rubber();
  }

  /** Upright. */
  public double bucklingLoad() {
    return Math.PI
        / rubber()
        * Math.sqrt(compressionModulus() * inertia() * shearModulus * area() / 3);
  }

  /**
   * The fraction of the buckling load that is left at a displacement: that of the area where its
   * ends overlap, or a fifth.
   */
  public double overlap(double displacement) {
    // (2/π)(acos x - x √(1 - x²)) by its series, since acos would cost more than the rest of a
    // step.
    double x = Math.min(1, displacement / diameter);
    double lost = 0;
    for (int n = LOST_AREA.length - 1; n >= 0; n--) {
      lost = lost * (x * x) + LOST_AREA[n];
    }
    return Math.max(0.2, 1 - x * lost);
  }

  /** c in the share 1 / (1 + c u²) of the vertical stiffness that is left at a displacement u. */
  public double sway() {
    return 3 * area() / (Math.PI * Math.PI * inertia());
  }

  /** The tension at which it cavitates. */
  public double cavitation() {
    return 3 * shearModulus * area();
  }

  DataSheet addTo(DataSheet sheet) {
    return sheet
        .with("Diameter", diameter, Dimension.LENGTH)
        .with("Diameter of the central hole or core", hole, Dimension.LENGTH)
        .with("Number of rubber layers", layers, Dimension.NONE)
        .with("Thickness of a rubber layer", layer, Dimension.LENGTH)
        .with("Total rubber thickness", rubber(), Dimension.LENGTH)
        .with("Thickness of a shim", shim, Dimension.LENGTH)
        .with("Cover rubber", cover, Dimension.LENGTH)
        .with("Shear modulus", shearModulus, Dimension.STRESS)
        .with("Bulk modulus", bulkModulus, Dimension.STRESS)
        .with("Buckling load at zero displacement", bucklingLoad(), Dimension.FORCE);
  }

  LaminatedPad stiffer(double factor) {
    return new LaminatedPad(
        diameter, hole, layers, layer, shim, cover, factor * shearModulus, bulkModulus);
  }
}
