package org.isoquake.motion.hazard;

import java.util.Optional;

/**
 * What tells one result of an export from the others. A text that the export lacks is empty.
 *
 * @param vs30 in m/s, or a site class
 * @param statistic "mean", a quantile such as "0.9", or a branch of the logic tree
 * @param name of a design spectrum, or of the edition of a hazard model
 */
public record Scope(Optional<Site> site, String vs30, String statistic, String name) {
  public static final String MEAN = "mean";

  static Scope of(Site site, String statistic) {
    return new Scope(Optional.of(site), "", statistic, "");
  }
}
