package org.isoquake.motion;

import java.util.Arrays;
import java.util.Optional;

/** A 5%-damped pseudo-acceleration spectrum that motions are compared with. */
public interface TargetSpectrum {
  /** The ordinate in m/s2; at a period of zero, the peak ground acceleration. */
  double at(double period);

  /** Its name in a legend. */
  String name();

  /** The rule for other damping ratios that belongs to it, if it is a code's spectrum. */
  default Optional<DampingRule> dampingRule() {
    return Optional.empty();
  }

  /** The ordinates at several periods. */
  default double[] at(double[] periods) {
    return Arrays.stream(periods).map(this::at).toArray();
  }
}
