package org.isoquake.motion.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class Boore2014Test {
  @Test
  void reproducesTheUsgsValues() {
    // Magnitude, distance, Vs30, mechanism, period, median in g and sigma, from nshmp-haz.
    double[][] cases = {
      {3.5, 0, 760, 3, 0, 0.0145779757, 0.8008926270},
      {6, 8, 760, 3, 0, 0.2076627024, 0.6050859443},
      {7.5, 86, 760, 3, 0, 0.0470177376, 0.6050859443},
      {7, 2, 760, 1, 0, 0.4320350019, 0.6050859443},
      {7, 5, 2000, 1, 0, 0.2308517667, 0.6050859443},
      {4.5, 2.6, 760, 3, 0.02, 0.0606461741, 0.8124561527},
      {6.5, 93, 760, 3, 0.02, 0.0209223736, 0.6096884450},
      {8, 16, 760, 3, 0.02, 0.2494469255, 0.6096884450},
      {7, 10, 760, 1, 0.02, 0.2469275045, 0.6096884450},
      {7, 5, 180, 1, 0.02, 0.3614893153, 0.5852349955},
      {5.5, 0, 760, 3, 0.2, 0.5586366218, 0.6212905922},
      {7, 139.5, 760, 3, 0.2, 0.0351303580, 0.6682319313},
      {5.5, 1.5, 760, 2, 0.2, 0.4275975814, 0.6212905922},
      {7, 5, 180, 1, 0.2, 0.7488440602, 0.5826808732},
      {3.5, 2.6, 760, 3, 1.0, 0.0006029732, 0.7441861326},
      {6, 23, 760, 3, 1.0, 0.0402437751, 0.6924081166},
      {7.5, 136, 760, 3, 1.0, 0.0208646237, 0.7088197860},
      {7, 10, 760, 1, 1.0, 0.1758301856, 0.6924081166},
      {7, 5, 259, 1, 1.0, 0.5608189142, 0.6832004235},
      {5.5, 11.5, 760, 3, 3.0, 0.0033801929, 0.7081645289},
      {7.5, 5, 760, 3, 3.0, 0.0875250436, 0.7081645289},
      {6.5, 0, 760, 2, 3.0, 0.0487248086, 0.7081645289},
      {7, 5, 360, 1, 3.0, 0.1374317344, 0.7081645289}
    };
    for (double[] row : cases) {
      Scenario scenario =
          new Scenario(row[0], 1e3 * row[1], row[2], Scenario.Mechanism.values()[(int) row[3]]);
      LognormalSpectrum found =
          row[4] == 0
              ? Boore2014.pga(scenario)
              : Boore2014.spectrum(scenario).at(new double[] {row[4]});
      assertEquals(row[5], Math.exp(found.logMeans()[0]) / 9.80665, 1e-9);
      assertEquals(row[6], found.sigmas()[0], 1e-9);
    }
  }

  @Test
  void reproducesTheCorrelations() {
    assertEquals(0.942121, BakerJayaram.correlation(0.05, 0.1), 1e-6);
    assertEquals(0.915305, BakerJayaram.correlation(0.05, 0.15), 1e-6);
    assertEquals(0.279054, BakerJayaram.correlation(1, 0.1), 1e-6);
    assertEquals(0.608656, BakerJayaram.correlation(1, 3), 1e-6);
  }
}
