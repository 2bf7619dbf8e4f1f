package org.isoquake.engine.script.element.member;

import java.util.Arrays;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.structure.fem.Vector3;

/**
 * A basic system that follows a member through finite rotations in space (Crisfield 1990). Its x is
 * the chord, and its y and z come from the mean attitude of the two ends.
 *
 * <p>The geometric stiffness is the second derivative of the deformations of a straight member in
 * the current axes. It leaves out products of the end moments and the end rotations, so that its
 * relative error is of the order of the square of those rotations.
 */
final class SpatialCorotation extends Corotation {
  /** The basic deformation of each end's rotation about local x, y and z. */
  private static final int[][] BASIC = {{5, 3, 1}, {5, 4, 2}};

  private final double[] initialChord;
  private final Attitude[] ends;
  private final Attitude mean;
  private final double[][] axes = new double[3][3];
  private final double[][] halfSecants = new double[2][3];
  private double chord;

  private final double[][] pulls = new double[3][3];
  private final double[] meanMoment = new double[3];
  private final double[] spin = new double[3];
  private final double[][] turning = new double[3][3];
  private final double[][] axisRates = new double[3][3];
  private final double[] unitForce = new double[6];
  private final double[] balancing = new double[12];
  private final double[][] derivatives = new double[6][12];
  private final double[][][] spins = new double[2][3][12];
  private final double[][] chordSpins = new double[3][12];

  SpatialCorotation(Span span) {
    super(span, span.ends().freedoms());
    Vector3 between = span.ends().chord();
    initialChord = new double[] {between.x(), between.y(), between.z()};
    ends = new Attitude[] {new Attitude(span.axes()), new Attitude(span.axes())};
    mean = new Attitude(span.axes());
    deform(new double[12], new double[6]);
  }

  @Override
  public void deform(double[] displacements, double[] deformations) {
    ends[0].follow(displacements, 3);
    ends[1].follow(displacements, 9);
    mean.bisect(ends[0], ends[1]);
    double[] x = axes[0];
    double growth = 0;
    for (int i = 0; i < 3; i++) {
      double drift = displacements[6 + i] - displacements[i];
      x[i] = initialChord[i] + drift;
      growth += drift * (initialChord[i] + x[i]);
    }
    chord = Math.sqrt(dot(x, x));
    for (int i = 0; i < 3; i++) {
      x[i] /= chord;
    }
    for (int axis = 1; axis < 3; axis++) {
      double lean = dot(mean.axes[axis], x) / 2;
      for (int i = 0; i < 3; i++) {
        axes[axis][i] = mean.axes[axis][i] - lean * (x[i] + mean.axes[0][i]);
      }
    }
    deformations[0] = growth / (chord + length);
    deformations[5] = endRotation(1, 0) - endRotation(0, 0);
    for (int end = 0; end < 2; end++) {
      deformations[BASIC[end][1]] = endRotation(end, 1);
      deformations[BASIC[end][2]] = endRotation(end, 2);
    }
  }

  private double endRotation(int end, int axis) {
    double sine = skew(ends[end].axes, axes, axis) / 2;
    halfSecants[end][axis] = 0.5 / Math.sqrt(1 - sine * sine);
    return Angles.arcsine(sine);
  }

  @Override
  void rates(double[] velocities, double[] rates) {
    double[] x = axes[0];
    for (int i = 0; i < 3; i++) {
      axisRates[0][i] = (velocities[6 + i] - velocities[i]) / chord;
      spin[i] = (velocities[3 + i] + velocities[9 + i]) / 2;
    }
    double strainRate = dot(axisRates[0], x);
    add(-strainRate, x, axisRates[0]);
    turn(mean);
    for (int axis = 1; axis < 3; axis++) {
      double lean = dot(mean.axes[axis], x) / 2;
      double leanRate = (dot(turning[axis], x) + dot(mean.axes[axis], axisRates[0])) / 2;
      for (int i = 0; i < 3; i++) {
        axisRates[axis][i] =
            turning[axis][i]
                - leanRate * (x[i] + mean.axes[0][i])
                - lean * (axisRates[0][i] + turning[0][i]);
      }
    }
    Arrays.fill(rates, 0);
    rates[0] = strainRate * chord;
    for (int end = 0; end < 2; end++) {
      System.arraycopy(velocities, 6 * end + 3, spin, 0, 3);
      turn(ends[end]);
      for (int axis = 0; axis < 3; axis++) {
        double change = skew(turning, axes, axis) + skew(ends[end].axes, axisRates, axis);
        rates[BASIC[end][axis]] += sense(end, axis) * halfSecants[end][axis] * change;
      }
    }
  }

  /** Computes the rates of the axes of an attitude that has the current spin. */
  private void turn(Attitude attitude) {
    for (int axis = 0; axis < 3; axis++) {
      Arrays.fill(turning[axis], 0);
      addCross(1, spin, attitude.axes[axis], turning[axis], 0);
    }
  }

  /** Twice the sine of the rotation of one set of axes from another, about one of them. */
  private static double skew(double[][] own, double[][] reference, int axis) {
    int next = (axis + 1) % 3;
    int last = (axis + 2) % 3;
    return dot(own[next], reference[last]) - dot(own[last], reference[next]);
  }

  /** The twist is the rotation of the second end less that of the first. */
  private static double sense(int end, int axis) {
    return end == 0 && axis == 0 ? -1 : 1;
  }

  @Override
  public void nodalForces(
      double[] basicForces, MemberLoad load, double loadFactor, double[] forces) {
    balance(basicForces, forces);
    supports.add(load, loadFactor, forces);
  }

