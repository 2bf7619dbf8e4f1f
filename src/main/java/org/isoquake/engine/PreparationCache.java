package org.isoquake.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** What has been worked out for the models that were met last. */
public final class PreparationCache<K, T> {
  private final Function<K, T> work;
  private final ToLongFunction<K> bytes;
  private final long room;
  private final Map<K, Lazy<T>> slots = new LinkedHashMap<>(16, 0.75f, true);
  private long used;

  /** Keeps results of so many bytes each, within {@code room}, and always the last. */
  public PreparationCache(Function<K, T> work, ToLongFunction<K> bytes, long room) {
    this.work = work;
    this.bytes = bytes;
    this.room = room;
  }

  /** The result for a key, which is worked out if it is not kept. */
  public T of(K key) {
    return slot(key).get();
  }

  private synchronized Lazy<T> slot(K key) {
    Lazy<T> slot = slots.get(key);
    if (slot == null) {
      used += bytes.applyAsLong(key);
      while (used > room && !slots.isEmpty()) {
        K oldest = slots.keySet().iterator().next();
        slots.remove(oldest);
        used -= bytes.applyAsLong(oldest);
      }
      slot = new Lazy<>(() -> work.apply(key));
      slots.put(key, slot);
    }
    return slot;
  }
}
