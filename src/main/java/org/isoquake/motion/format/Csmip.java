package org.isoquake.motion.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The V2 files of California's CSMIP, and USC's Volume 2: for each channel, blocks of acceleration,
 * velocity and displacement.
 */
final class Csmip implements RecordFormat {
  private static final Pattern FIRST = Lines.pattern("^\\s*CORRECTED ACCELEROGRAM");
  private static final Pattern ACCELERATION = Lines.pattern("POINTS OF ACC(EL)? DATA");
  private static final Pattern END = Lines.pattern("POINTS OF (VEL|DIS)\\w* DATA|^/&");
  private static final String USC_PEAK =
      "PEAK ACCELERATION\\s*=\\s*" + Lines.NUMBER + "\\s*CMS/SEC/SEC";

  @Override
  public boolean recognises(Lines lines) {
    return lines.find(FIRST).isPresent() && label(lines).isPresent();
  }

  @Override
  public List<Series> read(Lines lines) {
    return lines.sections(FIRST).stream().map(Csmip::channel).toList();
  }

  private static Series channel(Lines block) {
    Lines rest = block.from(block.indexOf(ACCELERATION));
    if (rest.size() == 0) {
      throw RecordException.cutOffInHeader();
    }
    Heading heading = new Heading(rest.get(0));
    // USC's older files give the unit only with the peak, which must then bear it out.
    Optional<Double> peak = block.number(USC_PEAK).map(gal -> 0.01 * gal);
    return heading
        .describe(label(block).orElse("?"), rest.after(0).before(END).values())
        .unit(heading.unit().or(Stated.of(peak.map(stated -> 0.01))))
        .statedPeak(peak)
        .origin(event(block), station(block))
        .inStructure(inStructure(block));
  }

  static Optional<String> label(Lines header) {
    return header
        .field("^\\s*(CHAN\\s*\\d+:\\s*[^\\s(]+(?: DEG)?)")
        .or(() -> header.field("^COMP\\s+(\\S+)"))
        .map(label -> label.replaceAll("\\s+", " "));
  }

  /** The time of the earthquake in USC's files, which hold one component each. */
  static Optional<String> event(Lines header) {
    return header.field("^([A-Z]{3} \\d+, \\d{4} -\\d{4}) GMT");
  }

  static Optional<String> station(Lines header) {
    return header.field("^STATION (USC# *\\d+)");
  }

  static boolean inStructure(Lines header) {
    return header.has(
        "LOCATION:(?!.*(GROUND|BASEMENT|FREE)).*(ROOF|FLOOR|LEVEL|CREST|DECK|PIER|TOWER)");
  }
}
