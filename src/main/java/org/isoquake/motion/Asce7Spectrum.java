package org.isoquake.motion;

import java.util.Optional;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Words;

/** The two-period design spectrum of ASCE 7-16, section 11.4.6, from SDS and SD1 in m/s2. */
public record Asce7Spectrum(double shortPeriod, double oneSecond, double longPeriodTransition)
    implements TargetSpectrum {
  @Override
  public double at(double period) {
    double plateauStart = 0.2 * oneSecond / shortPeriod;
    return period < plateauStart
        ? shortPeriod * (0.4 + 0.6 * period / plateauStart)
        : Math.min(shortPeriod, oneSecond / period * Math.min(1, longPeriodTransition / period));
  }

  @Override
  public String name() {
    return "ASCE 7, SDS = "
        + Words.number(shortPeriod / Unit.G)
        + " g, SD1 = "
        + Words.number(oneSecond / Unit.G)
        + " g";
  }

  @Override
  public Optional<DampingRule> dampingRule() {
    return Optional.of(new DampingRule.Asce7());
  }
}
