package org.isoquake.analysis.confidence;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.reliability.Plane;
import org.isoquake.analysis.reliability.SeriesSystem;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.StandardNormal;

/**
 * The effective sensitivity method for a response that is the largest of several parts. The method
 * itself follows the part that leads at the means, though another may lead at worse values.
 */
public final class LargestConfidence {
  private final PointModel model;
  private final RandomSpace space;
  private final Confidence leading;
  private final double[] bases;
  private final double[][] effects;

  /** From the response's own result, and the names of its parts among the model's responses. */
  public LargestConfidence(
      PointModel model, Confidence leading, List<String> parts, RandomSpace space) {
    this.model = model;
    this.space = space;
    this.leading = leading;
    List<double[]> first = model.at(Confidence.firstPoints(space));
    List<double[]> values =
        parts.stream()
            .map(model.responses()::indexOf)
            .map(place -> first.stream().mapToDouble(row -> row[place]).toArray())
            .toList();
    bases = values.stream().mapToDouble(value -> value[0]).toArray();
    effects = values.stream().map(Confidence::effects).toArray(double[][]::new);
  }

  /** The probability, to first order, that no part exceeds a value. */
  public double confidence(double value) {
    return 1 - new SeriesSystem(planes(value)).probability();
  }

  /**
   * The result with the fractile of all the parts, which takes one more analysis if that is
   * another.
   */
  public Confidence at(double wanted) {
    double quantile = leading.base() + StandardNormal.score(wanted) * leading.std();
    if (confidence(quantile) > wanted - 0.02 * (1 - wanted)) {
      return leading;
    }
    double reach =
        10
            * Arrays.stream(effects)
                .mapToDouble(slopes -> Confidence.std(slopes, space))
                .max()
                .orElseThrow();
    double fractile =
        new BisectionSolver(1e-5 * reach)
            .solve(100, value -> confidence(value) - wanted, quantile, quantile + reach);
    List<Plane> planes = planes(fractile);
    int worst = planes.indexOf(Collections.min(planes, Comparator.comparingDouble(Plane::beta)));
    double step = (fractile - bases[worst]) / Arrays.stream(effects[worst]).map(Math::abs).sum();
    double found =
        model.at(List.of(Confidence.at(space, v -> step * Math.signum(effects[worst][v]))))
            .get(0)[model.responses().indexOf(leading.response())];
    if (!Double.isFinite(found)) {
      throw new AnalysisException(
          "a run collapsed or gave no result at one of the points that the method needs");
    }
    return found <= leading.fractile()
        ? leading
        : new Confidence(
            leading.response(),
            leading.base(),
            leading.std(),
            leading.variables(),
            leading.moved(),
            step,
            found);
  }

  private List<Plane> planes(double value) {
    // A row for each independent normal, with the scores that it moves.
    RealMatrix moves =
        MatrixUtils.createRealMatrix(
            Stream.of(MatrixUtils.createRealIdentityMatrix(space.size()).getData())
                .map(space::correlate)
                .toArray(double[][]::new));
    return IntStream.range(0, bases.length)
        .mapToObj(p -> Plane.of(value, bases[p], moves.operate(effects[p])))
        .toList();
  }
}
