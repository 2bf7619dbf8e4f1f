package org.isoquake.method.fragility;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/**
 * Hazard curves as OpenQuake and USGS export them. Their intensities are in g, or cm/s for a
 * velocity.
 *
 * @param site a site's name, or its place in the file from 1
 */
record HazardExport(HazardTable table, Optional<String> site) {
  private static final Pattern LEVEL = Pattern.compile("(?:poe-)?(\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)");

  /** The curve, if the file is such an export. */
  Optional<Hazard> read() {
    String text = table.file().text();
    if (text.stripLeading().startsWith("{")) {
      return Optional.of(ofService(text));
    }
    return Grid.under(
            Sheet.parse(text), column -> column.words().matches("lon|longitude"), row -> true)
        .filter(
            grid ->
                grid.columns().stream()
                        .filter(column -> LEVEL.matcher(column.heading()).matches())
                        .count()
                    > 1)
        .map(this::ofSites);
  }

  /**
   * A row for each site, and a column for each intensity: OpenQuake's chances, or the annual rates
   * of USGS's curves.csv.
   */
  private Hazard ofSites(Grid grid) {
    table.require(NamedMeasure.in(String.join(" ", grid.titles())));
    List<Column> levels =
        grid.columns().stream()
            .filter(column -> LEVEL.matcher(column.heading()).matches())
            .toList();
    int row = row(grid);
    DoubleUnaryOperator rate =
        levels.get(0).heading().startsWith("poe") || table.years().isPresent()
            ? table.ofChance(grid.titles().stream(), "it")
            : value -> value;
    return curve(
        levels.stream()
            .mapToDouble(column -> Double.parseDouble(column.heading().replace("poe-", "")))
            .toArray(),
        levels.stream().mapToDouble(column -> column.known(row)).map(rate).toArray());
  }

  private int row(Grid grid) {
    Optional<Column> names = grid.column("name|custom site id|site( id)?");
    IntFunction<String> place =
        row ->
            Stream.of("lon|longitude", "lat|latitude")
                .flatMap(key -> grid.column(key).stream())
                .map(column -> Words.number(column.known(row), 7))
                .collect(Collectors.joining(" "));
    List<String> labels =
        IntStream.range(0, grid.rows())
            .mapToObj(
                row ->
                    names.map(column -> column.cells().get(row)).orElseGet(() -> place.apply(row)))
            .toList();
    if (site.isEmpty() && labels.size() == 1) {
      return 0;
    }
    Stream<IntFunction<String>> ways =
        Stream.of(labels::get, place, row -> String.valueOf(row + 1));
    return ways.flatMap(
            way ->
                IntStream.range(0, labels.size())
                    .boxed()
                    .filter(row -> way.apply(row).equalsIgnoreCase(site.orElse(""))))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    String.format(
                        "it has %s%s. Say which with 'site' beside 'file': its place in the file"
                            + " from 1, or one of '%s'.",
                        Words.count(labels.size(), "site"),
                        site.map(name -> ", and none is '" + name + "'").orElse(""),
                        String.join("', '", labels.subList(0, Math.min(6, labels.size()))))));
  }

  /**
   * The answer of USGS's web services, which has the total and the sources' parts of a curve for
   * each measure.
   */
  private Hazard ofService(String text) {
    JsonNode response;
    try {
      response = new ObjectMapper().readTree(text).path("response");
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("it is not valid JSON, and may be cut off.", e);
    }
    List<String> offered = new ArrayList<>();
    for (JsonNode curves : response.isArray() ? response : response.path("hazardCurves")) {
      offered.add(
          (curves.has("imt") ? curves : curves.path("metadata"))
              .path("imt")
              .path("value")
              .asText());
      for (JsonNode part : curves.path("data")) {
        if (NamedMeasure.in(offered.get(offered.size() - 1))
                .filter(named -> named.fits(table.measure()))
                .isPresent()
            && part.path("component").asText().equals("Total")) {
          return part.has("values")
              ? curve(numbers(part.at("/values/xs")), numbers(part.at("/values/ys")))
              : curve(numbers(curves.at("/metadata/xvalues")), numbers(part.path("yvalues")));
        }
      }
    }
    throw new IllegalArgumentException(
        "it has no total curve of "
            + table.measure().label()
            + (offered.isEmpty()
                ? ", as USGS's services give them."
                : ", but curves of " + Words.list(offered) + "."));
  }

  private Hazard curve(double[] intensities, double[] rates) {
    Dimension dimension = table.measure().dimension();
    if (intensities.length != rates.length) {
      throw new IllegalArgumentException(
          "its curve has " + intensities.length + " intensities and " + rates.length + " rates.");
    }
    return HazardTable.of(
        MathArrays.scale(
            table
                .file()
                .unit(
                    Optional.of(dimension.equals(Dimension.VELOCITY) ? 0.01 : Unit.G),
                    dimension,
                    "such exports"),
            intensities),
        rates);
  }

  private static double[] numbers(JsonNode list) {
    return IntStream.range(0, list.size())
        .mapToDouble(i -> list.path(i).asDouble(Double.NaN))
        .toArray();
  }
}
