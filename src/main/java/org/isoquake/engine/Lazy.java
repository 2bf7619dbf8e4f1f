package org.isoquake.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A result that is worked out once, when it is first needed. A second thread waits for the first,
 * and a model that failed fails again at no cost.
 */
public final class Lazy<T> {
  private final Supplier<T> work;
  private @Nullable T result;
  private @Nullable ModelException failure;

  public Lazy(Supplier<T> work) {
    this.work = work;
  }

  /** The result, or the failure again. */
  public synchronized T get() {
    if (failure != null) {
      throw failure;
    }
    try {
      if (result == null) {
        result = work.get();
      }
      return result;
    } catch (ModelException e) {
      failure = e;
      throw e;
    }
  }
}
