package org.isoquake.motion;

import java.util.Optional;

/**
 * The horizontal elastic spectrum of EN 1998-1:2004, clause 3.2.2.2, at 5% damping, with the
 * recommended values of its Tables 3.2 and 3.3. The code's last branch ends at 4 s, and goes on
 * here.
 *
 * @param groundAcceleration on rock, the importance factor included
 * @param ground from 'A' to 'E'
 * @param type 1, or 2 where earthquakes are of magnitude 5.5 at most
 */
public record Eurocode8Spectrum(double groundAcceleration, char ground, int type)
    implements TargetSpectrum {
  // S, TB, TC and TD for each ground.
  private static final double[][][] PARAMETERS = {
    {
      {1.0, 0.15, 0.4, 2},
      {1.2, 0.15, 0.5, 2},
      {1.15, 0.2, 0.6, 2},
      {1.35, 0.2, 0.8, 2},
      {1.4, 0.15, 0.5, 2}
    },
    {
      {1.0, 0.05, 0.25, 1.2},
      {1.35, 0.05, 0.25, 1.2},
      {1.5, 0.1, 0.25, 1.2},
      {1.8, 0.1, 0.3, 1.2},
      {1.6, 0.05, 0.25, 1.2}
    }
  };

  @Override
  public double at(double period) {
    double[] site = PARAMETERS[type - 1][ground - 'A'];
    return groundAcceleration
        * site[0]
        * (period < site[1]
            ? 1 + 1.5 * period / site[1]
            : 2.5 * Math.min(1, site[2] / period) * Math.min(1, site[3] / period));
  }

  @Override
  public String name() {
    return "Eurocode 8, type " + type + ", ground " + ground;
  }

  @Override
  public Optional<DampingRule> dampingRule() {
    return Optional.of(new DampingRule.Eurocode8());
  }
}
