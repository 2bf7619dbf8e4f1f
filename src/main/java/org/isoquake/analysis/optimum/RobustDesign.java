package org.isoquake.analysis.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Point;
import org.isoquake.probability.Sampling;

/**
 * The design of the least mean failure probability, in the two stages of Giaralis and Taflanidis
 * (2016), section 3.6. The stages start from each local minimum of the median model.
 *
 * @param estimate of the optimum, on a sample that had no part in the search
 * @param laplace the first stage's least objective
 * @param medianDesign the best design for the median model alone
 * @param sections for each design value, the objective along it through the optimum
 */
public record RobustDesign(
    Optimum optimum,
    FailureIntegral.Estimate estimate,
    double laplace,
    Point medianDesign,
    FailureIntegral.Estimate ofMedianDesign,
    List<Section> sections) {

  /** The independent sample has so many times the search's points. */
  public static final int CHECK_FACTOR = 10;

  // Logarithms of the factors within which a start, and the first stage's end, may still win.
  private static final double HOPEFUL_START = Math.log(3);
  private static final double HOPEFUL_END = Math.log(1.3);
  private static final int SECTION_SAMPLES = 256;

  /** The objective as one design value changes. */
  public record Section(String name, double[] values, double[] objectives) {}

  private record Basin(TrustRegionSearch.End end, double laplace, ImportanceDensity proposal) {}

  /** Searches with {@code samples} common random numbers in the second stage. */
  public static RobustDesign find(
      FailureIntegral integral, List<DesignValue> design, int samples, long seed) {
    Point median = integral.space().median();
    List<TrustRegionSearch.End> ofMedian =
        new TrustRegionSearch(
                design,
                points ->
                    integral.probabilities().at(points.stream().map(median::and).toList()).stream()
                        .map(modes -> new double[] {FailureIntegral.log(integral.mean(modes))})
                        .toList())
            .everywhere(128 * design.size(), 4, 5e-4);
    double[][] normals =
        Sampling.sobol(integral.space().size() == 0 ? 1 : samples, integral.space().size() + 1);
    Basin best =
        integral.space().size() == 0
            ? new Basin(
                ofMedian.get(0),
                ofMedian.get(0).best().objective(),
                ImportanceDensity.of(
                    integral, DesignValue.at(design, ofMedian.get(0).best().place())))
            : refined(integral, design, byLaplace(integral, design, ofMedian), normals);
    FailureIntegral.Estimate estimate =
        integral.estimate(
            DesignValue.at(design, best.end.best().place()),
            best.proposal,
            CHECK_FACTOR * samples,
            seed);
    Point medianDesign = DesignValue.at(design, ofMedian.get(0).best().place());
    TrustRegionSearch along =
        sampled(
            integral,
            design,
            best.proposal,
            Arrays.copyOf(normals, Math.min(normals.length, SECTION_SAMPLES)));
    return new RobustDesign(
        Optimum.of(design, best.end, estimate.mean(), estimate.error()),
        estimate,
        Math.exp(best.laplace),
        medianDesign,
        integral.estimate(medianDesign, CHECK_FACTOR * samples, seed),
        IntStream.range(0, design.size())
            .mapToObj(i -> section(along, design.get(i), i, best.end.best().place()))
            .toList());
  }

  private static List<Basin> byLaplace(
      FailureIntegral integral, List<DesignValue> design, List<TrustRegionSearch.End> starts) {
    double[] first =
        starts.stream()
            .mapToDouble(
                start ->
                    new LaplaceApproximation(integral)
                        .at(DesignValue.at(design, start.best().place())))
            .toArray();
    List<Basin> basins = new ArrayList<>();
    for (int s = 0; s < first.length; s++) {
      if (first[s] <= StatUtils.min(first) + HOPEFUL_START) {
        LaplaceApproximation laplace = new LaplaceApproximation(integral);
        TrustRegionSearch search = oneByOne(design, laplace::at);
        TrustRegionSearch.End end =
            search.from(search.at(starts.get(s).best().place()), 0.04, 0.012);
        if (basins.stream().allMatch(other -> other.end.best().distance(end.best()) > 0.05)) {
          basins.add(
              new Basin(
                  end,
                  end.best().objective(),
                  ImportanceDensity.of(integral, DesignValue.at(design, end.best().place()))));
        }
      }
    }
    return basins;
  }

  private static Basin refined(
      FailureIntegral integral, List<DesignValue> design, List<Basin> basins, double[][] normals) {
    // Laplace's error differs from basin to basin, so they are compared by sampling.
    List<TrustRegionSearch> searches =
        basins.stream().map(basin -> sampled(integral, design, basin.proposal, normals)).toList();
    List<TriedDesign> starts =
        IntStream.range(0, basins.size())
            .mapToObj(b -> searches.get(b).at(basins.get(b).end.best().place()))
            .toList();
    double least = Collections.min(starts, TriedDesign.BEST_FIRST).objective();
    return IntStream.range(0, basins.size())
        .filter(b -> starts.get(b).objective() <= least + HOPEFUL_END)
        .mapToObj(
            b ->
                new Basin(
                    searches.get(b).from(starts.get(b), 0.02, 0.005),
                    basins.get(b).laplace,
                    basins.get(b).proposal))
        .min(Comparator.comparingDouble(basin -> basin.end.best().objective()))
        .orElseThrow();
  }

  private static TrustRegionSearch sampled(
      FailureIntegral integral,
      List<DesignValue> design,
      ImportanceDensity proposal,
      double[][] normals) {
    return oneByOne(
        design, point -> FailureIntegral.log(integral.sample(point, proposal, normals).mean()));
  }

  private static TrustRegionSearch oneByOne(
      List<DesignValue> design, ToDoubleFunction<Point> objective) {
    return new TrustRegionSearch(
        design,
        points ->
            points.stream().map(point -> new double[] {objective.applyAsDouble(point)}).toList());
  }

  private static Section section(
      TrustRegionSearch search, DesignValue value, int index, double[] optimum) {
    List<TriedDesign> along =
        search.at(
            IntStream.rangeClosed(-5, 5)
                .mapToDouble(k -> Math.max(0, Math.min(1, optimum[index] + 0.03 * k)))
                .distinct()
                .mapToObj(
                    at -> {
                      double[] place = optimum.clone();
                      place[index] = at;
                      return place;
                    })
                .toList());
    return new Section(
        value.name(),
        along.stream().mapToDouble(triedDesign -> value.at(triedDesign.place()[index])).toArray(),
        along.stream().mapToDouble(triedDesign -> Math.exp(triedDesign.objective())).toArray());
  }

  /** Whether the objective is all but zero, or hardly changes along any design value. */
  public boolean flat() {
    return optimum.objective() < 1e-12
        || sections.stream()
            .allMatch(
                section ->
                    StatUtils.max(section.objectives())
                        < 1.005 * StatUtils.min(section.objectives()));
  }
}
