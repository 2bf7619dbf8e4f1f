package org.isoquake.engine;

/** Java's Vector API, without which the built-in engine runs plain loops. */
public final class VectorApi {
  public static final String MODULE = "jdk.incubator.vector";

  private VectorApi() {}

  public static boolean present() {
    try {
      return Class.forName(MODULE + ".DoubleVector", false, VectorApi.class.getClassLoader())
          != null;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
