package org.isoquake.input;

import java.util.function.BiFunction;
import java.util.function.Function;

/** One choice of a key such as {@code type}: its word, its further keys, and their reader. */
public record Kind<T>(String word, Keys keys, Function<Section, T> reader) {
  /** This kind with more keys, which {@code then} reads. */
  public <U> Kind<U> and(Keys more, BiFunction<Section, T, U> then) {
    return new Kind<>(
        word, new Keys(keys, more), section -> then.apply(section, reader.apply(section)));
  }
}
