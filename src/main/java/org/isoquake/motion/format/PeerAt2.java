package org.isoquake.motion.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.isoquake.motion.GroundMotion;
import org.isoquake.quantity.Unit;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/** PEER's AT2 files: the first database's, NGA-West1's and NGA-West2's. */
public final class PeerAt2 {
  private static final int HEADER_LINES = 12;
  private static final String NUMBER = "([-+]?[\\d.]+(?:[ED][-+]?\\d+)?)";
  private static final Pattern NAMED =
      Pattern.compile("NPTS\\s*=\\s*(\\d{1,9})\\s*,?\\s*DT\\s*=\\s*" + NUMBER);
  private static final Pattern BARE = Pattern.compile("^\\s*(\\d{1,9})\\s+" + NUMBER + "\\s+NPTS");
  private static final Pattern VALUE = Pattern.compile("\\G\\s*" + NUMBER);

  private PeerAt2() {}

  /** The acceleration in a file. */
  public static GroundMotion read(Path file) throws IOException {
    List<String> lines =
        TextFiles.decode(Files.readAllBytes(file)).toUpperCase(Locale.ROOT).lines().toList();
    for (int i = 0; i < Math.min(HEADER_LINES, lines.size()); i++) {
      for (Pattern form : List.of(NAMED, BARE)) {
        Matcher counts = form.matcher(lines.get(i));
        if (counts.find()) {
          requireAccelerationInG(String.join("\n", lines.subList(0, i)));
          double[] samples = samples(lines, i + 1);
          int promised = Integer.parseInt(counts.group(1));
          if (samples.length != promised) {
            throw new RecordException(
                "its header promises "
                    + promised
                    + " samples, and it holds "
                    + samples.length
                    + ".");
          }
          return new GroundMotion(number(counts.group(2), i), samples).scaled(Unit.G);
        }
      }
    }
    throw new RecordException(
        "it is not a PEER AT2 file: no line of its header gives NPTS and DT.");
  }

  private static void requireAccelerationInG(String header) {
    Matcher kind = Pattern.compile("(VELOCITY|DISPLACEMENT) TIME").matcher(header);
    if (kind.find()) {
      throw new RecordException(
          "it holds "
              + kind.group(1).toLowerCase(Locale.ROOT)
              + ", not acceleration. Use the record's AT2 file.");
    }
    if (!Pattern.compile("UNITS (OF|ARE) \\(?G\\b").matcher(header).find()) {
      throw new RecordException("its header does not say that it is in units of g.");
    }
  }

  private static double[] samples(List<String> lines, int first) {
    DoubleStream.Builder samples = DoubleStream.builder();
    for (int i = first; i < lines.size() && !lines.get(i).contains("END DATA"); i++) {
      Matcher values = VALUE.matcher(lines.get(i));
      int end = 0;
      while (values.find()) {
        samples.add(number(values.group(1), i));
        end = values.end();
      }
      if (!lines.get(i).substring(end).isBlank()) {
        throw notANumber(lines.get(i).substring(end), i);
      }
    }
    return samples.build().toArray();
  }

  private static double number(String text, int line) {
    try {
      return Double.parseDouble(text.replace('D', 'E'));
    } catch (NumberFormatException e) {
      throw notANumber(text, line);
    }
  }

  private static RecordException notANumber(String text, int line) {
    return new RecordException(
        "line " + (line + 1) + " has '" + Words.excerpt(text) + "' where a number should be.");
  }
}
