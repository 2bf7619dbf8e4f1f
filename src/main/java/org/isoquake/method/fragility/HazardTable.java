package org.isoquake.method.fragility;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.input.TableFile;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.probability.Statistics;
import org.isoquake.quantity.WrittenUnit;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Words;

/**
 * A hazard curve as two columns among others: intensities, and rates, return periods or chances.
 */
record HazardTable(TableFile file, IntensityMeasure measure, Optional<Double> years) {
  private static final String RETURN =
      "return|recurrence|\\b(rp|tr|mri)\\b|重现期|再現期間|재현주기|повторяем";
  private static final String CHANCE = "prob|\\b(p|pe|poe|aep|pr)\\b|^p\\d|chance|概率|確率|확률|вероятн";
  private static final String RATE =
      "rate|freq|lambda|λ|\\b(mafe?|afe|apoe)\\b|annual|yearly|per year|\\b1"
          + " (y|yr|year|a)\\b|年超越|年超過";
  private static final Pattern SPAN =
      Pattern.compile(
          "(?i)(?<![\\d./])(\\d+(?:\\.\\d+)?)["
              + " _-]?(?:y(?:ea)?r?s?(?![a-z])|年|년|лет)|(?:investigation_time ?= ?|^p(?:oe|e)?["
              + " _]?)(\\d+(?:\\.\\d+)?)");

  Hazard read() {
    Grid grid = file.grid();
    List<Column> columns = TableFile.withoutIndex(grid);
    List<Column> intensities =
        columns.stream()
            .filter(
                column ->
                    !ofFrequency(column)
                        && (named(column).isPresent()
                            || WrittenUnit.size(column.unit(), measure.dimension()).isPresent()))
            .toList();
    Column across =
        intensities.isEmpty()
            ? columns.stream()
                .filter(column -> !ofFrequency(column))
                .findFirst()
                .orElse(columns.get(0))
            // Beside one column of intensities, the others are the rates of the measures that they
            // name.
            : file.choose(
                intensities,
                "the intensity",
                List.of(
                    column -> !column.unit().isEmpty() && !column.unit().matches("[\\d.]+ ?s?"),
                    this::fits,
                    column -> named(column).isEmpty()));
    List<Column> others = columns.stream().filter(column -> !column.equals(across)).toList();
    Column up =
        file.choose(
            others,
            "the rate, the chance or the return period",
            List.of(
                this::ofFrequency,
                this::fits,
                column -> column.says("mean|total"),
                column -> column.says(RATE) && !column.says(CHANCE),
                column -> column.says(RETURN)));
    require(
        named(across)
            .or(() -> named(up))
            .or(() -> NamedMeasure.in(String.join(" ", grid.titles()))));
    double unit = file.unit(across, measure.dimension());
    return of(
        MathArrays.scale(unit, across.plainNumbers()),
        Arrays.stream(up.plainNumbers())
            .map(
                rate(
                    up,
                    grid.titles().stream().filter(title -> !title.matches(".*\\d ?%.*")).toList()))
            .toArray());
  }

  /**
   * Refuses a curve that is of another measure, by its own word or else by its file's name or
   * folder.
   */
  void require(Optional<NamedMeasure> own) {
    Path path = file.path();
    String folder = String.valueOf(path.toAbsolutePath().resolveSibling("").getFileName());
    own.filter(
            named ->
                !(named.key().equals("sa") && Double.isNaN(named.period()) && named.fits(measure)))
        .or(
            () ->
                NamedMeasure.in(
                        path.getFileName()
                            + (folder.matches("PG[AV]|SA\\d+P\\d+") ? " " + folder : ""))
                    .filter(named -> !named.key().equals("sa") || named.period() >= 0))
        .filter(named -> !named.fits(measure))
        .ifPresent(
            named -> {
              throw new IllegalArgumentException(
                  "the curve is of "
                      + named.written()
                      + ", and the study's intensity is "
                      + measure.label()
                      + ". Give the curve of that measure, or change 'intensity'.");
            });
  }

