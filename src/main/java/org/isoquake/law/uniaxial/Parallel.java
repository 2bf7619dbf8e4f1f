package org.isoquake.law.uniaxial;

import java.util.List;
import java.util.stream.IntStream;

/** Laws that share one strain, and whose stresses add, each times its factor. */
public record Parallel(List<UniaxialLaw> parts, List<Double> factors) implements UniaxialLaw {
  @Override
  public boolean linear() {
    return parts.stream().allMatch(UniaxialLaw::linear);
  }

  @Override
  public UniaxialState atRest() {
    return new State(this);
  }

  private static final class State extends UniaxialState {
    private final UniaxialState[] parts;
    private final double[] factors;

    State(Parallel law) {
      parts = law.parts.stream().map(UniaxialLaw::atRest).toArray(UniaxialState[]::new);
      factors = law.factors.stream().mapToDouble(Double::doubleValue).toArray();
      add();
    }

    @Override
    public void follow(double strain, double rate, double dt) {
      for (UniaxialState part : parts) {
        part.follow(strain, rate, dt);
      }
      add();
    }

    private void add() {
      stress = 0;
      tangent = 0;
      damping = 0;
      for (int i = 0; i < parts.length; i++) {
        stress += factors[i] * parts[i].stress;
        tangent += factors[i] * parts[i].tangent;
        damping += factors[i] * parts[i].damping;
      }
    }

    @Override
    public void commit() {
      for (UniaxialState part : parts) {
        part.commit();
      }
      add();
    }

    @Override
    public double initialTangent() {
      return IntStream.range(0, parts.length)
          .mapToDouble(i -> factors[i] * parts[i].initialTangent())
          .sum();
    }
  }
}
