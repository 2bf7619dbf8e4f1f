package org.isoquake.motion.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** NIED's K-NET and KiK-net files. They hold counts, whose mean is the instrument's offset. */
final class Knet implements RecordFormat {
  // KiK-net numbers its sensors: three in the borehole, then three at the surface.
  private static final List<String> SENSORS = List.of("NS1", "EW1", "UD1", "NS2", "EW2", "UD2");
  private static final String SCALE = "^Scale Factor\\s+";

  @Override
  public boolean recognises(Lines lines) {
    return lines.has(SCALE + ".*\\(gal\\)");
  }

  @Override
  public List<Series> read(Lines lines) {
    double[] counts = lines.from(lines.firstNumeric()).values();
    double mean = StatUtils.mean(counts);
    String direction = lines.field("^Dir\\.\\s+(\\S+)").orElse("?");
    Optional<Double> rate = lines.number("^Sampling Freq\\(Hz\\)\\s+" + Lines.NUMBER);
    return List.of(
        new Series(
                direction.matches("[1-6]")
                    ? SENSORS.get(Integer.parseInt(direction) - 1)
                    : direction.replace("-", ""),
                Arrays.stream(counts).map(count -> count - mean).toArray())
            .unit(
                lines
                    .number(SCALE + Lines.NUMBER)
                    .flatMap(
                        gal ->
                            lines
                                .number(SCALE + ".*/\\s*" + Lines.NUMBER)
                                .map(full -> 0.01 * gal / full)))
            .inferred("the mean taken off")
            .inBorehole(direction.matches("[1-3]"))
            .origin(
                lines.field("^Origin Time(.*)"),
                lines.field("^Station Code(.*)").map(code -> code + direction.matches("[1-3]")))
            .step(rate.map(hertz -> 1 / hertz))
            .promised(
                rate.flatMap(
                    hertz ->
                        lines
                            .number("^Duration Time\\(s\\)\\s+" + Lines.NUMBER)
                            .map(seconds -> seconds * hertz))));
  }
}
