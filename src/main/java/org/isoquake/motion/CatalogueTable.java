package org.isoquake.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Sheet;

/** A catalogue that is read by its headings: a user's table, or PEER's search report. */
final class CatalogueTable {
  private static final String FILE = "(file|filename|file name|path)";
  private static final String HORIZONTAL =
      "(record |h[12] |[xy] )?" + FILE + "( [12xy]| h[12])?|horizontal [12] acc filename";
  private static final String VERTICAL = FILE + " ([zv]|vertical)|([zv]|vertical)( acc)? " + FILE;

  private CatalogueTable() {}

  static Catalogue read(Sheet sheet) {
    Grid grid =
        Grid.under(
                sheet,
                column -> column.words().matches(HORIZONTAL),
                row -> !row.cell(0).matches("(These records|--).*"))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no row has the heading 'file'. A catalogue has the columns file, event,"
                            + " magnitude, distance_km, vs30 and scale."));
    List<Column> horizontal =
        grid.columns().stream()
            .filter(column -> column.words().matches(HORIZONTAL))
            .sorted(Comparator.comparing(column -> direction(column).orElse(Direction.X)))
            .toList();
    List<CatalogueColumns.Files> files = new ArrayList<>();
    horizontal.forEach(column -> files.add(new CatalogueColumns.Files(direction(column), column)));
    grid.column(VERTICAL)
        .ifPresent(
            column -> files.add(new CatalogueColumns.Files(Optional.of(Direction.Z), column)));
    return new CatalogueColumns(
            files,
            Stream.of("event( name)?|earthquake( name)?", "year")
                .flatMap(heading -> grid.column(heading).stream())
                .toList(),
            grid.column("station( name| code)?"),
            grid.column("(moment )?magnitude( mw?)?|mw?|mag"),
            grid.column("(distance|dist|r|rrup|r rup)( (km|m|mi))?")
                .or(() -> grid.column("(rjb|r jb)( (km|m|mi))?")),
            grid.column("vs ?30( .*)?"),
            ScaleColumns.among(grid.columns(), horizontal.size() > 1, true))
        .read("a table", (row, name) -> List.of(name));
  }

  /** The component that a heading names. */
  static Optional<Direction> direction(Column column) {
    if (column.says("\\b(x|h?1)\\b")) {
      return Optional.of(Direction.X);
    } else if (column.says("\\b(y|h?2)\\b")) {
      return Optional.of(Direction.Y);
    }
    return Optional.of(Direction.Z).filter(up -> column.says("\\b([zv]|vert(ical)?)\\b"));
  }
}
