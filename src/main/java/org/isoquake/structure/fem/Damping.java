package org.isoquake.structure.fem;

import java.util.List;
import java.util.Optional;

/**
 * The viscous damping of a model. Bearings and struts take none, since their laws give their own.
 */
public sealed interface Damping {
  /** Rayleigh damping, by its factors on the masses and on the members' committed stiffness. */
  record Rayleigh(double onMass, double onStiffness) implements Damping {
    public static final Rayleigh NONE = new Rayleigh(0, 0);
  }

  /**
   * Damping in proportion to the members' committed stiffness, with a given ratio at a first period
   * under gravity.
   *
   * @param reference the model that has that period, if it is another one
   */
  record AtFirstPeriod(double ratio, Optional<FiniteElementModel> reference) implements Damping {}

  /**
   * Rayleigh damping whose factors differ from part to part. Each element has its own factors.
   *
   * @param onNodeMasses the factor on the mass of each node
   */
  record ByPart(List<Double> onNodeMasses, OfModes ofModes) implements Damping {}

  /**
   * Further damping of the lowest modes.
   *
   * @param ratios of critical damping, from the first mode
   * @param underGravity whether the modes are those of the loaded model
   */
  record OfModes(List<Double> ratios, boolean underGravity) {}
}
