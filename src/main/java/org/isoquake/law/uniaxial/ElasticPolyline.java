package org.isoquake.law.uniaxial;

import java.util.Arrays;
import java.util.List;

/**
 * An elastic law through points of rising strain, beside a dashpot. Its first and last segments go
 * on without end. At a point, the tangent is that of the segment after it.
 */
public record ElasticPolyline(List<Double> strains, List<Double> stresses, double viscosity)
    implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    double[] xs = strains.stream().mapToDouble(Double::doubleValue).toArray();
    double[] ys = stresses.stream().mapToDouble(Double::doubleValue).toArray();
    double[] slopes = new double[xs.length - 1];
    Arrays.setAll(slopes, i -> (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]));
    return new MemorylessState() {
      private int segment;

      @Override
      public void follow(double strain, double rate, double dt) {
        while (segment > 0 && strain < xs[segment]) {
          segment--;
        }
        while (segment < slopes.length - 1 && strain >= xs[segment + 1]) {
          segment++;
        }
        tangent = slopes[segment];
        damping = viscosity;
        stress = ys[segment] + tangent * (strain - xs[segment]) + viscosity * rate;
      }
    }.started();
  }
}
