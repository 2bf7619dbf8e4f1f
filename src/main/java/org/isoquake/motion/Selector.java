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

/**
 * Chooses records from a catalogue, so many from each bin and few from any one event.
 *
 * <p>By the bin method of Wang et al. (2018), records are scaled to the target's PGA, and each next
 * one is that which brings its bin's median spectrum nearest the target. By best fit, each is
 * scaled to the target over the periods, and those of the nearest shape are taken.
 *
 * @param greatestScale the cap on a factor and on its inverse
 */
public record Selector(
    boolean byBins,
    TargetSpectrum target,
    double[] periods,
    List<Selection.Bin> bins,
    int perBin,
    int perEvent,
    double greatestScale) {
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
                    candidate.scale() <= greatestScale
                        && candidate.scale() >= 1 / greatestScale
                        && taken.getOrDefault(event(candidate), 0) < perEvent)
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
            .mapToObj(
                b ->
                    (byBins ? "The bin " + bins.get(b).name() : "The selection")
                        + " has only "
                        + groups.get(b).chosen().size()
                        + " of the "
                        + perBin
                        + " records requested: the catalogue offers "
                        + available.get(b)
                        + (left.get(b).isEmpty()
                            ? "."
                            : ", and the limits on the scale factor and on the number of records"
                                + " per event exclude "
                                + left.get(b).size()
                                + "."))
            .toList();
    return new Selection(target, SpectralComponent.ROTD50, periods, candidates, groups, shortfalls);
  }

  private Selection.Candidate candidate(Recording recording, Catalogue.Item about) {
    double[] logs =
        Arrays.stream(
                MathArrays.ebeDivide(
                    ResponseSpectrum.of(recording, periods, ResponseSpectrum.USUAL_DAMPING),
                    target.at(periods)))
            .map(FastMath::log)
            .toArray();
    double shift =
        byBins
            ? FastMath.log(target.at(0) / new IntensityMeasure.Pga().of(recording))
            : -StatUtils.mean(logs);
    return new Selection.Candidate(
        recording,
        about,
        FastMath.exp(shift),
        Arrays.stream(logs).map(log -> log + shift).toArray());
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
