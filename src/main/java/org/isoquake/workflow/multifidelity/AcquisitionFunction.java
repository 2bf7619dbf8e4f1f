package org.isoquake.workflow.multifidelity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.kriging.PosteriorCovariance;
import org.isoquake.campaign.RunId;
import org.isoquake.probability.Point;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;
import org.isoquake.response.Response;
import org.isoquake.workflow.setup.Setup;

/**
 * What a variant's correction leaves uncertain in the study's answers: at each level, each
 * response's mean and each limit's probability, and the probability of collapse. To first order
 * each is a sum over the pool, here over its tolerance.
 */
final class AcquisitionFunction {
  static final int MOST_RESPONSES = 6;

  /**
   * The errors that are aimed at, as half of a 95% interval: a fraction of a mean, and a
   * probability.
   */
  static final double OF_MEAN = 0.06;

  static final double OF_PROBABILITY = 0.04;

  // Half an interval in deviations of one Kriging, which leave out the uncertainty of its kernel.
  private static final double HALF_WIDTH = 3.3;

  private static final int MOST_LEVELS = 8;
  private static final int MOST_POINTS = 64;

  /** The cases of the pool that have not been run. */
  final List<CandidateRun> open;

  final PosteriorCovariance posterior;

  private final Setup setup;
  private final CorrectedVariant corrected;
  private final Map<RunId, TrainingRun> done = new HashMap<>();
  private final Map<RunId, Integer> places = new HashMap<>();
  // For each answer, whether it is one of a whole level, which are those that a reader is warned
  // of.
  private final List<Boolean> main = new ArrayList<>();

  /** Some cases whose answers count so much. */
  private record Group(List<CandidateRun> cases, double weight, boolean main, boolean counted) {}

  AcquisitionFunction(Setup setup, CorrectedVariant corrected) {
    this.setup = setup;
    this.corrected = corrected;
    corrected.trainingRuns.forEach(training -> done.put(training.candidate().id(), training));
    open = corrected.pool.stream().filter(candidate -> !done.containsKey(candidate.id())).toList();
    open.forEach(candidate -> places.put(candidate.id(), places.size()));
    posterior = new PosteriorCovariance(open.size());
    List<Response> watched = corrected.watched();
    List<Group> groups = groups();
    Stream.concat(
            watched.stream().limit(MOST_RESPONSES),
            corrected.thresholds.stream().map(CollapseThreshold::response))
        .flatMap(response -> corrected.discrepancy(response).stream())
        .distinct()
        .forEach(
            discrepancy -> {
              Predicate<Response> same =
                  response -> response.demands().equals(discrepancy.response.demands());
              List<String> names =
                  setup.responses(corrected.variant).stream()
                      .filter(same)
                      .map(Response::name)
                      .toList();
              double[] limits =
                  setup.limits().stream()
                      .filter(limit -> names.contains(limit.response()))
                      .mapToDouble(Limit::value)
                      .toArray();
              double threshold =
                  corrected.thresholds.stream()
                      .filter(known -> same.test(known.response()))
                      .mapToDouble(CollapseThreshold::value)
                      .min()
                      .orElse(Double.POSITIVE_INFINITY);
              if (discrepancy.labels.isEmpty()) {
                add(
                    discrepancy,
                    groups,
                    DoubleStream.concat(
                            Arrays.stream(limits),
                            DoubleStream.of(threshold).filter(Double::isFinite))
                        .toArray(),
                    threshold,
                    !names.isEmpty());
              } else {
                // What matters of a contact is whether it is made. Its mean may be all but zero.
                Optional<CorrectedVariant.Gap> gap = corrected.gap(discrepancy);
                add(
                    gap.flatMap(clearance -> corrected.discrepancy(clearance.moved()))
                        .orElse(discrepancy.labels.get()),
                    groups,
                    new double[] {gap.map(CorrectedVariant.Gap::value).orElse(0.0)},
                    threshold,
                    false);
              }
            });
  }

  /** The widest interval of a main answer, over its tolerance. */
  double worst() {
    double[] deviations = posterior.deviations();
    return IntStream.range(0, deviations.length)
        .filter(main::get)
        .mapToDouble(a -> HALF_WIDTH * deviations[a])
        .max()
        .orElse(0);
  }

