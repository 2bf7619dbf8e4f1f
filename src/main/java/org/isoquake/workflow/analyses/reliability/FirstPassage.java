package org.isoquake.workflow.analyses.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.Statistics;
import org.isoquake.vibration.PassageFormula;
import org.isoquake.workflow.analyses.RandomVibration;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * Vanmarcke's probability averaged over the variables, which unlike the other methods includes the
 * variability of the peak.
 */
record FirstPassage(Setup setup) {

  private static final int POINTS = 200;
  private static final int MOST_SHIFTS = 6;

  List<Reliability> run() {
    List<Limit> limits = setup.limits();
    List<double[]> normals = sample(new double[setup.space().size()]);
    List<double[]> rows =
        probabilities(limits).at(normals.stream().map(setup.space()::at).toList());
    List<Reliability> results = new ArrayList<>();
    for (int l = 0; l < limits.size(); l++) {
      int place = l;
      double[] terms = rows.stream().mapToDouble(row -> row[place]).toArray();
      terms = rough(terms) ? shifted(limits.get(l), normals, terms) : terms;
      results.add(
          mean(
              limits.get(l).name(),
              terms,
              rough(terms)
                  ? "a few sample points dominate this mean, so it may be far too low"
                  : ""));
    }
    if (limits.size() > 1) {
      double[] any =
          rows.stream()
              .mapToDouble(
                  row ->
                      -Math.expm1(
                          Arrays.stream(row).map(probability -> Math.log1p(-probability)).sum()))
              .toArray();
      // Where a few points make up the mean, the limits' own shifted samples tell more.
      results.add(
          rough(any)
              ? Reliability.inSeries(results)
              : mean(Reliability.SYSTEM, any, "limits taken as independent")
                  .as(Reliability.Qualifier.INDEPENDENT_LIMITS));
    }
    return results;
  }

  /**
   * Importance sampling. The sample is moved to the centre of what its points add to the mean,
   * until that no longer rests on a few (the cross-entropy method).
   */
  private double[] shifted(Limit limit, List<double[]> first, double[] plain) {
    List<double[]> normals = first;
    double[] terms = plain;
    PointModel probability = probabilities(List.of(limit));
    for (int shift = 0;
        shift < MOST_SHIFTS && (shift < 2 || rough(terms)) && StatUtils.sum(terms) > 0;
        shift++) {
      double[] centre =
          MatrixUtils.createRealMatrix(normals.toArray(double[][]::new))
              .preMultiply(MathArrays.normalizeArray(terms, 1));
      List<double[]> moved = sample(centre);
      // No building has the values that the model cannot take.
      List<double[]> allowed =
          moved.stream().filter(z -> setup.file().allows(setup.space().at(z))).toList();
      List<double[]> found = probability.at(allowed.stream().map(setup.space()::at).toList());
      normals = moved;
      terms =
          moved.stream()
              .mapToDouble(
                  z ->
                      allowed.contains(z)
                          ? found.get(allowed.indexOf(z))[0]
                              * Math.exp(
                                  StatUtils.sumSq(centre) / 2
                                      - MathArrays.linearCombination(z, centre))
                          : 0)
              .toArray();
    }
    return terms;
  }

  private PointModel probabilities(List<Limit> limits) {
    return new RandomVibration(setup, Variant.OWN).firstPassage(limits, PassageFormula.VANMARCKE);
  }

  private List<double[]> sample(double[] centre) {
    return Stream.of(
            Sampling.latinHypercube(POINTS, centre.length, Sampling.generator(setup.seed())))
        .map(z -> MathArrays.ebeAdd(z, centre))
        .toList();
  }

  private static double halfWidth(double[] terms) {
    return 1.96 * Statistics.std(terms) / Math.sqrt(terms.length);
  }

  private static boolean rough(double[] terms) {
    return halfWidth(terms) > Statistics.mean(terms) / 2;
  }

  private static Reliability mean(String limit, double[] terms, String note) {
    double mean = Statistics.mean(terms);
    return Reliability.sampled(
        limit,
        ReliabilityMethod.FIRST_PASSAGE.key(),
        mean,
        new Interval(Math.max(0, mean - halfWidth(terms)), Math.min(1, mean + halfWidth(terms))),
        note);
  }
}
