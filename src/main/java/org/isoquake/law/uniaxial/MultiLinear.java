package org.isoquake.law.uniaxial;

import java.util.List;

/**
 * A symmetric envelope through points of rising strain, whose last segment goes on without end. It
 * cycles by Masing's rule, as perfectly plastic springs beside a linear one do (Iwan 1966).
 * OpenSees displaces the elastic range if a step repeats the strain of a step that yielded in
 * tension, which this law does not.
 */
public record MultiLinear(List<Double> strains, List<Double> stresses) implements UniaxialLaw {
  @Override
  public UniaxialState atRest() {
    double[] corners = strains.stream().mapToDouble(Double::doubleValue).toArray();
    double[] slopes = new double[corners.length];
    slopes[0] = stresses.get(0) / corners[0];
    for (int i = 1; i < slopes.length; i++) {
      slopes[i] = (stresses.get(i) - stresses.get(i - 1)) / (corners[i] - corners[i - 1]);
    }
    return new SteppedState(slopes[0]) {
      private final double[] slips = new double[corners.length - 1];

      @Override
      void move(double strain, double change) {
        tangent = slopes[slips.length];
        stress = tangent * strain;
        for (int i = 0; i < slips.length; i++) {
          double modulus = slopes[i] - slopes[i + 1];
          double stretch = strain - slips[i];
          boolean elastic = Math.abs(stretch) <= corners[i];
          stress += modulus * (elastic ? stretch : Math.copySign(corners[i], stretch));
          tangent += elastic ? modulus : 0;
        }
      }

      @Override
      void accept(double strain, double change) {
        for (int i = 0; i < slips.length; i++) {
          slips[i] = Math.max(strain - corners[i], Math.min(strain + corners[i], slips[i]));
        }
      }
    };
  }
}
