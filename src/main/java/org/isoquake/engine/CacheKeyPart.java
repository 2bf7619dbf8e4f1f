package org.isoquake.engine;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A record as the keys of stored runs spell it: its kind, and its parts by name. */
public record CacheKeyPart(String kind, Map<String, Object> parts) {
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  public CacheKeyPart(String kind) {
    this(kind, new LinkedHashMap<>());
  }

  /** The names of a record's class and of its components, in their order. */
  public static CacheKeyPart of(Record value) {
    CacheKeyPart key = new CacheKeyPart(value.getClass().getSimpleName());
    try {
      for (RecordComponent component : COMPONENTS.get(value.getClass())) {
        key.with(component.getName(), component.getAccessor().invoke(value));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          value.getClass() + " must be public to be part of a key", e);
    }
    return key;
  }

  /**
   * Adds a part. An empty one is left out, so that stored runs stay valid when a record gains an
   * optional part.
   */
  public CacheKeyPart with(String name, Object value) {
    if (!value.equals(Optional.empty()) && !value.equals(List.of())) {
      parts.put(name, value);
    }
    return this;
  }

  /** The same parts under another kind. */
  public CacheKeyPart named(String other) {
    return new CacheKeyPart(other, parts);
  }

  /** With one part replaced by those that a rule gives for its value, in its place. */
  public CacheKeyPart replacing(String name, Function<Object, Map<String, Object>> rule) {
    CacheKeyPart key = new CacheKeyPart(kind);
    parts.forEach(
        (part, value) ->
            key.parts.putAll(part.equals(name) ? rule.apply(value) : Map.of(part, value)));
    return key;
  }
}
