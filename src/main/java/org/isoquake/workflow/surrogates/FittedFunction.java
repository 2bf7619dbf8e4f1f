package org.isoquake.workflow.surrogates;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.function.Function;
import org.isoquake.analysis.LeastSquares;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.chaos.HermiteBasis;
import org.isoquake.analysis.kriging.Kernel;
import org.isoquake.analysis.kriging.Kriging;
import org.isoquake.analysis.kriging.Prediction;
import org.isoquake.analysis.surface.KrigingSurface;
import org.isoquake.analysis.surface.Quadratic;
import org.isoquake.probability.RandomSpace;

/** A fitted function. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = FittedFunction.Parabolic.class, name = "quadratic"),
  @JsonSubTypes.Type(value = FittedFunction.Kriged.class, name = "kriging"),
  @JsonSubTypes.Type(value = FittedFunction.Hermite.class, name = "chaos")
})
public sealed interface FittedFunction {
  /** Its value at some factors of these variables. The error is NaN if it knows none. */
  Function<double[], Prediction> function(RandomSpace space);

  /** A full quadratic. */
  record Parabolic(double[] coefficients) implements FittedFunction {
    @Override
    public Function<double[], Prediction> function(RandomSpace space) {
      Quadratic quadratic =
          new Quadratic(new LeastSquares(coefficients, Double.NaN, Double.NaN, Double.NaN));
      return factors -> new Prediction(quadratic.at(factors), Double.NaN, 0);
    }
  }

  /** A Gaussian process; with {@code levels}, as a {@link KrigingSurface}. */
  record Kriged(Kernel kernel, double[][] points, double[] values, double[] levels)
      implements FittedFunction {
    public static Kriged of(Kriging fit, double[] levels) {
      return new Kriged(fit.kernel(), fit.points(), fit.values(), levels);
    }

    @Override
    public Function<double[], Prediction> function(RandomSpace space) {
      Kriging fit = Kriging.of(kernel, points, values);
      return factors -> {
        Prediction there = fit.predict(factors);
        return levels.length == 0
            ? there
            : new Prediction(
                new KrigingSurface(fit, levels).at(factors), there.std(), there.noise());
      };
    }
  }

  /** The largest of some chaos expansions of one order. */
  record Hermite(int order, List<double[]> parts) implements FittedFunction {
    @Override
    public Function<double[], Prediction> function(RandomSpace space) {
      HermiteBasis basis = new HermiteBasis(space, order);
      return factors ->
          new Prediction(
              parts.stream()
                  .mapToDouble(part -> Expansion.sum(part, basis.at(factors)))
                  .max()
                  .orElseThrow(),
              Double.NaN,
              0);
    }
  }
}
