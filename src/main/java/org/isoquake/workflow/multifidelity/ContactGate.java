package org.isoquake.workflow.multifidelity;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A response that is exactly zero in some exact runs and of one sign in the others, as a moat's
 * force is until it is struck, or a pendulum's tension once it lifts off. A smooth fit would leave
 * it a little off zero everywhere, so whether it is zero is learnt apart, as a Gaussian process of
 * -1 and 1.
 *
 * @param nil the size under which a value is only rounding
 * @param sign that of the others
 */
record ContactGate(double nil, double sign) {
  static Optional<ContactGate> of(double[] exact) {
    double nil = 1e-9 * Arrays.stream(exact).map(Math::abs).max().orElse(0);
    double[] others = Arrays.stream(exact).filter(value -> Math.abs(value) > nil).toArray();
    return others.length < exact.length && StatUtils.min(others) * StatUtils.max(others) > 0
        ? Optional.of(new ContactGate(nil, Math.signum(others[0])))
        : Optional.empty();
  }

  double label(double value) {
    return sign * value > nil ? 1 : -1;
  }

  /** A fitted value, on the side of zero that the fitted label says. */
  double gate(double value, double label) {
    return label > 0 ? sign * Math.max(1e4 * nil, sign * value) : 0;
  }
}
