package org.isoquake.calibration.fit;

import java.util.List;
import java.util.Map;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.Spring;

/**
 * A law that was fitted to tests, for one bearing.
 *
 * @param estimates of the values that were not given. An effect that was left out because the tests
 *     cannot separate it has an estimate of zero, and no value
 * @param effects what became of each effect that the type can have
 * @param reach the largest displacement in the tests
 * @param speed the largest velocity in the tests, or zero if they have no times
 */
public record Calibration(
    FitRequest request,
    Coefficients values,
    BearingLaw law,
    Map<Coefficient, FittedValue> estimates,
    Map<Effect, Verdict> effects,
    List<Comparison> comparisons,
    double reach,
    double speed) {
  /** Why an effect is in the law or is not. */
  public enum Verdict {
    REQUIRED,
    SHOWN,
    /**
     * The viscosity is in the law, but only the shape of the loops separates it from the strength.
     */
    SHOWN_BY_SHAPE,
    /** The viscosity is left out, because the tests cannot separate it from the strength. */
    INSEPARABLE,
    NOT_SHOWN,
    EXCLUDED,
    /** The tests have no times, or are much slower than an earthquake. */
    TOO_SLOW,
    /** A summary has too few values, or none on single cycles. */
    TOO_FEW_VALUES;

    public boolean included() {
      return this == REQUIRED || this == SHOWN || this == SHOWN_BY_SHAPE;
    }
  }

  /** The springs of one bearing under the load of its tests. */
  public List<Spring> springs() {
    return law.springs(1, request.load().orElse(0));
  }
}
