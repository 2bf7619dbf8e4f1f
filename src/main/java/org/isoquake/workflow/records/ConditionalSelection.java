package org.isoquake.workflow.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.input.Section;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.ConditionalMatch;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.MomentMatcher;
import org.isoquake.motion.Preparation;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.scenario.ConditionalSpectrum;
import org.isoquake.motion.scenario.ConditionalTarget;
import org.isoquake.probability.Interval;
import org.isoquake.text.Words;

/**
 * Selects a suite for each intensity level, to match the level's conditional spectrum.
 *
 * @param select the study's section, which also gives the source of the targets
 * @param range the periods to match, if the study gives them
 * @param ranges which records each range of magnitude, distance or Vs30 admits, by its key
 */
record ConditionalSelection(
    Section select,
    boolean inPairs,
    int count,
    int perEvent,
    double greatestScale,
    int seed,
    Optional<Interval> range,
    Map<String, Predicate<Catalogue.Item>> ranges)
    implements SelectionReader.Choice {
  private static final int MATCHED_PERIODS = 30;

  /** The records of one level, one for each run. */
  record Chosen(List<CandidateRecord> runs, ConditionalMatch match) {}

  /**
   * The records of each level, in the order of the levels. After a problem, which is noted, there
   * are none.
   *
   * @param split whether the model takes each component of a pair in a run of its own
   */
  List<Chosen> choose(
      List<CandidateRecord> offered,
      Preparation preparation,
      IntensityMeasure measure,
      List<IntensityLevel> levels,
      boolean split) {
    List<ConditionalTarget> targets = ScenarioReader.read(select, measure, levels);
    if (targets.isEmpty()
        || offered.isEmpty()
        || !select.complete()
        || !(measure instanceof IntensityMeasure.Spectral spectral)
        || !levels.stream()
            .allMatch(level -> level.intensity() > 0 && Double.isFinite(level.intensity()))) {
      return List.of();
    }
    double[] periods = periods(spectral.periods(), targets);
    targets.forEach(target -> ScenarioReader.warnIfExtended(select.entry(), target, periods));
    Map<String, Integer> outside = new LinkedHashMap<>();
    List<CandidateRecord> admitted = new ArrayList<>(offered);
    ranges.forEach(
        (key, admits) -> {
          int before = admitted.size();
          admitted.removeIf(record -> !admits.test(record.about()));
          outside.put(key, before - admitted.size());
        });
    List<PoolSpectra.Member> members =
        new PoolSpectra(select.entry().study().memo(), preparation, spectral, periods, split)
            .of(admitted);
    List<Chosen> chosen =
        IntStream.range(0, levels.size())
            .parallel()
            .mapToObj(
                l -> atLevel(members, levels.get(l).intensity(), targets.get(l), periods, outside))
            .toList();
    return question(levels, chosen) ? chosen : List.of();
  }

  /**
   * By default, from the higher modes of a superstructure to twice the conditioning period, as far
   * as the source of the targets reaches.
   */
  private double[] periods(double[] conditioning, List<ConditionalTarget> targets) {
    double middle = StatUtils.geometricMean(conditioning);
    double shortest = Math.min(0.1, 0.2 * middle);
    double longest = 2 * middle;
    for (ConditionalTarget target : targets) {
      shortest = Math.max(shortest, StatUtils.min(target.periods()));
      longest = Math.min(longest, StatUtils.max(target.periods()));
    }
    Interval matched =
        range.orElse(
            new Interval(
                Math.min(shortest, StatUtils.min(conditioning)),
                Math.max(longest, StatUtils.max(conditioning))));
    double[] grid = ResponseSpectrum.periods(matched.lower(), matched.upper(), MATCHED_PERIODS);
    if (conditioning.length == 1
        && conditioning[0] > matched.lower()
        && conditioning[0] < matched.upper()) {
      // The conditioning period takes the place of its nearest neighbour inside the range.
      long nearest =
          Math.round(
              (MATCHED_PERIODS - 1)
                  * StrictMath.log(conditioning[0] / matched.lower())
                  / StrictMath.log(matched.upper() / matched.lower()));
      grid[(int) Math.max(1, Math.min(MATCHED_PERIODS - 2, nearest))] = conditioning[0];
    }
    return grid;
  }

  private Chosen atLevel(
      List<PoolSpectra.Member> members,
      double level,
      ConditionalTarget target,
      double[] periods,
      Map<String, Integer> outside) {
    List<PoolSpectra.Member> scalable =
        members.stream()
            .filter(
                member ->
                    Arrays.stream(member.intensities())
                        .map(own -> level / own)
                        .allMatch(scale -> scale <= greatestScale && scale >= 1 / greatestScale))
            .toList();
    Map<String, Integer> events = new HashMap<>();
    List<MomentMatcher.Candidate> candidates = new ArrayList<>();
    for (PoolSpectra.Member member : scalable) {
      // An earthquake has the number of its first record. A record of an unknown one stands alone.
      String name = member.record().about().event().toLowerCase(Locale.ROOT);
      int event =
          name.isEmpty()
              ? candidates.size()
              : events.computeIfAbsent(name, any -> candidates.size());
      candidates.add(
          new MomentMatcher.Candidate(
              event,
              member.logSpectra(),
              Arrays.stream(member.intensities())
                  .map(own -> StrictMath.log(level / own))
                  .toArray()));
    }
    ConditionalSpectrum wanted = target.at(periods);
    int[] places =
        new MomentMatcher(wanted.logMeans(), wanted.covariance(), count, perEvent, seed)
            .choose(candidates);
    List<CandidateRecord> runs = new ArrayList<>();
    List<double[]> spectra = new ArrayList<>();
    List<Catalogue.Item> about = new ArrayList<>();
    int[] taken = new int[candidates.size()];
    for (int place : places) {
      MomentMatcher.Candidate candidate = candidates.get(place);
      taken[candidate.event()]++;
      runs.addAll(scalable.get(place).runs());
      for (int run = 0; run < candidate.logScales().length; run++) {
        double shift = candidate.logScales()[run];
        spectra.add(Arrays.stream(candidate.logSpectra()[run]).map(log -> log + shift).toArray());
        about.add(scalable.get(place).record().about());
      }
    }
    Map<String, Integer> excluded = new LinkedHashMap<>(outside);
    excluded.put("max_scale", members.size() - scalable.size());
    excluded.put(
        "per_event",
        (int)
            IntStream.range(0, candidates.size())
                .filter(
                    c ->
                        taken[candidates.get(c).event()] == perEvent
                            && Arrays.binarySearch(places, c) < 0)
                .count());
    int offered = members.size() + outside.values().stream().mapToInt(Integer::intValue).sum();
    return new Chosen(
        runs,
        new ConditionalMatch(
            target.description(),
            moments(target.at(target.periods())),
            moments(wanted),
            spectra,
            about,
            new ConditionalMatch.Pool(offered, count, places.length, excluded)));
  }

  private static ConditionalMatch.Moments moments(ConditionalSpectrum spectrum) {
    return new ConditionalMatch.Moments(
        spectrum.periods(),
        spectrum.logMeans(),
        IntStream.range(0, spectrum.periods().length).mapToDouble(spectrum::sigma).toArray());
  }

  /** Says where the pool is too small, and whether every level has a record. */
  private boolean question(List<IntensityLevel> levels, List<Chosen> chosen) {
    List<Integer> poor = new ArrayList<>();
    for (int l = 0; l < levels.size(); l++) {
      ConditionalMatch match = chosen.get(l).match;
      if (match.pool().selected() == 0) {
        select
            .entry()
            .problem(
                "No record could be selected for the level '%s'. %s Give more records, or relax the"
                    + " limits.",
                levels.get(l).name(), exclusions(match.pool()));
        return false;
      } else if (match.pool().selected() < count) {
        select
            .entry()
            .warning(
                "The level '%s' has only %s of the %s requested. %s",
                levels.get(l).name(),
                match.pool().selected(),
                Words.count(count, "record"),
                exclusions(match.pool()));
      }
      if (!match.close()) {
        poor.add(l);
      }
    }
    poor.stream()
        .max(
            Comparator.comparingDouble(
                l -> Math.max(chosen.get(l).match.medianError(), chosen.get(l).match.sigmaError())))
        .ifPresent(
            l -> {
              ConditionalMatch worst = chosen.get(l).match;
              select
                  .entry()
                  .warning(
                      "The pool or the suite is too small to match the conditional spectrum at %s"
                          + " of %s, so the responses there may be biased. At the level '%s', the"
                          + " suite's median differs from the target's by up to %s, and its"
                          + " logarithmic standard deviation by up to %s. %s Give more records,"
                          + " relax the limits or change 'count'.",
                      poor.size(),
                      Words.count(levels.size(), "level"),
                      levels.get(l).name(),
                      Words.percent(worst.medianError()),
                      Words.number(worst.sigmaError(), 2),
                      exclusions(worst.pool()));
            });
    return true;
  }

  /** A sentence on which limit excluded how many records. */
  static String exclusions(ConditionalMatch.Pool pool) {
    List<String> limits =
        pool.excluded().entrySet().stream()
            .filter(limit -> limit.getValue() > 0)
            .map(limit -> "'" + limit.getKey() + "' excludes " + limit.getValue())
            .toList();
    return "Of the pool of "
        + Words.count(pool.offered(), "record")
        + ", "
        + (limits.isEmpty() ? "no limit excludes any" : Words.list(limits))
        + ".";
  }
}
