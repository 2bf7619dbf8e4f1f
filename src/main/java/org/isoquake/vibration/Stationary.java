package org.isoquake.vibration;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Level;
import org.isoquake.structure.Response;
import org.isoquake.structure.ShearBuilding;
import org.jspecify.annotations.Nullable;

/** A shear building under a stationary excitation. Gauges are given by their place in its list. */
public final class Stationary {
  private static final int FREQUENCIES = 2200;

  private final ShearBuilding building;
  private final List<Gauge> gauges;
  private final Excitation excitation;
  private final Chain chain;
  private final StateSpace states;
  private double @Nullable [] bandwidths;

  /** Solves for the covariance, after linearising any bilinear springs. */
  public Stationary(ShearBuilding building, Excitation excitation) {
    this.building = building;
    this.gauges = building.gauges();
    this.excitation = excitation;
    this.chain = Linearisation.of(building.links(), excitation);
    this.states = new StateSpace(chain, excitation);
  }

  /** Whether springs that yield were replaced by linear ones, which is an approximation. */
  public boolean linearised() {
    return building.links().stream()
        .anyMatch(link -> link.initialStiffness() > link.postYieldStiffness());
  }

  /** The poles of the complex modes, the slowest first. An overdamped mode gives two real ones. */
  public List<Complex> poles() {
    return states.poles();
  }

  public List<Gauge> gauges() {
    return gauges;
  }

  /**
   * One gauge's response, other than a residual's. White noise may make its crossing rate infinite.
   */
  public RandomResponse of(int gauge) {
    int count = chain.size();
    double[] output =
        gauge < count
            ? states.deformation(gauge)
            : gauge < 2 * count ? states.acceleration(gauge - count) : states.force(0);
    double variance = states.variance(output);
    return new RandomResponse(
        Math.sqrt(variance) / height(gauge),
        Math.sqrt(states.varianceOfRate(output) / variance) / Math.PI,
        excitation.duration());
  }

  /** The gauge of a response that has the largest expected peak. */
  public int governing(Response response) {
    for (int gauge : response.gauges()) {
      if (gauges.get(gauge).peak().kind() != gauges.get(gauge).kind()) {
        throw new VibrationException(
            "A stationary response has no residual. Remove " + response.name() + ".");
      }
      if (Double.isInfinite(of(gauge).crossingRate())) {
        throw new VibrationException(
            "White noise reaches "
                + gauges.get(gauge).name()
                + " through the lowest dashpot, which makes its crossing rate and its peak"
                + " infinite. Use a kanai-tajimi or clough-penzien excitation, or leave out "
                + response.name()
                + ".");
      }
    }
    return response.gauges().stream()
        .max(Comparator.comparingDouble(gauge -> of(gauge).expectedPeak()))
        .orElseThrow();
  }

  /** The chance that any gauge of a response passes a threshold, taking them as independent. */
  public double firstPassage(Response response, double threshold, boolean byVanmarcke) {
    return -Math.expm1(
        response.gauges().stream()
            .mapToDouble(
                gauge ->
                    Math.log1p(
                        -(byVanmarcke
                            ? of(gauge).vanmarcke(threshold, bandwidth(gauge))
                            : of(gauge).poisson(threshold))))
            .sum());
  }

  /** A gauge's two-sided spectral density. */
  public double density(int gauge, double frequency) {
    return excitation.density(frequency)
        * chain.gains(frequency)[Math.min(gauge, 2 * chain.size())]
        / Math.pow(height(gauge), 2);
  }

  /** Vanmarcke's q, from the first three spectral moments over frequencies 0.7% apart. */
  public double bandwidth(int gauge) {
    if (bandwidths == null) {
      double[][] moments = new double[3][2 * chain.size() + 1];
      double slowest =
          1
              / Math.sqrt(
                  IntStream.range(0, chain.size())
                      .mapToDouble(
                          i ->
                              StatUtils.sum(chain.mass(), i, chain.size() - i)
                                  / chain.stiffness()[i])
                      .sum());
      for (double frequency :
          ResponseSpectrum.periods(slowest / 1000, slowest * 5000, FREQUENCIES)) {
        double[] gains = chain.gains(frequency);
        double weight = excitation.density(frequency) * frequency;
        for (double[] moment : moments) {
          for (int i = 0; i < gains.length; i++) {
            moment[i] += weight * gains[i];
          }
          weight *= frequency;
        }
      }
      bandwidths =
          IntStream.range(0, moments[0].length)
              .mapToDouble(
                  i ->
                      Math.sqrt(
                          Math.max(
                              0,
                              1 - moments[1][i] * moments[1][i] / (moments[0][i] * moments[2][i]))))
              .toArray();
    }
    return bandwidths[Math.min(gauge, bandwidths.length - 1)];
  }

  private double height(int gauge) {
    return gauge < chain.size() && building.levels().get(gauge) instanceof Level.Storey storey
        ? storey.height()
        : 1;
  }
}
