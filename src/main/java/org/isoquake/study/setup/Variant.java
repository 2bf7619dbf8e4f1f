package org.isoquake.study.setup;

/** The study's own building, or its fixed-base twin. */
public enum Variant {
  OWN,
  FIXED_BASE
}
