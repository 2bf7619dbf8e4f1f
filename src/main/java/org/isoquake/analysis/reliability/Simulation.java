package org.isoquake.analysis.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.Statistics;

/** Reliability by sampling. Each method gives a result for every limit, and one for the system. */
public record Simulation(int samples, long seed) {
  private static final int CHUNK = 1 << 14;
  private static final int CHAIN_LENGTH = 10;
  private static final int MOST_LEVELS = 10;

  /**
   * Plain Monte Carlo, with Clopper and Pearson's interval. With no failures, the result is its
   * upper end.
   */
  public List<Reliability> monteCarlo(StandardModel model, List<Limit> limits) {
    List<LimitState> states = LimitState.all(model, limits);
    RandomGenerator random = Sampling.generator(seed);
    long[] failures = new long[states.size()];
    long[] known = new long[states.size()];
    for (int done = 0; done < samples; done += CHUNK) {
      for (double[] responses :
          model.at(normals(Math.min(CHUNK, samples - done), model.dimension(), random))) {
        for (int s = 0; s < failures.length; s++) {
          double margin = states.get(s).margin(responses);
          failures[s] += margin < 0 ? 1 : 0;
          known[s] += Double.isNaN(margin) ? 0 : 1;
        }
      }
    }
    return IntStream.range(0, failures.length)
        .mapToObj(
            s ->
                counted(
                    states.get(s).name(),
                    "monte-carlo",
                    failures[s],
                    known[s],
                    samples - known[s],
                    1))
        .toList();
  }

  /**
   * Subset simulation (Au and Beck 2001), with {@code samples} at each level and Crank-Nicolson
   * moves.
   */
  public List<Reliability> subset(StandardModel model, List<Limit> limits) {
    return LimitState.all(model, limits).stream().map(this::subset).toList();
  }

  private Reliability subset(LimitState state) {
    RandomGenerator random = Sampling.generator(seed);
    int chains = Math.max(2, samples / CHAIN_LENGTH);
    List<double[]> points = normals(chains * CHAIN_LENGTH, state.model().dimension(), random);
    double[] margins = state.margins(points);
    double reached = 1;
    double variance = 0;
    double stride = 0.6;
    for (int level = 0; ; level++) {
      double[] now = margins;
      if (Arrays.stream(now).anyMatch(Double::isNaN)) {
        return Reliability.none(state.name(), "subset", "some runs gave no result")
            .lackingSamples(true);
      }
      int[] order =
          IntStream.range(0, now.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> now[i]))
              .mapToInt(i -> i)
              .toArray();
      boolean last =
          now[order[chains - 1]] < 0
              || level + 1 == MOST_LEVELS
              || now[order[chains - 1]] == now[order[now.length - 1]];
      double threshold = last ? -Double.MIN_VALUE : now[order[chains - 1]];
      // Samples of one chain are not independent, so the variance is that of the chains' own
      // fractions.
      double[] shares =
          IntStream.range(0, chains)
              .mapToDouble(
                  c ->
                      IntStream.range(0, CHAIN_LENGTH)
                              .filter(k -> now[k * chains + c] <= threshold)
                              .count()
                          / (double) CHAIN_LENGTH)
              .toArray();
      double share = StatUtils.mean(shares);
      if (last && (level == 0 || share == 0)) {
        return counted(
            state.name(), "subset", Math.round(share * now.length), now.length, 0, reached);
      }
      reached *= share;
      variance += StatUtils.variance(shares) / chains / (share * share);
      if (last) {
        double factor = Math.exp(1.96 * Math.sqrt(variance));
        return Reliability.sampled(
            state.name(), "subset", reached, new Interval(reached / factor, reached * factor), "");
      }
      points = new ArrayList<>(Arrays.stream(order).limit(chains).mapToObj(points::get).toList());
      margins = Statistics.pick(now, order);
      for (int k = 1; k < CHAIN_LENGTH; k++) {
        stride =
            Math.min(
                1,
                stride
                    * Math.exp(
                        advance(state, points, margins, chains, threshold, stride, random) - 0.44));
      }
    }
  }

  /** Adds one step of every chain, and gives the share of the moves that were accepted. */
  private static double advance(
      LimitState state,
      List<double[]> points,
      double[] margins,
      int chains,
      double threshold,
      double stride,
      RandomGenerator random) {
    int from = points.size() - chains;
    List<double[]> proposed =
        points.stream()
            .skip(from)
            .map(
                point ->
                    Arrays.stream(point)
                        .map(
                            z ->
                                Math.sqrt(1 - stride * stride) * z + stride * random.nextGaussian())
                        .toArray())
            .toList();
    double[] found = state.margins(proposed);
    int accepted = 0;
    for (int c = 0; c < chains; c++) {
      boolean moves = !(found[c] > threshold);
      points.add(moves ? proposed.get(c) : points.get(from + c));
      margins[from + chains + c] = moves ? found[c] : margins[from + c];
      accepted += moves ? 1 : 0;
    }
    return accepted / (double) chains;
  }

  private Reliability counted(
      String limit, String method, long failures, long known, long missing, double given) {
    if (known == 0) {
      return Reliability.none(limit, method, "no sample gave a result").lackingSamples(true);
    }
    Interval share = Interval.ofProportion(failures / (double) known, (double) known);
    String bound =
        failures == 0
            ? "no sample failed, so this is an upper bound"
            : failures == known ? "every sample failed, so this is a lower bound" : "";
    String lacking =
        missing == 0 ? "" : (bound.isEmpty() ? "" : "; ") + missing + " samples gave no result";
    return Reliability.sampled(
            limit,
            method,
            given
                * (failures == 0
                    ? share.upper()
                    : failures == known ? share.lower() : failures / (double) known),
            new Interval(given * share.lower(), given * share.upper()),
            bound + lacking)
        .as(
            failures == 0
                ? Reliability.Qualifier.NO_FAILURE
                : failures == known
                    ? Reliability.Qualifier.ALL_FAILED
                    : Reliability.Qualifier.ESTIMATE)
        .lackingSamples(missing > 0);
  }

  private static List<double[]> normals(int count, int dimension, RandomGenerator random) {
    double[][] points = new double[count][dimension];
    for (double[] point : points) {
      Arrays.setAll(point, v -> random.nextGaussian());
    }
    return Arrays.asList(points);
  }
}
