package org.isoquake.motion.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The USGS's corrected records from before SMC: blocks of acceleration, velocity and displacement,
 * each under seven lines of text of which the last two give the rate, the type and the units.
 */
final class UsgsTape implements RecordFormat {
  private static final String TYPE = "SAMPLES/SEC\\s*=.*DATA TYPE\\s*=\\s*(AC|VL|DP)";
  private static final Pattern LAST =
      Lines.pattern("NO OF POINTS\\s*=.*UNITS\\s*=\\s*CM/SEC\\*\\*2");
  private static final int HEADER_LINES = 7;

  @Override
  public boolean recognises(Lines lines) {
    return lines.has(TYPE) && lines.find(LAST).isPresent();
  }

  @Override
  public List<Series> read(Lines lines) {
    List<Series> channels = new ArrayList<>();
    for (Lines rest = lines; rest.indexOf(LAST) < rest.size(); ) {
      Lines header = rest.between(0, rest.indexOf(LAST) + 1);
      Lines body = rest.after(header.size() - 1);
      int next = body.indexOf(LAST);
      int end = next == body.size() ? next : Math.max(0, next + 1 - HEADER_LINES);
      if (header.field(TYPE).filter("AC"::equalsIgnoreCase).isPresent()) {
        channels.add(channel(header, body.between(0, end).values()));
      }
      rest = body.from(end);
    }
    if (channels.isEmpty()) {
      throw RecordException.holds(lines.field(TYPE).orElseThrow());
    }
    return channels;
  }

  private static Series channel(Lines header, double[] values) {
    Lines station = header.between(0, 1);
    return new Series(header.field("COMPONENT\\s*=\\s*(\\S+)").orElse("1"), values)
        .unit(Optional.of(0.01))
        .step(header.number("SAMPLES/SEC\\s*=\\s*" + Lines.NUMBER).map(rate -> 1 / rate))
        .promised(header.number("NO OF POINTS\\s*=\\s*(\\d+)"))
        .vertical(header.has("^\\s*(UP|DOWN)\\s*$"))
        .inStructure(station.has("^(?!.*(GROUND|BASEMENT|1ST)).*\\b(FLOOR|ROOF|CREST)\\b"))
        .origin(header.field("(YEAR\\s*=.*)COMPONENT"), station.field("(.+)"));
  }
}
