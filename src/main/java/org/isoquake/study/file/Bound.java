package org.isoquake.study.file;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.isoquake.quantity.Dimension;

/** What values a number may take. */
public enum Bound {
  ANY("a finite number", value -> true),
  POSITIVE("above zero", value -> value > 0),
  NOT_NEGATIVE("zero or more", value -> value >= 0),
  /** A ratio such as a damping ratio; 5 for 5% is refused. */
  FRACTION("at least 0 and under 1 (5% is 0.05)", value -> value >= 0 && value < 1),
  POSITIVE_FRACTION("above 0 and under 1 (5% is 0.05)", value -> value > 0 && value < 1);

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final DoublePredicate test;

  Bound(String description, DoublePredicate test) {
    this.description = description;
    this.test = test;
  }

  Optional<String> fault(String name, double value, Dimension dimension) {
    return Double.isFinite(value) && test.test(value)
        ? Optional.empty()
        : Optional.of(
            name
                + " is "
                + dimension.write(value)
                + ", and must be "
                + (Double.isFinite(value) ? description : ANY.description)
                + ".");
  }
}
