package org.isoquake.analysis.variance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.CrossedBootstrap;
import org.isoquake.analysis.Observations;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Sampling;

/**
 * A two-factor analysis of variance of the logarithm of responses, over sampled buildings that were
 * each run under every record.
 */
public final class VarianceSplit {
  /**
   * One response at one intensity level.
   *
   * @param runs of every building under every record, the records changing fastest
   * @param recordOrder the places of all the records, in the order in which they are resampled
   */
  public record Grid(Observations runs, List<Integer> recordOrder) {}

  // A standard deviation of the logarithm below this is round-off.
  private static final double LEAST_DISPERSION = 1e-9;

  private final int buildings;
  private final int variables;
  private final long seed;
  private final Regression regression;

  /** The analysis of the buildings at these points of a space. */
  public VarianceSplit(RandomSpace space, List<Point> points, long seed) {
    buildings = points.size();
    variables = space.size();
    this.seed = seed;
    regression = new Regression(space, points);
  }

  /** The shares of each grid, with intervals from a bootstrap of the records and the buildings. */
  public List<Shares> withIntervals(List<Grid> grids) {
    return split(
        grids,
        CrossedBootstrap.resamples(grids.stream().mapToLong(grid -> grid.runs.all().length).sum()));
  }

  /** The shares of each grid, without intervals. */
  public List<Shares> values(List<Grid> grids) {
    return split(grids, 0);
  }

  private List<Shares> split(List<Grid> grids, int resamples) {
    List<Optional<Shares.Obstacle>> obstacles =
        grids.stream().map(VarianceSplit::obstacle).toList();
    Map<Integer, LogGrid> logs = new TreeMap<>();
    for (int g = 0; g < grids.size(); g++) {
      if (obstacles.get(g).isEmpty()) {
        logs.put(g, new LogGrid(grids.get(g).runs.all(), grids.get(g).recordOrder));
      }
    }
    double[][][] replicates = new double[grids.size()][resamples][];
    RandomGenerator random = Sampling.generator(seed);
    // Each size of suite has its own stream, so a grid's result does not depend on the others.
    Map<Integer, RandomGenerator> streams = new HashMap<>();
    logs.values()
        .forEach(
            grid ->
                streams.computeIfAbsent(grid.records(), count -> Sampling.generator(seed + count)));
    for (int r = 0; r < resamples && !logs.isEmpty(); r++) {
      int[] drawn = CrossedBootstrap.tally(buildings, random);
      Regression.Weighted fit = regression.new Weighted(drawn);
      Map<Integer, int[]> records = new HashMap<>();
      streams.forEach((count, stream) -> records.put(count, CrossedBootstrap.tally(count, stream)));
      for (Map.Entry<Integer, LogGrid> entry : logs.entrySet()) {
        int count = entry.getValue().records();
        LogGrid.Parts parts =
            entry.getValue().split(drawn, Objects.requireNonNull(records.get(count)));
        replicates[entry.getKey()][r] = shares(withoutLeak(parts, count), fit);
      }
    }
    int[] all = CrossedBootstrap.once(buildings);
    Regression.Weighted fit = regression.new Weighted(all);
    List<Shares> found = new ArrayList<>();
    for (int g = 0; g < grids.size(); g++) {
      LogGrid grid = logs.get(g);
      found.add(
          grid == null
              ? Shares.none(obstacles.get(g).orElseThrow(), variables)
              : estimates(
                  shares(grid.split(all, CrossedBootstrap.once(grid.records())), fit),
                  replicates[g],
                  Math.min(buildings, grid.records())));
    }
    return found;
  }

  private static Shares estimates(double[] values, double[][] replicates, int count) {
    return Shares.of(
        IntStream.range(0, values.length)
            .mapToObj(
                s ->
                    CrossedBootstrap.estimate(
                        values[s],
                        Arrays.stream(replicates).mapToDouble(replicate -> replicate[s]).toArray(),
                        count,
                        1))
            .toList(),
        Optional.empty());
  }

  /**
   * A mean over n records keeps 1/n of the interaction, and a resample keeps as much again. That is
   * given back, so that the intervals are those of unlimited records and buildings.
   */
  private LogGrid.Parts withoutLeak(LogGrid.Parts parts, int records) {
    double intoRecords = Math.min(parts.records(), leak(buildings) * parts.interaction());
    double intoStructure = Math.min(parts.structure(), leak(records) * parts.interaction());
    return new LogGrid.Parts(
        parts.records() - intoRecords,
        parts.structure() - intoStructure,
        parts.interaction() + intoRecords + intoStructure,
        parts.buildingMeans());
  }

  private static double leak(int count) {
    return Math.pow(count / (count - 1.0), 2) - 1;
  }

  /** In the order of {@link Shares#all}. */
  private static double[] shares(LogGrid.Parts parts, Regression.Weighted fit) {
    double total = parts.records() + parts.structure() + parts.interaction();
    double structure = parts.structure() / total;
    return ArrayUtils.addAll(
        new double[] {parts.records() / total, structure, parts.interaction() / total},
        MathArrays.scale(structure, fit.fractions(parts.buildingMeans())));
  }

  private static Optional<Shares.Obstacle> obstacle(Grid grid) {
    double[] completed = grid.runs.values();
    int runs = grid.runs.all().length;
    if (grid.recordOrder.size() < 2) {
      return Optional.of(Shares.Obstacle.ONE_RECORD);
    }
    if (runs - completed.length > CrossedBootstrap.MOST_LEFT_OUT * runs) {
      return Optional.of(Shares.Obstacle.INCOMPLETE);
    }
    double least = StatUtils.min(completed);
    if (least <= 0) {
      return Optional.of(Shares.Obstacle.NO_LOGARITHM);
    }
    return StatUtils.max(completed) - least < LEAST_DISPERSION * least
        ? Optional.of(Shares.Obstacle.CONSTANT)
        : Optional.empty();
  }
}
