package org.isoquake.study.file;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.isoquake.quantity.Dimension;
import org.isoquake.text.Words;

/** A mapping with fixed keys. A key that no reader has asked for is an error. */
public final class Section {
  private final Entry entry;
  private final Map<String, Entry> given;
  private final Set<String> asked = new LinkedHashSet<>();
  private final Set<String> lacking = new LinkedHashSet<>();
  private boolean excused;

  Section(Entry entry, Map<String, Entry> given, boolean excused) {
    this.entry = entry;
    this.given = given;
    this.excused = excused;
  }

  /** The mapping as a whole, for a problem that belongs to no one key. */
  public Entry entry() {
    return entry;
  }

  /** The value of a key that must be there. */
  public Entry required(String key) {
    return optional(key)
        .orElseGet(
            () -> {
              lacking.add(key);
              return entry.absent(key);
            });
  }

  /** The value of a key that may be left out. */
  public Optional<Entry> optional(String key) {
    asked.add(key);
    return Optional.ofNullable(given.get(key));
  }

  /** A quantity that may depend on the variables, or its default in SI. */
  public Formula formula(String key, Dimension dimension, Bound bound, double otherwise) {
    return optional(key)
        .map(value -> value.formula(dimension, bound))
        .orElse(Formula.of(otherwise));
  }

  /** The mapping under a key, or an empty one. */
  public Section subsection(String key) {
    return optional(key).orElseGet(() -> entry.absent(key)).section();
  }

  /** Reads the mapping with the reader that its {@code key} names, such as a bearing's type. */
  public <T> Optional<T> byKind(String key, Map<String, Function<Section, T>> readers) {
    Optional<T> read =
        required(key).choice(readers.keySet()).map(readers::get).map(reader -> reader.apply(this));
    if (read.isEmpty()) {
      // Without the kind, the other keys cannot be judged.
      given.keySet().stream()
          .filter(other -> given.containsKey(key) || !Words.resembles(other, key))
          .forEach(asked::add);
    }
    return read;
  }

  /** Whether every key is known and none that is required is lacking. */
  public boolean complete() {
    return excused || (lacking.isEmpty() && asked.containsAll(given.keySet()));
  }

  String path() {
    return entry.path();
  }

  Set<String> asked() {
    return asked;
  }

  void reportKeys() {
    if (excused) {
      return;
    }
    excused = true;
    given.forEach(
        (key, value) -> {
          if (!asked.contains(key)) {
            Optional<String> nearest = Words.nearest(key, asked);
            boolean close = nearest.filter(other -> Words.resembles(key, other)).isPresent();
            if (close) {
              lacking.remove(nearest.get());
            }
            value.keyProblem(
                "'"
                    + Words.excerpt(key)
                    + "' is not a key of "
                    + entry.name()
                    + ". "
                    + (nearest.isEmpty()
                        ? "It takes none."
                        : close
                            ? "Did you mean '" + nearest.get() + "'?"
                            : value.home().map(home -> "It belongs under " + home + ". ").orElse("")
                                + "The nearest is '"
                                + nearest.get()
                                + "', of: "
                                + String.join(", ", asked)
                                + "."));
          }
        });
    lacking.forEach(
        key -> entry.keyProblem(Words.capitalised(entry.name()) + " lacks '" + key + "'. Add it."));
  }
}
