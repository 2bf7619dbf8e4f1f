package org.isoquake.motion.hazard;

import java.util.Locale;
import java.util.Optional;
import org.isoquake.motion.NamedMeasure;

/** Intensity measures as the agencies' programs name them. */
final class Measures {
  /** PGA, or a spectral acceleration with its period, as one group. */
  static final String ACCELERATION = "(PGA|SA ?\\(\\d*[.,]?\\d+\\))";

  private Measures() {}

  /** One that is not known here, such as MMI, keeps its name and so fits no study. */
  static Optional<NamedMeasure> named(String name) {
    return name.isEmpty()
        ? Optional.empty()
        : NamedMeasure.in(name)
            .filter(measure -> name.startsWith(measure.written()))
            .or(
                () ->
                    Optional.of(new NamedMeasure(name, name.toUpperCase(Locale.ROOT), Double.NaN)));
  }

  /** The period of an {@link #ACCELERATION}. */
  static double period(String name) {
    return NamedMeasure.in(name).flatMap(NamedMeasure::spectralPeriod).orElse(Double.NaN);
  }
}
