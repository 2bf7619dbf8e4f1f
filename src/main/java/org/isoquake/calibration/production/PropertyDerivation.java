package org.isoquake.calibration.production;

import static org.isoquake.calibration.data.ProductionTable.Property.CHARACTERISTIC_STRENGTH;
import static org.isoquake.calibration.data.ProductionTable.Property.EFFECTIVE_DAMPING;
import static org.isoquake.calibration.data.ProductionTable.Property.EFFECTIVE_STIFFNESS;
import static org.isoquake.calibration.data.ProductionTable.Property.ENERGY;
import static org.isoquake.calibration.data.ProductionTable.Property.FRICTION;
import static org.isoquake.calibration.data.ProductionTable.Property.INITIAL_STIFFNESS;
import static org.isoquake.calibration.data.ProductionTable.Property.POST_YIELD_STIFFNESS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.isoquake.calibration.data.ProductionTable.Property;
import org.isoquake.calibration.data.ProductionTable.Row;

/**
 * Completes a row with the properties that follow from its others, for a bilinear loop. What is
 * unknown is NaN, and so is all that would follow from it.
 *
 * @param stiffnessRatio K1 / Kd of a lead-rubber bearing whose row gives no initial stiffness
 * @param strain the shear strain of high-damping rubber in the tests
 * @param load on one sliding bearing
 */
record PropertyDerivation(BearingClass kind, double stiffnessRatio, double strain, double load) {
  /** The default {@code yield_strain} of high-damping rubber. */
  private static final double YIELD_STRAIN = 0.07;

  /**
   * The usual ratio K1 / Kd of 10, or a larger one if the loops are too full for it. Near the most
   * damping that a ratio allows, the derived strength would scatter far more than the tests do.
   */
  static double stiffnessRatio(List<Row> rows) {
    PropertyDerivation plain =
        new PropertyDerivation(BearingClass.ELASTIC, Double.NaN, Double.NaN, Double.NaN);
    double most =
        rows.stream()
            .mapToDouble(row -> value(plain.complete(row), EFFECTIVE_DAMPING))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return DoubleStream.of(10, 15, 20, 30, 50)
        .filter(ratio -> Double.isFinite(strengthShare(1.1 * Math.PI / 2 * most, ratio)))
        .findFirst()
        .orElse(100);
  }

  Map<Property, Double> complete(Row row) {
    Map<Property, Double> known = new EnumMap<>(Property.class);
    row.values().forEach((property, value) -> fill(known, property, value));
    double amplitude = row.amplitude().orElse(Double.NaN);
    double postYield = value(known, POST_YIELD_STIFFNESS);
    double secant =
        fill(
            known,
            EFFECTIVE_STIFFNESS,
            postYield + value(known, CHARACTERISTIC_STRENGTH) / amplitude);
    double perDamping = 2 * Math.PI * secant * amplitude * amplitude;
    double damping = fill(known, EFFECTIVE_DAMPING, value(known, ENERGY) / perDamping);
    // The energy over that of the rectangle between the loop's two peaks.
    double fullness = Math.PI / 2 * damping;
    switch (kind) {
      case ELASTIC ->
          fill(
              known,
              EFFECTIVE_STIFFNESS,
              known.containsKey(CHARACTERISTIC_STRENGTH) ? Double.NaN : postYield);
      case LEAD_RUBBER -> {
        double excess = value(known, INITIAL_STIFFNESS) / secant - 1;
        double share =
            Double.isNaN(excess)
                ? strengthShare(fullness, stiffnessRatio)
                : fullness * excess / (excess - fullness);
        fill(known, CHARACTERISTIC_STRENGTH, (secant - postYield) * amplitude);
        double strength = fill(known, CHARACTERISTIC_STRENGTH, share * secant * amplitude);
        fill(known, POST_YIELD_STIFFNESS, secant - strength / amplitude);
      }
      case HIGH_DAMPING -> {
        // The loop that a study builds. Only ratios of its strength are used, so D may be unknown.
        double share = fullness / (1 - YIELD_STRAIN / strain);
        known.put(POST_YIELD_STIFFNESS, (1 - share) * secant);
        known.put(CHARACTERISTIC_STRENGTH, share * secant * row.amplitude().orElse(1));
      }
      case SLIDING -> {
        fill(known, FRICTION, value(known, CHARACTERISTIC_STRENGTH) / load);
        fill(known, FRICTION, fill(known, ENERGY, damping * perDamping) / (4 * amplitude * load));
      }
    }
    return known;
  }

  /** Qd / (Keff D), from E = 4 Qd (D − Dy) with Dy = Qd / (K1 − Kd). */
  private static double strengthShare(double fullness, double ratio) {
    double sum = (ratio - 1) * (1 + fullness);
    return fullness >= 1
        ? Double.NaN
        : (sum - Math.sqrt(sum * sum - 4 * ratio * (ratio - 1) * fullness)) / (2 * ratio);
  }

  private static double fill(Map<Property, Double> known, Property property, double value) {
    if (Double.isFinite(value)) {
      known.putIfAbsent(property, value);
    }
    return value(known, property);
  }

  private static double value(Map<Property, Double> known, Property property) {
    return known.getOrDefault(property, Double.NaN);
  }
}
