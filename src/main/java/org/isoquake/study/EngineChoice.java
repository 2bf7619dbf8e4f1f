package org.isoquake.study;

/** Which engine a study's time histories run on. */
public enum EngineChoice {
  /** The fastest that can do the model. */
  AUTO,
  /** Java's own, for shear buildings and frames. */
  BUILTIN,
  OPENSEES
}
