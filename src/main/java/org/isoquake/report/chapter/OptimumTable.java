package org.isoquake.report.chapter;

import java.util.List;
import java.util.Optional;
import org.isoquake.analysis.optimum.Optimum;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;

/**
 * What every optimum reports: its design, and how the search ended. *
 *
 * @param plain whether a plain tuned mass won, if the search could choose between that and an
 *     inerter
 */
public record OptimumTable(Optimum optimum, Optional<Boolean> plain, Vocabulary words) {
  /** The rows of {@code optimum.csv} that are not design values. */
  public static final List<String> OWN_ROWS =
      List.of(
          "objective",
          "objective_error",
          "converged",
          "feasible",
          "on_bound",
          "plain_tuned_mass",
          "laplace_objective",
          "median_design_objective",
          "median_design_ratio",
          "without_device");

  /** Adds the warnings to a chapter, and gives the table that it saves, for more rows. */
  Table addTo(Chapter chapter) {
    Table table = new Table("optimum", "parameter", "value");
    optimum.design().names().forEach(name -> table.add(name, optimum.design().get(name)));
    table
        .add("objective", optimum.objective())
        .add("objective_error", optimum.error())
        .add("converged", optimum.converged() ? 1 : 0)
        .add("feasible", optimum.feasible() ? 1 : 0)
        .add("on_bound", optimum.onBound().size());
    if (plain.isPresent()) {
      table.add("plain_tuned_mass", plain.get() ? 1 : 0);
      if (plain.get()) {
        chapter.finding("A plain tuned mass wins: the best inertance is zero.");
      }
    }
    if (!optimum.converged()) {
      chapter.warning("The search did not converge. Its design is only the best that was tried.");
    }
    if (!optimum.feasible()) {
      chapter.warning(
          "No design that was tried meets the limits. The one given exceeds them least.");
    }
    for (String name : optimum.onBound()) {
      double value = optimum.design().get(name);
      chapter.warning(
          "The optimum lies on a bound: "
              + name
              + " = "
              + words.variable(name).write(value)
              + "."
              + (value == 0 ? "" : " A wider range may hold a better design."));
    }
    chapter
        .paragraph("The rest of this report is of the building with the chosen design.")
        .save(table);
    return table;
  }
}
