package org.isoquake.motion.format;

import java.util.Optional;
import java.util.function.Consumer;
import org.isoquake.text.Words;

/**
 * What a file says of its unit or its step, in SI. What is in doubt gives way to the user's word.
 *
 * @param doubt empty if it is sure; otherwise a warning, or the refusal if there is no size
 */
record Stated(Optional<Double> size, String doubt) {
  static final Stated NOTHING = of(Optional.empty());

  static Stated of(Optional<Double> size) {
    return new Stated(size, "");
  }

  boolean said() {
    return !equals(NOTHING);
  }

  boolean sure() {
    return size.isPresent() && doubt.isEmpty();
  }

  boolean guessed() {
    return size.isPresent() && !doubt.isEmpty();
  }

  /** This, unless it says nothing, or guesses where the other is sure. */
  Stated or(Stated other) {
    return !said() || (guessed() && other.sure()) ? other : this;
  }

  /** The size to use, beside any that the user gave. One of the two has said something. */
  double beside(Optional<Double> given, String what, String unit, Consumer<String> warnings) {
    if (!sure() && given.isPresent()) {
      return given.get();
    }
    double statedSize = size.orElseThrow(() -> new RecordException(doubt));
    if (!sure()) {
      warnings.accept(doubt);
    } else if (given.filter(other -> Math.abs(statedSize / other - 1) > 1e-3).isPresent()) {
      warnings.accept(
          String.format(
              "the file states its own %s (%s %s), which is used instead of the one given.",
              what, Words.number(statedSize), unit));
    }
    return statedSize;
  }
}
