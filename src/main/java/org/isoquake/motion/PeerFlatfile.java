package org.isoquake.motion;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/**
 * The flatfiles of PEER's NGA projects, whole or in part. Only the columns named here are read; the
 * column "Factor" belongs to the filter.
 */
final class PeerFlatfile {
  private static final String FILE = "file name (horizontal [12]|vertical)";
  private static final String FIRST_FILE = "file name horizontal 1";
  private static final Pattern FILE_OR_NONE =
      Pattern.compile("(?i).*\\.[a-z]\\w*|[-−]999([.,]0*)?|-*|n/?a|nan");

  private PeerFlatfile() {}

  static Optional<Catalogue> read(Sheet sheet) {
    return Grid.under(sheet, column -> column.words().matches(FIRST_FILE), row -> true)
        .map(PeerFlatfile::read);
  }

  private static Catalogue read(Grid grid) {
    List<CatalogueColumns.Files> files =
        grid.columns().stream()
            .filter(column -> column.words().matches(FILE))
            .map(
                column ->
                    new CatalogueColumns.Files(CatalogueTable.direction(column), checked(column)))
            .toList();
    Optional<Column> numbers = grid.column("record sequence number|rsn");
    return new CatalogueColumns(
            files,
            Stream.of(
                    grid.column("earthquake name").or(() -> grid.column("eqid")),
                    grid.column("year"))
                .flatMap(Optional::stream)
                .toList(),
            grid.column("station name"),
            grid.column("(earthquake )?magnitude"),
            grid.column("(clst ?d|rupture distance)( km)+")
                .or(() -> grid.column("joyner boore dist(ance)?( km)+")),
            grid.column("(vs ?30 m s selected for analysis|preferred vs ?30 m s)( m s)?"),
            ScaleColumns.among(grid.columns(), true, false))
        .read(
            "PEER's flatfile",
            (row, name) ->
                Stream.concat(
                        Stream.of(name),
                        numbers.map(column -> downloaded(column.known(row), name)).stream())
                    .toList());
  }

  /** PEER's web site delivers the file EVENT\NAME.AT2 of record 12 as RSN12_EVENT_NAME.AT2. */
  private static String downloaded(double number, String name) {
    return "RSN" + Math.round(number) + "_" + name.replaceAll("[\\\\/]", "_");
  }

  /** Headings with commas slip out of line with their columns when they lose their quotes. */
  private static Column checked(Column names) {
    for (int row = 0; row < names.cells().size(); row++) {
      if (!FILE_OR_NONE.matcher(names.cells().get(row)).matches()) {
        throw new IllegalArgumentException(
            String.format(
                "line %s has '%s' in the column '%s', where a file name is expected. Check that the"
                    + " headings are aligned with their columns.",
                names.lines()[row], Words.excerpt(names.cells().get(row)), names.heading()));
      }
    }
    return names;
  }
}
