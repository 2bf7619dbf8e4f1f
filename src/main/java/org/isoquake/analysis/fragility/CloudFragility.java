package org.isoquake.analysis.fragility;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.probability.Interval;

/**
 * Cloud analysis: unscaled records, and a straight line of ln(demand) on ln(intensity). A collapse
 * enters as a demand that is known only to exceed the limit.
 *
 * @param intensities of each specimen's record
 * @param ratios of demand to limit, for each specimen
 */
public record CloudFragility(String limit, Fit fit, double[] intensities, Observations ratios)
    implements Fragility {
  /** The trials, from each record's intensity as it was recorded. */
  public static List<Stripe> stripes(Population population, double[] recorded) {
    return population.points().stream()
        .flatMap(
            point ->
                IntStream.range(0, recorded.length)
                    .mapToObj(r -> new Stripe(point, recorded[r], List.of(r))))
        .toList();
  }

  /** Runs the population unscaled, and fits a curve for each of the model's ratios. */
  public static List<Fragility> run(ShakenModel model, Population population, double[] recorded) {
    List<Map<String, Observations>> observed = model.observe(stripes(population, recorded));
    double[] intensities =
        IntStream.range(0, population.size())
            .mapToDouble(specimen -> recorded[specimen % recorded.length])
            .toArray();
    return model.responses().stream()
        .<Fragility>map(
            limit -> {
              Observations ratios =
                  new Observations(
                      observed.stream()
                          .mapToDouble(run -> Observations.of(run, limit).all()[0])
                          .toArray());
              return new CloudFragility(
                  limit,
                  population.fit(weights -> curve(line(intensities, ratios, weights))),
                  intensities,
                  ratios);
            })
        .toList();
  }

  /** The line of ln(ratio) on ln(intensity). Only for a cloud that gave a curve. */
  public CensoredLine line() {
    return line(
        intensities, ratios, DoubleStream.generate(() -> 1).limit(intensities.length).toArray());
  }

  @Override
  public String method() {
    return "cloud";
  }

  @Override
  public Interval covered() {
    return Interval.between(intensities, 0);
  }

  @Override
  public int missing() {
    return ratios.missing();
  }

  private static CensoredLine line(double[] intensities, Observations ratios, double[] weights) {
    double[] all = ratios.all();
    if (Arrays.stream(all).anyMatch(ratio -> ratio <= 0)) {
      throw new AnalysisException("its response is zero in some runs, and has no logarithm");
    }
    List<CensoredLine.Datum> data =
        IntStream.range(0, all.length)
            .filter(i -> weights[i] > 0 && !Double.isNaN(all[i]))
            .mapToObj(
                i ->
                    new CensoredLine.Datum(
                        Math.log(intensities[i]),
                        Double.isInfinite(all[i]) ? 0 : Math.log(all[i]),
                        Double.isInfinite(all[i]),
                        weights[i]))
            .toList();
    if (data.stream()
            .filter(datum -> !datum.censored())
            .mapToLong(datum -> Math.round(1e6 * datum.x()))
            .distinct()
            .count()
        < 3) {
      throw new AnalysisException(
          "a cloud needs completed runs on at least three records of different intensities");
    }
    return CensoredLine.fit(data, true);
  }

  private static Curve curve(CensoredLine line) {
    if (!(line.slope() > 0.01)) {
      throw new AnalysisException(
          "its response does not rise with the intensity in this cloud; use records over a wider"
              + " range, or another measure");
    }
    return new Curve(Math.exp(-line.intercept() / line.slope()), line.deviation() / line.slope());
  }
}
