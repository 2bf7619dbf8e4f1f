package org.isoquake.vibration;

import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.law.Spring;
import org.isoquake.structure.Link;
import org.isoquake.structure.ShearBuilding;

/**
 * Caughey's (1960) equivalent linearisation of bilinear springs: the stiffness and the loss of a
 * harmonic cycle, averaged over Rayleigh amplitudes. It assumes a narrow band, and ignores drift.
 */
final class Linearisation {
  private static final int MOST_ITERATIONS = 300;
  private static final int AMPLITUDES = 200;

  private Linearisation() {}

  /** The linear chain that is in agreement with its own response. */
  static Chain of(ShearBuilding building, Excitation excitation) {
    List<Link> links = building.links();
    Chain chain = Chain.of(building, links);
    int[] yielding =
        IntStream.range(0, links.size())
            .filter(i -> links.get(i).initialStiffness() > links.get(i).postYieldStiffness())
            .toArray();
    // Some damping to start from, since hysteresis may be all that there is.
    for (int i : yielding) {
      chain.dashpot()[i] += 0.2 * Math.sqrt(chain.stiffness()[i] * links.get(i).mass());
    }
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double change =
          yielding.length == 0
              ? 0
              : improve(
                  chain,
                  links,
                  yielding,
                  new SpectralIntegrals(ComplexModes.of(chain), excitation));
      if (change < 1e-7) {
        return chain;
      }
    }
    throw new VibrationException(
        "The equivalent linearisation of the yielding springs did not converge. Use time-history"
            + " analysis for this model.");
  }

  private static double improve(
      Chain chain, List<Link> links, int[] yielding, SpectralIntegrals responses) {
    double change = 0;
    for (int i : yielding) {
      RandomResponse response = responses.of(i);
      double std = response.std() * chain.building().levels().get(i).driftLength();
      double frequency = Math.PI * response.crossingRate();
      double stiffness = links.get(i).postYieldStiffness();
      double dashpot = links.get(i).dashpot();
      for (Spring spring : links.get(i).springs()) {
        if (spring.bilinear() && spring.yields()) {
          double elastic = spring.initialStiffness() - spring.postYieldStiffness();
          double[] fractions = averages(spring.characteristicStrength() / elastic / std);
          stiffness += elastic * fractions[0];
          dashpot += elastic * fractions[1] / frequency;
        }
      }
      change =
          Math.max(
              change,
              (Math.abs(stiffness - chain.stiffness()[i])
                      + frequency * Math.abs(dashpot - chain.dashpot()[i]))
                  / stiffness);
      chain.stiffness()[i] += 0.5 * (stiffness - chain.stiffness()[i]);
      chain.dashpot()[i] += 0.5 * (dashpot - chain.dashpot()[i]);
    }
    return change;
  }

  /**
   * The in-phase and the lossy part of an elastic-plastic spring that yields at so many standard
   * deviations.
   */
  private static double[] averages(double yield) {
    double inPhase = 1 - (1 + yield * yield / 2) * Math.exp(-yield * yield / 2);
    double lossy = 0;
    for (int k = 0; k < AMPLITUDES; k++) {
      double root = (k + 0.5) / AMPLITUDES;
      double amplitude = yield + 7 * root * root;
      double weight =
          Math.pow(amplitude, 3)
              / 2
              * Math.exp(-amplitude * amplitude / 2)
              * 14
              * root
              / AMPLITUDES;
      double angle = Math.acos(1 - 2 * yield / amplitude);
      inPhase += weight * (angle - Math.sin(2 * angle) / 2) / Math.PI;
      lossy += weight * Math.pow(Math.sin(angle), 2) / Math.PI;
    }
    return new double[] {inPhase, lossy};
  }
}
