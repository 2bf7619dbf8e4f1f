package org.isoquake.fidelity;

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
import org.isoquake.analysis.kriging.Doubt;
import org.isoquake.campaign.RunId;
import org.isoquake.probability.Point;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;
import org.isoquake.setup.Setup;
import org.isoquake.structure.Response;

/**
 * What a subject's correction leaves in doubt of the study's answers: at each level, each
 * response's mean and each limit's chance, and the chance of collapse. To first order each is a sum
 * over the pool, here over its tolerance.
 */
final class Stakes {
  static final int MOST_RESPONSES = 6;

  /** The errors that are aimed at, as half of a 95% interval: a share of a mean, and a chance. */
  static final double OF_MEAN = 0.06;

  static final double OF_CHANCE = 0.04;

  // Half an interval in deviations of one Kriging, which leave out the doubt of its kernel.
  private static final double REACH = 3.3;

  private static final int MOST_LEVELS = 8;
  private static final int MOST_POINTS = 64;

  /** The cases of the pool that have not been run. */
  final List<Case> open;

  final Doubt doubt;

  private final Setup setup;
  private final Subject subject;
  private final Map<RunId, Lesson> done = new HashMap<>();
  private final Map<RunId, Integer> places = new HashMap<>();
  // For each answer, whether it is one of a whole level, which are those that a reader is warned
  // of.
  private final List<Boolean> main = new ArrayList<>();

  /** Some cases whose answers count so much. */
  private record Group(List<Case> cases, double weight, boolean main, boolean counted) {}

  Stakes(Setup setup, Subject subject) {
    this.setup = setup;
    this.subject = subject;
    subject.lessons.forEach(lesson -> done.put(lesson.of().id(), lesson));
    open = subject.pool.stream().filter(each -> !done.containsKey(each.id())).toList();
    open.forEach(each -> places.put(each.id(), places.size()));
    doubt = new Doubt(open.size());
    List<Response> watched = subject.watched();
    List<Group> groups = groups();
    Stream.concat(
            watched.stream().limit(MOST_RESPONSES), subject.brinks.stream().map(Brink::response))
        .flatMap(response -> subject.learnt(response).stream())
        .distinct()
        .forEach(
            learnt -> {
              Predicate<Response> same = own -> own.gauges().equals(learnt.response.gauges());
              List<String> names =
                  setup.responses(subject.variant).stream()
                      .filter(same)
                      .map(Response::name)
                      .toList();
              double[] limits =
                  setup.limits().stream()
                      .filter(limit -> names.contains(limit.response()))
                      .mapToDouble(Limit::value)
                      .toArray();
              double brink =
                  subject.brinks.stream()
                      .filter(own -> same.test(own.response()))
                      .mapToDouble(Brink::value)
                      .min()
                      .orElse(Double.POSITIVE_INFINITY);
              if (learnt.labels.isEmpty()) {
                add(
                    learnt,
                    groups,
                    DoubleStream.concat(
                            Arrays.stream(limits), DoubleStream.of(brink).filter(Double::isFinite))
                        .toArray(),
                    brink,
                    !names.isEmpty());
              } else {
                // What matters of a contact is whether it is made. Its mean may be all but zero.
                Optional<Subject.Gap> gap = subject.gap(learnt);
                add(
                    gap.flatMap(own -> subject.learnt(own.moved())).orElse(learnt.labels.get()),
                    groups,
                    new double[] {gap.map(Subject.Gap::value).orElse(0.0)},
                    brink,
                    false);
              }
            });
  }

  /** The widest interval of a main answer, over its tolerance. */
  double worst() {
    double[] deviations = doubt.deviations();
    return IntStream.range(0, deviations.length)
        .filter(main::get)
        .mapToDouble(a -> REACH * deviations[a])
        .max()
        .orElse(0);
  }

