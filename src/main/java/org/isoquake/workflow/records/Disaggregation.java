package org.isoquake.workflow.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.input.Entry;
import org.isoquake.input.TableFile;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.motion.scenario.Scenario;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Grid;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/**
 * The hazard of one intensity, by magnitude and distance.
 *
 * @param intensity in m/s²
 */
record Disaggregation(NamedMeasure measure, double intensity, List<Bin> bins) {
  /**
   * @param distance to the rupture, in m
   * @param rate of exceedance, to a factor that all bins share
   */
  record Bin(double magnitude, double distance, double rate) {
    Bin {
      if (!(magnitude > 0 && magnitude <= 10 && distance >= 0 && rate >= 0)
          || Double.isInfinite(distance + rate)) {
        throw new IllegalArgumentException(
            "each bin needs a magnitude between 0 and 10, and a distance and a contribution that"
                + " are not negative.");
      }
    }
  }

  /** All those in a file of OpenQuake or the USGS that are of a measure. */
  static List<Disaggregation> in(TableFile file, IntensityMeasure measure) {
    double unit = file.unit(Optional.of(Unit.G), Dimension.ACCELERATION, "the intensities");
    List<Disaggregation> all =
        UsgsDisaggregation.in(file, unit).orElseGet(() -> ofOpenQuake(file, unit));
    List<Disaggregation> fitting =
        all.stream()
            .filter(one -> one.measure.fits(measure) && one.intensity > 0)
            .filter(one -> one.bins.stream().anyMatch(bin -> bin.rate > 0))
            .toList();
    if (fitting.isEmpty()) {
      throw new IllegalArgumentException("it has no results for " + measure.label() + ".");
    }
    return fitting;
  }

  /** The one that stands for a level. Without one, a problem is noted. */
  static Optional<Disaggregation> of(IntensityLevel level, List<Disaggregation> all, Entry entry) {
    Disaggregation nearest =
        Collections.min(
            all, Comparator.comparingDouble(one -> ScenarioTables.gap(one.intensity, level)));
    String intensity = Words.number(nearest.intensity / Unit.G);
    if (ScenarioTables.gap(nearest.intensity, level) > ScenarioTables.NEAR) {
      entry.problem(
          "The disaggregation has no intensity within %s of the level '%s'. The nearest is %s g.",
          "10%", level.name(), intensity);
    } else if (all.stream()
        .anyMatch(other -> other.intensity == nearest.intensity && !other.equals(nearest))) {
      entry.problem("There are different disaggregations for %s g. Keep only one.", intensity);
    } else {
      return Optional.of(nearest);
    }
    return Optional.empty();
  }

  /** Its earthquakes at a site, each with its rate. */
  Map<Scenario, Double> scenarios(double vs30, Scenario.Mechanism mechanism) {
    Map<Scenario, Double> rates = new LinkedHashMap<>();
    for (Bin bin : bins) {
      if (bin.rate > 0) {
        rates.merge(
            new Scenario(bin.magnitude, bin.distance, vs30, mechanism), bin.rate, Double::sum);
      }
    }
    return rates;
  }

  private static List<Disaggregation> ofOpenQuake(TableFile file, double unit) {
    Grid grid =
        Grid.under(Sheet.parse(file.text()), column -> column.words().equals("iml"), row -> true)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "it is not OpenQuake's Mag_Dist export, with the columns imt, iml, mag and"
                            + " dist, nor the JSON or the text report of the USGS. For another"
                            + " disaggregation, give each level's mean magnitude and distance under"
                            + " 'levels'."));
    List<String> measures = ScenarioTables.column(grid, "imt").cells();
    double[] intensities = ScenarioTables.column(grid, "iml").numbers();
    double[] magnitudes = ScenarioTables.column(grid, "mag").numbers();
    double[] distances = ScenarioTables.column(grid, "dist").numbers();
    double[] probabilities =
        file.choose(
                grid.columns().stream()
                    .filter(column -> column.words().matches("mean|rlz\\d+"))
                    .toList(),
                "the contributions",
                List.of(column -> column.says("mean")))
            .numbers();
    Map<Map.Entry<String, Double>, List<Bin>> bins = new LinkedHashMap<>();
    for (int row = 0; row < grid.rows(); row++) {
      if (probabilities[row] >= 1) {
        throw new IllegalArgumentException("its contributions must be probabilities below 1.");
      }
      double rate = -StrictMath.log1p(-probabilities[row]);
      bins.computeIfAbsent(Map.entry(measures.get(row), intensities[row]), any -> new ArrayList<>())
          .add(new Bin(magnitudes[row], 1e3 * distances[row], rate));
    }
    List<Disaggregation> all = new ArrayList<>();
    bins.forEach(
        (key, own) ->
            NamedMeasure.in(key.getKey())
                .ifPresent(
                    named -> all.add(new Disaggregation(named, unit * key.getValue(), own))));
    return all;
  }
}
