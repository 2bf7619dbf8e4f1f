package org.isoquake.analysis.fragility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.probability.Interval;

/**
 * Cloud analysis: unscaled records, and a straight line of ln(demand) on ln(intensity). A collapse
 * enters as a demand that is known only to exceed some bound.
 *
 * @param intensities of each specimen's record
 * @param ratios of demand to limit, for each specimen
 * @param fitted the line, unless the cloud gave no curve
 */
public record CloudFragility(
    String limit, Fit fit, double[] intensities, Observations ratios, Optional<CensoredLine> fitted)
    implements Fragility {
  // Only a limit that stands for zero gives so large a ratio.
  private static final double JUMP = 1e4;

  /** A cloud whose collapses are known only to exceed the limit. */
  public CloudFragility(String limit, Fit fit, double[] intensities, Observations ratios) {
    this(
        limit,
        fit,
        intensities,
        ratios,
        fit.curve()
            .map(
                curve ->
                    line(
                        intensities,
                        ratios,
                        1,
                        DoubleStream.generate(() -> 1).limit(intensities.length).toArray())));
  }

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
    return run(model, population, recorded, limit -> 1);
  }

  /**
   * The same, where {@code atCollapse} gives the ratio of a limit that a collapse is known to
   * exceed.
   */
  public static List<Fragility> run(
      ShakenModel model,
      Population population,
      double[] recorded,
      ToDoubleFunction<String> atCollapse) {
    List<Map<String, Observations>> observed = model.observe(stripes(population, recorded));
    double[] intensities =
        IntStream.range(0, population.size())
            .mapToDouble(specimen -> recorded[specimen % recorded.length])
            .toArray();
    List<Bootstrap> separate = new ArrayList<>();
    List<Function<Fit, Fragility>> clouds = new ArrayList<>();
    for (String limit : model.responses()) {
      Observations ratios =
          new Observations(
              observed.stream().mapToDouble(run -> Observations.of(run, limit).all()[0]).toArray());
      double bound = Math.max(1, atCollapse.applyAsDouble(limit));
      IntPredicate atRest =
          population.atRest(
              model, limit, StatUtils.min(recorded), specimen -> ratios.all()[specimen] > 1);
      Bootstrap fit =
          population.fit(atRest, weights -> curve(line(intensities, ratios, bound, weights)));
      if (fit.curve().filter(curve -> missesCollapses(curve, intensities, ratios)).isPresent()) {
        fit =
            Bootstrap.none(
                "the regression predicts far fewer failures than the number of runs that collapsed;"
                    + " use stripes or an IDA");
      }
      double[] standing =
          IntStream.range(0, intensities.length)
              .mapToDouble(specimen -> atRest.test(specimen) ? 0 : 1)
              .toArray();
      separate.add(fit);
      clouds.add(
          joint ->
              new CloudFragility(
                  limit,
                  joint,
                  intensities,
                  ratios,
                  joint.curve().map(curve -> line(intensities, ratios, bound, standing))));
    }
    List<Fit> fits =
        Bootstrap.fits(
            model.responses(),
            separate,
            limit ->
                observed.stream().noneMatch(run -> governs(run, model.responses().get(limit))));
    return IntStream.range(0, fits.size()).mapToObj(l -> clouds.get(l).apply(fits.get(l))).toList();
  }

  /** The line of ln(ratio) on ln(intensity). Only for a cloud that gave a curve. */
  public CensoredLine line() {
    return fitted.orElseThrow(() -> new AnalysisException(fit.obstacle()));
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

  /** The line for any limit follows the largest ratio of each run, even where that is below 1. */
  private static boolean governs(Map<String, Observations> run, String limit) {
    return Observations.of(run, limit).all()[0] >= Math.min(1, Observations.of(run, ANY).all()[0]);
  }

  private static CensoredLine line(
      double[] intensities, Observations ratios, double bound, double[] weights) {
    double[] all = ratios.all();
    if (Arrays.stream(all).anyMatch(ratio -> ratio <= 0)) {
      throw new AnalysisException(
          "the response is zero or negative in some runs, so it has no logarithm");
    } else if (Arrays.stream(all).anyMatch(ratio -> ratio > JUMP && Double.isFinite(ratio))) {
      throw new AnalysisException(
          "the demand jumps where a limit of zero is exceeded, which a linear regression cannot"
              + " represent; use stripes or an IDA");
    }
    List<CensoredLine.Datum> data =
        IntStream.range(0, all.length)
            .filter(i -> weights[i] > 0 && !Double.isNaN(all[i]))
            .mapToObj(
                i ->
                    new CensoredLine.Datum(
                        Math.log(intensities[i]),
                        Math.log(Double.isInfinite(all[i]) ? bound : all[i]),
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
          "a cloud analysis needs completed runs under at least three records of different"
              + " intensities");
    }
    return CensoredLine.fit(data, true);
  }

  /** Whether the count of failures is over two deviations above what the curve expects. */
  private static boolean missesCollapses(Curve curve, double[] intensities, Observations ratios) {
    double[] probabilities = Arrays.stream(intensities).map(curve::probability).toArray();
    return ratios.collapsed() > 0
        && ratios.exceeding(1) - 0.5
            > StatUtils.sum(probabilities)
                + 2 * Math.sqrt(StatUtils.sum(probabilities) - StatUtils.sumSq(probabilities));
  }

  private static Curve curve(CensoredLine line) {
    if (!(line.slope() > 0.01)) {
      throw new AnalysisException(
          "the response does not rise with the intensity in this cloud; use records over a wider"
              + " range of intensity, or another intensity measure");
    }
    return new Curve(Math.exp(-line.intercept() / line.slope()), line.deviation() / line.slope());
  }
}
