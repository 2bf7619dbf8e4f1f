package org.isoquake.motion.hazard;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A uniform-hazard or design spectrum as an export has it.
 *
 * @param returnPeriod in years; empty for a design spectrum
 * @param periods in s, with zero for the peak ground acceleration
 * @param ordinates in g, read only when they are asked for
 */
public record SiteSpectrum(
    Scope scope, Optional<Double> returnPeriod, double[] periods, Supplier<double[]> ordinates) {}
