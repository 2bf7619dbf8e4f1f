package org.isoquake.workflow.setup;

/**
 * The study's own building, its fixed-base counterpart, a shear building without its tuned masses,
 * or the building with its bearings at a bound.
 */
public enum Variant {
  OWN,
  FIXED_BASE,
  BARE,
  LOWER,
  UPPER
}
