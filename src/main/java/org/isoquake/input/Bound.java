package org.isoquake.input;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;

/**
 * What values a number may take.
 *
 * @param usual a value above zero and outside this is taken for a mistake in its unit, and warned
 *     of
 * @param standIn what reading goes on with after a number outside it
 */
public record Bound(
    Function<Dimension, String> description, DoublePredicate test, double standIn, Interval usual) {
  public static final Bound ANY = of("a finite number", value -> true);
  public static final Bound POSITIVE = of("above zero", value -> value > 0);
  public static final Bound NOT_NEGATIVE = of("zero or more", value -> value >= 0);
  public static final Bound FRACTION =
      of("at least 0 and less than 1 (5% is 0.05)", value -> value >= 0 && value < 1);
  public static final Bound POSITIVE_FRACTION =
      of("above 0 and less than 1 (5% is 0.05)", value -> value > 0 && value < 1);

  private Bound(Function<Dimension, String> description, DoublePredicate test, double standIn) {
    this(description, test, standIn, new Interval(0, Double.POSITIVE_INFINITY));
  }

  /** The same, with the range in SI that real buildings have. */
  public Bound usually(double least, double most) {
    return new Bound(description, test, standIn, new Interval(least, most));
  }

  private static Bound of(String description, DoublePredicate test) {
    return new Bound(dimension -> description, test, 1);
  }

  /** From one value in SI to another, both included. */
  public static Bound between(double least, double most) {
    return new Bound(
        unit -> "from " + unit.write(least) + " to " + unit.write(most),
        value -> value >= least && value <= most,
        Math.max(least, 1));
  }

  public static Bound atLeast(double least) {
    return new Bound(unit -> "at least " + unit.write(least), value -> value >= least, 1);
  }

  public static Bound upTo(double most) {
    return new Bound(
        unit -> "above zero and at most " + unit.write(most),
        value -> value > 0 && value <= most,
        1);
  }

  /** What is wrong with a value, which {@code written} writes. */
  Optional<String> fault(
      String name, double value, Dimension dimension, DoubleFunction<String> written) {
    Bound broken = Double.isFinite(value) ? this : ANY;
    return Optional.of(value)
        .filter(number -> !(Double.isFinite(number) && test.test(number)))
        .map(
            number ->
                name
                    + " is "
                    + written.apply(number)
                    + ", and must be "
                    + broken.description.apply(dimension)
                    + ".");
  }
}
