package org.isoquake.campaign;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;

/**
 * An outcome as stores and the result files of Slurm tasks keep it. Their layout has no place for
 * the cause of a collapse, so its name goes before the note, in brackets. Releases that wrote no
 * such name told the cause by the note's wording, which only this class knows.
 */
public record StoredOutcome(
    Status status, double[] values, String note, String log, Optional<History> history) {
  private static final Pattern RELEASED_GRAVITY =
      Pattern.compile("the frame (fails|buckles|is a mechanism) under gravity");
  private static final Map<CollapseCause, Pattern> RELEASED_WORDING =
      Map.of(
          CollapseCause.GRAVITY, RELEASED_GRAVITY,
          CollapseCause.BUCKLING, Pattern.compile("bearing \\d+ buckled"),
          CollapseCause.CAPACITY, Pattern.compile("bearing \\d+ reached its rim"),
          CollapseCause.RUPTURE, Pattern.compile("bearing \\d+ tore"));

  /** The form in which an outcome is kept. */
  public static StoredOutcome of(Outcome outcome) {
    return new StoredOutcome(
        outcome.status(),
        outcome.values(),
        outcome.cause().map(StoredOutcome::tag).orElse("") + outcome.note(),
        outcome.log(),
        outcome.history());
  }

  /** The outcome that was kept. */
  public Outcome restore() {
    Outcome outcome = judged();
    return history.filter(kept -> !kept.traces().isEmpty()).map(outcome::with).orElse(outcome);
  }

  private Outcome judged() {
    if (status != Status.COLLAPSED) {
      // The first release kept a frame that could not carry its weight as not converged.
      return status == Status.NOT_CONVERGED && RELEASED_GRAVITY.matcher(note).lookingAt()
          ? Outcome.collapsed(CollapseCause.GRAVITY, note, log)
          : new Outcome(status, values, note, log, Optional.empty());
    }
    CollapseCause byWording = CollapseCause.DRIFT;
    for (CollapseCause cause : CollapseCause.values()) {
      if (note.startsWith(tag(cause))) {
        return Outcome.collapsed(cause, note.substring(tag(cause).length()), log);
      }
      Pattern wording = RELEASED_WORDING.get(cause);
      if (wording != null && wording.matcher(note).find()) {
        byWording = cause;
      }
    }
    return Outcome.collapsed(byWording, note, log);
  }

  private static String tag(CollapseCause cause) {
    return "[" + cause.name() + "] ";
  }
}
