package org.isoquake.law.friction;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A coefficient that is linear between rising speeds. As in OpenSees, the first and the last
 * segment go on beyond the table.
 */
public record TabulatedFriction(List<Double> speeds, List<Double> coefficients)
    implements FrictionModel {
  @Override
  public boolean weakensWithSpeed(double normalForce) {
    return IntStream.range(1, speeds.size())
        .anyMatch(i -> coefficients.get(i) < coefficients.get(i - 1));
  }

  @Override
  public FrictionCurve curve() {
    double[] at = speeds.stream().mapToDouble(Double::doubleValue).toArray();
    double[] values = coefficients.stream().mapToDouble(Double::doubleValue).toArray();
    return new FrictionCurve() {
      @Override
      public double coefficient(double speed) {
        int end = 1;
        while (end < at.length - 1 && speed >= at[end]) {
          end++;
        }
        slope = (values[end] - values[end - 1]) / (at[end] - at[end - 1]);
        return values[end] + slope * (speed - at[end]);
      }
    };
  }
}
