package org.isoquake.engine.script.element.fibre;

import java.util.Arrays;
import java.util.List;
import org.isoquake.law.uniaxial.UniaxialState;

/**
 * The states of the fibres of one section. Most fibres stay on a straight branch of their law for
 * many steps. Such a fibre sleeps: its line is summed once into those of the section, and only its
 * strain is checked against the ends of the branch. It wakes when a trial leaves the branch.
 */
final class FibreBundle {
  /** The derivatives of the axial force (a) and of the moments about z and y. */
  static final class Rigidity {
    double aa;
    double az;
    double ay;
    double zz;
    double zy;
    double yy;

    void add(double rigidity, double armZ, double armY) {
      aa += rigidity;
      az += rigidity * armZ;
      ay += rigidity * armY;
      zz += rigidity * armZ * armZ;
      zy += rigidity * armZ * armY;
      yy += rigidity * armY * armY;
    }

    void blend(double share, Rigidity one, double otherShare, Rigidity other) {
      aa = share * one.aa + otherShare * other.aa;
      az = share * one.az + otherShare * other.az;
      ay = share * one.ay + otherShare * other.ay;
      zz = share * one.zz + otherShare * other.zz;
      zy = share * one.zy + otherShare * other.zy;
      yy = share * one.yy + otherShare * other.yy;
    }
  }

  /** Forces that are linear in the deformations: a rigidity, and the forces at no deformation. */
  private static final class Line {
    final Rigidity slope = new Rigidity();
    double axial;
    double aboutZ;
    double aboutY;

    void add(double force, double rigidity, double armZ, double armY) {
      slope.add(rigidity, armZ, armY);
      axial += force;
      aboutZ += force * armZ;
      aboutY += force * armY;
    }

    void copy(Line other) {
      slope.blend(1, other.slope, 0, other.slope);
      axial = other.axial;
      aboutZ = other.aboutZ;
      aboutY = other.aboutY;
    }
  }

  final Rigidity initial = new Rigidity();

  /** The trial deformations. */
  double strain;

  double curvatureZ;
  double curvatureY;

  private final boolean spatial;
  private final UniaxialState[] states;
  private final double[] areas;

  /** A fibre's strain for a unit curvature about z, and about y. */
  private final double[] armsZ;

  private final double[] armsY;

  /** The range of each sleeping fibre. That of a waking fibre is unbounded. */
  private final double[] least;

  private final double[] greatest;

  /** The stress at zero strain on the line of each sleeping fibre. */
  private final double[] intercepts;

  private final int[] awake;
  private int awakeCount;

  /** The sleeping fibres that a reversal wakes: i if the strain is rising, and ~i if falling. */
  private final int[] oneWay;

  private int oneWayCount;
  private final Line asleep = new Line();
  private final Line all = new Line();
  private final double[] range = new double[2];
  private double lastStrain;
  private double lastCurvatureZ;
  private double lastCurvatureY;

  FibreBundle(List<Fibre> fibres, boolean spatial) {
    this.spatial = spatial;
    int count = fibres.size();
    armsZ = fibres.stream().mapToDouble(fibre -> -fibre.y()).toArray();
    least = new double[count];
    greatest = new double[count];
    armsY = fibres.stream().mapToDouble(fibre -> spatial ? fibre.z() : 0).toArray();
    areas = fibres.stream().mapToDouble(Fibre::area).toArray();
    intercepts = new double[count];
    awake = new int[count];
    oneWay = new int[count];
    states = fibres.stream().map(fibre -> fibre.law().atRest()).toArray(UniaxialState[]::new);
    Arrays.fill(least, Double.NEGATIVE_INFINITY);
    Arrays.fill(greatest, Double.POSITIVE_INFINITY);
    for (int i = 0; i < count; i++) {
      initial.add(areas[i] * states[i].initialTangent(), armsZ[i], armsY[i]);
      if (fibres.get(i).law().linear()) {
        asleep.add(0, areas[i] * states[i].tangent, armsZ[i], armsY[i]);
      } else {
        awake[awakeCount++] = i;
      }
    }
    followAwake(0);
  }

