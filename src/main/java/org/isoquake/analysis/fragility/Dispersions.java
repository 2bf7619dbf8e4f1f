package org.isoquake.analysis.fragility;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.CrossedBootstrap;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Sampling;

/**
 * The parts of the dispersion of a fragility curve of sampled buildings. The square of the total is
 * the sum of the squares of the other two.
 *
 * @param recordToRecord the dispersion of one building's capacity over the records
 * @param modelling the dispersion of the buildings' median capacities
 * @param note why the parts are unknown, or which runs they leave out
 */
public record Dispersions(
    Estimate recordToRecord, Estimate modelling, Estimate total, String note) {
  /**
   * Splits the dispersion of a fit to so many buildings.
   *
   * @param records for each level of stripes, or else once, a number for the record in each place.
   *     The numbers run from 0 without gaps, and a record has the same number at every level
   * @param resampled whether the parts get intervals
   */
  public static Dispersions of(
      Fragility result, int buildings, List<int[]> records, long seed, boolean resampled) {
    Estimate total = result.fit().estimate(Alternatives.Range.POSITIVE, Curve::reportedDispersion);
    try {
      Curve curve =
          result.fit().curve().orElseThrow(() -> new AnalysisException(result.fit().obstacle()));
      if (curve.atRest() > 0) {
        throw new AnalysisException("some buildings exceed the limit without any ground motion");
      }
      CapacityScores scores = new CapacityScores(result, buildings, records);
      CapacityScores.Spread best =
          scores.spread(CrossedBootstrap.once(buildings), CrossedBootstrap.once(scores.records()));
      double[][] replicates =
          new double[2]
              [resampled ? CrossedBootstrap.resamples((long) buildings * scores.records()) : 0];
      // A suite of n records shows (n - 1)/n of their variance, and a resample as much of that.
      double unshrunk = scores.records() / (scores.records() - 1.0);
      RandomGenerator random = Sampling.generator(seed);
      for (int r = 0; r < replicates[0].length; r++) {
        try {
          CapacityScores.Spread spread =
              scores.spread(
                  CrossedBootstrap.tally(buildings, random),
                  CrossedBootstrap.tally(scores.records(), random));
          double dispersion = total.value() * spread.scale() / best.scale();
          replicates[0][r] = unshrunk * dispersion * Math.sqrt(1 - spread.correlation());
          replicates[1][r] = dispersion * Math.sqrt(spread.correlation());
        } catch (AnalysisException noCurve) {
          replicates[0][r] = Double.NaN;
          replicates[1][r] = Double.NaN;
        }
      }
      int count = Math.min(buildings, scores.records());
      return new Dispersions(
          CrossedBootstrap.estimate(
              total.value() * Math.sqrt(1 - best.correlation()),
              replicates[0],
              count,
              Double.POSITIVE_INFINITY),
          CrossedBootstrap.estimate(
              total.value() * Math.sqrt(best.correlation()),
              replicates[1],
              count,
              Double.POSITIVE_INFINITY),
          total,
          scores.note());
    } catch (AnalysisException e) {
      return new Dispersions(
          Estimate.of(Double.NaN), Estimate.of(Double.NaN), total, String.valueOf(e.getMessage()));
    }
  }

  /** The best of these splits, whose intervals include the error that the others show. */
  public static Dispersions of(Alternatives<Dispersions> splits) {
    Dispersions best = splits.best();
    return new Dispersions(
        CrossedBootstrap.widened(splits, Alternatives.Range.RESPONSE, Dispersions::recordToRecord),
        CrossedBootstrap.widened(splits, Alternatives.Range.RESPONSE, Dispersions::modelling),
        best.total,
        best.note);
  }
}
