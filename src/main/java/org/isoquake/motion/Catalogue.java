package org.isoquake.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.WrittenUnit;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Sheet;

/**
 * What is known of the earthquakes behind record files: a user's table, or PEER's search report.
 */
public record Catalogue(List<Item> items) {
  private static final String FILE =
      "(record |h[12] |[xy] )?(file|filename|file name|path)( [12xy]| h[12])?|horizontal [12] acc"
          + " filename";

  /**
   * One file. A number that is not known is NaN.
   *
   * @param distance in m
   * @param vs30 in m/s
   * @param scale the factor that it is to be run with
   * @param vertical the file of its vertical component, or nothing
   * @param recording the same for the components of one recording; empty if that is not known
   */
  public record Item(
      String file,
      String event,
      double magnitude,
      double distance,
      double vs30,
      double scale,
      String recording,
      String vertical) {
    /** A file of which only the event and the site are known. */
    public Item(String file, String event, double magnitude, double distance, double vs30) {
      this(file, event, magnitude, distance, vs30, Double.NaN, "", "");
    }

    /** The file's name without its folders, in lower case. */
    public String key() {
      return Catalogue.key(file);
    }
  }

  /**
   * Reads a table with the columns file, event, magnitude, distance_km, vs30 and scale, or PEER's
   * own.
   */
  public static Catalogue of(Sheet sheet) {
    Grid grid =
        Grid.under(
                sheet,
                column -> column.words().matches(FILE),
                row -> !row.cell(0).matches("(These records|--).*"))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no row has the heading 'file'. A catalogue has the columns file, event,"
                            + " magnitude, distance_km, vs30 and scale."));
    IntFunction<String> event = text(grid, "event( name)?|earthquake( name)?", "year");
    IntFunction<String> vertical =
        text(
            grid,
            "(file|filename|file name|path) [zv]|([zv]|vertical)( acc)? (file|filename|file"
                + " name|path)");
    IntFunction<String> station = text(grid, "station( name| code)?");
    IntToDoubleFunction magnitude = numbers(grid.column("(moment )?magnitude( mw?)?|mw?|mag"), 1);
    Optional<Column> distances =
        grid.column("(distance|dist|r|rrup|r rup)( (km|m|mi))?")
            .or(() -> grid.column("(rjb|r jb)( (km|m|mi))?"));
    IntToDoubleFunction distance =
        numbers(
            distances,
            distances
                .map(
                    column ->
                        WrittenUnit.size(column.unit(), Dimension.LENGTH)
                            .orElseThrow(
                                () ->
                                    new IllegalArgumentException(
                                        "its column '"
                                            + column.heading()
                                            + "' has no unit. Head it distance_km.")))
                .orElse(1.0));
    Optional<Column> sites = grid.column("vs ?30( .*)?");
    IntToDoubleFunction vs30 =
        numbers(
            sites,
            sites
                .flatMap(column -> WrittenUnit.size(column.unit(), Dimension.VELOCITY))
                .orElse(1.0));
    List<Column> scales =
        grid.columns().stream()
            .filter(column -> column.says("\\b(scal\\w*|factor|multiplier|sf)\\b"))
            // PEER's report also keeps the factor that its search started from.
            .filter(column -> !column.says("initial search"))
            .toList();
    List<Column> files =
        grid.columns().stream().filter(column -> column.words().matches(FILE)).toList();
    List<Item> items = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row++) {
      String recording =
          files.size() > 1
              ? files.get(0).cells().get(row)
              : event.apply(row).isEmpty() || station.apply(row).isEmpty()
                  ? ""
                  : event.apply(row) + " at " + station.apply(row);
      for (Column file : files) {
        // Several are one for each component, or else they are for several levels, and none is
        // taken.
        boolean each =
            scales.size() == files.size()
                && scales.stream().allMatch(column -> column.says("\\b([xy12]|h[12])$"));
        Optional<Column> factors =
            each
                ? Optional.of(scales.get(files.indexOf(file)))
                : scales.stream().findFirst().filter(only -> scales.size() == 1);
        IntToDoubleFunction scale =
            numbers(
                factors,
                factors.filter(column -> column.unit().equals("%")).isPresent() ? 0.01 : 1);
        if (file.cells().get(row).contains(".")) {
          items.add(
              new Item(
                  file.cells().get(row),
                  event.apply(row),
                  magnitude.applyAsDouble(row),
                  distance.applyAsDouble(row),
                  vs30.applyAsDouble(row),
                  scale.applyAsDouble(row),
                  recording,
                  vertical.apply(row)));
        }
      }
    }
    return new Catalogue(items);
  }

  /** The row for a file, by its name. Of namesakes, the one whose path ends as the file's does. */
  public Optional<Item> find(String path) {
    List<Item> named = items.stream().filter(item -> item.key().equals(key(path))).toList();
    return named.stream()
        .filter(
            item ->
                named.size() == 1 || path.replace('\\', '/').endsWith(item.file.replace('\\', '/')))
        .findFirst();
  }

  private static String key(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
        .toLowerCase(Locale.ROOT);
  }

  private static IntFunction<String> text(Grid grid, String... headings) {
    List<Column> columns =
        Stream.of(headings).flatMap(heading -> grid.column(heading).stream()).toList();
    return row ->
        String.join(" ", columns.stream().map(column -> column.cells().get(row)).toList()).strip();
  }

  private static IntToDoubleFunction numbers(Optional<Column> column, double unit) {
    return row -> column.map(own -> unit * own.known(row)).orElse(Double.NaN);
  }
}
