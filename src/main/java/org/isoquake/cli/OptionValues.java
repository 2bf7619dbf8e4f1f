package org.isoquake.cli;

import java.util.List;
import java.util.Optional;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.QuantityException;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the quantities and the words that options take. */
final class OptionValues {
  private OptionValues() {}

  /** The constant that a hyphenated word names. */
  static <E extends Enum<E>> E choice(String option, String word, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    return constants.stream()
        .filter(constant -> Words.hyphenated(constant).equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new StudyException(
                    option
                        + " cannot be '"
                        + Words.excerpt(word)
                        + "'. "
                        + Words.suggestion(
                            word, constants.stream().map(Words::hyphenated).toList())));
  }

  /** A value in SI, if it is given. The advice says what the option takes. */
  static Optional<Double> quantity(
      @Nullable String text, Dimension dimension, double least, double most, String advice) {
    if (text == null) {
      return Optional.empty();
    }
    String refusal = advice + ", and not '" + Words.excerpt(text) + "'.";
    try {
      Expression value = Expression.parse(text);
      if (value.dimension().equals(dimension)
          && value.constant() >= least
          && value.constant() <= most) {
        return Optional.of(value.constant());
      }
    } catch (QuantityException e) {
      throw new StudyException(refusal);
    }
    throw new StudyException(refusal);
  }
}
