package org.isoquake.motion.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** COSMOS's strong-motion format 1.20: for each channel a text, an integer and a real header. */
final class Cosmos implements RecordFormat {
  private static final Pattern FIRST = Lines.pattern("\\(Format v\\s*\\d");
  private static final Pattern DATA =
      Lines.pattern("^\\s*(\\d+)\\s+([a-z. ]+?)\\s+pts.*units\\s*=\\s*([^(,]*)");
  private static final int STATION_TYPE = 18;
  private static final int AZIMUTH = 53;
  private static final int STEP_MILLISECONDS = 61;
  private static final int RAW_STEP_SECONDS = 33;

  @Override
  public boolean recognises(Lines lines) {
    return lines.find(FIRST).isPresent();
  }

  @Override
  public List<Series> read(Lines lines) {
    List<Series> channels = new ArrayList<>();
    String other = "";
    for (Lines block : lines.sections(FIRST)) {
      int data = block.indexOf(DATA);
      MatchResult about = block.from(data).find(DATA).orElseThrow(RecordException::cutOffInHeader);
      if (about.group(2).toLowerCase(Locale.ROOT).matches("(veloc|displ).*")) {
        other = about.group(2);
        continue;
      }
      if (about.group(3).toLowerCase(Locale.ROOT).contains("count")) {
        throw RecordException.unsupported(
            "COSMOS V0, in raw counts", "Use the record's V2 file, which contains accelerations.");
      }
      int reals = block.indexOf(Lines.pattern("Real-header values"));
      double[] integers =
          block.between(block.indexOf(Lines.pattern("Integer-header values")) + 1, reals).values();
      double[] real =
          block
              .between(reals + 1, Math.min(data, block.indexOf(Lines.pattern("Comment line"))))
              .values();
      if (integers.length <= AZIMUTH || real.length <= STEP_MILLISECONDS) {
        throw new RecordException("the numeric headers are too short.");
      }
      // Azimuths of 400 to 402 stand for up, down and vertical.
      channels.add(
          new Series(
                  block
                      .field("<SCNL>[^.]*\\.(\\w+)")
                      .or(() -> block.field("Chan\\s*[\\d?]+\\s*:\\s*([^(]+)"))
                      .orElse("" + (channels.size() + 1)),
                  block.after(data).values())
              .unit(new Heading("UNITS: " + about.group(3)).unit())
              .promised(Optional.of(Double.valueOf(about.group(1))))
              .step(
                  Stream.of(real[STEP_MILLISECONDS] / 1000, real[RAW_STEP_SECONDS])
                      .filter(step -> step > 0)
                      .findFirst())
              // Station types 10 to 20 are buildings, bridges, dams and other structures.
              .inStructure(integers[STATION_TYPE] >= 10 && integers[STATION_TYPE] <= 20)
              .vertical(integers[AZIMUTH] >= 400 && integers[AZIMUTH] <= 402));
    }
    if (channels.isEmpty() && !other.isEmpty()) {
      throw RecordException.holds(other);
    }
    return channels;
  }
}
