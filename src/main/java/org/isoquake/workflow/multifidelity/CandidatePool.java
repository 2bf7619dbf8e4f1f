package org.isoquake.workflow.multifidelity;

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
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * Takes, from all the trials that a study asks for, those that stand for them in choosing exact
 * runs.
 */
final class CandidatePool {
  private static final int MOST_SAMPLED = 900;
  private static final int MOST_OF_MEDIAN = 200;
  private static final int SEVERE = 3;

  private final Setup setup;
  private final LowFidelityModel lowFidelityModel;
  private final Point median;
  // Each keeps those of the least keys.
  private final TreeMap<Long, CandidateRun> sampled = new TreeMap<>();
  private final TreeMap<Long, CandidateRun> ofMedian = new TreeMap<>();
  private final Map<String, TreeMap<Double, CandidateRun>> severest = new LinkedHashMap<>();

  CandidatePool(Setup setup, LowFidelityModel lowFidelityModel, Variant variant) {
    this.setup = setup;
    this.lowFidelityModel = lowFidelityModel;
    median = setup.space().median();
    Stream.of(
            List.of("max_drift"),
            setup.limits().stream().map(Limit::response).toList(),
            setup.responseNames(variant))
        .flatMap(List::stream)
        .filter(lowFidelityModel.catalogue(variant)::containsKey)
        .distinct()
        .limit(4)
        .forEach(name -> severest.put(name, new TreeMap<>()));
  }

  void add(CandidateRun candidate) {
    if (!candidate.known()) {
      return;
    }
    Trial trial = candidate.trial();
    long key = CorrectedRuns.random(setup.seed(), candidate).nextLong();
    boolean central = trial.point().equals(median);
    keep(central ? ofMedian : sampled, key, candidate, central ? MOST_OF_MEDIAN : MOST_SAMPLED);
    severest.forEach(
        (name, worst) -> keep(worst, -lowFidelityModel.value(candidate, name), candidate, SEVERE));
  }

  /** The different cases, in a seeded order. */
  List<CandidateRun> cases() {
    Set<RunId> seen = new HashSet<>();
    return Stream.concat(
            Stream.of(sampled, ofMedian).flatMap(sorted -> sorted.values().stream()),
            severest.values().stream().flatMap(sorted -> sorted.values().stream()))
        .filter(candidate -> seen.add(candidate.id()))
        .toList();
  }

  /**
   * Where to start: the severest in each of the first responses, then evenly from the mildest up.
   */
  List<CandidateRun> openings(int steps) {
    List<CandidateRun> rising = rising();
    return rising.isEmpty()
        ? List.of()
        : Stream.concat(
                severest.values().stream().map(sorted -> sorted.firstEntry().getValue()),
                IntStream.range(0, steps)
                    .mapToObj(step -> rising.get((int) ((step + 0.5) / steps * rising.size()))))
            .toList();
  }

  /** The cases, from the mildest by the low-fidelity model. */
  List<CandidateRun> rising() {
    String leading = severest.keySet().stream().findFirst().orElse("");
    return cases().stream()
        .sorted(
            Comparator.<CandidateRun>comparingDouble(
                    candidate -> lowFidelityModel.value(candidate, leading))
                .thenComparingDouble(candidate -> candidate.trial().intensity()))
        .toList();
  }

  private static <K> void keep(
      NavigableMap<K, CandidateRun> least, K key, CandidateRun candidate, int most) {
    least.putIfAbsent(key, candidate);
    if (least.size() > most) {
      least.pollLastEntry();
    }
  }
}
