package org.isoquake.engine.script.command;

/** Reads trusses, zero-length springs and links. */
final class LinkElements {
  private LinkElements() {}

  static void register(Vocabulary vocabulary) {}
}
