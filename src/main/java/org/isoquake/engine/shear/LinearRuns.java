package org.isoquake.engine.shear;

import java.util.Arrays;
import java.util.List;
import org.isoquake.engine.Run;
import org.isoquake.motion.GroundMotion;
import org.isoquake.structure.ShearBuilding;

/**
 * Many runs of one linear building side by side, shown step by step. A step is then a linear map,
 * which is taken from the engine's integrator and applied to all the motions at once.
 */
public final class LinearRuns {
  private final Run pattern;
  private final int states;
  // From the state and the ground's next acceleration, to the next state and then the demands.
  private final double[][] step;

  /** Is shown the runs as they go. */
  @FunctionalInterface
  public interface Observer {
    /** For each demand that was asked for, its value with its sign in each run. */
    void accept(int steps, double[][] demands);
  }

  /**
   * For runs like {@code pattern} in all but the motion's samples. Demands are given by their
   * places.
   */
  public LinearRuns(Run pattern, List<Integer> demands) {
    if (!(pattern.building() instanceof ShearBuilding building && building.linear())) {
      throw new IllegalArgumentException("The building must be a linear shear building.");
    }
    this.pattern = pattern;
    states = 3 * building.masses().length;
    step = new double[states + demands.size()][states + 1];
    Integrator integrator = new Integrator(pattern);
    for (int input = 0; input <= states; input++) {
      double[] unit = new double[states + 1];
      unit[input] = 1;
      double[] next = integrator.stepFrom(unit);
      for (int row = 0; row < step.length; row++) {
        step[row][input] = next[row < states ? row : states + demands.get(row - states)];
      }
    }
  }

  /** The step of the integration. */
  public double timeStep() {
    return pattern.timeStep();
  }

  /** Shakes the building from rest with each motion. */
  public void run(List<GroundMotion> motions, Observer observer) {
    double[][] now = new double[states + 1][motions.size()];
    double[][] next = new double[step.length][motions.size()];
    double[][] demands = Arrays.copyOfRange(next, states, next.length);
    int steps = pattern.steps();
    double parts = pattern.partsPerSample();
    for (int done = 1; done <= steps; done++) {
      for (int lane = 0; lane < motions.size(); lane++) {
        now[states][lane] = pattern.scale() * motions.get(lane).at(done / parts);
      }
      for (int row = 0; row < step.length; row++) {
        combine(step[row], now, next[row]);
      }
      for (int row = 0; row < states; row++) {
        System.arraycopy(next[row], 0, now[row], 0, motions.size());
      }
      observer.accept(done, demands);
    }
  }

  /** Three rows at a time, in loops that the JIT vectorises. */
  private void combine(double[] weights, double[][] rows, double[] sum) {
    double[] ground = rows[states];
    double share = weights[states];
    for (int lane = 0; lane < sum.length; lane++) {
      sum[lane] = share * ground[lane];
    }
    for (int row = 0; row < states; row += 3) {
      add(
          sum,
          weights[row],
          rows[row],
          weights[row + 1],
          rows[row + 1],
          weights[row + 2],
          rows[row + 2]);
    }
  }

  private static void add(
      double[] sum, double a, double[] x, double b, double[] y, double c, double[] z) {
    for (int lane = 0; lane < sum.length; lane++) {
      sum[lane] += a * x[lane] + b * y[lane] + c * z[lane];
    }
  }
}
