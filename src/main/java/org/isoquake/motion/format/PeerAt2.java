package org.isoquake.motion.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.isoquake.text.Numbers;

/** PEER's AT2 files: the first database's, NGA-West1's and NGA-West2's. */
final class PeerAt2 implements RecordFormat {
  private static final Pattern COUNTS =
      Lines.pattern(
          "NPTS\\s*=\\s*(\\d+)[\\s,;]*DT\\s*=\\s*"
              + Lines.NUMBER
              + "|^\\s*(\\d+)[\\s;]+"
              + Lines.NUMBER
              + "[\\s,;]+NPTS");

  @Override
  public boolean recognises(Lines lines) {
    return lines.find(COUNTS).isPresent();
  }

  @Override
  public List<Series> read(Lines lines) {
    int last = lines.indexOf(COUNTS);
    Lines header = lines.between(0, last);
    RecordException.refuse(header.field("(VELOCITY|DISPLACEMENT) TIME"));
    MatchResult counts = lines.find(COUNTS).orElseThrow();
    int group = counts.group(1) != null ? 1 : 3;
    return List.of(
        new Series("1", lines.after(last).values())
            .unit(new Heading(header).unit())
            .promised(Optional.of(Double.valueOf(counts.group(group))))
            .step(Numbers.parse(counts.group(group + 1)).stream().boxed().findFirst())
            .origin(header.field("(.*\\d/\\d[^,]*),.*,"), header.field("\\d/\\d[^,]*,(.*),"))
            .vertical(
                header
                    .field("\\d/\\d.*,\\s*([\\w-]+)\\s*(?:\\(.*)?$")
                    .filter(Series::soundsVertical)
                    .isPresent()));
  }
}
