package org.isoquake.engine.script.element.bearing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Relates the nodes of one bearing to its basic system, with the second-order moments of its
 * forces.
 *
 * <p>Basic vectors always have six entries, which the constants of this class index, and basic
 * matrices have 36, row by row. A plane bearing uses only {@link #AXIAL}, {@link #SHEAR_Y} and
 * {@link #ABOUT_Z}. Nodal vectors follow {@link Ends#freedoms}. Nothing but a response allocates.
 */
public final class BearingFrame {
  public static final int AXIAL = 0;
  public static final int SHEAR_Y = 1;
  public static final int SHEAR_Z = 2;
  public static final int TORSION = 3;
  public static final int ABOUT_Y = 4;
  public static final int ABOUT_Z = 5;

  /** The number of entries of a basic vector. */
  public static final int SIZE = 6;

  private static final double[] UNLOADED = new double[SIZE];

  /** The basic deformations of the last call of {@link #deform}. */
  public final double[] deformations = new double[SIZE];

  /** The rates of the basic deformations of the last call of {@link #move}. */
  public final double[] rates = new double[SIZE];

  /** The basic forces, with tension positive, which the bearing sets. */
  public final double[] forces = new double[SIZE];

  /** The basic tangent stiffness, which the bearing sets. */
  public final double[] tangent = new double[SIZE * SIZE];

  private final boolean plane;
  private final double firstArm;
  private final double secondArm;
  private final double firstShare;
  private final boolean twists;
  private final double[] cosines;
  private final Rotation toLocalAxes;
  private final Rotation toGlobalAxes;
  private final double[] local = new double[2 * SIZE];
  private final double[] localTrial = new double[2 * SIZE];
  private final double[] localForces = new double[2 * SIZE];
  private final double[] unitDeformations = new double[SIZE];
  private final double[] unitForces = new double[SIZE];
  private final double[] column;

  /**
   * A bearing at rest.
   *
   * @param firstShare the part of the P-Delta moment that goes to the first node: 0.5 in a rubber
   *     bearing, and 1 in a slider whose sliding surface is there
   * @param twists whether the shear forces times the offset twist the first node, as in a slider
   */
  public BearingFrame(BearingAxes axes, double firstShare, boolean twists) {
    plane = axes.plane();
    firstArm = axes.firstArm();
    secondArm = axes.secondArm();
    this.firstShare = firstShare;
    this.twists = twists;
    cosines =
        Stream.of(axes.axial(), axes.lateral(), axes.transverse())
            .flatMapToDouble(axis -> DoubleStream.of(axis.x(), axis.y(), axis.z()))
            .toArray();
    toLocalAxes = new Rotation(cosines);
    toGlobalAxes =
        new Rotation(IntStream.range(0, 9).mapToDouble(i -> cosines[i % 3 * 3 + i / 3]).toArray());
    column = new double[plane ? SIZE : 2 * SIZE];
  }

  /** The degrees of freedom of the nodal vectors, for the constructor of {@link Part}. */
  public static int[] freedoms(BearingAxes axes) {
    return axes.plane() ? new int[] {0, 1, 5, 6, 7, 11} : IntStream.range(0, 2 * SIZE).toArray();
  }

  /** Moves the nodes to a trial position, and computes {@link #deformations}. */
  public void deform(double[] displacements) {
    toLocal(displacements, local);
    toBasic(local, deformations);
  }

  /** Computes {@link #rates}. */
  public void move(double[] velocities) {
    toLocal(velocities, localTrial);
    toBasic(localTrial, rates);
  }

  /**
   * A displacement or rotation in local axes at the last trial position, numbered as in {@link
   * Ends}.
   */
  public double local(int freedom) {
    return local[freedom];
  }

  /** Overwrites the nodal forces that balance {@link #forces} at the last trial position. */
  public void nodalForces(double[] nodal) {
    nodalForces(forces, nodal);
  }

  /**
   * Overwrites the nodal forces of some of the basic forces, when another part carries the rest.
   * They include all the second-order moments of {@link #forces}.
   */
  public void nodalForces(double[] carried, double[] nodal) {
    balance(carried, forces, local);
    toGlobal(localForces, nodal);
  }

  /** Overwrites the nodal stiffness of {@link #tangent}, with the geometric terms of the forces. */
  public void stiffness(double[] matrix) {
    transform(tangent, forces, matrix);
  }

  /** Overwrites the nodal form of a basic stiffness or damping, without geometric terms. */
  public void transform(double[] basic, double[] matrix) {
    transform(basic, UNLOADED, matrix);
  }

  /** Reads the forces and displacements that a recorder can ask of every bearing. */
  public Optional<Supplier<double[]>> response(List<String> words) {
    return switch (words.size() == 1 ? words.get(0) : "") {
      case "localForce", "localForces" ->
          Optional.of(
              () -> {
                balance(forces, forces, local);
                return listed(localForces);
              });
      case "basicForce", "basicForces" -> Optional.of(() -> listed(forces));
      case "localDisplacement", "localDisplacements" -> Optional.of(() -> listed(local));
      case "deformation",
          "deformations",
          "basicDeformation",
          "basicDeformations",
          "basicDisplacement",
          "basicDisplacements" ->
          Optional.of(() -> listed(deformations));
      default -> Optional.empty();
    };
  }

  private double[] listed(double[] values) {
    return IntStream.range(0, values.length)
        .filter(i -> !plane || i % SIZE <= SHEAR_Y || i % SIZE == ABOUT_Z)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  /** Each column is the change of the nodal forces under one unit displacement. */
  private void transform(double[] basic, double[] acting, double[] matrix) {
    int count = column.length;
    for (int j = 0; j < count; j++) {
      Arrays.fill(column, 0);
      column[j] = 1;
      toLocal(column, localTrial);
      toBasic(localTrial, unitDeformations);
      for (int row = 0; row < SIZE; row++) {
        double sum = 0;
        for (int k = 0; k < SIZE; k++) {
          sum += basic[row * SIZE + k] * unitDeformations[k];
        }
        unitForces[row] = sum;
      }
      balance(unitForces, acting, localTrial);
      toGlobal(localForces, column);
      for (int i = 0; i < count; i++) {
        matrix[i * count + j] = column[i];
      }
    }
  }

  private void toBasic(double[] u, double[] basic) {
    basic[AXIAL] = u[6] - u[0];
    basic[SHEAR_Y] = u[7] - u[1] - firstArm * u[5] - secondArm * u[11];
    basic[SHEAR_Z] = u[8] - u[2] + firstArm * u[4] + secondArm * u[10];
    basic[TORSION] = u[9] - u[3];
    basic[ABOUT_Y] = u[10] - u[4];
    basic[ABOUT_Z] = u[11] - u[5];
  }

  /** The local end forces of basic forces, plus the moments of acting forces at a position. */
  private void balance(double[] basic, double[] acting, double[] u) {
    double offsetY = u[7] - u[1];
    double offsetZ = u[8] - u[2];
    double onFirst = firstShare * acting[AXIAL];
    double onSecond = acting[AXIAL] - onFirst;
    double aboutY = basic[ABOUT_Y] - onSecond * firstArm * u[4] + onFirst * secondArm * u[10];
    double aboutZ = basic[ABOUT_Z] - onSecond * firstArm * u[5] + onFirst * secondArm * u[11];
    double[] end = localForces;
    end[0] = -basic[AXIAL];
    end[1] = -basic[SHEAR_Y];
    end[2] = -basic[SHEAR_Z];
    end[3] = -basic[TORSION];
    end[4] = firstArm * basic[SHEAR_Z] - aboutY - onFirst * offsetZ;
    end[5] = -firstArm * basic[SHEAR_Y] - aboutZ + onFirst * offsetY;
    end[6] = basic[AXIAL];
    end[7] = basic[SHEAR_Y];
    end[8] = basic[SHEAR_Z];
    end[9] = basic[TORSION];
    end[10] = secondArm * basic[SHEAR_Z] + aboutY - onSecond * offsetZ;
    end[11] = -secondArm * basic[SHEAR_Y] + aboutZ + onSecond * offsetY;
    if (twists) {
      double ofArm = secondArm * (acting[SHEAR_Y] * u[10] + acting[SHEAR_Z] * u[11]);
      end[3] += acting[SHEAR_Y] * offsetZ - acting[SHEAR_Z] * offsetY + ofArm;
      end[9] -= ofArm;
    }
  }

  private void toLocal(double[] nodal, double[] to) {
    double[] c = cosines;
    if (plane) {
      for (int node = 0; node < 2; node++) {
        double x = nodal[3 * node];
        double y = nodal[3 * node + 1];
        to[SIZE * node] = c[0] * x + c[1] * y;
        to[SIZE * node + 1] = c[3] * x + c[4] * y;
        to[SIZE * node + 5] = c[8] * nodal[3 * node + 2];
      }
      return;
    }
    turn(toLocalAxes, nodal, to);
  }

  private void toGlobal(double[] from, double[] nodal) {
    double[] c = cosines;
    if (plane) {
      for (int node = 0; node < 2; node++) {
        double x = from[SIZE * node];
        double y = from[SIZE * node + 1];
        nodal[3 * node] = c[0] * x + c[3] * y;
        nodal[3 * node + 1] = c[1] * x + c[4] * y;
        nodal[3 * node + 2] = c[8] * from[SIZE * node + 5];
      }
      return;
    }
    turn(toGlobalAxes, from, nodal);
  }

  private static void turn(Rotation rotation, double[] from, double[] to) {
    rotation.turn(from, to, 0);
    rotation.turn(from, to, 3);
    rotation.turn(from, to, 6);
    rotation.turn(from, to, 9);
  }

  /** A rotation matrix. An axis-aligned one only reorders components and changes their signs. */
  private static final class Rotation {
    private final double[] rows;
    private final boolean aligned;
    private final int sourceX;
    private final int sourceY;
    private final int sourceZ;
    private final double signX;
    private final double signY;
    private final double signZ;

    Rotation(double[] rows) {
      this.rows = rows;
      int[] used = IntStream.range(0, rows.length).filter(i -> rows[i] != 0).toArray();
      aligned = used.length == 3;
      sourceX = used[0] % 3;
      sourceY = used[1] % 3;
      sourceZ = used[2] % 3;
      signX = rows[used[0]];
      signY = rows[used[1]];
      signZ = rows[used[2]];
    }

    void turn(double[] from, double[] to, int at) {
      if (aligned) {
        to[at] = signX * from[at + sourceX];
        to[at + 1] = signY * from[at + sourceY];
        to[at + 2] = signZ * from[at + sourceZ];
        return;
      }
      for (int i = 0; i < 3; i++) {
        to[at + i] =
            rows[3 * i] * from[at]
                + rows[3 * i + 1] * from[at + 1]
                + rows[3 * i + 2] * from[at + 2];
      }
    }
  }
}
