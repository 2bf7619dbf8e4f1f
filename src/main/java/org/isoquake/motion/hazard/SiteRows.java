package org.isoquake.motion.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isoquake.text.Cells;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Numbers;
import org.isoquake.text.Sheet;

/**
 * What the agencies' tables share: a site in each row, and intensities or periods in the headings.
 */
final class SiteRows {
  /** A number in a heading, as a group. */
  static final String NUMBER = "(\\d*[.,]?\\d+(?:[eE][-+]?\\d+)?)";

  private static final String LONGITUDE = "lon|longitude";
  private static final String LATITUDE = "lat|latitude";

  /** A column, with the parts of its heading. */
  record Headed(Column column, MatchResult heading) {
    double number(int group) {
      return Numbers.parse(heading.group(group)).orElse(Double.NaN);
    }
  }

  private SiteRows() {}

  /** The table of sites, down to any note below it. */
  static Optional<Grid> in(Sheet sheet) {
    int last =
        sheet.rows().stream()
            .filter(row -> row.cells().stream().filter(Cells::numeric).limit(2).count() == 2)
            .mapToInt(Sheet.Row::line)
            .max()
            .orElse(0);
    return Grid.under(sheet, column -> column.words().matches(LONGITUDE), row -> row.line() <= last)
        .filter(SiteRows::hasCoordinates);
  }

  /** In a title such as "Lon, 172.5, Lat, 43.5" the two words do not stand side by side. */
  private static boolean hasCoordinates(Grid grid) {
    int longitude = grid.columns().indexOf(grid.column(LONGITUDE).orElseThrow());
    return grid.column(LATITUDE)
        .filter(latitude -> Math.abs(grid.columns().indexOf(latitude) - longitude) == 1)
        .isPresent();
  }

  /** The site of each row. They are {@code numbered} if no site has several rows. */
  static List<Site> sites(Grid grid, boolean numbered) {
    Optional<Column> names = grid.column("name|custom site id|site( id)?");
    double[] longitudes = grid.column(LONGITUDE).orElseThrow().numbers();
    double[] latitudes = grid.column(LATITUDE).orElseThrow().numbers();
    return IntStream.range(0, grid.rows())
        .mapToObj(
            row ->
                new Site(
                    names.map(column -> column.cells().get(row)).orElse(""),
                    longitudes[row],
                    latitudes[row],
                    numbered ? row + 1 : 0))
        .toList();
  }

  /** The columns whose whole headings have a pattern, in any letter case. */
  static List<Headed> headed(Grid grid, String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    List<Headed> found = new ArrayList<>();
    for (Column column : grid.columns()) {
      Matcher heading = pattern.matcher(column.heading().replaceAll("\\s+", " "));
      if (heading.matches()) {
        found.add(new Headed(column, heading.toMatchResult()));
      }
    }
    return found;
  }

  static Supplier<double[]> values(List<Headed> columns, int row) {
    return () -> columns.stream().mapToDouble(headed -> headed.column.number(row)).toArray();
  }

  /** A column that the layout always has. */
  static Column required(Grid grid, String heading) {
    return grid.column(heading)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the column '" + heading + "' is missing. Export the file again."));
  }
}
