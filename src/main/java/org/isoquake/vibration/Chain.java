package org.isoquake.vibration;

import org.apache.commons.math3.complex.Complex;

/** Masses on linear springs and dashpots, from the ground up. */
record Chain(double[] mass, double[] stiffness, double[] dashpot) {
  int size() {
    return mass.length;
  }

  /**
   * The squared gain from ground acceleration to each level's deformation, then to each floor's
   * absolute acceleration, then to the base shear.
   */
  double[] gains(double frequency) {
    int count = size();
    double square = frequency * frequency;
    Complex[] passes = new Complex[count];
    // The force that everything above needs for a unit of absolute displacement, from the roof
    // down.
    Complex above = Complex.ZERO;
    for (int i = count - 1; i >= 0; i--) {
      Complex held = above.subtract(square * mass[i]);
      Complex link = new Complex(stiffness[i], frequency * dashpot[i]);
      passes[i] = held.divide(link.add(held));
      above = link.multiply(passes[i]);
    }
    double[] gains = new double[2 * count + 1];
    double below = 1;
    for (int i = 0; i < count; i++) {
      double real = passes[i].getReal();
      double imaginary = passes[i].getImaginary();
      gains[i] = below * (real * real + imaginary * imaginary) / (square * square);
      below *= (1 - real) * (1 - real) + imaginary * imaginary;
      gains[count + i] = below;
    }
    gains[2 * count] = Math.pow(above.abs() / square, 2);
    return gains;
  }
}
