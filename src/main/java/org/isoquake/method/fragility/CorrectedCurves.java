package org.isoquake.method.fragility;

import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.fragility.CloudFragility;
import org.isoquake.analysis.fragility.Curve;
import org.isoquake.analysis.fragility.Fit;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.method.Alternatives;

/**
 * Adds a correction's error to fragility curves: each replicate is moved as one of the alternatives
 * moves the curve.
 */
final class CorrectedCurves {
  private CorrectedCurves() {}

  static List<Fragility> widen(List<Fragility> results, Alternatives<List<Fragility>> others) {
    return IntStream.range(0, results.size())
        .mapToObj(
            i -> {
              Fragility own = results.get(i);
              List<Curve> moved =
                  others.found().stream()
                      .flatMap(all -> all.get(i).fit().curve().stream())
                      .toList();
              return own.fit()
                  .curve()
                  .filter(curve -> !moved.isEmpty())
                  .map(curve -> with(own, widen(own.fit(), curve, moved)))
                  .orElse(own);
            })
        .toList();
  }

  private static Fit widen(Fit fit, Curve curve, List<Curve> moved) {
    return new Fit(
        fit.curve(),
        fit.obstacle(),
        IntStream.range(0, fit.replicates().size())
            .mapToObj(
                r -> {
                  Curve replicate = fit.replicates().get(r);
                  Curve other = moved.get(r / 2 % moved.size());
                  // Each move is taken both ways, since the best estimate need not lie amid the
                  // alternatives.
                  int way = r % 2 == 0 ? 1 : -1;
                  return replicate.times(
                      Math.pow(other.median() / curve.median(), way),
                      Math.pow(other.dispersion() / curve.dispersion(), way));
                })
            .toList(),
        fit.unfitted());
  }

  private static Fragility with(Fragility own, Fit fit) {
    if (own instanceof StripeFragility stripes) {
      return new StripeFragility(own.limit(), fit, stripes.levels(), stripes.runs());
    } else if (own instanceof CloudFragility cloud) {
      return new CloudFragility(
          own.limit(), fit, cloud.intensities(), cloud.ratios(), cloud.fitted());
    }
    return new IdaFragility(own.limit(), fit, ((IdaFragility) own).curves());
  }
}
