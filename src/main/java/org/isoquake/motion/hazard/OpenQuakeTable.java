package org.isoquake.motion.hazard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isoquake.motion.NamedMeasure;
import org.isoquake.text.Grid;
import org.isoquake.text.Numbers;

/**
 * The CSV exports of the OpenQuake engine: a comment of "key=value" items, then a row for each
 * site. Hazard curves have headings like "poe-0.05", uniform-hazard spectra like "0.1~SA(0.2)", and
 * hazard maps like "SA(0.2)-0.1". Every probability is within the investigation time.
 */
final class OpenQuakeTable {
  private OpenQuakeTable() {}

  static Optional<HazardExport> read(Grid grid) {
    List<SiteRows.Headed> levels = SiteRows.headed(grid, "poe-" + SiteRows.NUMBER);
    Map<Double, List<SiteRows.Headed>> byProbability = new LinkedHashMap<>();
    List<SiteRows.Headed> ordinates =
        SiteRows.headed(
            grid,
            "(?:"
                + SiteRows.NUMBER
                + "~)?"
                + Measures.ACCELERATION
                + "(?:-"
                + SiteRows.NUMBER
                + ")?");
    for (SiteRows.Headed column : ordinates) {
      int group = column.heading().group(1) != null ? 1 : 3;
      if (column.heading().group(group) != null) {
        byProbability.computeIfAbsent(column.number(group), key -> new ArrayList<>()).add(column);
      }
    }
    if (!levels.isEmpty()) {
      return Optional.of(HazardExport.ofCurves("OpenQuake's hazard curves", curves(grid, levels)));
    }
    return byProbability.isEmpty()
        ? Optional.empty()
        : Optional.of(
            HazardExport.ofSpectra(
                "OpenQuake's uniform-hazard spectra", spectra(grid, byProbability)));
  }

  /** The engine's name of a statistic, as a {@link Scope} has it. */
  static String statistic(String kind) {
    if (kind.equalsIgnoreCase("std")) {
      throw new IllegalArgumentException(
          "the file contains the standard deviation between the branches of the logic tree. Export"
              + " the mean instead.");
    }
    return kind.toLowerCase(Locale.ROOT).replaceFirst("^quantile-", "");
  }

  private static List<HazardCurve> curves(Grid grid, List<SiteRows.Headed> levels) {
    String statistic = statistic(item(grid, "kind"));
    Optional<NamedMeasure> measure = Measures.named(item(grid, "imt"));
    Exceedance exceedance = new Exceedance.Probabilities(years(grid));
    double[] intensities = levels.stream().mapToDouble(level -> level.number(1)).toArray();
    return SiteRows.sites(grid, true).stream()
        .map(
            site ->
                new HazardCurve(
                    Scope.of(site, statistic),
                    measure,
                    intensities,
                    exceedance,
                    SiteRows.values(levels, site.row() - 1)))
        .toList();
  }

  private static List<SiteSpectrum> spectra(
      Grid grid, Map<Double, List<SiteRows.Headed>> byProbability) {
    String statistic = statistic(item(grid, "kind"));
    Optional<Double> years = years(grid);
    if (years.isEmpty() && byProbability.size() > 1) {
      throw new IllegalArgumentException(
          "the first line of the file is missing. Its investigation_time is needed to find the"
              + " return periods of the spectra. Export the file again.");
    }
    List<Site> sites = SiteRows.sites(grid, true);
    List<SiteSpectrum> spectra = new ArrayList<>();
    byProbability.forEach(
        (probability, columns) -> {
          double[] periods =
              columns.stream()
                  .mapToDouble(column -> Measures.period(column.heading().group(2)))
                  .toArray();
          for (Site site : sites) {
            spectra.add(
                new SiteSpectrum(
                    Scope.of(site, statistic),
                    years.map(span -> 1 / Exceedance.rate(probability, span)),
                    periods,
                    SiteRows.values(columns, site.row() - 1)));
          }
        });
    return spectra;
  }

  private static Optional<Double> years(Grid grid) {
    return Numbers.parse(item(grid, "investigation_time")).stream().boxed().findFirst();
  }

  /** The value of a key in the comment, or nothing. */
  private static String item(Grid grid, String key) {
    return Pattern.compile("(?i)\\b" + key + "\\s*=\\s*['\"]*((?:[^'\",\\s]|,(?=\\d))+)")
        .matcher(String.join(" ", grid.titles()))
        .results()
        .map(match -> match.group(1))
        .findFirst()
        .orElse("");
  }
}