  /** Computes a trial, and says whether the forces may have left the tangent of the one before. */
  boolean deform(double axial, double aboutZ, double aboutY, double dt) {
    strain = axial;
    curvatureZ = aboutZ;
    curvatureY = aboutY;
    for (int i = outOfRange(0); i < least.length; i = outOfRange(i + 1)) {
      wake(i);
    }
    if (awakeCount == 0) {
      return false;
    }
    followAwake(dt);
    return true;
  }

  /** The first fibre from this one on that has left its range, or else the number of fibres. */
  private int outOfRange(int from) {
    for (int i = from; i < least.length; i++) {
      double own = strainOf(i);
      if (own < least[i] || own > greatest[i]) {
        return i;
      }
    }
    return least.length;
  }

  private double strainOf(int fibre) {
    double inPlane = strain + armsZ[fibre] * curvatureZ;
    return spatial ? inPlane + armsY[fibre] * curvatureY : inPlane;
  }

  /** Brings a sleeping fibre to the committed strain, in one step. */
  private void wake(int i) {
    UniaxialState state = states[i];
    asleep.add(-areas[i] * intercepts[i], -areas[i] * state.tangent, armsZ[i], armsY[i]);
    state.follow(lastStrain + armsZ[i] * lastCurvatureZ + armsY[i] * lastCurvatureY, 0, 0);
    state.commit();
    least[i] = Double.NEGATIVE_INFINITY;
    greatest[i] = Double.POSITIVE_INFINITY;
    awake[awakeCount++] = i;
  }

  /** OpenSees gives a fibre no strain rate. */
  private void followAwake(double dt) {
    all.copy(asleep);
    for (int n = 0; n < awakeCount; n++) {
      int i = awake[n];
      double own = strainOf(i);
      UniaxialState state = states[i];
      state.follow(own, 0, dt);
      double intercept = state.stress - state.tangent * own;
      all.add(areas[i] * intercept, areas[i] * state.tangent, armsZ[i], armsY[i]);
    }
  }

  void commit() {
    lastStrain = strain;
    lastCurvatureZ = curvatureZ;
    lastCurvatureY = curvatureY;
    int kept = 0;
    for (int n = 0; n < oneWayCount; n++) {
      int entry = oneWay[n];
      int i = entry < 0 ? ~entry : entry;
      double[] behind = entry < 0 ? greatest : least;
      if (Double.isFinite(behind[i])) {
        behind[i] = strainOf(i);
        oneWay[kept++] = entry;
      }
    }
    oneWayCount = kept;
    if (awakeCount > 0) {
      commitAwake();
    }
  }

  private void commitAwake() {
    int kept = 0;
    for (int n = 0; n < awakeCount; n++) {
      int i = awake[n];
      double own = strainOf(i);
      UniaxialState state = states[i];
      state.commit();
      if (state.straightRange(own, range)) {
        least[i] = range[0];
        greatest[i] = range[1];
        intercepts[i] = state.stress - state.tangent * own;
        asleep.add(areas[i] * intercepts[i], areas[i] * state.tangent, armsZ[i], armsY[i]);
        if (own == range[0] || own == range[1]) {
          oneWay[oneWayCount++] = own == range[0] ? i : ~i;
        }
      } else {
        awake[kept++] = i;
      }
    }
    awakeCount = kept;
  }

  void revert() {
    deform(lastStrain, lastCurvatureZ, lastCurvatureY, 0);
  }

  Rigidity tangent() {
    return all.slope;
  }

  double axialForce() {
    Rigidity k = all.slope;
    return all.axial + k.aa * strain + k.az * curvatureZ + k.ay * curvatureY;
  }

  double momentZ() {
    Rigidity k = all.slope;
    return all.aboutZ + k.az * strain + k.zz * curvatureZ + k.zy * curvatureY;
  }

  double momentY() {
    Rigidity k = all.slope;
    return all.aboutY + k.ay * strain + k.zy * curvatureZ + k.yy * curvatureY;
  }
}
