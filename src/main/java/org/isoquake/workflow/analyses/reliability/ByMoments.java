package org.isoquake.workflow.analyses.reliability;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.chaos.Largest;
import org.isoquake.analysis.reliability.Plane;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.analysis.reliability.Sensitivity;
import org.isoquake.analysis.reliability.SeriesSystem;
import org.isoquake.probability.StandardNormal;
import org.isoquake.workflow.setup.Setup;

/**
 * Reliability by each part's mean and deviation, with the parts of a limit in series, and its
 * sensitivity.
 */
record ByMoments(Setup setup, List<Largest> responses) {

  /** Of any of these limits being exceeded. */
  Reliability of(String name, List<Limit> limits) {
    List<Plane> planes = limits.stream().flatMap(limit -> planes(limit).stream()).toList();
    if (limits.stream().flatMap(limit -> parts(limit).stream()).allMatch(part -> part.std() == 0)) {
      return Reliability.byMoments(new Limit(name, "", 0), parts(limits.get(0)).get(0));
    }
    return planes.size() == 1
        ? Reliability.byMoments(limits.get(0), parts(limits.get(0)).get(0))
        : new SeriesSystem(planes).reliability(name, ReliabilityMethod.MOMENTS.key(), "");
  }

  /**
   * The standard deviation over the random variables of the part that is most likely to exceed a
   * limit.
   */
  double std(Limit limit) {
    return Collections.min(
            parts(limit), Comparator.comparingDouble(part -> Plane.of(limit.value(), part).beta()))
        .std();
  }

  /** A part counts as far as no other hides it. */
  List<Sensitivity> sensitivities(Limit limit) {
    List<Expansion> parts = parts(limit);
    List<Plane> planes = planes(limit);
    SeriesSystem system = new SeriesSystem(planes);
    double[] weights = IntStream.range(0, parts.size()).mapToDouble(system::weight).toArray();
    double[] shares =
        IntStream.range(0, parts.size())
            .mapToDouble(p -> weights[p] * StandardNormal.density(planes.get(p).beta()))
            .toArray();
    Map<String, Sensitivity> sums = new LinkedHashMap<>();
    for (int p = 0; p < parts.size(); p++) {
      double weight = weights[p];
      for (Sensitivity sensitivity :
          weight > 0 && shares[p] >= 1e-3 * StatUtils.max(shares)
              ? Sensitivity.of(limit, parts.get(p), setup.space())
              : List.<Sensitivity>of()) {
        sums.merge(
            sensitivity.variable(),
            new Sensitivity(
                sensitivity.limit(),
                sensitivity.variable(),
                weight * sensitivity.toMean(),
                weight * sensitivity.toStd()),
            (first, second) ->
                new Sensitivity(
                    sensitivity.limit(),
                    sensitivity.variable(),
                    first.toMean() + second.toMean(),
                    first.toStd() + second.toStd()));
      }
    }
    return sums.values().stream()
        .sorted(Comparator.comparingDouble(sensitivity -> -Math.abs(sensitivity.toMean())))
        .toList();
  }

  private List<Expansion> parts(Limit limit) {
    return responses.stream()
        .filter(largest -> largest.response().equals(limit.response()))
        .findFirst()
        .orElseThrow()
        .parts();
  }

  private List<Plane> planes(Limit limit) {
    return parts(limit).stream().map(part -> Plane.of(limit.value(), part)).toList();
  }
}
