package org.isoquake.cli;

import org.isoquake.engine.VectorApi;

/**
 * Loads Java's Vector API, which makes the built-in engine several times as fast. Asked for on the
 * command line, Java would announce it on every run. The jar's manifest allows this call.
 */
final class Vectors {
  private Vectors() {}

  /** Whether the module is there afterwards. */
  static boolean load() {
    try {
      if (!VectorApi.present()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, VectorApi.MODULE);
      }
      return VectorApi.present();
    } catch (ReflectiveOperationException notInThisJava) {
      return false;
    }
  }
}
