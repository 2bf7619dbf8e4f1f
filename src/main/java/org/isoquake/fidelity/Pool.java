package org.isoquake.fidelity;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.RunId;
import org.isoquake.probability.Point;
import org.isoquake.setup.Setup;
import org.isoquake.setup.Variant;

/**
 * Takes, from all the trials that a study asks for, those that stand for them in choosing exact
 * runs.
 */
final class Pool {
  private static final int MOST_SAMPLED = 900;
  private static final int MOST_OF_MEDIAN = 200;
  private static final int SEVERE = 3;

  private final Setup setup;
  private final Twin twin;
  private final Point median;
  // Each keeps those of the least keys.
  private final TreeMap<Long, Case> sampled = new TreeMap<>();
  private final TreeMap<Long, Case> ofMedian = new TreeMap<>();
  private final Map<String, TreeMap<Double, Case>> severest = new LinkedHashMap<>();

  Pool(Setup setup, Twin twin, Variant variant) {
    this.setup = setup;
    this.twin = twin;
    median = setup.space().median();
    Stream.of(
            List.of("max_drift"),
            setup.limits().stream().map(Limit::response).toList(),
            setup.responseNames(variant))
        .flatMap(List::stream)
        .filter(twin.catalogue(variant)::containsKey)
        .distinct()
        .limit(4)
        .forEach(name -> severest.put(name, new TreeMap<>()));
  }

  void add(Case each) {
    if (!each.known()) {
      return;
    }
    Trial trial = each.trial();
    long key = Corrected.random(setup.seed(), each).nextLong();
    boolean central = trial.point().equals(median);
    keep(central ? ofMedian : sampled, key, each, central ? MOST_OF_MEDIAN : MOST_SAMPLED);
    severest.forEach((name, worst) -> keep(worst, -twin.value(each, name), each, SEVERE));
  }

  /** The different cases, in a seeded order. */
  List<Case> cases() {
    Set<RunId> seen = new HashSet<>();
    return Stream.concat(
            Stream.of(sampled, ofMedian).flatMap(own -> own.values().stream()),
            severest.values().stream().flatMap(own -> own.values().stream()))
        .filter(each -> seen.add(each.id()))
        .toList();
  }

  /**
   * Where to start: the severest in each of the first responses, then evenly from the mildest up.
   */
  List<Case> openings(int steps) {
    List<Case> rising = rising();
    return rising.isEmpty()
        ? List.of()
        : Stream.concat(
                severest.values().stream().map(own -> own.firstEntry().getValue()),
                IntStream.range(0, steps)
                    .mapToObj(step -> rising.get((int) ((step + 0.5) / steps * rising.size()))))
            .toList();
  }

  /** The cases, from the mildest by the twin. */
  List<Case> rising() {
    String telling = severest.keySet().stream().findFirst().orElse("");
    return cases().stream()
        .sorted(
            Comparator.<Case>comparingDouble(each -> twin.value(each, telling))
                .thenComparingDouble(each -> each.trial().intensity()))
        .toList();
  }

  private static <K> void keep(NavigableMap<K, Case> least, K key, Case each, int most) {
    least.putIfAbsent(key, each);
    if (least.size() > most) {
      least.pollLastEntry();
    }
  }
}
