package org.isoquake.motion;

import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Words;

/**
 * The seismic influence curve of GB 50011-2010, clause 5.1.5, at 5% damping. The code's curve ends
 * at 6 s; beyond that this one keeps the spectral displacement constant.
 *
 * @param alphaMax the plateau, as a fraction of g
 * @param characteristicPeriod Tg, where the plateau ends
 */
public record Gb50011Spectrum(double alphaMax, double characteristicPeriod)
    implements TargetSpectrum {

  private static final double LAST_PERIOD = 6;

  @Override
  public double at(double period) {
    return at(period, 0.05);
  }

  /** The ordinate at any damping ratio, with the code's terms γ, η1 and η2. */
  double at(double period, double damping) {
    if (period > LAST_PERIOD) {
      return at(LAST_PERIOD, damping) * FastMath.pow(LAST_PERIOD / period, 2);
    }
    double decay = 0.9 + (0.05 - damping) / (0.3 + 6 * damping);
    double slope = Math.max(0, 0.02 + (0.05 - damping) / (4 + 32 * damping));
    double plateau = Math.max(0.55, 1 + (0.05 - damping) / (0.08 + 1.6 * damping));
    double shape;
    if (period < 0.1) {
      shape = 0.45 + (5.5 + 10 * (plateau - 1)) * period;
    } else if (period <= characteristicPeriod) {
      shape = plateau;
    } else if (period <= 5 * characteristicPeriod) {
      shape = plateau * FastMath.pow(characteristicPeriod / period, decay);
    } else {
      shape = plateau * FastMath.pow(0.2, decay) - slope * (period - 5 * characteristicPeriod);
    }
    return shape * alphaMax * Unit.G;
  }

  @Override
  public String name() {
    return "GB 50011, Tg = " + Words.number(characteristicPeriod) + " s";
  }

  @Override
  public Optional<DampingRule> dampingRule() {
    return Optional.of(new DampingRule.Gb50011(characteristicPeriod));
  }
}
