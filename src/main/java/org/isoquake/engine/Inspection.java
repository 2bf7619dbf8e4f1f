package org.isoquake.engine;

import java.util.List;
import org.isoquake.structure.Mode;

/**
 * A model under gravity, before it is shaken.
 *
 * @param reactions the sum of the vertical reactions; NaN for a user's model
 * @param bearingLoads each bearing's compression
 * @param modes with shapes along x, or along y where the floors move more that way
 * @param sharesY each mode's share of the mass along y; a mode's own share is along x
 */
public record Inspection(
    double reactions, double[] bearingLoads, List<Mode> modes, double[] sharesY) {}
