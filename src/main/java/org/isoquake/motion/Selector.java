package org.isoquake.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.text.Words;

/**
 * Chooses records from a catalogue, so many from each bin and few from any one event.
 *
 * <p>By the bin method of Wang et al. (2018), records are scaled to the target's PGA, and each next
 * one is that which brings its bin's median spectrum nearest the target. By best fit, each is
 * scaled to the target over the periods, and those of the nearest shape are taken.
 *
 * @param greatestScale the cap on a fitted factor and on its inverse; {@code atLeast} may then
 *     raise a factor beyond it
 * @param atLeast the fraction of the target to which the mean spectrum is raised where it is lower
 * @param corners the periods at which the target's slope changes
 */
public record Selector(
    boolean byBins,
    TargetSpectrum target,
    double[] periods,
    List<Selection.Bin> bins,
    int perBin,
    int perEvent,
    double greatestScale,
    SpectralComponent component,
    Optional<Double> atLeast,
    double[] corners) {
  /** Keeps rounding from leaving the raised mean just below its bound. */
  private static final double ROUNDING = 1 + 1e-12;

  /** The paper gives only the outer edges: these five are ours. */
  public static final List<Selection.Bin> USUAL_BINS =
      List.of(
          new Selection.Bin(5.5, 9, 0, 15e3),
          new Selection.Bin(5.5, 6.5, 15e3, 30e3),
          new Selection.Bin(5.5, 6.5, 30e3, 50e3),
          new Selection.Bin(6.5, 9, 15e3, 30e3),
          new Selection.Bin(6.5, 9, 30e3, 50e3));

  /** Chooses among the recordings, each with its row of the catalogue. */
  public Selection select(Map<Recording, Catalogue.Item> library) {
    List<Selection.Candidate> candidates =
        List.copyOf(library.entrySet()).parallelStream()
            .map(entry -> candidate(entry.getKey(), entry.getValue()))
            .toList();
    List<List<Selection.Candidate>> left =
        bins.stream()
            .<List<Selection.Candidate>>map(
                bin ->
                    new ArrayList<>(
                        candidates.stream()
                            .filter(
                                candidate ->
                                    bins.stream()
                                        .filter(other -> other.holds(candidate.about()))
                                        .findFirst()
                                        .equals(Optional.of(bin)))
                            .toList()))
            .toList();
    List<Integer> available = left.stream().map(List::size).toList();
    List<Selection.Group> groups =
        bins.stream().map(bin -> new Selection.Group(bin, new ArrayList<>())).toList();
    Map<String, Integer> taken = new HashMap<>();
    // The bins take turns, the poorest first, so that none uses up the events that another needs.
    List<Integer> turns =
        IntStream.range(0, bins.size())
            .boxed()
            .sorted(Comparator.comparing(available::get))
            .toList();
    for (int round = 0; round < Math.min(perBin, candidates.size()); round++) {
      for (int b : turns) {
        List<Selection.Candidate> chosen = groups.get(b).chosen();
        left.get(b).stream()
            .filter(
                candidate ->
                    withinCap(candidate) && taken.getOrDefault(event(candidate), 0) < perEvent)
            .min(
                Comparator.comparingDouble(
                    candidate -> byBins ? medianError(chosen, candidate) : candidate.error()))
            .ifPresent(
                best -> {
                  chosen.add(best);
                  left.get(b).remove(best);
                  taken.merge(event(best), 1, Integer::sum);
                });
      }
    }
    List<String> shortfalls =
        IntStream.range(0, bins.size())
            .filter(b -> groups.get(b).chosen().size() < perBin)
            .mapToObj(b -> shortfall(groups.get(b), left.get(b)))
            .toList();
    List<Selection.Candidate> chosen =
        groups.stream().flatMap(group -> group.chosen().stream()).toList();
    MeanSpectrum mean =
        MeanSpectrum.of(
            wanted -> Selection.meanOf(chosen, component, wanted),
            target,
            periods[0],
            periods[periods.length - 1],
            corners);
    double lowest = mean.lowestRatio();
    double multiplier =
        atLeast
            .filter(bound -> lowest > 0 && lowest < bound)
            .map(bound -> ROUNDING * bound / lowest)
            .orElse(1.0);
    return new Selection(
        target,
        component,
        periods,
        candidates,
        groups.stream().map(group -> group.times(multiplier)).toList(),
        shortfalls,
        mean.times(multiplier),
        atLeast,
        multiplier);
  }

  private boolean withinCap(Selection.Candidate candidate) {
    return candidate.scale() <= greatestScale && candidate.scale() >= 1 / greatestScale;
  }

  /** Why a bin is not full, given its candidates that were not chosen. */
  private String shortfall(Selection.Group group, List<Selection.Candidate> left) {
    double[] beyondCap =
        left.stream()
            .filter(candidate -> !withinCap(candidate))
            .mapToDouble(candidate -> Math.max(candidate.scale(), 1 / candidate.scale()))
            .toArray();
    return String.format(
        "%s has only %s of the %s requested, from %s.%s%s",
        byBins ? "The bin " + group.bin().name() : "The selection",
        group.chosen().size(),
        Words.count(perBin, "record"),
        Words.count(group.chosen().size() + left.size(), "candidate"),
        beyondCap.length == 0
            ? ""
            : String.format(
                " The limit 'max_scale' of %s excludes %s that would be scaled up or down by as"
                    + " much as %s.",
                Words.number(greatestScale),
                Words.count(beyondCap.length, "record"),
                Words.number(StatUtils.max(beyondCap))),
        left.size() == beyondCap.length
            ? ""
            : String.format(
                " The limit 'per_event' of %s excludes %s.",
                perEvent, Words.count(left.size() - beyondCap.length, "record")));
  }

  private Selection.Candidate candidate(Recording recording, Catalogue.Item about) {
    double[] logs =
        Arrays.stream(
                MathArrays.ebeDivide(
                    ResponseSpectrum.of(
                        recording, component, periods, ResponseSpectrum.USUAL_DAMPING),
                    target.at(periods)))
            .map(FastMath::log)
            .toArray();
    double shift = byBins ? FastMath.log(target.at(0) / pga(recording)) : -StatUtils.mean(logs);
    return new Selection.Candidate(
        recording,
        about,
        FastMath.exp(shift),
        Arrays.stream(logs).map(log -> log + shift).toArray());
  }

  /** With RotD50, the bin method takes the geometric mean of a pair's peaks, as the levels do. */
  private double pga(Recording recording) {
    return component == SpectralComponent.ROTD50
        ? new IntensityMeasure.Pga().of(recording)
        : ResponseSpectrum.of(
            recording, component, new double[] {0}, ResponseSpectrum.USUAL_DAMPING)[0];
  }

  /** The median of lognormal ordinates is their geometric mean. */
  private static double medianError(List<Selection.Candidate> chosen, Selection.Candidate next) {
    return StatUtils.sumSq(
        chosen.stream()
            .map(Selection.Candidate::misfits)
            .reduce(next.misfits(), MathArrays::ebeAdd));
  }

  /** A record of an unknown event is an event of its own. */
  private static String event(Selection.Candidate candidate) {
    return candidate.about().event().isEmpty()
        ? candidate.recording().name()
        : candidate.about().event().toLowerCase(Locale.ROOT);
  }
}
