package org.isoquake.engine.script.element.fibre;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** The rules that spread sections over the whole of a member. */
public enum Quadrature {
  LOBATTO,
  LEGENDRE,
  RADAU,
  NEWTON_COTES,
  TRAPEZOIDAL;

  /** The most points for which OpenSees has every rule. */
  private static final int MOST_POINTS = 10;

  /** Whether the rule has a form with so many points. */
  public boolean takes(int count) {
    return count <= MOST_POINTS && count >= (this == LEGENDRE || this == RADAU ? 1 : 2);
  }

  /** The rule with one point for each of these sections. */
  public Integration over(List<Section> sections) {
    int count = sections.size();
    double[] places = places(count);
    double[] weights = weights(places);
    return new Integration.Fixed(
        IntStream.range(0, count)
            .mapToObj(i -> new Integration.Point((places[i] + 1) / 2, weights[i], sections.get(i)))
            .toList());
  }

  /** The points between -1 and 1. */
  private double[] places(int count) {
    return switch (this) {
      case LEGENDRE -> roots(legendre(count));
      case RADAU -> roots(legendre(count).add(legendre(count - 1)));
      case LOBATTO -> roots(legendre(count).subtract(legendre(count - 2)));
      case NEWTON_COTES, TRAPEZOIDAL ->
          IntStream.range(0, count).mapToDouble(i -> 2.0 * i / (count - 1) - 1).toArray();
    };
  }

  /** Except for the trapezoidal rule, they integrate as many polynomials as there are points. */
  private double[] weights(double[] places) {
    int last = places.length - 1;
    if (this == TRAPEZOIDAL) {
      return IntStream.rangeClosed(0, last)
          .mapToDouble(i -> (i == 0 || i == last ? 0.5 : 1) / last)
          .toArray();
    }
    double[][] values = new double[places.length][];
    Arrays.setAll(values, degree -> DoubleStream.of(places).map(legendre(degree)::value).toArray());
    ArrayRealVector means = new ArrayRealVector(places.length);
    means.setEntry(0, 1);
    return new LUDecomposition(MatrixUtils.createRealMatrix(values))
        .getSolver()
        .solve(means)
        .toArray();
  }

  private static PolynomialFunction legendre(int degree) {
    return PolynomialsUtils.createLegendrePolynomial(degree);
  }

  private static double[] roots(PolynomialFunction polynomial) {
    return Stream.of(new LaguerreSolver(1e-13).solveAllComplex(polynomial.getCoefficients(), 0))
        .mapToDouble(Complex::getReal)
        .sorted()
        .toArray();
  }
}
