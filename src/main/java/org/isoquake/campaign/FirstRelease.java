package org.isoquake.campaign;

/** What the first release stored in words of its own. Its stores are read as they are. */
final class FirstRelease {
  // It named OpenSees's scripts by a digest of their text. They are revision 1 of every kind.
  private static final String TEMPLATES = ", templates d36a08d63a84";
  private static final String REVISION = ", revision 1";

  private FirstRelease() {}

  /** An engine's identity as it is written now. */
  static String current(String identity) {
    return identity.replace(TEMPLATES, REVISION);
  }

  /** An engine's identity as that release wrote it, if it had that engine. */
  static String former(String identity) {
    return identity.endsWith(REVISION) ? identity.replace(REVISION, TEMPLATES) : identity;
  }
}
