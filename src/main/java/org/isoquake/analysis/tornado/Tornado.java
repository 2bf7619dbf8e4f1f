package org.isoquake.analysis.tornado;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.Stripe;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;

/**
 * Tornado diagrams after Wang et al. (2018), section 3: each variable is moved in turn to a low and
 * a high quantile, with the others at their medians.
 *
 * <p>Beyond the paper, records are resampled to give intervals. All bars share each resample, so
 * that what the records have in common cancels. The deviation divides by n - 1, where the paper's
 * maximum-likelihood estimate divides by n.
 *
 * @param variables the names of those to move
 * @param sigmas how far, in standard-normal space
 * @param recordOrder in which the resampling takes the records; empty for their own
 */
public record Tornado(
    RandomSpace space,
    List<String> variables,
    double sigmas,
    long seed,
    List<Integer> recordOrder) {
  /** One that resamples the records in their own order. */
  public Tornado(RandomSpace space, List<String> variables, double sigmas, long seed) {
    this(space, variables, sigmas, seed, List.of());
  }

  /** The paper's 10% and 90% quantiles. */
  public static final double PAPER_SIGMAS = StandardNormal.score(0.9);

  private static final int RESAMPLES = 2000;

  /** What {@link #run} asks for. */
  public List<Stripe> stripes(List<IntensityLevel> levels, int recordCount) {
    List<Point> points = new ArrayList<>(List.of(space.median()));
    for (String variable : variables) {
      for (double score : new double[] {-sigmas, sigmas}) {
        double[] scores = new double[space.size()];
        scores[space.indexOf(variable)] = score;
        points.add(space.atScores(scores));
      }
    }
    return Stripe.grid(points, levels, recordCount);
  }

  /** A diagram for each level, response and statistic; one record gives no deviation. */
  public List<Diagram> run(ShakenModel model, List<IntensityLevel> levels, int recordCount) {
    List<Map<String, Observations>> observed = model.observe(stripes(levels, recordCount));
    RandomGenerator random = Sampling.generator(seed);
    List<int[]> resamples =
        Stream.generate(() -> Sampling.resample(recordCount, recordOrder, random))
            .limit(recordCount > 1 ? RESAMPLES : 0)
            .toList();
    List<Diagram> diagrams = new ArrayList<>();
    for (int level = 0; level < levels.size(); level++) {
      for (String response : model.responses()) {
        List<Observations> atPoints = new ArrayList<>();
        for (int i = level; i < observed.size(); i += levels.size()) {
          atPoints.add(Observations.of(observed.get(i), response));
        }
        for (Statistic statistic :
            recordCount > 1 ? List.of(Statistic.values()) : List.of(Statistic.MEAN)) {
          Observations base = atPoints.get(0);
          diagrams.add(
              new Diagram(
                  levels.get(level),
                  response,
                  statistic,
                  statistic.of(base.values()),
                  recordSpread(base, statistic, resamples),
                  bars(atPoints, statistic, resamples)));
        }
      }
    }
    return diagrams;
  }

  private List<Bar> bars(List<Observations> atPoints, Statistic statistic, List<int[]> resamples) {
    List<PairedSwing> swings =
        IntStream.range(0, variables.size())
            .parallel()
            .mapToObj(
                v ->
                    new PairedSwing(
                        variables.get(v),
                        List.of(atPoints.get(1 + 2 * v), atPoints.get(0), atPoints.get(2 + 2 * v)),
                        statistic,
                        resamples))
            .sorted(
                Comparator.comparingDouble(
                    swing -> Double.isNaN(swing.width()) ? 1 : -swing.width()))
            .toList();
    return IntStream.range(0, swings.size())
        .parallel()
        .mapToObj(
            i ->
                swings
                    .get(i)
                    .bar(
                        i + 1 < swings.size() && swings.get(i).clearlyWiderThan(swings.get(i + 1))))
        .toList();
  }

  private Optional<Interval> recordSpread(
      Observations base, Statistic statistic, List<int[]> resamples) {
    double[] values =
        statistic == Statistic.MEAN
            ? base.values()
            : resamples.stream()
                .mapToDouble(
                    picks ->
                        statistic.of(new Observations(Statistics.pick(base.all(), picks)).values()))
                .filter(Double::isFinite)
                .toArray();
    return values.length < 2
        ? Optional.empty()
        : Optional.of(Interval.between(values, StandardNormal.probability(-sigmas)));
  }
}
