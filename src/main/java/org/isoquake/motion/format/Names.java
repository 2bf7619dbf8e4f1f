package org.isoquake.motion.format;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a record file's name says of its channel. */
final class Names {
  // SEED's codes are a band, an instrument and a direction.
  private static final String CODE = "[BCDEHSM][HNLGP]";
  private static final Pattern VERTICAL =
      Lines.pattern(
          "(UP|DWN|-V|VER|VRT|-UD|-Z|"
              + CODE
              + "Z)\\.AT2$|[._ -]("
              + CODE
              + "Z|UD[12]?|U-D|VERT(ICAL)?)([._ -]|$)|[._ -](Z|UP)\\.\\w+$");
  private static final Pattern COMPONENT =
      Lines.pattern(
          "(?<=[._ -])("
              + CODE
              + "[ENZ12]|NS|EW|N-S|E-W|H[12])(?=[12]?([._ -]|$))|(?<=[._"
              + " -])([XYENLT]|\\d{2,3})(?=\\.\\w+$)");
  private static final Pattern SEQUENCE_NUMBER = Lines.pattern("RSN\\d+");
  private static final Pattern COMPONENT_FOLDER =
      Lines.pattern("(?<=[/_ -])(h[12]|[xyzv]|n-?s|e-?w|u-?d|up|vert(icals?)?|horizontals?)$");
  // Agencies number the stages of processing: 0 is raw counts, 1 uncorrected and 2 corrected.
  private static final Pattern UNCORRECTED =
      Lines.pattern("(.*?)(\\.acc)?(\\.(V[01][AC]?|RAW)|_u\\.smc)");
  private static final Pattern CORRECTED = Lines.pattern("(.*?)(\\.acc)?(\\.V2[AC]?|_a\\.smc)");

  private Names() {}

  static String withoutComponent(String folder) {
    return COMPONENT_FOLDER.matcher(folder).replaceFirst("*");
  }

  static Optional<String> stemIfUncorrected(String path) {
    return stem(UNCORRECTED, path);
  }

  static Optional<String> stemIfCorrected(String path) {
    return stem(CORRECTED, path);
  }

  private static Optional<String> stem(Pattern stage, String path) {
    return Optional.of(stage.matcher(path))
        .filter(Matcher::matches)
        .map(match -> match.group(1).toLowerCase(Locale.ROOT));
  }

  static boolean vertical(String name) {
    return VERTICAL.matcher(name).find();
  }

  /**
   * What the files of one recording's components have in common; {@code stated} is what the header
   * says of that.
   */
  static String origin(RecordSource source, String stated, int channels) {
    if (channels > 1) {
      return source.path();
    }
    Optional<String> number =
        SEQUENCE_NUMBER.matcher(source.name()).results().map(MatchResult::group).findFirst();
    // A plain number at the end may count records, and not give an azimuth.
    String name =
        COMPONENT
            .matcher(source.name())
            .replaceAll(match -> match.group().matches("\\d+") ? "$0" : "*");
    // Stations keep their file names from one earthquake to the next, so a name needs its folder.
    return number
        .orElse(stated.isEmpty() ? source.recordingFolder() + "/" + name : stated)
        .toLowerCase(Locale.ROOT);
  }
}
