package org.isoquake.engine.script.command;

/** Reads sections and the beam-columns that integrate them. */
final class FibreElements {
  private FibreElements() {}

  static void register(Vocabulary vocabulary) {}
}
