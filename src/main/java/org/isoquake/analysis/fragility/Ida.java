package org.isoquake.analysis.fragility;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.Trial;

/**
 * Incremental dynamic analysis. Each specimen climbs a ladder of intensities until it has reached
 * every limit, and each first crossing is then bisected. An excursion over a limit that lies wholly
 * between two rungs is not seen.
 *
 * @param start the first rung
 * @param caps for each record, the last rung
 */
public record Ida(double start, double[] caps) {
  /** The ratio of one rung to the one below. */
  static final double RUNG = 1.2;

  /** Bisection ends when its bracket is this narrow. */
  static final double TOLERANCE = 0.01;

  private static final int MOST_RUNS_PER_SPECIMEN = 400;

  /** For each of the model's ratios, the curve of each specimen. */
  public List<List<IdaCurve>> trace(ShakenModel ratios, Population population) {
    int limits = ratios.responses().size();
    List<NavigableMap<Double, double[]>> known =
        Stream.<NavigableMap<Double, double[]>>generate(TreeMap::new)
            .limit(population.size())
            .toList();
    List<Integer> active = Stripe.allRecords(population.size());
    while (!active.isEmpty()) {
      List<Trial> trials = new ArrayList<>();
      List<Integer> owners = new ArrayList<>();
      for (int specimen : active) {
        next(known.get(specimen), limits, caps[specimen % population.recordCount()])
            .forEach(
                intensity -> {
                  trials.add(population.trial(specimen, intensity));
                  owners.add(specimen);
                });
      }
      List<double[]> answers = ratios.respond(trials);
      for (int i = 0; i < trials.size(); i++) {
        known.get(owners.get(i)).put(trials.get(i).intensity(), answers.get(i));
      }
      active = owners.stream().distinct().toList();
    }
    return IntStream.range(0, limits)
        .mapToObj(limit -> known.stream().map(runs -> curve(runs, limit)).toList())
        .toList();
  }

  private DoubleStream next(NavigableMap<Double, double[]> runs, int limits, double cap) {
    if (runs.isEmpty()) {
      return DoubleStream.of(Math.min(start, cap));
    }
    if (runs.size() > MOST_RUNS_PER_SPECIMEN) {
      return DoubleStream.empty();
    }
    List<IdaCurve> curves =
        IntStream.range(0, limits).mapToObj(limit -> curve(runs, limit)).toList();
    boolean climbing =
        runs.lastKey() < cap && curves.stream().anyMatch(curve -> curve.firstReaching(1) < 0);
    return DoubleStream.concat(
            curves.stream().flatMapToDouble(curve -> curve.nextBisection().stream()),
            climbing ? DoubleStream.of(Math.min(cap, RUNG * runs.lastKey())) : DoubleStream.empty())
        .filter(intensity -> intensity > 1e-6 * start)
        .distinct();
  }

  private static IdaCurve curve(NavigableMap<Double, double[]> runs, int limit) {
    return new IdaCurve(
        runs.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        runs.values().stream().mapToDouble(ratios -> ratios[limit]).toArray());
  }
}