  /**
   * The pool's cases by variant and level. Many intensities, as of an IDA, are cut into a few
   * ranges.
   */
  static List<List<Case>> levels(List<Case> pool) {
    double[] intensities =
        pool.stream().mapToDouble(each -> each.trial().intensity()).distinct().sorted().toArray();
    Function<Case, String> level =
        each ->
            each.variant().name()
                + Arrays.binarySearch(intensities, each.trial().intensity())
                    * MOST_LEVELS
                    / intensities.length;
    return List.copyOf(
        pool.stream()
            .collect(Collectors.groupingBy(level, TreeMap::new, Collectors.toList()))
            .values());
  }

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (List<Case> level : levels(subject.pool)) {
      groups.add(new Group(level, 1, true, true));
      // Tornadoes and surfaces rest on each point's own mean, and the stripes on the median's.
      Map<Point, List<Case>> byPoint =
          level.stream()
              .collect(
                  Collectors.groupingBy(
                      each -> each.trial().point(), LinkedHashMap::new, Collectors.toList()));
      byPoint.forEach(
          (point, own) -> {
            if (byPoint.size() > 1 && point.equals(setup.space().median())) {
              groups.add(new Group(own, 1, false, true));
            } else if (byPoint.size() > 1 && byPoint.size() <= MOST_POINTS) {
              groups.add(new Group(own, 0.7 / Math.sqrt(byPoint.size()), false, false));
            }
          });
    }
    return groups;
  }

  private void add(
      Learnt learnt, List<Group> groups, double[] limits, double brink, boolean averaged) {
    double[][] points = open.stream().map(learnt::point).toArray(double[][]::new);
    double[][] covariance = learnt.fit.covariance(points);
    Map<RunId, Double> values = new HashMap<>();
    subject.pool.forEach(
        each -> values.put(each.id(), learnt.value(each, learnt.fit.mean(learnt.point(each)))));
    ToDoubleFunction<Case> value = each -> values.getOrDefault(each.id(), 0.0);
    List<double[]> answers = new ArrayList<>();
    for (Group group : groups) {
      BiConsumer<Double, ToDoubleBiFunction<Case, Integer>> answer =
          (tolerance, slope) -> {
            double[] factors = new double[open.size()];
            group.cases.stream()
                .filter(each -> places.containsKey(each.id()))
                .forEach(
                    each -> {
                      int place = places.getOrDefault(each.id(), 0);
                      factors[place] =
                          group.weight
                              * slope.applyAsDouble(each, place)
                              / group.cases.size()
                              / tolerance;
                    });
            answers.add(factors);
            main.add(group.main);
          };
      double size =
          group.cases.stream()
              .mapToDouble(value)
              .filter(each -> each < brink)
              .map(learnt.scale.plain()::slope)
              .average()
              .orElse(0);
      if (averaged && size > 0) {
        answer.accept(
            OF_MEAN,
            (each, place) ->
                value.applyAsDouble(each) < brink
                    ? learnt.scale.slope(value.applyAsDouble(each)) / size
                    : 0);
      }
      // Wider than the error alone, since the error's own size is in doubt.
      DoubleFunction<ToDoubleBiFunction<Case, Integer>> crossing =
          limit ->
              (each, place) -> {
                double std = Math.sqrt(covariance[place][place]) * 1.3 + 1e-9;
                return StandardNormal.density(
                        (learnt.scale.of(value.applyAsDouble(each)) - learnt.scale.of(limit)) / std)
                    / std;
              };
      for (double limit : group.counted ? limits : new double[0]) {
        answer.accept(
            Math.max(OF_CHANCE, group.main ? 1.0 / group.cases.size() : 0), crossing.apply(limit));
      }
      // A surface or a curve takes its chances from the mean and the deviation of all the cases.
      double[] scaled = group.cases.stream().mapToDouble(value).map(learnt.scale::of).toArray();
      double spread = Statistics.std(scaled);
      double steepest =
          Arrays.stream(limits)
              .map(
                  limit ->
                      StandardNormal.density(
                              (learnt.scale.of(limit) - Statistics.mean(scaled)) / spread)
                          / spread)
              .max()
              .orElse(0);
      if (averaged && !group.main && steepest > 0) {
        answer.accept(1.5 * OF_CHANCE, (each, place) -> steepest);
      }
      // A run that crosses its brink leaves the mean, and takes a large value with it.
      if (averaged && size > 0 && group.counted && Double.isFinite(brink)) {
        answer.accept(OF_MEAN * size / brink / 2, crossing.apply(brink));
        main.set(main.size() - 1, false);
      }
    }
    doubt.add(covariance, answers);
  }
}
