package org.isoquake.motion;

import java.util.Optional;

/**
 * Where a suite's records came from.
 *
 * @param synthetic how many of them were generated, and not recorded
 * @param target the spectrum that they were made or chosen for
 * @param preparation what was done to each recorded one; empty if nothing was
 */
public record Provenance(
    int synthetic,
    Optional<TargetSpectrum> target,
    Optional<Selection> selection,
    String preparation) {}
