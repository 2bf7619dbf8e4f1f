package org.isoquake.analysis.fragility;

import java.util.List;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.probability.StandardNormal;

/**
 * A straight line through weighted points with normal residuals, of which some are known only to
 * lie above their value. With none of those it is least squares, and the deviation divides by the
 * degrees of freedom. With some it is maximum likelihood, by expectation and maximisation.
 */
public record CensoredLine(double intercept, double slope, double deviation) {
  private static final int MOST_ITERATIONS = 5000;

  /** One point; {@code censored} says that the true y is greater. */
  record Datum(double x, double y, boolean censored, double weight) {}

  /**
   * The fit; without {@code sloped} the line is level. The caller sees that there are enough
   * points.
   */
  static CensoredLine fit(List<Datum> data, boolean sloped) {
    double total = data.stream().mapToDouble(Datum::weight).sum();
    double meanX = data.stream().mapToDouble(datum -> datum.weight * datum.x).sum() / total;
    double spreadX =
        data.stream().mapToDouble(datum -> datum.weight * Math.pow(datum.x - meanX, 2)).sum();
    boolean complete = data.stream().noneMatch(Datum::censored);
    double[] ys = data.stream().mapToDouble(Datum::y).toArray();
    double hiddenVariance = 0;
    CensoredLine line = new CensoredLine(0, 0, 0);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double meanY = 0;
      double product = 0;
      for (int i = 0; i < ys.length; i++) {
        meanY += data.get(i).weight * ys[i] / total;
        product += data.get(i).weight * (data.get(i).x - meanX) * ys[i];
      }
      double slope = sloped ? product / spreadX : 0;
      double squares = hiddenVariance;
      for (int i = 0; i < ys.length; i++) {
        squares +=
            data.get(i).weight * Math.pow(ys[i] - meanY - slope * (data.get(i).x - meanX), 2);
      }
      CensoredLine next =
          new CensoredLine(
              meanY - slope * meanX,
              slope,
              Math.sqrt(squares / (complete ? total - (sloped ? 2 : 1) : total)));
      if (!(next.deviation > 1e-9 && Double.isFinite(next.deviation))) {
        throw new AnalysisException("the runs show no dispersion to fit; add records");
      }
      if (complete
          || Math.abs(next.intercept - line.intercept)
                  + Math.abs(next.slope - line.slope)
                  + Math.abs(next.deviation - line.deviation)
              < 1e-8) {
        return next;
      }
      line = next;
      hiddenVariance = line.impute(data, ys);
    }
    throw new AnalysisException("too many of the runs are censored for the fit to converge");
  }

  double at(double x) {
    return intercept + slope * x;
  }

  /** Puts each censored point at its expected value, and gives the variance that this hides. */
  private double impute(List<Datum> data, double[] ys) {
    double variance = 0;
    for (int i = 0; i < ys.length; i++) {
      Datum datum = data.get(i);
      if (datum.censored) {
        double z = (datum.y - at(datum.x)) / deviation;
        double excess = StandardNormal.hazard(z);
        ys[i] = at(datum.x) + deviation * excess;
        variance += datum.weight * deviation * deviation * (1 + z * excess - excess * excess);
      }
    }
    return variance;
  }
}
