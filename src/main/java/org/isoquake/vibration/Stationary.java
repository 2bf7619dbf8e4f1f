package org.isoquake.vibration;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.structure.ShearBuilding;

/** A shear building under a stationary excitation. Demands are given by their place in its list. */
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

  public List<Demand> demands() {
    return building.demands();
  }

  /**
   * One demand's response, other than a residual's. White noise may make its crossing rate
   * infinite.
   */
  public RandomResponse of(int demand) {
    return integrals.of(demand);
  }

  /** The demand of a response that has the largest expected peak. */
  public int governing(Response response) {
    return response.demands().stream()
        .map(demand -> Map.entry(demand, withPeak(response, demand).expectedPeak()))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /**
   * The probability that any demand of a response passes a threshold, taking them as independent.
   */
  public double firstPassage(Response response, double threshold, PassageFormula formula) {
    double hazard = 0;
    for (int demand : response.demands()) {
      hazard += formula.hazard(withPeak(response, demand), threshold);
    }
    return -Math.expm1(-hazard);
  }

  /** A demand's two-sided spectral density. */
  public double density(int demand, double frequency) {
    return excitation.density(frequency) * transfer.gain(demand, frequency);
  }

  private RandomResponse withPeak(Response response, int demand) {
    if (response.kind().residual()) {
      throw new VibrationException(
          "A stationary response has no residual value. Remove the response "
              + response.name()
              + ".");
    }
    RandomResponse randomResponse = of(demand);
    if (Double.isInfinite(randomResponse.crossingRate())) {
      throw new VibrationException(
          "White noise reaches "
              + demands().get(demand).name()
              + " through a dashpot on the ground, which makes its crossing rate and its peak"
              + " infinite. Use a kanai-tajimi or clough-penzien excitation, or leave out "
              + response.name()
              + ".");
    }
    return randomResponse;
  }
}
