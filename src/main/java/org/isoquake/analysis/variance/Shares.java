package org.isoquake.analysis.variance;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.CrossedBootstrap;
import org.isoquake.probability.Estimate;

/**
 * The shares of the variance of the logarithm of one response at one intensity level. Those of the
 * records, the structure and the interaction add up to 1. Those of the variables and the
 * unexplained rest add up to that of the structure.
 *
 * @param variables in the order of the random space; unknown if the buildings are too few
 * @param obstacle why every share is unknown, if it is
 */
public record Shares(
    Estimate records,
    Estimate structure,
    Estimate interaction,
    Estimate unexplained,
    List<Estimate> variables,
    Optional<Obstacle> obstacle) {
  /** Why a variance is not split. */
  public enum Obstacle {
    /** One record shows no record-to-record variability. */
    ONE_RECORD,
    /** Too many runs collapsed or gave no result for the others to stand for the sample. */
    INCOMPLETE,
    /** The response is zero or negative in some run. */
    NO_LOGARITHM,
    /** The response is the same in every run. */
    CONSTANT
  }

  /** No shares, for a space of so many variables. */
  public static Shares none(Obstacle obstacle, int variables) {
    return of(Collections.nCopies(4 + variables, Estimate.of(Double.NaN)), Optional.of(obstacle));
  }

  /** The best of these splits, whose intervals include the error that the others show. */
  public static Shares of(Alternatives<Shares> splits) {
    List<Estimate> best = splits.best().all();
    return of(
        IntStream.range(0, best.size())
            .mapToObj(
                i ->
                    CrossedBootstrap.widened(
                        splits, Alternatives.Range.FRACTION, split -> split.all().get(i)))
            .toList(),
        splits.best().obstacle);
  }

  static Shares of(List<Estimate> all, Optional<Obstacle> obstacle) {
    return new Shares(
        all.get(0), all.get(1), all.get(2), all.get(3), all.subList(4, all.size()), obstacle);
  }

  /** The shares in the order of the components. */
  public List<Estimate> all() {
    return Stream.concat(
            Stream.of(records, structure, interaction, unexplained), variables.stream())
        .toList();
  }
}
