package org.isoquake.motion.format;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/**
 * The channels of acceleration in a file of any known format.
 *
 * @param reading its format, and what was inferred where the format leaves it open
 */
public record RecordFile(
    String format, String reading, List<Channel> channels, List<String> warnings) {
  // Each by its name in messages. The first that recognises a file reads it.
  private static final List<Map.Entry<String, RecordFormat>> FORMATS =
      List.of(
          Map.entry("SimCenter JSON", new SimCenterJson()),
          Map.entry("PEER AT2", new PeerAt2()),
          Map.entry("ESM", new Esm()),
          Map.entry("K-NET", new Knet()),
          Map.entry("COSMOS", new Cosmos()),
          Map.entry("GeoNet", new GeoNet()),
          Map.entry("Volume 1", new VolumeOne()),
          Map.entry("CSMIP V2", new Csmip()),
          Map.entry("USGS SMC", new Smc()),
          Map.entry("USGS tape", new UsgsTape()),
          Map.entry("ASA", new MexicanAsa()),
          Map.entry("Turkish NSMN", new TurkishNetwork()),
          Map.entry("Taiwan CWA", new Taiwan()),
          Map.entry("titled values", new TitledValues()),
          Map.entry("plain table", new PlainTable()));
  private static final Pattern OTHER_BY_NAME =
      Lines.pattern("[._](VT2|VEL|DT2|DIS|DISP)(\\.\\w+)?$");

  /**
   * Reads a file, wherever it lies.
   *
   * @throws RecordException with a reason that follows the file's name in a sentence
   */
  public static RecordFile read(RecordSource source, Reading reading) throws IOException {
    byte[] content = source.bytes();
    UnsupportedFormats.refuseBinary(content);
    Lines lines = new Lines(Sheet.textOf(content));
    UnsupportedFormats.refuseOthers(lines);
    Map.Entry<String, RecordFormat> found =
        FORMATS.stream()
            .filter(known -> known.getValue().recognises(lines))
            .findFirst()
            .orElseThrow();
    String name = found.getKey();
    RecordFormat format = found.getValue();
    Matcher other = OTHER_BY_NAME.matcher(source.name());
    if (format instanceof PlainTable && other.find()) {
      throw RecordException.holds(other.group(1));
    }
    List<Series> series = format.read(lines);
    if (series.isEmpty()) {
      throw new RecordException(
          "the file looks like a " + name + " file, but has no block of accelerations.");
    }
    Set<String> warnings = new LinkedHashSet<>(Sheet.passedOver(content).stream().toList());
    List<Channel> channels =
        series.stream()
            .map(column -> column.toChannel(source, series.size(), reading, warnings::add))
            .toList();
    List<String> inferred = series.stream().flatMap(Series::inferences).distinct().toList();
    return new RecordFile(
        name,
        name + (inferred.isEmpty() ? "" : ", with " + Words.list(inferred)),
        channels,
        List.copyOf(warnings));
  }

  /**
   * The channels that words name: {@code horizontal}, {@code vertical}, {@code all}, labels, or
   * places from 1.
   */
  public List<Channel> choose(List<String> words) {
    return IntStream.range(0, channels.size())
        .filter(
            i ->
                words.stream()
                    .anyMatch(
                        word ->
                            word.equalsIgnoreCase("all")
                                || word.equalsIgnoreCase(channels.get(i).label())
                                || (word.equalsIgnoreCase("vertical") && channels.get(i).vertical())
                                || (word.equalsIgnoreCase("horizontal")
                                    && channels.get(i).ofHorizontalGround())
                                || word.equals(Integer.toString(i + 1))))
        .mapToObj(channels::get)
        .toList();
  }
}
