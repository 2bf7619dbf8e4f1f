package org.isoquake.analysis.reliability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isoquake.analysis.kriging.PosteriorCovariance;
import org.isoquake.analysis.kriging.Prediction;
import org.isoquake.probability.StandardNormal;

/** What the Krigings of some responses, by their places, expect over a sample. */
final class SamplePrediction {
  /** A probability between its bounds, with its standard error from sampling. */
  record BoundedProbability(double value, double lower, double upper, double error) {}

  private final Map<Integer, ResponseKriging> fits;
  private final FailureSample sample;
  private final Map<Integer, List<Prediction>> predictions = new HashMap<>();

  SamplePrediction(Map<Integer, ResponseKriging> fits, FailureSample sample) {
    this.fits = fits;
    this.sample = sample;
    fits.forEach(
        (place, responseKriging) ->
            predictions.put(
                place,
                Arrays.stream(sample.points())
                    .parallel()
                    .map(responseKriging.fit()::predict)
                    .toList()));
  }

  BoundedProbability of(LimitState state) {
    double[] failing = failing(state, 0);
    double[] surviving = Arrays.stream(failing).map(probability -> 1 - probability).toArray();
    // The weights sum to 1 only on average, so a probability near 1 is measured by its complement.
    boolean likely = sample.sum(failing) > sample.sum(surviving);
    double rest = likely ? 1 - sample.sum(failing) - sample.sum(surviving) : 0;
    return new BoundedProbability(
        rest + sample.sum(failing),
        rest + sample.sum(failing(state, -1.96)),
        rest + sample.sum(failing(state, 1.96)),
        sample.error(likely ? surviving : failing));
  }

  boolean flat(LimitState state) {
    return IntStream.range(0, state.places().length)
        .anyMatch(limit -> fit(state.places()[limit]).flatShortOf(state.values()[limit]));
  }

  List<double[]> centres(List<LimitState> states) {
    return sample.centres(states.stream().map(state -> failing(state, 1.96)).toList());
  }

  /**
   * The points that would give the most information on the probabilities, among a draw of those
   * that may be on the wrong side.
   */
  List<double[]> mostInformative(
      List<LimitState> states, int count, int candidates, double reach, double negligible) {
    double[] unsure = new double[sample.points().length];
    Map<Integer, double[]> acquisitions = new TreeMap<>();
    for (LimitState state : states) {
      double size = Math.max(negligible, of(state).upper());
      for (int i = 0; i < unsure.length; i++) {
        int limit = nearest(state, i);
        // The probability of being on the wrong side, which falls as the U of Echard et al. rises.
        double wrong =
            StandardNormal.probability(-Math.abs(standardMargin(state, limit, i))) / size;
        unsure[i] += wrong;
        acquisitions
                .computeIfAbsent(state.places()[limit], place -> new double[unsure.length])[i] +=
            wrong;
      }
    }
    int[] drawn = sample.draw(unsure, Math.max(candidates, 4 * count));
    int[] places = Arrays.stream(drawn).distinct().toArray();
    double[][] points =
        Arrays.stream(places)
            .mapToObj(
                i ->
                    Arrays.stream(sample.points()[i])
                        .map(z -> Math.max(-reach, Math.min(reach, z)))
                        .toArray())
            .toArray(double[][]::new);
    PosteriorCovariance posterior = new PosteriorCovariance(places.length);
    acquisitions.forEach(
        (place, importance) -> {
          double[][] covariance = fit(place).fit().covariance(points);
          posterior.add(
              covariance,
              IntStream.range(0, places.length)
                  .mapToObj(
                      c -> {
                        double[] factors = new double[places.length];
                        long times = Arrays.stream(drawn).filter(i -> i == places[c]).count();
                        factors[c] =
                            covariance[c][c] > 0
                                ? Math.sqrt(
                                    times
                                        * importance[places[c]]
                                        / unsure[places[c]]
                                        / covariance[c][c])
                                : 0;
                        return factors;
                      })
                  .toList());
        });
    return IntStream.generate(posterior::takeBest)
        .limit(Math.max(0, Math.min(count, places.length)))
        .mapToObj(c -> points[c])
        .toList();
  }

  /**
   * The probability of failure at each point, from the nugget alone, with each response raised by
   * so many of its errors.
   */
  private double[] failing(LimitState state, double errors) {
    double[] probabilities = new double[sample.points().length];
    for (int limit = 0; limit < state.places().length; limit++) {
      for (int i = 0; i < probabilities.length; i++) {
        Prediction there = predicted(state, limit, i);
        double excess = there.mean() + errors * there.std() - threshold(state, limit);
        probabilities[i] =
            Math.max(
                probabilities[i],
                Math.abs(excess) < 8 * there.noise()
                    ? StandardNormal.probability(excess / there.noise())
                    : excess > 0 ? 1 : 0);
      }
    }
    return probabilities;
  }

  private int nearest(LimitState state, int point) {
    return IntStream.range(0, state.places().length)
        .boxed()
        .min(Comparator.comparingDouble(limit -> standardMargin(state, limit, point)))
        .orElseThrow();
  }

  private double standardMargin(LimitState state, int limit, int point) {
    Prediction there = predicted(state, limit, point);
    double margin = (threshold(state, limit) - there.mean()) / there.total();
    return Double.isNaN(margin) ? 30 : Math.max(-30, Math.min(30, margin));
  }

  private double threshold(LimitState state, int limit) {
    return fit(state.places()[limit]).threshold(state.values()[limit]);
  }

  private Prediction predicted(LimitState state, int limit, int point) {
    return Objects.requireNonNull(predictions.get(state.places()[limit])).get(point);
  }

  private ResponseKriging fit(int place) {
    return Objects.requireNonNull(fits.get(place));
  }
}
