package org.isoquake.engine.fem;

import org.isoquake.law.Material;

/** The fibres of one material in eight like sections. Their past lies in an array, from a place. */
sealed interface Fibres permits ConcreteFibres, SteelFibres, UniaxialFibres {
  /** So many of a bench's fibres, from the {@code first}. */
  static Fibres of(Material material, int first, int count) {
    if (material instanceof Material.Concrete concrete) {
      return new ConcreteFibres(concrete, first, count);
    }
    return material instanceof Material.Steel steel
        ? new SteelFibres(steel, first, count)
        : new UniaxialFibres((Material.Uniaxial) material, first, count);
  }

  /** How many numbers their past takes. */
  int size();

  /** Writes the past of fibres that were never strained. */
  void start(float[] state, int at);

  /**
   * Puts their stresses and slopes on the bench, for its strains.
   *
   * @return whether {@link #commit} would have anything to do
   */
  boolean strain(Lanes lanes, SectionWorkspace bench, float[] state, int at);

  /** Makes the last strains, which are on the bench again, their past. */
  void commit(Lanes lanes, SectionWorkspace bench, float[] state, int at);
}
