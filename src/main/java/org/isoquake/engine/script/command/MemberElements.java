package org.isoquake.engine.script.command;

/** Reads elastic beam-columns and coordinate transformations. */
final class MemberElements {
  private MemberElements() {}

  static void register(Vocabulary vocabulary) {}
}
