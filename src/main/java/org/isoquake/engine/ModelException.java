package org.isoquake.engine;

import java.util.List;
import java.util.stream.Collectors;

/** A model that failed its trial run, with the last that OpenSees printed about it. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_LINES = 6;

  private final String reason;

  public ModelException(String reason, String log) {
    super(reason + (reason.endsWith(".") ? "" : ".") + lastLines(log));
    this.reason = reason;
  }

  /** As a run's note gives it. */
  public String reason() {
    return reason;
  }

  private static String lastLines(String log) {
    // The rest of the log is Tcl's trace through isoquake's own scripts.
    List<String> lines =
        log.lines()
            .takeWhile(line -> !line.contains("while executing"))
            .filter(line -> !line.isBlank() && !line.startsWith("    "))
            .toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - SHOWN_LINES))
        .map(line -> "\n  OpenSees: " + line.strip())
        .collect(Collectors.joining());
  }
}
