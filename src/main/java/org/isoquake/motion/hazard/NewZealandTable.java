package org.isoquake.motion.hazard;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;

/**
 * The downloads of New Zealand's National Seismic Hazard Model, with a row for each site, Vs30 and
 * statistic. Hazard curves have a column "period" and headings like "annual poe - 0.1 g";
 * uniform-hazard spectra have a column "PoE (% in 50 years)" and headings like "SA(0.2)".
 */
final class NewZealandTable {
  private NewZealandTable() {}

  static Optional<HazardExport> read(Grid grid) {
    List<SiteRows.Headed> levels =
        SiteRows.headed(grid, "annual poe ?[-–] ?" + SiteRows.NUMBER + " ?g");
    if (!levels.isEmpty()) {
      return Optional.of(curves(grid, levels));
    }
    return SiteRows.headed(grid, "PoE \\(% in " + SiteRows.NUMBER + " years?\\)").stream()
        .findFirst()
        .map(probabilities -> spectra(grid, probabilities));
  }

  private static HazardExport curves(Grid grid, List<SiteRows.Headed> levels) {
    List<Scope> scopes = scopes(grid);
    Column measures = SiteRows.required(grid, "period");
    double[] intensities = levels.stream().mapToDouble(level -> level.number(1)).toArray();
    return HazardExport.ofCurves(
        "New Zealand's hazard curves",
        IntStream.range(0, grid.rows())
            .mapToObj(
                row ->
                    new HazardCurve(
                        scopes.get(row),
                        Measures.named(measures.cells().get(row)),
                        intensities,
                        new Exceedance.Probabilities(Optional.of(1.0)),
                        SiteRows.values(levels, row)))
            .toList());
  }

  private static HazardExport spectra(Grid grid, SiteRows.Headed probabilities) {
    List<Scope> scopes = scopes(grid);
    List<SiteRows.Headed> ordinates = SiteRows.headed(grid, Measures.ACCELERATION);
    double[] periods =
        ordinates.stream()
            .mapToDouble(column -> Measures.period(column.heading().group()))
            .toArray();
    double[] percent = probabilities.column().numbers();
    return HazardExport.ofSpectra(
        "New Zealand's uniform-hazard spectra",
        IntStream.range(0, grid.rows())
            .mapToObj(
                row ->
                    new SiteSpectrum(
                        scopes.get(row),
                        Optional.of(
                            1 / Exceedance.rate(percent[row] / 100, probabilities.number(1))),
                        periods,
                        SiteRows.values(ordinates, row)))
            .toList());
  }

  private static List<Scope> scopes(Grid grid) {
    List<Site> sites = SiteRows.sites(grid, false);
    double[] vs30 = SiteRows.required(grid, "vs30").numbers();
    List<String> statistics = SiteRows.required(grid, "statistic").cells();
    return IntStream.range(0, grid.rows())
        .mapToObj(
            row ->
                new Scope(
                    Optional.of(sites.get(row)),
                    Site.plain(vs30[row]),
                    statistics.get(row).toLowerCase(Locale.ROOT).replace(',', '.'),
                    ""))
        .toList();
  }
}
