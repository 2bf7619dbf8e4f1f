package org.isoquake.analysis.fragility;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Statistics;

/**
 * The mean and the deviation of the logarithms of the specimens' capacities. Where some are
 * censored, the fit is by maximum likelihood.
 */
public record IdaFragility(String limit, Fit fit, List<IdaCurve> curves) implements Fragility {
  /** Traces the population, and fits a curve for each of the model's ratios. */
  public static List<Fragility> run(ShakenModel ratios, Population population, Ida ida) {
    List<List<IdaCurve>> traced = ida.trace(ratios, population);
    List<Fit> fits =
        Bootstrap.fits(
            ratios.responses(),
            traced.stream().map(curves -> fit(population, curves)).toList(),
            limit -> traced.get(limit).stream().allMatch(curve -> curve.firstReaching(1) < 0));
    return IntStream.range(0, traced.size())
        .<Fragility>mapToObj(
            limit ->
                new IdaFragility(ratios.responses().get(limit), fits.get(limit), traced.get(limit)))
        .toList();
  }

  /**
   * The intensity by which a share of the specimens has reached a ratio; infinite if it never has.
   */
  public double fractile(double ratio, double share) {
    double[] intensities =
        curves.stream()
            .filter(curve -> curve.finding() != IdaCurve.Finding.NO_RESULT)
            .mapToDouble(curve -> curve.intensityAt(ratio))
            .toArray();
    return intensities.length == 0 ? Double.NaN : Statistics.quantile(intensities, share);
  }

  /** How many specimens never reached the limit. */
  public int censored() {
    return count(IdaCurve.Finding.CENSORED);
  }

  @Override
  public String method() {
    return "ida";
  }

  @Override
  public Interval covered() {
    return Interval.between(
        curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.intensities())).toArray(), 0);
  }

  @Override
  public int missing() {
    return count(IdaCurve.Finding.NO_RESULT);
  }

  private static Bootstrap fit(Population population, List<IdaCurve> curves) {
    double[] capacities = curves.stream().mapToDouble(IdaCurve::capacity).toArray();
    List<IdaCurve.Finding> findings = curves.stream().map(IdaCurve::finding).toList();
    return population.fit(
        specimen -> capacities[specimen] == 0, weights -> curve(capacities, findings, weights));
  }

  private int count(IdaCurve.Finding finding) {
    return (int) curves.stream().filter(curve -> curve.finding() == finding).count();
  }

  private static Curve curve(
      double[] capacities, List<IdaCurve.Finding> findings, double[] weights) {
    List<CensoredLine.Datum> data =
        IntStream.range(0, weights.length)
            .filter(i -> weights[i] > 0 && findings.get(i) != IdaCurve.Finding.NO_RESULT)
            .mapToObj(
                i ->
                    new CensoredLine.Datum(
                        0,
                        Math.log(capacities[i]),
                        findings.get(i) == IdaCurve.Finding.CENSORED,
                        weights[i]))
            .toList();
    if (data.stream().filter(datum -> !datum.censored()).count() < 2) {
      throw new AnalysisException(
          "fewer than two records reach the limit below the highest intensity analysed; raise"
              + " 'cap', or add records");
    }
    CensoredLine line = CensoredLine.fit(data, false);
    return new Curve(Math.exp(line.intercept()), line.deviation());
  }
}
