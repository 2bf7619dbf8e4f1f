package org.isoquake.vibration;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.isoquake.response.Gauge;
import org.isoquake.response.Response;
import org.isoquake.structure.ShearBuilding;

/** A shear building under a stationary excitation. Gauges are given by their place in its list. */
public final class Stationary {
  private final ShearBuilding building;
  private final Excitation excitation;
  private final Transfer transfer;
  private final SpectralIntegrals integrals;

  /** Finds the complex modes, after linearising any bilinear springs. */
  public Stationary(ShearBuilding building, Excitation excitation) {
    this.building = building;
    this.excitation = excitation;
    this.transfer = ComplexModes.of(Linearisation.of(building, excitation));
    this.integrals = new SpectralIntegrals(transfer, excitation);
  }

  /** Whether springs that yield were replaced by linear ones, which is an approximation. */
  public boolean linearised() {
    return !building.linear();
  }

  /** The poles of the complex modes, the slowest first. An overdamped mode gives two real ones. */
  public List<Complex> poles() {
    return List.of(transfer.poles());
  }

  public List<Gauge> gauges() {
    return building.gauges();
  }

  /**
   * One gauge's response, other than a residual's. White noise may make its crossing rate infinite.
   */
  public RandomResponse of(int gauge) {
    return integrals.of(gauge);
  }

  /** The gauge of a response that has the largest expected peak. */
  public int governing(Response response) {
    return response.gauges().stream()
        .map(gauge -> Map.entry(gauge, withPeak(response, gauge).expectedPeak()))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /**
   * The probability that any gauge of a response passes a threshold, taking them as independent.
   */
  public double firstPassage(Response response, double threshold, PassageFormula formula) {
    double hazard = 0;
    for (int gauge : response.gauges()) {
      hazard += formula.hazard(withPeak(response, gauge), threshold);
    }
    return -Math.expm1(-hazard);
  }

  /** A gauge's two-sided spectral density. */
  public double density(int gauge, double frequency) {
    return excitation.density(frequency) * transfer.gain(gauge, frequency);
  }

  private RandomResponse withPeak(Response response, int gauge) {
    if (response.kind().residual()) {
      throw new VibrationException(
          "A stationary response has no residual. Remove " + response.name() + ".");
    }
    RandomResponse randomResponse = of(gauge);
    if (Double.isInfinite(randomResponse.crossingRate())) {
      throw new VibrationException(
          "White noise reaches "
              + gauges().get(gauge).name()
              + " through a dashpot on the ground, which makes its crossing rate and its peak"
              + " infinite. Use a kanai-tajimi or clough-penzien excitation, or leave out "
              + response.name()
              + ".");
    }
    return randomResponse;
  }
}
