package org.isoquake.campaign;

import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;

/**
 * What OpenSees does for a campaign on the built-in engine. It takes the runs that do not converge.
 *
 * @param finder looks for OpenSees, which is put off until a run needs it
 * @param lends whether its stored results also stand for runs that the engine has not done yet
 */
public record OpenSeesFallback(IOSupplier<Optional<Campaign>> finder, boolean lends) {

  /** Does nothing. */
  public static final OpenSeesFallback NONE = new OpenSeesFallback(Optional::empty, false);
}
