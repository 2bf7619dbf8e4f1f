package org.isoquake.analysis.fragility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One limit's curve, and that of each resample. All the limits of a population have the same
 * resamples.
 */
record Bootstrap(Optional<Curve> curve, String obstacle, List<Replicate> replicates) {
  /** The curves that one resample allows: a single one if it was {@code fitted}. */
  record Replicate(CurveRange range, boolean fitted) {}

  static Bootstrap none(String obstacle) {
    return new Bootstrap(Optional.empty(), obstacle, List.of());
  }

  /**
   * The fits of the responses of {@link Fragility#ratios}. Lognormal curves that are fitted apart
   * can cross, but exceeding any limit is never less likely than exceeding one. So that curve is
   * raised to the envelope of them all. It is unknown if one of them is, unless that limit {@code
   * neverGoverns}: it is never reached, and has no part in the fit.
   */
  static List<Fit> fits(List<String> limits, List<Bootstrap> separate, IntPredicate neverGoverns) {
    List<Bootstrap> all = new ArrayList<>(separate);
    int last = all.size() - 1;
    if (last > 1 && limits.get(last).equals(Fragility.ANY)) {
      Bootstrap any =
          IntStream.range(0, last)
              .filter(limit -> separate.get(limit).curve.isEmpty() && !neverGoverns.test(limit))
              .mapToObj(
                  limit ->
                      none("it includes the limit '" + limits.get(limit) + "', which has no curve"))
              .findFirst()
              .filter(unknown -> separate.get(last).curve.isPresent())
              .orElse(separate.get(last));
      List<Bootstrap> fitted = separate.stream().filter(limit -> limit.curve.isPresent()).toList();
      all.set(
          last,
          new Bootstrap(
              any.curve.map(
                  own ->
                      Curve.envelope(
                          fitted.stream().flatMap(limit -> limit.curve.stream()).toList())),
              any.obstacle,
              IntStream.range(0, any.replicates.size())
                  .mapToObj(resample -> envelope(fitted, resample))
                  .toList()));
    }
    return all.stream().map(Bootstrap::fit).toList();
  }

  private static Replicate envelope(List<Bootstrap> limits, int resample) {
    List<Replicate> parts = limits.stream().map(limit -> limit.replicates.get(resample)).toList();
    return new Replicate(
        CurveRange.envelope(parts.stream().map(Replicate::range).toList()),
        parts.stream().allMatch(Replicate::fitted));
  }

  private Fit fit() {
    return new Fit(
        curve,
        obstacle,
        replicates.stream()
            .filter(Replicate::fitted)
            .map(replicate -> replicate.range.weakest())
            .toList(),
        replicates.stream().filter(replicate -> !replicate.fitted).map(Replicate::range).toList(),
        List.of());
  }
}
