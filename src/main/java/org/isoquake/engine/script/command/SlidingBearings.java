package org.isoquake.engine.script.command;

/** Reads friction models and sliding bearings. */
final class SlidingBearings {
  private SlidingBearings() {}

  static void register(Vocabulary vocabulary) {}
}
