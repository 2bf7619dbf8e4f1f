package org.isoquake.calibration.fit;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The values of a law, in SI. Those of the effects that it lacks are absent. */
public record Coefficients(Map<Coefficient, Double> values) {
  public static final Coefficients NONE = new Coefficients(Map.of());

  /** Keeps the values in the order of their declaration. */
  public Coefficients {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public boolean has(Coefficient coefficient) {
    return values.containsKey(coefficient);
  }

  /** A value, which is zero if it is absent. */
  public double of(Coefficient coefficient) {
    return values.getOrDefault(coefficient, 0.0);
  }

  /** With one value added or replaced. */
  public Coefficients with(Coefficient coefficient, double value) {
    Map<Coefficient, Double> changed = new HashMap<>(values);
    changed.put(coefficient, value);
    return new Coefficients(changed);
  }
}
