package org.isoquake.motion.hazard;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.text.Grid;
import org.isoquake.text.Sheet;

/**
 * The hazard curves and spectra in a file that an agency's program wrote. A layout is known by its
 * content, and is then read strictly.
 *
 * @param layout its name in a sentence
 */
public record HazardExport(String layout, List<HazardCurve> curves, List<SiteSpectrum> spectra) {
  private static final List<Function<Grid, Optional<HazardExport>>> TABLES =
      List.of(OpenQuakeTable::read, NewZealandTable::read, UsgsCurvesTable::read);
  private static final List<Function<JsonNode, Optional<HazardExport>>> REPLIES =
      List.of(UsgsDynamicReply::read, UsgsStaticReply::read, UsgsDesignMaps::read);

  static HazardExport ofCurves(String layout, List<HazardCurve> curves) {
    return new HazardExport(layout, curves, List.of());
  }

  static HazardExport ofSpectra(String layout, List<SiteSpectrum> spectra) {
    return new HazardExport(layout, List.of(), spectra);
  }

  /**
   * The export, or nothing if the text is some other table.
   *
   * @throws IllegalArgumentException with a reason that follows the file's name in a sentence
   */
  public static Optional<HazardExport> read(String text) {
    String start = text.stripLeading();
    if (start.startsWith("<?xml") || start.startsWith("<nrml")) {
      return Optional.of(OpenQuakeXml.read(start));
    } else if (start.startsWith("{")) {
      JsonNode reply = UsgsJson.parse(start);
      return Optional.of(
          first(REPLIES, reply)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "the file is JSON, but has no hazard curve or spectrum in a format of the"
                              + " USGS web services. Save the whole reply of the service.")));
    }
    return SiteRows.in(Sheet.parse(text)).flatMap(grid -> first(TABLES, grid));
  }

  private static <T> Optional<HazardExport> first(
      List<Function<T, Optional<HazardExport>>> readers, T content) {
    return readers.stream().flatMap(reader -> reader.apply(content).stream()).findFirst();
  }
}
