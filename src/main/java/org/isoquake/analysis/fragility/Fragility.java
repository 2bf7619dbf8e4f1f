package org.isoquake.analysis.fragility;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.probability.Interval;

/** The fragility for one limit by one method, with the data that it rests on. */
public sealed interface Fragility permits StripeFragility, IdaFragility, CloudFragility {
  /** The name of the limit that any one limit's exceedance exceeds. */
  String ANY = "any";

  /** The name of the limit. */
  String limit();

  /** The method's name in tables. */
  String method();

  /** The fitted curve, or why there is none. */
  Fit fit();

  /** The best of these results, whose intervals include the error that the others show. */
  static Fragility of(Alternatives<Fragility> results) {
    Fragility best = results.best();
    Fit fit = Fit.of(results.map(Fragility::fit));
    if (best instanceof StripeFragility stripes) {
      return new StripeFragility(best.limit(), fit, stripes.levels(), stripes.runs());
    }
    return best instanceof CloudFragility cloud
        ? new CloudFragility(best.limit(), fit, cloud.intensities(), cloud.ratios(), cloud.fitted())
        : new IdaFragility(best.limit(), fit, ((IdaFragility) best).curves());
  }

  /** The range of intensities that the data cover. */
  Interval covered();

  /** How many runs, or in an IDA how many specimens, gave no result. */
  int missing();

  /**
   * A model whose responses are the limits' ratios of demand to limit, named as the limits are.
   * With several limits, the last response is the largest ratio.
   */
  static ShakenModel ratios(ShakenModel model, List<Limit> limits) {
    return ratios(model, limits, limit -> limit.value() > 0 ? 0 : 2 * limit.value() - 1);
  }

  /**
   * The same, with each demand and its limit counted from an {@code origin} below the limit. A
   * response with a sign needs that, such as a bearing's tension, whose origin is its value at
   * rest.
   */
  static ShakenModel ratios(ShakenModel model, List<Limit> limits, ToDoubleFunction<Limit> origin) {
    double[] origins = limits.stream().mapToDouble(origin).toArray();
    int[] places =
        limits.stream().mapToInt(limit -> model.responses().indexOf(limit.response())).toArray();
    List<String> names =
        Stream.concat(
                limits.stream().map(Limit::name), Stream.of(ANY).limit(limits.size() > 1 ? 1 : 0))
            .toList();
    return model.map(
        names,
        values -> {
          double[] ratios = new double[names.size()];
          for (int i = 0; i < places.length; i++) {
            ratios[i] = (values[places[i]] - origins[i]) / (limits.get(i).value() - origins[i]);
            ratios[ratios.length - 1] = Math.max(ratios[ratios.length - 1], ratios[i]);
          }
          return ratios;
        });
  }
}