  /**
   * The pool's cases by variant and level. Many intensities, as of an IDA, are cut into a few
   * ranges.
   */
  static List<List<CandidateRun>> levels(List<CandidateRun> pool) {
    double[] intensities =
        pool.stream()
            .mapToDouble(candidate -> candidate.trial().intensity())
            .distinct()
            .sorted()
            .toArray();
    Function<CandidateRun, String> level =
        candidate ->
            candidate.variant().form().name()
                + Arrays.binarySearch(intensities, candidate.trial().intensity())
                    * MOST_LEVELS
                    / intensities.length;
    return List.copyOf(
        pool.stream()
            .collect(Collectors.groupingBy(level, TreeMap::new, Collectors.toList()))
            .values());
  }

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (List<CandidateRun> level : levels(corrected.pool)) {
      groups.add(new Group(level, 1, true, true));
      // Tornadoes and surfaces rest on each point's own mean, and the stripes on the median's.
      Map<Point, List<CandidateRun>> byPoint =
          level.stream()
              .collect(
                  Collectors.groupingBy(
                      candidate -> candidate.trial().point(),
                      LinkedHashMap::new,
                      Collectors.toList()));
      byPoint.forEach(
          (point, candidates) -> {
            if (byPoint.size() > 1 && point.equals(setup.space().median())) {
              groups.add(new Group(candidates, 1, false, true));
            } else if (byPoint.size() > 1 && byPoint.size() <= MOST_POINTS) {
              groups.add(new Group(candidates, 0.7 / Math.sqrt(byPoint.size()), false, false));
            }
          });
    }
    return groups;
  }

  private void add(
      DiscrepancyModel discrepancy,
      List<Group> groups,
      double[] limits,
      double threshold,
      boolean averaged) {
    double[][] points = open.stream().map(discrepancy::point).toArray(double[][]::new);
    double[][] covariance = discrepancy.fit.covariance(points);
    Map<RunId, Double> values = new HashMap<>();
    corrected.pool.forEach(
        candidate ->
            values.put(
                candidate.id(),
                discrepancy.value(candidate, discrepancy.fit.mean(discrepancy.point(candidate)))));
    ToDoubleFunction<CandidateRun> value = candidate -> values.getOrDefault(candidate.id(), 0.0);
    List<double[]> answers = new ArrayList<>();
    for (Group group : groups) {
      BiConsumer<Double, ToDoubleBiFunction<CandidateRun, Integer>> answer =
          (tolerance, slope) -> {
            double[] factors = new double[open.size()];
            group.cases.stream()
                .filter(candidate -> places.containsKey(candidate.id()))
                .forEach(
                    candidate -> {
                      int place = places.getOrDefault(candidate.id(), 0);
                      factors[place] =
                          group.weight
                              * slope.applyAsDouble(candidate, place)
                              / group.cases.size()
                              / tolerance;
                    });
            answers.add(factors);
            main.add(group.main);
          };
      double size =
          group.cases.stream()
              .mapToDouble(value)
              .filter(observed -> observed < threshold)
              .map(discrepancy.scale.plain()::slope)
              .average()
              .orElse(0);
      if (averaged && size > 0) {
        answer.accept(
            OF_MEAN,
            (candidate, place) ->
                value.applyAsDouble(candidate) < threshold
                    ? discrepancy.scale.slope(value.applyAsDouble(candidate)) / size
                    : 0);
      }
      // Wider than the error alone, since the error's own size is in doubt.
      DoubleFunction<ToDoubleBiFunction<CandidateRun, Integer>> crossing =
          limit ->
              (candidate, place) -> {
                double std = Math.sqrt(covariance[place][place]) * 1.3 + 1e-9;
                return StandardNormal.density(
                        (discrepancy.scale.of(value.applyAsDouble(candidate))
                                - discrepancy.scale.of(limit))
                            / std)
                    / std;
              };
      for (double limit : group.counted ? limits : new double[0]) {
        answer.accept(
            Math.max(OF_PROBABILITY, group.main ? 1.0 / group.cases.size() : 0),
            crossing.apply(limit));
      }
      // A surface or a curve takes its probabilities from the mean and the deviation of all the
      // cases.
      double[] scaled =
          group.cases.stream().mapToDouble(value).map(discrepancy.scale::of).toArray();
      double spread = Statistics.std(scaled);
      double steepest =
          Arrays.stream(limits)
              .map(
                  limit ->
                      StandardNormal.density(
                              (discrepancy.scale.of(limit) - Statistics.mean(scaled)) / spread)
                          / spread)
              .max()
              .orElse(0);
      if (averaged && !group.main && steepest > 0) {
        answer.accept(1.5 * OF_PROBABILITY, (candidate, place) -> steepest);
      }
      // A run that crosses its collapse threshold leaves the mean, and takes a large value with it.
      if (averaged && size > 0 && group.counted && Double.isFinite(threshold)) {
        answer.accept(OF_MEAN * size / threshold / 2, crossing.apply(threshold));
        main.set(main.size() - 1, false);
      }
    }
    posterior.add(covariance, answers);
  }
}
