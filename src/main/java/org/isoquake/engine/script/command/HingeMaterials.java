package org.isoquake.engine.script.command;

/** Reads the deteriorating and pinching materials of plastic hinges. */
final class HingeMaterials {
  private HingeMaterials() {}

  static void register(Vocabulary vocabulary) {}
}
