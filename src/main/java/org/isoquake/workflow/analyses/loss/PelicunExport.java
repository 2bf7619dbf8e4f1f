package org.isoquake.workflow.analyses.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.analysis.loss.StoreyDemands;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;

/** The demands of each level's runs, in the layout that pelicun reads. */
final class PelicunExport {
  // pelicun finds no damage in an empty cell, so a collapse gets demands that destroy everything.
  private static final double COLLAPSE_DRIFT = 1;
  private static final double COLLAPSE_ACCELERATION = 1000;
  private static final int LONGEST_NAME = 60;

  private PelicunExport() {}

  static void write(
      Chapter chapter,
      int shakenDirections,
      List<String> levels,
      List<List<StoreyDemands>> byLevel) {
    Optional<StoreyDemands> pattern =
        byLevel.stream()
            .flatMap(List::stream)
            .filter(run -> run.status() == StoreyDemands.Ending.COMPLETED)
            .findFirst();
    if (pattern.isEmpty()) {
      chapter.warning("No demands are written for pelicun, because no run completed.");
      return;
    }
    if (directions(pattern.get()).size() < shakenDirections) {
      chapter.warning(
          "The files for pelicun have one direction, with the governing peak of the two. To write"
              + " both directions, add drift_x_*, drift_y_*, acceleration_x_* and acceleration_y_*"
              + " to 'responses'.");
    }
    Table shown =
        chapter.show(
            "",
            "The demands that are written for pelicun",
            "Level | File | Rows | Collapses among them | Left out for want of a result");
    chapter.folded();
    List<String> names = fileNames(levels);
    for (int level = 0; level < levels.size(); level++) {
      List<StoreyDemands> runs = byLevel.get(level);
      Table table = table("pelicun/" + names.get(level), pattern.get(), runs);
      chapter.export(table);
      long collapsed = count(runs, StoreyDemands.Ending.COLLAPSED);
      long missing = count(runs, StoreyDemands.Ending.NO_RESULT);
      shown.add(
          levels.get(level), table.name() + ".csv", runs.size() - missing, collapsed, missing);
      if (collapsed > 0) {
        chapter.warning(
            "In the files for pelicun, a collapsed run has drifts of 1 and accelerations of 1000"
                + " m/s². Treat these rows as collapses, and do not fit a distribution to them.");
      }
      if (missing > 0) {
        chapter.warning("The files for pelicun leave out the runs without a result.");
      }
    }
  }

  private static long count(List<StoreyDemands> runs, StoreyDemands.Ending status) {
    return runs.stream().filter(run -> run.status() == status).count();
  }

  private static List<StoreyDemands.Profile> directions(StoreyDemands run) {
    return run.directions().isEmpty() ? List.of(run.peaks()) : run.directions();
  }

  /** The table of some runs, with the storeys and directions of a completed one. */
  static Table table(String name, StoreyDemands pattern, List<StoreyDemands> runs) {
    record Column(boolean drift, int place, int direction) {
      String name() {
        return "1-" + (drift ? "PID-" + (place + 1) : "PFA-" + place) + "-" + (direction + 1);
      }

      double of(StoreyDemands run) {
        if (run.status() == StoreyDemands.Ending.COLLAPSED) {
          return drift ? COLLAPSE_DRIFT : COLLAPSE_ACCELERATION;
        }
        StoreyDemands.Profile peaks = directions(run).get(direction);
        return (drift ? peaks.drifts() : peaks.accelerations())[place];
      }
    }
    List<Column> columns = new ArrayList<>();
    for (boolean drift : List.of(true, false)) {
      for (int place = 0; place < pattern.peaks().storeys() + (drift ? 0 : 1); place++) {
        for (int direction = 0; direction < directions(pattern).size(); direction++) {
          columns.add(new Column(drift, place, direction));
        }
      }
    }
    Table table = Table.of(name, List.of(List.of(""), columns.stream().map(Column::name).toList()));
    table.add("Units", columns.stream().map(column -> column.drift() ? "rad" : "mps2").toList());
    for (StoreyDemands run : runs) {
      if (run.status() != StoreyDemands.Ending.NO_RESULT) {
        table.add(table.rows().size() - 1, columns.stream().map(column -> column.of(run)).toList());
      }
    }
    return table;
  }

  /** Names that every file system accepts and tells apart. None is that of another level. */
  static List<String> fileNames(List<String> levels) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<String> names = new ArrayList<>();
    for (String level : levels) {
      String safe =
          StringUtils.left(level, LONGEST_NAME)
              .replaceAll("[^\\w .%-]|^[ .-]| $", "_")
              .replaceFirst("(?i)^(?=(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$)|$)", "_");
      String name = safe;
      for (int n = 2; (!name.equals(level) && levels.contains(name)) || !taken.add(name); n++) {
        name = safe + "." + n;
      }
      names.add(name);
    }
    return names;
  }
}
