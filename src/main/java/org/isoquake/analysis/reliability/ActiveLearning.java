package org.isoquake.analysis.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;
import org.isoquake.analysis.kriging.Kriging;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;

/**
 * Reliability on Krigings that are taught where they are unsure of failure (Echard, Gayton and
 * Lemaire 2011). The probability has a lower and an upper bound, with each response 1.96 of its
 * error down and up (Schöbi, Sudret and Marelli 2017). It stops when those lie within {@link
 * #TOLERANCE} of the probability for every limit, in two rounds running.
 *
 * @param batch how many points a round asks for at once
 * @param mostPoints where it stops if the rule has not
 */
public record ActiveLearning(int batch, int mostPoints, long seed) {
  /** The method's name in tables. */
  public static final String METHOD = "kriging";

  /** The share of the probability by which its bounds may differ from each other. */
  public static final double TOLERANCE = 0.1;

  // A probability that is surely under this is not measured.
  private static final double NEGLIGIBLE = 1e-7;
  // No variable is run further out, where a model may well make no sense.
  private static final double REACH = 5;
  private static final int SAMPLE = 1 << 13;
  private static final int LAST_SAMPLE = 1 << 16;
  private static final int CANDIDATES = 240;

  /** How many points it starts with. */
  public static int firstPoints(int dimension) {
    return Math.max(16, 3 * dimension + 4);
  }

  /** Learns the responses that the limits are on. */
  public Learning run(StandardModel model, List<Limit> limits) {
    RandomGenerator random = Sampling.generator(seed);
    int dimension = model.dimension();
    List<double[]> points = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    List<LearningRound> rounds = new ArrayList<>();
    List<double[]> centres = List.of();
    List<double[]> next = firstDesign(dimension, random);
    for (int converged = 0; ; ) {
      points.addAll(next);
      values.addAll(model.at(next));
      long missing = values.stream().filter(value -> Double.isNaN(value[0])).count();
      if (points.size() - missing < 3) {
        List<Reliability> none =
            LimitState.all(model, limits).stream()
                .map(
                    state ->
                        Reliability.none(state.name(), METHOD, "too few points gave a result")
                            .lackingSamples(true))
                .toList();
        return new Learning(List.of(new LearningRound(points.size(), none)), Map.of(), Set.of());
      }
      Map<Integer, ResponseKriging> fits = new TreeMap<>();
      for (Limit limit : limits) {
        fits.computeIfAbsent(
            model.responses().indexOf(limit.response()),
            r ->
                ResponseKriging.of(
                    points,
                    values.stream().mapToDouble(value -> value[r]).toArray(),
                    limits.stream()
                        .filter(other -> other.response().equals(limit.response()))
                        .mapToDouble(Limit::value)
                        .toArray()));
      }
      List<LimitState> states = LimitState.all(model, limits);
      SamplePrediction forecast =
          new SamplePrediction(fits, FailureSample.of(SAMPLE, dimension, centres, random));
      centres = forecast.centres(states);
      if (rounds.isEmpty()) {
        forecast = new SamplePrediction(fits, FailureSample.of(SAMPLE, dimension, centres, random));
      }
      converged =
          states.stream().map(forecast::of).allMatch(ActiveLearning::converged) ? converged + 1 : 0;
      next =
          converged == 2
              ? List.of()
              : forecast.mostInformative(
                  states,
                  Math.min(batch, mostPoints - points.size()),
                  CANDIDATES,
                  REACH,
                  NEGLIGIBLE);
      if (next.isEmpty()) {
        forecast =
            new SamplePrediction(fits, FailureSample.of(LAST_SAMPLE, dimension, centres, random));
      }
      SamplePrediction known = forecast;
      boolean cut = next.isEmpty() && converged < 2;
      rounds.add(
          new LearningRound(
              points.size(),
              states.stream()
                  .map(
                      state ->
                          known.flat(state)
                              ? Reliability.none(
                                  state.name(),
                                  METHOD,
                                  "the response was the same at every point, so the search cannot"
                                      + " approach its limit; set the limit on a response that"
                                      + " precedes it, such as a displacement")
                              : result(
                                  state.name(), known.of(state), cut ? points.size() : 0, missing))
                  .toList()));
      if (next.isEmpty()) {
        Map<String, Kriging> named = new LinkedHashMap<>();
        fits.forEach(
            (r, responseKriging) -> named.put(model.responses().get(r), responseKriging.fit()));
        return new Learning(
            rounds,
            named,
            fits.entrySet().stream()
                .filter(entry -> entry.getValue().logarithmic())
                .map(entry -> model.responses().get(entry.getKey()))
                .collect(Collectors.toUnmodifiableSet()));
      }
    }
  }

  /** The median, and a Latin hypercube that is uniform over a box. */
  private List<double[]> firstDesign(int dimension, RandomGenerator random) {
    double side = Math.min(4.5, Math.sqrt(3) * FailureSample.wide(dimension));
    return Stream.concat(
            Stream.of(new double[dimension]),
            Arrays.stream(Sampling.latinHypercube(firstPoints(dimension) - 1, dimension, random))
                .map(
                    point ->
                        Arrays.stream(point)
                            .map(z -> side * (2 * StandardNormal.probability(z) - 1))
                            .toArray()))
        .toList();
  }

  private static boolean converged(SamplePrediction.BoundedProbability probability) {
    return probability.upper() < NEGLIGIBLE
        || probability.upper() - probability.lower() <= TOLERANCE * probability.value();
  }

  private static Reliability result(
      String name, SamplePrediction.BoundedProbability probability, int cutAt, long missing) {
    List<String> notes = new ArrayList<>();
    double reach = 1.96 * probability.error();
    Interval range =
        new Interval(
            Math.max(
                0,
                probability.value() - Math.hypot(probability.value() - probability.lower(), reach)),
            Math.min(
                1,
                probability.value()
                    + Math.hypot(probability.upper() - probability.value(), reach)));
    double value = Math.min(probability.value(), 1 - NEGLIGIBLE);
    if (value < NEGLIGIBLE) {
      range = new Interval(0, Math.max(NEGLIGIBLE, range.upper()));
      value = range.upper();
      notes.add("no failure was found in the region that was searched, so this is an upper bound");
    }
    if (cutAt > 0 && !converged(probability)) {
      notes.add("active learning stopped at " + cutAt + " points before its bounds had converged");
    }
    if (missing > 0) {
      notes.add(missing + " points gave no result");
    }
    return Reliability.sampled(name, METHOD, value, range, String.join("; ", notes))
        .as(
            probability.value() < NEGLIGIBLE
                ? Reliability.Qualifier.NO_FAILURE
                : Reliability.Qualifier.ESTIMATE)
        .lackingSamples(missing > 0);
  }
}
