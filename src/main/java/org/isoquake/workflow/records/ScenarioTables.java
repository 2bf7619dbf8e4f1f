package org.isoquake.workflow.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.input.TableFile;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.motion.scenario.ConditionalTarget;
import org.isoquake.motion.scenario.LognormalSpectrum;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/** The files that stand in for the ground-motion model. */
final class ScenarioTables {
  /** How far a level may lie from a file's intensity, in the logarithm. */
  static final double NEAR = 0.1;

  /** A standard deviation of ln Sa below this marks the conditioning period. */
  private static final double PINCHED = 0.1;

  private ScenarioTables() {}

  /** How far an intensity lies from a level, in the logarithm. */
  static double gap(double intensity, IntensityLevel level) {
    return Math.abs(Math.log(intensity / level.intensity()));
  }

  /** A level's target from OpenQuake's conditional spectra, or from the user's own table. */
  static ConditionalTarget target(
      TableFile file, IntensityMeasure.Spectral measure, IntensityLevel level) {
    Grid grid =
        Grid.under(Sheet.parse(file.text()), column -> column.says("^sigma\\b|^mea$"), row -> true)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "it needs the headings period, median and sigma, or those of OpenQuake's"
                            + " conditional spectra: poe, stat, period, mea and std."));
    return grid.column("mea").isPresent()
        ? ofOpenQuake(file, grid, measure, level)
        : ofOwnTable(file, grid, measure, level);
  }

  /**
   * OpenQuake writes a spectrum for each probability of exceedance: mea is the exponential of the
   * mean of ln(Sa in g), and std is its standard deviation. PGA, at period 0, is left out.
   */
  private static ConditionalTarget ofOpenQuake(
      TableFile file, Grid grid, IntensityMeasure.Spectral measure, IntensityLevel level) {
    double unit = file.unit(Optional.of(Unit.G), Dimension.ACCELERATION, "'mea'");
    List<String> statistics = column(grid, "stat").cells();
    double[] probabilities = column(grid, "poe").numbers();
    double[] periods = column(grid, "period").numbers();
    double[] medians = column(grid, "mea").numbers();
    double[] sigmas = column(grid, "std").numbers();
    IntPredicate mean = row -> statistics.get(row).equals("mean") && periods[row] != 0;
    int nearest =
        IntStream.range(0, grid.rows())
            .filter(mean)
            .filter(row -> new NamedMeasure("", "sa", periods[row]).fits(measure))
            .boxed()
            .min(Comparator.comparingDouble(row -> gap(unit * medians[row], level)))
            .filter(row -> sigmas[row] < PINCHED)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "its mean spectra are not conditioned on "
                            + measure.label()
                            + ". They need a row at that period, with a std near zero."));
    String intensity = Words.number(medians[nearest]) + " g";
    if (gap(unit * medians[nearest], level) > NEAR) {
      throw new IllegalArgumentException(
          "it has no spectrum within 10% of the level '"
              + level.name()
              + "'. The nearest has "
              + intensity
              + " at the conditioning period.");
    }
    LognormalSpectrum table =
        spectrum(
            mean.and(row -> probabilities[row] == probabilities[nearest]),
            periods,
            MathArrays.scale(unit, medians),
            sigmas,
            level);
    return new ConditionalTarget(
        table.periods(),
        "The target is OpenQuake's conditional spectrum in "
            + file.entry().text()
            + " that has "
            + intensity
            + " at the conditioning period.",
        wanted -> table.asConditional(measure, wanted));
  }

  /** The table is already conditional if it has a column of levels. */
  private static ConditionalTarget ofOwnTable(
      TableFile file, Grid grid, IntensityMeasure.Spectral measure, IntensityLevel level) {
    Column period = column(grid, "(t|period)( s| sec)?", "period (s)");
    Column median = column(grid, "median\\b.*", "median");
    double unit = file.unit(median, Dimension.ACCELERATION);
    double[] periods = period.plainNumbers();
    double[] medians = median.plainNumbers();
    double[] sigmas = column(grid, "sigma( ln.*)?", "sigma").plainNumbers();
    Optional<Column> names = grid.column("level");
    LognormalSpectrum table =
        spectrum(
            row -> names.isEmpty() || names.get().cells().get(row).equals(level.name()),
            periods,
            MathArrays.scale(unit, medians),
            sigmas,
            level);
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
    if (StatUtils.min(sigmas) == 0
        || (measure.periods().length == 1 && atMeasure.sigmas()[0] < PINCHED)) {
      throw new IllegalArgumentException(
          "its sigma is zero, or almost zero at the conditioning period. If it is already"
              + " conditional, add a column 'level'.");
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

  /** The spectrum in some of a table's rows, with the medians in m/s². */
  private static LognormalSpectrum spectrum(
      IntPredicate wanted,
      double[] periods,
      double[] medians,
      double[] sigmas,
      IntensityLevel level) {
    int[] rows =
        IntStream.range(0, periods.length)
            .filter(wanted)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> periods[row]))
            .mapToInt(row -> row)
            .toArray();
    if (rows.length < 2
        || Arrays.stream(rows).mapToDouble(row -> periods[row]).distinct().count() < rows.length
        || !Arrays.stream(rows)
            .allMatch(
                row ->
                    periods[row] > 0 && medians[row] > 0 && sigmas[row] >= 0 && sigmas[row] < 2)) {
      throw new IllegalArgumentException(
          "for the level '"
              + level.name()
              + "', it needs two or more different periods above zero, each with a median above"
              + " zero and a sigma of ln Sa between 0 and 2.");
    }
    return new LognormalSpectrum(
        Arrays.stream(rows).mapToDouble(row -> periods[row]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> StrictMath.log(medians[row])).toArray(),
        Arrays.stream(rows).mapToDouble(row -> sigmas[row]).toArray());
  }

  static Column column(Grid grid, String name) {
    return column(grid, name, name);
  }

  private static Column column(Grid grid, String heading, String name) {
    return grid.column(heading)
        .orElseThrow(() -> new IllegalArgumentException("it has no column '" + name + "'."));
  }
}
