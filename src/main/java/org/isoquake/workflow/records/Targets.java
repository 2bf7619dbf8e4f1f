package org.isoquake.workflow.records;

import java.util.Optional;
import org.isoquake.motion.Asce7Spectrum;
import org.isoquake.motion.Eurocode8Spectrum;
import org.isoquake.motion.Gb50011Spectrum;
import org.isoquake.motion.TabulatedSpectrum;
import org.isoquake.motion.TargetSpectrum;

/** What a selection needs to know of a target spectrum, besides its ordinates. */
final class Targets {
  /** Every value of TB, TC and TD in Tables 3.2 and 3.3 of EN 1998-1. */
  private static final double[] EUROCODE8_CORNERS = {
    0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1.2, 2
  };

  private Targets() {}

  /** The points of a target that was read from a file. */
  static Optional<TabulatedSpectrum> table(TargetSpectrum target) {
    if (target instanceof DesignMapSpectrum map) {
      return Optional.of(map.table());
    }
    return target instanceof TabulatedSpectrum table ? Optional.of(table) : Optional.empty();
  }

  /** Periods that include all those at which the target's slope changes. */
  static double[] corners(TargetSpectrum target) {
    if (target instanceof Asce7Spectrum code) {
      double plateauEnd = code.oneSecond() / code.shortPeriod();
      return new double[] {0.2 * plateauEnd, plateauEnd, code.longPeriodTransition()};
    } else if (target instanceof Gb50011Spectrum code) {
      return new double[] {0.1, code.characteristicPeriod(), 5 * code.characteristicPeriod(), 6};
    } else if (target instanceof Eurocode8Spectrum) {
      return EUROCODE8_CORNERS.clone();
    }
    return table(target).map(TabulatedSpectrum::periods).orElse(new double[0]);
  }

  /** A sentence that says that the target is a maximum-direction spectrum, where it is one. */
  static Optional<String> maximumDirection(TargetSpectrum target) {
    if (target instanceof Asce7Spectrum) {
      return Optional.of("The spectrum of ASCE 7 is a maximum-direction (RotD100) spectrum.");
    }
    return target instanceof DesignMapSpectrum
        ? Optional.of(
            "The USGS's design spectra for ASCE 7-10 and later editions are maximum-direction"
                + " (RotD100) spectra.")
        : Optional.empty();
  }
}
