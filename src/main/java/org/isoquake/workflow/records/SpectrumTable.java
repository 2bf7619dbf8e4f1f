package org.isoquake.workflow.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.input.Entry;
import org.isoquake.input.TableFile;
import org.isoquake.motion.TabulatedSpectrum;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.probability.Statistics;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.WrittenUnit;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Words;

/**
 * A user's target spectrum, by period or by frequency, and of acceleration, velocity or
 * displacement.
 */
final class SpectrumTable {
  private static final String ACCELERATION = "\\b(p?sa|se|acc|psa)|alpha|加速度|가속도|ускорен";
  private static final String VELOCITY = "\\b(p?sv|vel)|(?<!加)速度";
  private static final String DISPLACEMENT = "\\b(sde?\\b|disp)|位移|変位";

  // Codes and hazard models take the ordinate at this period for the PGA.
  private static final double RIGID_PERIOD = 0.01;
  private static final double ROUNDING = 1e-6;

  private SpectrumTable() {}

  static TargetSpectrum read(TableFile file) {
    Grid grid = file.grid();
    List<Column> columns = new ArrayList<>(TableFile.withoutIndex(grid));
    List<Column> abscissas =
        columns.stream().filter(column -> isPeriod(column) || isFrequency(column)).toList();
    Column across =
        abscissas.stream()
            .filter(SpectrumTable::isPeriod)
            .findFirst()
            .or(() -> abscissas.stream().findFirst())
            .orElseGet(() -> firstAsPeriods(file, columns));
    columns.removeIf(column -> column.equals(across) || abscissas.contains(column));
    Column up =
        file.choose(
            columns,
            "the spectrum",
            List.of(
                column -> order(column) == 0,
                column -> order(column) == 1,
                column -> column.says(ACCELERATION),
                column -> column.says("\\b5\\b|0 05"),
                column -> column.says("target")));
    Stream<String> ofDamping =
        grid.titles().stream()
            .filter(title -> title.matches("(?i)[^%]*(damp|阻尼|減衰)[^%]*%[^%]*|[^%]*% damp[^%]*"));
    Matcher damping =
        Pattern.compile("(\\d+(?:[.,]\\d+)?) ?%")
            .matcher(
                Stream.concat(Stream.of(up.heading()), ofDamping).collect(Collectors.joining(" ")));
    if (damping.find() && !damping.group(1).matches("5([.,]0*)?") && !up.says("\\d (in|\\d+ ?y)")) {
      file.entry()
          .warning(
              "The target spectrum in %s appears to be for %s%% damping, but the records are"
                  + " compared with it at 5%% damping.",
              file.entry().text(), damping.group(1));
    }
    int order = order(up);
    double unit = file.unit(up, Dimension.ACCELERATION.times(Dimension.TIME.power(order)));
    double[] periods = Arrays.stream(across.plainNumbers()).map(period(across)).toArray();
    double[] given = up.plainNumbers();
    // Pseudo-spectra differ by powers of the frequency, which tell nothing at its ends.
    int[] kept =
        IntStream.range(0, periods.length)
            .filter(i -> Double.isFinite(periods[i]) && (order == 0 || periods[i] != 0))
            .toArray();
    double[] ordinates =
        Arrays.stream(kept)
            .mapToDouble(i -> unit * given[i] * Math.pow(2 * Math.PI / periods[i], order))
            .toArray();
    file.noteReading(
        "a table",
        List.of(
            (isPeriod(across) || !isFrequency(across) ? "periods" : "frequencies")
                + " in "
                + abscissaUnit(across)
                + " from "
                + TableFile.nameOf(across, grid),
            List.of("accelerations", "pseudo-velocities", "displacements").get(order)
                + " from "
                + TableFile.nameOf(up, grid)));
    return tabulated(file, "", Statistics.pick(periods, kept), ordinates);
  }

