package org.isoquake.motion.format;

import java.util.List;
import java.util.Locale;

/** The DYNA 1.2 files of ESM, ITACA and AFAD: lines of "KEY: value", then one sample a line. */
final class Esm implements RecordFormat {

  @Override
  public boolean recognises(Lines lines) {
    return lines.has("^SAMPLING_INTERVAL_S\\s*:");
  }

  @Override
  public List<Series> read(Lines lines) {
    String type = lines.field("^DATA_TYPE\\s*:(.*)").orElse("").toUpperCase(Locale.ROOT);
    if (type.contains("SPECTR")) {
      throw RecordException.spectra();
    } else if (type.contains("VELOC") || type.contains("DISPLAC")) {
      throw RecordException.holds(type);
    }
    return List.of(
        new Heading("UNITS: " + lines.field("^UNITS\\s*:(.*)").orElse(""))
            .describe(
                lines.field("^STREAM\\s*:\\s*(\\S+)").orElse("1"),
                lines.from(lines.firstNumeric()).values())
            .step(lines.number("^SAMPLING_INTERVAL_S\\s*:(.*)"))
            .inBorehole(lines.number("^SENSOR_DEPTH_M\\s*:(.*)").orElse(0.0) >= 10)
            .origin(
                lines.field("^EVENT_ID\\s*:\\s*(\\S+)"),
                lines.field("^STATION_CODE\\s*:\\s*(\\S+)"))
            .promised(lines.number("^NDATA\\s*:(.*)")));
  }
}
