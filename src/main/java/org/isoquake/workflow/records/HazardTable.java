package org.isoquake.workflow.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.input.TableFile;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.motion.hazard.Exceedance;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Unit;
import org.isoquake.quantity.WrittenUnit;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Words;

/**
 * A hazard curve as two columns among others: intensities, and rates, return periods or
 * probabilities.
 */
record HazardTable(TableFile file, IntensityMeasure measure, Optional<Double> years) {
  private static final String RETURN =
      "return|recurrence|\\b(rp|tr|mri)\\b|重现期|再現期間|재현주기|повторяем";
  private static final String PROBABILITY =
      "prob|\\b(p|pe|poe|aep|pr)\\b|^p\\d|chance|概率|確率|확률|вероятн";
  private static final String RATE =
      "rate|freq|lambda|λ|\\b(mafe?|afe|apoe)\\b|annual|yearly|per year|\\b1"
          + " (y|yr|year|a)\\b|年超越|年超過";
  private static final Pattern SPAN =
      Pattern.compile(
          "(?i)(?<![\\d./])(\\d+(?:\\.\\d+)?)["
              + " _-]?(?:y(?:ea)?r?s?(?![a-z])|年|년|лет)|(?:investigation_time ?= ?|^p(?:oe|e)?["
              + " _]?)(\\d+(?:\\.\\d+)?)");

  private static final Pattern USGS_FOLDER =
      Pattern.compile("/(PG[AV]|SA\\d+P\\d+)(/(source|type|gmm)/[^/]+)?/[^/]+$");
  private static final String ADVICE =
      "Give intensities, and beside them annual rates that fall as the intensity rises,"
          + " probabilities from 0 to 1, or a column headed 'return period'.";
  // Published curves are rounded, and some are stitched together from several calculations.
  private static final double SMALL_RISE = 1.02;

  /** How a column's numbers become annual rates, and that in words. */
  private record Conversion(DoubleUnaryOperator toRate, String meaning) {}

