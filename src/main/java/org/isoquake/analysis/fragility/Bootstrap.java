package org.isoquake.analysis.fragility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One limit's curve, and that of each resample. All the limits of a population have the same
 * resamples.
 */
record Bootstrap(Optional<Curve> curve, String obstacle, List<Optional<Curve>> replicates) {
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
              any.envelope(fitted, Bootstrap::curve),
              any.obstacle,
              IntStream.range(0, any.replicates.size())
                  .mapToObj(
                      resample -> any.envelope(fitted, limit -> limit.replicates.get(resample)))
                  .toList()));
    }
    return all.stream().map(Bootstrap::fit).toList();
  }

  private Optional<Curve> envelope(
      List<Bootstrap> limits, Function<Bootstrap, Optional<Curve>> which) {
    return which
        .apply(this)
        .map(
            fitted ->
                Curve.envelope(
                    limits.stream().flatMap(limit -> which.apply(limit).stream()).toList()));
  }

  private Fit fit() {
    List<Curve> fitted = replicates.stream().flatMap(Optional::stream).toList();
    return new Fit(curve, obstacle, fitted, replicates.size() - fitted.size());
  }
}
