package org.isoquake.motion;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * A user's spectrum: straight in logarithms between its points, level before the first, and of
 * constant spectral displacement after the last.
 */
public record TabulatedSpectrum(String name, double[] periods, double[] ordinates)
    implements TargetSpectrum {
  @Override
  public double at(double period) {
    int last = periods.length - 1;
    if (period <= periods[0] || period >= periods[last]) {
      return period <= periods[0]
          ? ordinates[0]
          : ordinates[last] * FastMath.pow(periods[last] / period, 2);
    }
    int found = Arrays.binarySearch(periods, period);
    int i = found >= 0 ? found : -found - 2;
    return periods[i] == 0
        ? ordinates[0] + (ordinates[1] - ordinates[0]) * period / periods[1]
        : ordinates[i]
            * FastMath.pow(
                ordinates[i + 1] / ordinates[i],
                FastMath.log(period / periods[i]) / FastMath.log(periods[i + 1] / periods[i]));
  }
}