  Hazard read() {
    Grid grid = file.grid();
    List<Column> columns = TableFile.withoutIndex(grid);
    if (columns.isEmpty()) {
      throw new IllegalArgumentException("it contains no table of numbers.");
    }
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
            "the rate, the probability or the return period",
            List.of(
                this::ofFrequency,
                this::fits,
                column -> column.says("mean|total"),
                column -> column.says(RATE) && !column.says(PROBABILITY),
                column -> column.says(RETURN)));
    String named =
        require(
            named(across)
                .or(() -> named(up))
                .or(() -> NamedMeasure.in(String.join(" ", grid.titles()))));
    double unit = file.unit(across, measure.dimension());
    Conversion conversion =
        conversion(
            up, grid.titles().stream().filter(title -> !title.matches(".*\\d ?%.*")).toList());
    if (intensities.isEmpty() && !across.says("^(iml?|x)$|intensit|ground motion|acc")) {
      file.questionHeading(across, "the intensity");
    }
    file.noteReading(
        "a table",
        List.of(
            named + " from " + TableFile.nameOf(across, grid),
            conversion.meaning + " from " + TableFile.nameOf(up, grid)));
    return curve(
        MathArrays.scale(unit, across.plainNumbers()),
        Arrays.stream(up.plainNumbers()).map(conversion.toRate).toArray());
  }

  /**
   * The curve's measure in words. Refuses a curve that is of another measure, by its own word or
   * else by its file's name or folder.
   */
  String require(Optional<NamedMeasure> stated) {
    Optional<NamedMeasure> named =
        stated
            .filter(
                given ->
                    !(given.key().equals("sa")
                        && Double.isNaN(given.period())
                        && given.fits(measure)))
            .or(this::measureInPath);
    if (named.filter(given -> !given.fits(measure)).isPresent()) {
      throw new IllegalArgumentException(
          "the hazard curve is for "
              + named.get().written()
              + ", but the study's intensity measure is "
              + measure.label()
              + ". Give the hazard curve for that measure, or change 'intensity'.");
    }
    return named
        .map(NamedMeasure::written)
        .orElse("intensities that are taken to be " + measure.label());
  }

  /** The USGS's program writes PGA/curves.csv, and below it PGA/source/FAULT/curves.csv. */
  private Optional<NamedMeasure> measureInPath() {
    Path path = file.path().toAbsolutePath().normalize();
    String folder =
        USGS_FOLDER
            .matcher(path.toString().replace('\\', '/'))
            .results()
            .map(match -> " " + match.group(1))
            .findFirst()
            .orElse("");
    return NamedMeasure.in(path.getFileName() + folder)
        .filter(named -> !named.key().equals("sa") || named.period() >= 0);
  }

  /** The curve through these intensities in SI and their annual rates. */
  Hazard curve(double[] intensities, double[] rates) {
    List<double[]> rows = new ArrayList<>();
    for (double[] row : TableFile.sorted(intensities, rates)) {
      if (!(row[0] >= 0 && row[1] >= 0)) {
        throw new IllegalArgumentException(
            "it has a number that is negative, or a probability above 1, at "
                + written(row[0])
                + ". "
                + ADVICE);
      }
      // A probability of 1 has no rate, and an intensity of zero has no logarithm.
      double before = rows.isEmpty() ? Double.POSITIVE_INFINITY : rows.get(rows.size() - 1)[1];
      if (row[1] > SMALL_RISE * before) {
        throw new IllegalArgumentException("its rate rises at " + written(row[0]) + ". " + ADVICE);
      } else if (row[1] > before) {
        file.entry()
            .warning(
                "In %s, the rate rises by %s at %s, but a hazard curve cannot rise. That point is"
                    + " left out.",
                file.entry().text(), Words.percent(row[1] / before - 1), written(row[0]));
      } else if (row[0] > 0 && Double.isFinite(row[1])) {
        rows.add(row);
      }
    }
    rows.removeIf(row -> row[1] == 0);
    if (rows.size() < 2) {
      throw new IllegalArgumentException(
          "its curve has fewer than two points with a rate above zero and a probability below 1."
              + " Give a curve that covers more intensities.");
    }
    return new Hazard(
        rows.stream().mapToDouble(row -> row[0]).toArray(),
        rows.stream().mapToDouble(row -> row[1]).toArray(),
        true);
  }

  static String probabilitiesWithin(double years) {
    return years == 1
        ? "annual probabilities"
        : "probabilities in " + Words.number(years) + " years";
  }

  private String written(double intensity) {
    return measure.dimension().equals(Dimension.VELOCITY)
        ? Words.number(100 * intensity, 4) + " cm/s"
        : Words.number(intensity / Unit.G, 4) + " g";
  }

  /** The span of years that a text states, or else that the study does. */
  private double span(Stream<String> texts, Column column) {
    List<Double> spans =
        texts
            .flatMap(text -> SPAN.matcher(text).results())
            .map(
                match -> Double.valueOf(Objects.requireNonNullElse(match.group(1), match.group(2))))
            .distinct()
            .toList();
    if (!spans.isEmpty() && years.filter(given -> !spans.contains(given)).isPresent()) {
      throw new IllegalArgumentException(
          "its probabilities are within "
              + Words.number(spans.get(0))
              + " years, but 'years' gives another time span. Remove 'years'.");
    }
    return spans.stream()
        .findFirst()
        .filter(only -> spans.size() == 1)
        .or(() -> years)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + column.heading()
                        + "' contains probabilities, but does not state "
                        + (spans.isEmpty() ? "" : "clearly ")
                        + "within how many years. Add the time span beside 'file', as in 'years:"
                        + " 50'."));
  }

  private Conversion conversion(Column column, List<String> titles) {
    boolean percent =
        (column.heading().contains("%") && !column.heading().matches(".*\\d ?%.*"))
            || column.unit().equals("%");
    double factor = percent ? 0.01 : 1;
    String inPercent = percent ? ", in percent," : "";
    boolean spanned = SPAN.matcher(column.heading()).find();
    if (column.says(RETURN)
        || (column.unit().matches("(?i)y(ea)?r?s?|a|年")
            && !column.says(RATE + "|" + PROBABILITY)
            && !spanned)) {
      double unit = column.says("\\b(kyrs?|ky|ka)\\b") ? 1000 : 1;
      return new Conversion(
          period -> 1 / (unit * period),
          "return periods in " + (unit == 1 ? "years" : "thousands of years"));
    } else if (column.says(PROBABILITY)
        || spanned
        || (!column.says(RATE)
            && (percent || years.isPresent() || titles.stream().anyMatch(SPAN.asPredicate())))) {
      if (spanned && column.says("rate|freq") && !column.says(PROBABILITY)) {
        file.entry()
            .warning(
                "The column '%s' is read as probabilities of exceedance within that time span, not"
                    + " as numbers of events.",
                column.heading());
      }
      double span =
          span(
              !spanned && column.says(RATE + "|aep")
                  ? Stream.of("1 year")
                  : spanned ? Stream.of(column.heading()) : titles.stream(),
              column);
      return new Conversion(
          value -> Exceedance.rate(factor * value, span), probabilitiesWithin(span) + inPercent);
    } else if (!column.says(RATE) && named(column).isEmpty()) {
      file.questionHeading(column, "the annual rate");
    }
    return new Conversion(value -> factor * value, "annual rates" + inPercent);
  }

  private boolean ofFrequency(Column column) {
    return column.says(RETURN + "|" + PROBABILITY + "|" + RATE + "|exceed")
        || column.unit().matches("(?i)y(ea)?r?s?|年|%");
  }

  private boolean fits(Column column) {
    return named(column).filter(named -> named.fits(measure)).isPresent();
  }

  private static Optional<NamedMeasure> named(Column column) {
    return NamedMeasure.in(column.heading());
  }
}
