package org.isoquake.motion.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isoquake.motion.GroundMotion;
import org.isoquake.quantity.Unit;

/** The formats that a motion can be written in. Each states its unit and its step. */
public enum RecordWriter {
  /** PEER's, in g. */
  AT2,
  /** Time and acceleration in m/s2. */
  CSV,
  /** One column in m/s2, under a line of titles. */
  TXT,
  /** SimCenter's, in m/s2. */
  JSON;

  /** The file's text. */
  public String write(GroundMotion motion) {
    StringBuilder text = new StringBuilder();
    int size = motion.size();
    BigDecimal step = BigDecimal.valueOf(motion.timeStep());
    switch (this) {
      case AT2 -> {
        text.append(
                """
                STRONG MOTION RECORD
                Written by isoquake
                ACCELERATION TIME SERIES IN UNITS OF G
                """)
            .append("NPTS= ")
            .append(size)
            .append(", DT= ")
            .append(step.toPlainString())
            .append(" SEC");
        IntStream.range(0, size)
            .forEach(
                i ->
                    text.append(i % 5 == 0 ? "\n" : "")
                        .append(String.format(Locale.ROOT, " %14.7E", motion.sample(i) / Unit.G)));
      }
      case CSV -> {
        text.append("Time (s),Acceleration (m/s2)");
        IntStream.range(0, size)
            .forEach(
                i ->
                    text.append('\n')
                        .append(step.multiply(BigDecimal.valueOf(i)).toPlainString())
                        .append(',')
                        .append(motion.sample(i)));
      }
      case TXT -> {
        text.append("# Acceleration in units of m/s2, time step: ")
            .append(step.toPlainString())
            .append(" s");
        IntStream.range(0, size).forEach(i -> text.append('\n').append(motion.sample(i)));
      }
      case JSON ->
          text.append(
              """
              {"Events": [{"name": "record", "type": "Seismic", "dT": %s, "numSteps": %s, "units": {"length": "m", "time": "sec"},
                "pattern": [{"type": "UniformAcceleration", "timeSeries": "x", "dof": 1}],
                "timeSeries": [{"name": "x", "type": "Value", "dT": %1$s, "data": %3$s}]}]}\
              """
                  .formatted(
                      step.toPlainString(),
                      Integer.toString(size),
                      Arrays.toString(motion.acceleration())));
    }
    return text.append('\n').toString();
  }
}