  /** The spectrum through these points in SI, named by its file and a detail. */
  static TabulatedSpectrum tabulated(
      TableFile file, String detail, double[] periods, double[] ordinates) {
    List<double[]> rows = TableFile.sorted(periods, ordinates);
    if (rows.stream().anyMatch(row -> !(row[0] >= 0 && row[1] > 0))) {
      throw new IllegalArgumentException(
          "it must contain periods or frequencies, each with a spectral ordinate above zero.");
    }

    return new TabulatedSpectrum(
        file.path().getFileName() + detail,
        rows.stream().mapToDouble(row -> row[0]).toArray(),
        rows.stream().mapToDouble(row -> row[1]).toArray());
  }

  /** Warns where a target is a table that ends short of the periods that {@code user} needs. */
  static void warnIfExtended(Entry entry, TargetSpectrum target, String user, double... periods) {
    Optional<TabulatedSpectrum> tabulated = Targets.table(target);
    if (tabulated.isPresent()) {
      TabulatedSpectrum table = tabulated.get();
      double first = table.periods()[0];
      double last = table.periods()[table.periods().length - 1];
      double shortest = StatUtils.min(periods);
      double longest = StatUtils.max(periods);
      List<String> extensions = new ArrayList<>();
      if (first > (1 + ROUNDING) * Math.max(shortest, RIGID_PERIOD)) {
        extensions.add(
            "down to "
                + (shortest == 0 ? "the PGA" : Words.number(shortest) + " s")
                + " at constant acceleration");
      }
      if (longest > (1 + ROUNDING) * last) {
        extensions.add("up to " + Words.number(longest) + " s at constant displacement");
      }
      if (!extensions.isEmpty()) {
        entry.warning(
            "The target spectrum %s covers periods from %s s to %s s. For %s, it is extended %s.",
            table.name(), Words.number(first), Words.number(last), user, Words.list(extensions));
      }
    }
  }

  /** For a table in which no heading names the periods. */
  private static Column firstAsPeriods(TableFile file, List<Column> columns) {
    if (columns.isEmpty() || columns.get(0).says(ACCELERATION)) {
      throw new IllegalArgumentException(
          "no column has a heading that identifies the period or the frequency. Add a heading such"
              + " as 'Period (s)'.");
    }
    file.questionHeading(columns.get(0), "the period");
    return columns.get(0);
  }

  private static String abscissaUnit(Column column) {
    boolean periods = isPeriod(column) || !isFrequency(column);
    return WrittenUnit.size(column.unit(), periods ? Dimension.TIME : Dimension.FREQUENCY)
            .isPresent()
        ? column.unit()
        : periods ? "s" : column.says("omega|ω") ? "rad/s" : "Hz";
  }

  /** The power of time by which a column differs from an acceleration. */
  private static int order(Column column) {
    for (int order = 0; order < 3; order++) {
      if (WrittenUnit.size(column.unit(), Dimension.ACCELERATION.times(Dimension.TIME.power(order)))
          .isPresent()) {
        return order;
      }
    }
    return column.says(DISPLACEMENT) ? 2 : column.says(VELOCITY) ? 1 : 0;
  }

  private static boolean isPeriod(Column column) {
    return !column.says(ACCELERATION)
        && (column.says("^t[n0]?\\b|period|周期|주기|период")
            || WrittenUnit.size(column.unit(), Dimension.TIME).isPresent());
  }

  private static boolean isFrequency(Column column) {
    return column.says("^f\\b|freq|omega|ω|频率|周波数|振動数|частот")
        || WrittenUnit.size(column.unit(), Dimension.FREQUENCY).isPresent();
  }

  private static DoubleUnaryOperator period(Column column) {
    if (isPeriod(column) || !isFrequency(column)) {
      double unit = WrittenUnit.size(column.unit(), Dimension.TIME).orElse(1.0);
      return value -> unit * value;
    }
    double unit =
        WrittenUnit.size(column.unit(), Dimension.FREQUENCY)
            .orElse(column.says("omega|ω") ? 1 : 2 * Math.PI);
    return value -> 2 * Math.PI / (unit * value);
  }
}
