package org.isoquake.engine.fem;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.isoquake.engine.ModelException;
import org.isoquake.structure.Frame;
import org.jspecify.annotations.Nullable;

/**
 * What has been worked out for the frames that were met last. A second thread that asks waits for
 * the first, and a frame that failed fails again at no cost.
 */
final class PreparationCache<T> {
  private final Function<Frame, T> work;
  private final ToLongFunction<Frame> bytes;
  private final long room;
  private final Map<Frame, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
  private long used;

  /** Keeps results of so many bytes each, within {@code room}, and always the last. */
  PreparationCache(Function<Frame, T> work, ToLongFunction<Frame> bytes, long room) {
    this.work = work;
    this.bytes = bytes;
    this.room = room;
  }

  T of(Frame frame) {
    return slot(frame).get(frame);
  }

  private synchronized Slot slot(Frame frame) {
    Slot slot = slots.get(frame);
    if (slot == null) {
      used += bytes.applyAsLong(frame);
      while (used > room && !slots.isEmpty()) {
        Frame oldest = slots.keySet().iterator().next();
        slots.remove(oldest);
        used -= bytes.applyAsLong(oldest);
      }
      slot = new Slot();
      slots.put(frame, slot);
    }
    return slot;
  }

  private final class Slot {
    private @Nullable T result;
    private @Nullable ModelException failure;

    synchronized T get(Frame frame) {
      if (failure != null) {
        throw failure;
      }
      try {
        if (result == null) {
          result = work.apply(frame);
        }
        return result;
      } catch (ModelException e) {
        failure = e;
        throw e;
      }
    }
  }
}
