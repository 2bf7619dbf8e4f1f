package org.isoquake.motion.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isoquake.quantity.Unit;

/**
 * Uncorrected accelerograms in the layout of Caltech's Volume 1, as CSMIP, USC, Chile's RENADIC and
 * Iran's BHRC write it. Each channel has 13 lines of text, 7 of integers, 7 of reals, then data.
 */
final class VolumeOne implements RecordFormat {
  private static final Pattern FIRST =
      Lines.pattern("^\\s*(FILE\\s+\\d+ OF )?UNCORRECTED ACCELEROGRAM DATA|^\\* VOL1DS");
  // Fields of five digits touch, so these lines are counted and not read.
  private static final Pattern INTEGERS = Lines.pattern("^[-\\d\\s]{50,}$");
  private static final int INTEGER_LINES = 7;
  private static final int REAL_LINES = 7;
  private static final Pattern EVEN_DATA = Lines.pattern("^\\s*\\d+ (ACCELEROGRAM )?POINTS");
  private static final Pattern END = Lines.pattern("^/&");
  private static final String COUNT = "NO\\. OF POINTS\\s*=\\s*(\\d+)";
  private static final String UNITS =
      "^\\s*UNITS (?:OF|ARE).*?\\b(?:AND|IS)\\s+(G(?:/10)?)(?![\\w/])";

  @Override
  public boolean recognises(Lines lines) {
    // A corrected file quotes the header of the uncorrected one below its own first line.
    return lines.find(FIRST).isPresent()
        && lines.has(COUNT)
        && !lines.has("^\\s*CORRECTED ACCELEROGRAM|\\(Format v\\s*\\d");
  }

  @Override
  public List<Series> read(Lines lines) {
    List<Series> channels = new ArrayList<>();
    for (Lines block : lines.sections(FIRST)) {
      int integers = block.indexOf(INTEGERS);
      int data = integers + INTEGER_LINES + REAL_LINES;
      if (data >= block.size()) {
        throw RecordException.cutOffInHeader();
      }
      Lines header = block.between(0, integers);
      String label = Csmip.label(header).orElse(String.valueOf(channels.size() + 1));
      // RENADIC's fourth channel, INTC, has no direction.
      if (label.matches("(?i).*\\bINTC") && !channels.isEmpty()) {
        channels.get(0).remark("the channel '" + label + "' has no direction, and is ignored.");
        continue;
      }
      Lines body = block.from(data);
      channels.add(
          samples(label, header, block.get(integers + INTEGER_LINES + 1), body.before(END))
              .unit(header.field(UNITS).map(unit -> unit.length() == 1 ? Unit.G : Unit.G / 10))
              .promised(header.number(COUNT))
              .statedPeak(header.number("MAX\\s*=\\s*" + Lines.NUMBER + " G").map(g -> g * Unit.G))
              .inStructure(Csmip.inStructure(header))
              .origin(Csmip.event(header), Csmip.station(header))
              .remark(Series.UNCORRECTED));
    }
    return channels;
  }

  private static Series samples(String label, Lines header, String secondReals, Lines body) {
    if (body.size() > 0 && EVEN_DATA.matcher(body.get(0)).find()) {
      Lines about = body.between(0, 1);
      return new Series(label, body.after(0).values())
          .step(
              about
                  .number("AT\\s+" + Lines.NUMBER + " PTS/SEC")
                  .map(rate -> 1 / rate)
                  .or(() -> about.number("SPACED AT\\s+" + Lines.NUMBER)));
    } else if (header.has("VOL1DS")) {
      // BHRC starts the second line of reals with the sampling rate.
      Optional<Double> rate = new Lines(secondReals).number("^\\s*" + Lines.NUMBER);
      return new Series(label, body.values()).step(rate.map(hertz -> 1 / hertz));
    }
    return Series.ofPairs(label, body.values());
  }
}