  /** The curve through these intensities in SI and their annual rates. */
  static Hazard of(double[] intensities, double[] rates) {
    // A rate of zero ends the curve, a chance of 1 has no rate, and an intensity of zero has no
    // logarithm.
    int[] kept =
        IntStream.range(0, rates.length)
            .filter(
                i -> intensities[i] != 0 && rates[i] != 0 && rates[i] != Double.POSITIVE_INFINITY)
            .toArray();
    List<double[]> rows =
        TableFile.sorted(Statistics.pick(intensities, kept), Statistics.pick(rates, kept));
    double[] falling = rows.stream().mapToDouble(row -> row[1]).toArray();
    if (rows.get(0)[0] < 0
        || !Arrays.stream(falling).allMatch(rate -> rate > 0)
        || IntStream.range(1, falling.length).anyMatch(i -> falling[i] > falling[i - 1])) {
      throw new IllegalArgumentException(
          "give intensities, and beside them annual rates that are above zero and fall as the"
              + " intensity rises, chances from 0 to 1, or a column headed 'return period'.");
    }
    return new Hazard(rows.stream().mapToDouble(row -> row[0]).toArray(), falling, true);
  }

  /**
   * The annual rate of a chance within the span of years that a text states, or else that the study
   * does.
   */
  DoubleUnaryOperator ofChance(Stream<String> texts, String what) {
    List<Double> spans =
        texts
            .flatMap(text -> SPAN.matcher(text).results())
            .map(
                match -> Double.valueOf(Objects.requireNonNullElse(match.group(1), match.group(2))))
            .distinct()
            .toList();
    if (!spans.isEmpty() && years.filter(given -> !spans.contains(given)).isPresent()) {
      throw new IllegalArgumentException(
          "its chances are within "
              + Words.number(spans.get(0))
              + " years, and 'years' says otherwise. Remove that.");
    }
    Optional<Double> stated = spans.stream().findFirst().filter(only -> spans.size() == 1);
    double span =
        stated
            .or(() -> years)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        what
                            + " holds chances, and does not say "
                            + (spans.isEmpty() ? "" : "plainly ")
                            + "within how many years. Add 'years: 50' beside 'file', with the right"
                            + " span."));
    return chance -> -Math.log1p(-chance) / span;
  }

  private DoubleUnaryOperator rate(Column column, List<String> titles) {
    boolean percent =
        (column.heading().contains("%") && !column.heading().matches(".*\\d ?%.*"))
            || column.unit().equals("%");
    double share = percent ? 0.01 : 1;
    boolean spanned = SPAN.matcher(column.heading()).find();
    if (column.says(RETURN)
        || (column.unit().matches("(?i)y(ea)?r?s?|a|年")
            && !column.says(RATE + "|" + CHANCE)
            && !spanned)) {
      double unit = column.says("\\b(kyrs?|ky|ka)\\b") ? 1000 : 1;
      return period -> 1 / (unit * period);
    } else if (column.says(CHANCE)
        || spanned
        || (!column.says(RATE)
            && (percent || years.isPresent() || titles.stream().anyMatch(SPAN.asPredicate())))) {
      if (spanned && column.says("rate|freq") && !column.says(CHANCE)) {
        file.entry()
            .warning(
                "'%s' is taken for chances within that span, and not for counts.",
                column.heading());
      }
      DoubleUnaryOperator rate =
          ofChance(
              !spanned && column.says(RATE + "|aep")
                  ? Stream.of("1 year")
                  : spanned ? Stream.of(column.heading()) : titles.stream(),
              "'" + column.heading() + "'");
      return value -> rate.applyAsDouble(share * value);
    }
    return value -> share * value;
  }

  private boolean ofFrequency(Column column) {
    return column.says(RETURN + "|" + CHANCE + "|" + RATE + "|exceed")
        || column.unit().matches("(?i)y(ea)?r?s?|年|%");
  }

  private boolean fits(Column column) {
    return named(column).filter(named -> named.fits(measure)).isPresent();
  }

  private static Optional<NamedMeasure> named(Column column) {
    return NamedMeasure.in(column.heading());
  }
}
