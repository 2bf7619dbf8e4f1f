package org.isoquake.engine;

import java.util.List;
import java.util.stream.Collectors;

/** A model that failed its trial run, with the last that OpenSees printed about it. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_LINES = 6;

  private final String reason;
  private final boolean unstable;

  public ModelException(String reason, String log) {
    this(reason, log, false);
  }

  private ModelException(String reason, String log, boolean unstable) {
    super(reason + (reason.endsWith(".") ? "" : ".") + lastLines(log));
    this.reason = reason;
    this.unstable = unstable;
  }

  /** A model that cannot carry its weight. */
  public static ModelException underGravity(String reason) {
    return new ModelException(reason, "", true);
  }

  /** The outcome of any run of the model. */
  public Outcome outcome() {
    return unstable
        ? Outcome.collapsed(CollapseCause.GRAVITY, reason, "")
        : Outcome.without(Status.NOT_CONVERGED, reason, "");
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
