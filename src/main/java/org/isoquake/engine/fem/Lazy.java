package org.isoquake.engine.fem;

import java.util.function.Supplier;
import org.isoquake.engine.ModelException;
import org.jspecify.annotations.Nullable;

/**
 * A result that is worked out once, when it is first needed. A second thread waits for the first,
 * and a model that failed fails again at no cost.
 */
final class Lazy<T> {
  private final Supplier<T> work;
  private @Nullable T result;
  private @Nullable ModelException failure;

  Lazy(Supplier<T> work) {
    this.work = work;
  }

  synchronized T get() {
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
