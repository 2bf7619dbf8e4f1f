package org.isoquake.law;

import java.util.List;

/**
 * A force law along one direction: across a level of a shear building, or in a frame's damper or
 * moat wall. A law is a public record in one file, which gives its state for the built-in engines
 * and its commands for OpenSees.
 */
public interface Spring {
  /** The stiffness at rest. */
  double initialStiffness();

  /** The stiffness once it has yielded or begun to slide. */
  double postYieldStiffness();

  /** The force at which a wide loop crosses zero displacement. */
  double characteristicStrength();

  /** A new state, at rest. */
  LawState springState();

  /** Writes the OpenSees commands that give this law. */
  void writeSpring(SpringSite site);

  /** The name of its law, and all its properties. */
  default DataSheet springSheet() {
    return DataSheet.of(yields() ? "Bilinear" : "Linear", this);
  }

  /** Whether the three numbers above are the whole law, so that the fastest solvers can take it. */
  default boolean bilinear() {
    return false;
  }

  /**
   * Linear and bilinear springs that are exactly this law as long as its displacement stays below
   * {@link #bilinearRange}.
   */
  default List<Spring> asBilinear() {
    return List.of(this);
  }

  /** Zero unless {@link #asBilinear} gives other springs. */
  default double bilinearRange() {
    return 0;
  }

  /** Whether it softens from its initial stiffness. */
  default boolean yields() {
    return initialStiffness() != postYieldStiffness();
  }

  /** The degrees of freedom of a node that its OpenSees element needs: 1, 3 or 6. */
  default int openSeesFreedoms() {
    return 1;
  }

  /** One linear or bilinear spring with the asymptotes of some that act side by side. */
  static Spring equivalent(List<Spring> springs) {
    double initial = springs.stream().mapToDouble(Spring::initialStiffness).sum();
    double postYield = springs.stream().mapToDouble(Spring::postYieldStiffness).sum();
    double strength = springs.stream().mapToDouble(Spring::characteristicStrength).sum();
    // Plain rubber has a trace of strength, for the sake of its law.
    return strength > 1e-6 * postYield
        ? new BilinearLaw(initial, postYield, strength)
        : new LinearLaw(initial);
  }
}
