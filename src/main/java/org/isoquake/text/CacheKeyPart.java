package org.isoquake.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A part of a model as the keys of stored runs know it. Its words are a file format: to change one,
 * or their order, loses every stored run that has that part.
 */
public final class CacheKeyPart {
  private final String kind;
  private final List<Map.Entry<String, Object>> parts = new ArrayList<>();

  /** Something that runs are keyed on. */
  public interface Source {
    /** Everything about it that could change a result. */
    CacheKeyPart keyText();
  }

  public CacheKeyPart(String kind) {
    this.kind = kind;
  }

  /**
   * Adds a number, a text, bytes, a source, or a list or an optional of those. An empty one is left
   * out, so that stored runs stay valid when a kind gains an optional part.
   */
  public CacheKeyPart with(String name, Object value) {
    if (!value.equals(Optional.empty()) && !value.equals(List.of())) {
      parts.add(Map.entry(name, value));
    }
    return this;
  }

  public String kind() {
    return kind;
  }

  public List<Map.Entry<String, Object>> parts() {
    return parts;
  }
}
