package org.isoquake.motion;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.WrittenUnit;
import org.isoquake.text.Column;
import org.isoquake.text.Words;

/** The columns of a catalogue by their meaning, whatever its layout calls them. */
record CatalogueColumns(
    List<Files> files,
    List<Column> event,
    Optional<Column> station,
    Optional<Column> magnitude,
    Optional<Column> distance,
    Optional<Column> vs30,
    ScaleColumns scales) {
  // PEER writes -999 or a row of dashes for a component that was not recorded.
  private static final Pattern FILE_NAME = Pattern.compile("(?![-−]999).*\\..*");

  /** A column of file names. */
  record Files(Optional<Direction> direction, Column column) {}

  /** The catalogue, in which {@code names} gives all the names of a row's file. */
  Catalogue read(String layout, BiFunction<Integer, String, List<String>> names) {
    double distanceUnit = distance.map(CatalogueColumns::lengthUnit).orElse(1.0);
    double velocityUnit =
        vs30.flatMap(column -> WrittenUnit.size(column.unit(), Dimension.VELOCITY)).orElse(1.0);
    List<Catalogue.Row> rows = new ArrayList<>();
    for (int row = 0; row < files.get(0).column.cells().size(); row++) {
      List<Catalogue.ListedFile> listed = new ArrayList<>();
      for (Files column : files) {
        String name = column.column.cells().get(row);
        if (FILE_NAME.matcher(name).matches()) {
          listed.add(new Catalogue.ListedFile(column.direction, names.apply(row, name)));
        }
      }
      if (listed.isEmpty()) {
        continue;
      }
      String first = listed.get(0).names().get(0);
      String earthquake = text(event, row);
      String site = text(station.stream().toList(), row);
      Map<Direction, Double> componentScales = new EnumMap<>(Direction.class);
      for (Map.Entry<Direction, Column> column : scales.ofComponents().entrySet()) {
        factor(column.getValue(), row)
            .ifPresent(factor -> componentScales.put(column.getKey(), factor));
      }
      int place = row;
      rows.add(
          new Catalogue.Row(
              new Catalogue.Item(
                  first,
                  earthquake,
                  number(magnitude, row),
                  distanceUnit * number(distance, row),
                  velocityUnit * number(vs30, row)),
              files.stream()
                          .filter(column -> !column.direction.equals(Optional.of(Direction.Z)))
                          .count()
                      > 1
                  ? first + " in row " + (row + 1)
                  : earthquake.isEmpty() || site.isEmpty() ? "" : earthquake + " at " + site,
              listed,
              scales.ofRow().flatMap(column -> factor(column, place)),
              componentScales));
    }
    if (rows.isEmpty()) {
      throw new IllegalArgumentException(
          "no row gives a file name in the column '"
              + files.get(0).column.heading()
              + "'. Write each file name in that column, with its extension.");
    }
    return new Catalogue(rows, layout + ", with " + Words.list(meanings()), scales.doubts());
  }

  private List<String> meanings() {
    List<String> meanings = new ArrayList<>();
    magnitude.ifPresent(column -> meanings.add(from("the magnitude", column)));
    distance.ifPresent(column -> meanings.add(from("the distance", column)));
    vs30.ifPresent(
        column -> meanings.add(from("Vs30" + (column.unit().isEmpty() ? " in m/s" : ""), column)));
    scales.ofRow().ifPresent(column -> meanings.add(from("the scale factor", column)));
    scales
        .ofComponents()
        .forEach(
            (direction, column) ->
                meanings.add(from("the scale factor of " + direction.letter(), column)));
    if (scales.ofRow().isEmpty() && scales.ofComponents().isEmpty()) {
      meanings.add("no scale factor");
    }
    return meanings;
  }

  private static String from(String meaning, Column column) {
    return meaning + " from '" + Words.excerpt(column.heading()) + "'";
  }

  private static double lengthUnit(Column distance) {
    return WrittenUnit.size(distance.unit(), Dimension.LENGTH)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the column '" + distance.heading() + "' has no unit. Rename it distance_km."));
  }

  private static Optional<Double> factor(Column column, int row) {
    return Optional.of((column.unit().equals("%") ? 0.01 : 1) * column.known(row))
        .filter(factor -> !factor.isNaN());
  }

  private static String text(List<Column> columns, int row) {
    return columns.stream()
        .map(column -> column.cells().get(row))
        .collect(Collectors.joining(" "))
        .strip();
  }

  private static double number(Optional<Column> column, int row) {
    return column.map(known -> known.known(row)).orElse(Double.NaN);
  }
}
