package org.isoquake.motion.format;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The V2 files of California's CSMIP: for each channel, blocks of acceleration, velocity and
 * displacement.
 */
final class Csmip implements RecordFormat {
  private static final Pattern FIRST = Lines.pattern("^\\s*CORRECTED ACCELEROGRAM");
  private static final Pattern ACCELERATION = Lines.pattern("POINTS OF ACCEL DATA");
  private static final Pattern END = Lines.pattern("POINTS OF (VELOC|DISPL) DATA|^/&");

  @Override
  public String name() {
    return "CSMIP V2";
  }

  @Override
  public boolean recognises(Lines lines) {
    return lines.find(FIRST).isPresent() && lines.has("^\\s*CHAN\\s*\\d+:");
  }

  @Override
  public List<Series> read(Lines lines) {
    return lines.sections(FIRST).stream()
        .map(
            block -> {
              Lines rest = block.between(block.indexOf(ACCELERATION), block.size());
              if (rest.size() == 0) {
                throw new RecordException("it is cut off in the header of a channel.");
              }
              String label =
                  block
                      .field("^\\s*(CHAN\\s*\\d+:\\s*[^\\s(]+(?: DEG)?)")
                      .orElse("?")
                      .replaceAll("\\s+", " ");
              return new Heading(rest.get(0))
                  .describe(label, rest.between(1, rest.indexOf(END)).values())
                  .inStructure(
                      block.has(
                          "LOCATION:(?!.*(GROUND|BASEMENT|FREE)).*(ROOF|FLOOR|LEVEL|CREST|DECK|PIER|TOWER)"));
            })
        .toList();
  }
}