  /** The nodal forces that do the same virtual work as the basic forces. */
  private void balance(double[] basicForces, double[] forces) {
    Arrays.fill(forces, 0, 12, 0);
    for (double[] pull : pulls) {
      Arrays.fill(pull, 0);
    }
    for (int end = 0; end < 2; end++) {
      double[][] own = ends[end].axes;
      for (int axis = 0; axis < 3; axis++) {
        double moment = sense(end, axis) * basicForces[BASIC[end][axis]] * halfSecants[end][axis];
        if (moment != 0) {
          int next = (axis + 1) % 3;
          int last = (axis + 2) % 3;
          addCross(moment, own[next], axes[last], forces, 6 * end + 3);
          addCross(-moment, own[last], axes[next], forces, 6 * end + 3);
          add(moment, own[next], pulls[last]);
          add(-moment, own[last], pulls[next]);
        }
      }
    }
    passPullsToChordAndMean();
    double[] x = axes[0];
    double axial = basicForces[0] - dot(pulls[0], x) / chord;
    for (int i = 0; i < 3; i++) {
      forces[6 + i] = axial * x[i] + pulls[0][i] / chord;
      forces[i] = -forces[6 + i];
      forces[3 + i] += meanMoment[i] / 2;
      forces[9 + i] += meanMoment[i] / 2;
    }
  }

  /** A pull works through the change of an axis, and y and z depend on x and the mean attitude. */
  private void passPullsToChordAndMean() {
    Arrays.fill(meanMoment, 0);
    for (int axis = 1; axis < 3; axis++) {
      double[] pull = pulls[axis];
      double[] meanAxis = mean.axes[axis];
      double lean = dot(meanAxis, axes[0]) / 2;
      double lengthwise = (dot(pull, axes[0]) + dot(pull, mean.axes[0])) / 2;
      addCross(1, meanAxis, pull, meanMoment, 0);
      addCross(-lengthwise, meanAxis, axes[0], meanMoment, 0);
      addCross(-lean, mean.axes[0], pull, meanMoment, 0);
      add(-lengthwise, meanAxis, pulls[0]);
      add(-lean, pull, pulls[0]);
    }
  }

  @Override
  public void stiffness(double[] basicStiffness, double[] basicForces, double[] matrix) {
    for (int i = 0; i < 6; i++) {
      unitForce[i] = 1;
      balance(unitForce, derivatives[i]);
      unitForce[i] = 0;
    }
    Gauge.transform(basicStiffness, derivatives, matrix);
    addTurningOfMoments(basicForces, matrix);
    measureSpins();
    double[] twist = chordSpins[0];
    for (int axis = 1; axis < 3; axis++) {
      int other = 3 - axis;
      double half = axis == 2 ? 0.5 : -0.5;
      Gauge.couple(basicForces[0] * chord, chordSpins[axis], chordSpins[axis], matrix);
      double sum = basicForces[BASIC[0][axis]] + basicForces[BASIC[1][axis]];
      Gauge.coupleBothWays(sum / chord, chordSpins[axis], derivatives[0], matrix);
      Gauge.coupleBothWays(half * sum, chordSpins[other], twist, matrix);
      for (int end = 0; end < 2; end++) {
        double moment = half * basicForces[BASIC[end][axis]];
        double torque = half * (end == 0 ? -basicForces[5] : basicForces[5]);
        Gauge.coupleBothWays(-moment, twist, spins[end][other], matrix);
        Gauge.coupleBothWays(moment, chordSpins[other], spins[end][0], matrix);
        Gauge.coupleBothWays(torque, chordSpins[axis], spins[end][other], matrix);
      }
    }
  }

  /** Rotations do not commute, which gives each nodal moment an antisymmetric stiffness. */
  private void addTurningOfMoments(double[] basicForces, double[] matrix) {
    balance(basicForces, balancing);
    for (int first = 3; first < 12; first += 6) {
      for (int axis = 0; axis < 3; axis++) {
        int next = first + (axis + 1) % 3;
        int last = first + (axis + 2) % 3;
        matrix[12 * next + last] += balancing[first + axis] / 2;
        matrix[12 * last + next] -= balancing[first + axis] / 2;
      }
    }
  }

  /** The small rotations of the ends and of the chord about the current axes, as weights. */
  private void measureSpins() {
    for (int i = 0; i < 3; i++) {
      for (int end = 0; end < 2; end++) {
        double perLength = (end == 0 ? -1 : 1) / chord;
        for (int axis = 0; axis < 3; axis++) {
          spins[end][axis][6 * end + 3 + i] = axes[axis][i];
        }
        chordSpins[0][6 * end + 3 + i] = axes[0][i] / 2;
        chordSpins[1][6 * end + i] = -perLength * axes[2][i];
        chordSpins[2][6 * end + i] = perLength * axes[1][i];
      }
    }
  }

  @Override
  public void commit() {
    ends[0].commit();
    ends[1].commit();
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static void add(double factor, double[] vector, double[] sum) {
    sum[0] += factor * vector[0];
    sum[1] += factor * vector[1];
    sum[2] += factor * vector[2];
  }

  private static void addCross(double factor, double[] a, double[] b, double[] sum, int first) {
    sum[first] += factor * (a[1] * b[2] - a[2] * b[1]);
    sum[first + 1] += factor * (a[2] * b[0] - a[0] * b[2]);
    sum[first + 2] += factor * (a[0] * b[1] - a[1] * b[0]);
  }
}
