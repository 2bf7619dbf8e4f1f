package org.isoquake.setup;

/** The study's own building, its fixed-base twin, or a shear building without its tuned masses. */
public enum Variant {
  OWN,
  FIXED_BASE,
  BARE
}
