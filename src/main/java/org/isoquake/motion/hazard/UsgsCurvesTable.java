package org.isoquake.motion.hazard;

import java.util.List;
import java.util.Optional;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.text.Grid;

/**
 * The curves.csv of the USGS's nshmp-haz: a row for each site, and the intensities as headings.
 * Only the name of its folder gives the measure.
 */
final class UsgsCurvesTable {
  private UsgsCurvesTable() {}

  static Optional<HazardExport> read(Grid grid) {
    List<SiteRows.Headed> levels = SiteRows.headed(grid, SiteRows.NUMBER);
    if (levels.size() < 2) {
      return Optional.empty();
    }
    double[] intensities = levels.stream().mapToDouble(level -> level.number(1)).toArray();
    Optional<NamedMeasure> measure = NamedMeasure.in(String.join(" ", grid.titles()));
    return Optional.of(
        HazardExport.ofCurves(
            "the USGS's curves.csv",
            SiteRows.sites(grid, true).stream()
                .map(
                    site ->
                        new HazardCurve(
                            Scope.of(site, ""),
                            measure,
                            intensities,
                            new Exceedance.UsuallyRates(),
                            SiteRows.values(levels, site.row() - 1)))
                .toList()));
  }
}
