package org.isoquake.engine.opensees;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.EnumUtils;

/**
 * A line by which a script tells isoquake how it is doing: {@code @isoquake KIND text}. The text is
 * for people, except that of {@link Kind#ALIVE}.
 */
record ScriptSignal(Kind kind, String text) {
  private static final Pattern LINE = Pattern.compile("@isoquake (\\w+) ?(.*)");

  /** The words that the scripts use. */
  enum Kind {
    BEGIN,
    /** The text is the fraction of the run that is done. */
    ALIVE,
    FINISHED,
    /** The analysis ended early. The recorded peaks tell whether the building had collapsed. */
    STOPPED,
    /** The building cannot carry its weight. */
    UNSTABLE,
    /** The script itself failed. */
    ERROR,
    OTHER;

    boolean endsRun() {
      return this == FINISHED || this == STOPPED || this == UNSTABLE || this == ERROR;
    }
  }

  /** The signal in a line of output, if there is one. */
  static Optional<ScriptSignal> in(String line) {
    Matcher found = LINE.matcher(line);
    return found.find()
        ? Optional.of(
            new ScriptSignal(
                EnumUtils.getEnumIgnoreCase(Kind.class, found.group(1), Kind.OTHER),
                found.group(2)))
        : Optional.empty();
  }
}
