package org.isoquake.engine.script.command;

/** Reads the concrete materials. */
final class ConcreteMaterials {
  private ConcreteMaterials() {}

  static void register(Vocabulary vocabulary) {}
}
