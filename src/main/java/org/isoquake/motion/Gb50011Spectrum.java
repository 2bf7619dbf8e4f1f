package org.isoquake.motion;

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
  private static final double DECAY = 0.9;
  private static final double SLOPE = 0.02;
  private static final double LAST_PERIOD = 6;

  @Override
  public double at(double period) {
    if (period > LAST_PERIOD) {
      return at(LAST_PERIOD) * FastMath.pow(LAST_PERIOD / period, 2);
    }
    double shape;
    if (period < 0.1) {
      shape = 0.45 + 5.5 * period;
    } else if (period <= characteristicPeriod) {
      shape = 1;
    } else if (period <= 5 * characteristicPeriod) {
      shape = FastMath.pow(characteristicPeriod / period, DECAY);
    } else {
      shape = FastMath.pow(0.2, DECAY) - SLOPE * (period - 5 * characteristicPeriod);
    }
    return shape * alphaMax * Unit.G;
  }

  @Override
  public String name() {
    return "GB 50011, Tg = " + Words.number(characteristicPeriod) + " s";
  }
}
