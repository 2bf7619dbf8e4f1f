package org.isoquake.motion.format;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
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

  private Names() {}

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
    return number.orElse(stated.isEmpty() ? name : stated).toLowerCase(Locale.ROOT);
  }
}
