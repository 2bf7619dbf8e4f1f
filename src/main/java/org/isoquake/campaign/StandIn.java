package org.isoquake.campaign;

import java.io.IOException;
import java.util.Optional;

/**
 * What OpenSees does for a campaign on the built-in engine. It takes the runs that do not converge.
 *
 * @param lends whether its stored results also stand for runs that the engine has not done yet
 */
public record StandIn(Finder finder, boolean lends) {
  /** How the note of a run that it took starts. */
  public static final String HANDED_OVER = "the built-in engine did not converge";

  /** Does nothing. */
  public static final StandIn NONE = new StandIn(Optional::empty, false);

  /** Looks for OpenSees, which is put off until a run needs it. */
  public interface Finder {
    Optional<Campaign> campaign() throws IOException;
  }
}
