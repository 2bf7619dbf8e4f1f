package org.isoquake.workflow.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.input.TableFile;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.motion.hazard.Exceedance;
import org.isoquake.motion.scenario.ConditionalTarget;
import org.isoquake.motion.scenario.LognormalSpectrum;
import org.isoquake.motion.scenario.Scenario;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/** The files that stand in for one earthquake, or for the ground-motion model. */
final class ScenarioTables {
  /** How far a level may lie from a file's intensity, in the logarithm. */
  private static final double NEAR = 0.1;

  private ScenarioTables() {}

  /** The annual rates, to a common factor, of the bins in OpenQuake's disaggregation of a level. */
  static Map<Scenario, Double> bins(
      TableFile file,
      IntensityMeasure.Spectral measure,
      IntensityLevel level,
      double vs30,
      Scenario.Mechanism mechanism) {
    Grid grid =
        Grid.under(Sheet.parse(file.text()), column -> column.words().equals("iml"), row -> true)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "it is not OpenQuake's Mag_Dist export, with the columns imt, iml, mag and"
                            + " dist. For another disaggregation, give each level's mean magnitude"
                            + " and distance under 'levels'."));
    List<String> measures = column(grid, "imt", "imt").cells();
    double[] intensities = column(grid, "iml", "iml").numbers();
    double[] magnitudes = column(grid, "mag", "mag").numbers();
    double[] distances = column(grid, "dist", "dist").numbers();
    double[] probabilities =
        file.choose(
                grid.columns().stream()
                    .filter(column -> column.words().matches("mean|rlz\\d+"))
                    .toList(),
                "the contributions",
                List.of(column -> column.says("mean")))
            .numbers();
    IntToDoubleFunction gap =
        row -> Math.abs(Math.log(intensities[row] * Unit.G / level.intensity()));
    List<Integer> rows =
        IntStream.range(0, grid.rows())
            .filter(
                row ->
                    probabilities[row] > 0
                        && NamedMeasure.in(measures.get(row))
                            .filter(named -> named.fits(measure))
                            .isPresent())
            .boxed()
            .toList();
    int nearest =
        rows.stream()
            .min(Comparator.comparingDouble(gap::applyAsDouble))
            .orElseThrow(
                () ->
                    new IllegalArgumentException("it has no results for " + measure.label() + "."));
    if (gap.applyAsDouble(nearest) > NEAR) {
      throw new IllegalArgumentException(
          "it has no intensity within 10% of the level '"
              + level.name()
              + "'. The nearest is "
              + Words.number(intensities[nearest])
              + " g.");
    }
    Map<Scenario, Double> rates = new LinkedHashMap<>();
    for (int row : rows) {
      if (intensities[row] == intensities[nearest]) {
        if (probabilities[row] >= 1) {
          throw new IllegalArgumentException("its contributions must be probabilities below 1.");
        }
        rates.merge(
            new Scenario(magnitudes[row], 1e3 * distances[row], vs30, mechanism),
            Exceedance.rate(probabilities[row], 1),
            Double::sum);
      }
    }
    return rates;
  }

  /** A level's target from a table, which is already conditional if it has a column of levels. */
  static ConditionalTarget target(
      TableFile file, IntensityMeasure.Spectral measure, IntensityLevel level) {
    Grid grid =
        Grid.under(Sheet.parse(file.text()), column -> column.says("^sigma\\b"), row -> true)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "it needs the headings period, median and sigma."));
    Column period = column(grid, "(t|period)( s| sec)?", "period (s)");
    Column median = column(grid, "median\\b.*", "median");
    double unit = file.unit(median, Dimension.ACCELERATION);
    double[] periods = period.plainNumbers();
    double[] medians = median.plainNumbers();
    double[] sigmas = column(grid, "sigma( ln.*)?", "sigma").plainNumbers();
    Optional<Column> names = grid.column("level");
    int[] rows =
        IntStream.range(0, grid.rows())
            .filter(row -> names.isEmpty() || names.get().cells().get(row).equals(level.name()))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> periods[row]))
            .mapToInt(row -> row)
            .toArray();
    if (rows.length < 2
        || Arrays.stream(rows).mapToDouble(row -> periods[row]).distinct().count() < rows.length
        || Arrays.stream(rows)
            .anyMatch(
                row ->
                    !(periods[row] > 0
                        && medians[row] > 0
                        && sigmas[row] < 2
                        && (names.isPresent() ? sigmas[row] >= 0 : sigmas[row] > 0)))) {
      throw new IllegalArgumentException(
          "for the level '"
              + level.name()
              + "', it needs two or more different periods above zero, each with a median above"
              + " zero and a sigma of ln Sa between 0 and 2.");
    }
    LognormalSpectrum table =
        new LognormalSpectrum(
            Arrays.stream(rows).mapToDouble(row -> periods[row]).toArray(),
            Arrays.stream(rows).mapToDouble(row -> StrictMath.log(unit * medians[row])).toArray(),
            Arrays.stream(rows).mapToDouble(row -> sigmas[row]).toArray());
    LognormalSpectrum atMeasure = table.at(measure.periods());
    if (names.isPresent()) {
      if (Math.abs(StatUtils.mean(atMeasure.logMeans()) - Math.log(level.intensity())) > NEAR) {
        throw new IllegalArgumentException(
            "its median "
                + measure.label()
                + " is not within 10% of the level '"
                + level.name()
                + "', so it is not conditional on that level. Check its unit and its periods.");
      }
      return new ConditionalTarget(
          table.periods(),
          "The target is the conditional spectrum in " + file.entry().text() + ".",
          wanted -> table.asConditional(measure, wanted));
    }
    if (measure.periods().length == 1 && atMeasure.sigmas()[0] < 0.1) {
      throw new IllegalArgumentException(
          "its sigma is almost zero at the conditioning period. If it is already conditional, add a"
              + " column 'level'.");
    }
    double epsilon = table.epsilon(measure, level.intensity());
    ScenarioReader.warnOfEpsilon(file.entry(), level, epsilon);
    return new ConditionalTarget(
        table.periods(),
        "The target follows "
            + file.entry().text()
            + ", with an epsilon of "
            + Words.number(epsilon)
            + ".",
        wanted -> table.given(measure, level.intensity(), wanted));
  }

  private static Column column(Grid grid, String heading, String name) {
    return grid.column(heading)
        .orElseThrow(() -> new IllegalArgumentException("it has no column '" + name + "'."));
  }
}
