package org.isoquake.engine;

import java.util.List;
import java.util.stream.Collectors;

/** A model that failed its trial run, with the last that OpenSees printed about it. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_LINES = 6;

  private final String reason;
  private final Status status;

  public ModelException(String reason, String log) {
    this(reason, log, Status.NOT_CONVERGED);
  }

  private ModelException(String reason, String log, Status status) {
    super(reason + (reason.endsWith(".") ? "" : ".") + lastLines(log));
    this.reason = reason;
    this.status = status;
  }

  /** A model that cannot carry its weight. */
  public static ModelException underGravity(String reason) {
    return new ModelException(reason, "", Status.COLLAPSED);
  }

  /** A model whose runs would fail with this status. */
  public static ModelException with(Status status, String reason, String log) {
    return new ModelException(reason, log, status);
  }

  /** The outcome of any run of the model. */
  public Outcome outcome() {
    return status == Status.COLLAPSED
        ? Outcome.collapsed(CollapseCause.GRAVITY, reason, "")
        : Outcome.without(status, reason, "");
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
