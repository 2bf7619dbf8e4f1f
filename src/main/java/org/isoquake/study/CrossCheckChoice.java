package org.isoquake.study;

/** How much of the built-in engine's work is repeated on OpenSees. */
public enum CrossCheckChoice {
  /** As much as takes at most a fifth of the command's time, which may be a part of one record. */
  AUTO,
  /** The most severe runs, whole, however long they take. */
  FULL,
  NONE
}
