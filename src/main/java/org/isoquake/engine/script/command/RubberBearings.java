package org.isoquake.engine.script.command;

/** Reads elastomeric and lead-rubber bearings. */
final class RubberBearings {
  private RubberBearings() {}

  static void register(Vocabulary vocabulary) {}
}
