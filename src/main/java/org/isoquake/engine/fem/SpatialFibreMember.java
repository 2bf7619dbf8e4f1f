package org.isoquake.engine.fem;

/** A fibre member that bends in two planes. */
final class SpatialFibreMember extends FibreMember {
  // A section's line: the upper triangle of its flexibility, then c.
  private static final int LINE = 9;

  private final double leastAxial;
  private final double leastY;
  private final double leastZ;
  private final double[] lines = new double[LINE * POINTS];

  // K, sum w b'c, and the end forces.
  private final double[] k = new double[15];
  private final double[] v = new double[5];
  private final double[] q = new double[5];

  SpatialFibreMember(FibreGroup group, int number, double length, double load) {
    super(group, number, length, load, 3);
    leastAxial = STABLE * group.rigidity(fibre -> 1);
    leastY = STABLE * group.rigidity(fibre -> fibre.y() * fibre.y());
    leastZ = STABLE * group.rigidity(fibre -> fibre.z() * fibre.z());
  }

  @Override
  double aim(double[] deformations) {
    endForces(deformations);
    double work = 0;
    for (int point = 0; point < POINTS; point++) {
      int at = LINE * point;
      int sectionStart = 3 * point;
      double n = q[0];
      double y = q[1] + PLACES[point] * (q[2] - q[1]);
      double z = q[3] + PLACES[point] * (q[4] - q[3]);
      double stretch = lines[at + 6] + lines[at] * n + lines[at + 1] * y + lines[at + 2] * z;
      double curveY = lines[at + 7] + lines[at + 1] * n + lines[at + 3] * y + lines[at + 4] * z;
      double curveZ = lines[at + 8] + lines[at + 2] * n + lines[at + 4] * y + lines[at + 5] * z;
      change[sectionStart] = stretch - strains[sectionStart];
      change[sectionStart + 1] = curveY - strains[sectionStart + 1];
      change[sectionStart + 2] = curveZ - strains[sectionStart + 2];
      work += work(point);
      strains[sectionStart] = stretch;
      strains[sectionStart + 1] = curveY;
      strains[sectionStart + 2] = curveZ;
      rows[lanes[point] + Lanes.STRETCH] = (float) stretch;
      rows[lanes[point] + Lanes.CURVE_Y] = (float) curveY;
      rows[lanes[point] + Lanes.CURVE_Z] = (float) curveZ;
    }
    return work * length;
  }

  @Override
  void linearise(
      double[] deformations,
      double loadFactor,
      double[] forces,
      double[] stiffness,
      Unbalance unbalance) {
    for (int point = 0; point < POINTS; point++) {
      lineariseSection(point, loadFactor);
    }
    integrate();
    invert();
    endForces(deformations);
    for (int i = 0; i < 5; i++) {
      forces[i] += q[i];
    }
    for (int i = 0; i < 15; i++) {
      stiffness[i] += k[i];
    }
    double squares = 0;
    double work = 0;
    for (int point = 0; point < POINTS; point++) {
      int sectionStart = 3 * point;
      double n = lacking[sectionStart] + q[0];
      double y = lacking[sectionStart + 1] + q[1] + PLACES[point] * (q[2] - q[1]);
      double z = lacking[sectionStart + 2] + q[3] + PLACES[point] * (q[4] - q[3]);
      lacking[sectionStart] = n;
      lacking[sectionStart + 1] = y;
      lacking[sectionStart + 2] = z;
      squares += n * n + y * y + z * z;
      work += work(point);
    }
    unbalance.squares += squares;
    unbalance.work += work * length;
  }

  private double work(int point) {
    int sectionStart = 3 * point;
    return WEIGHTS[point]
        * (lacking[sectionStart] * change[sectionStart]
            + lacking[sectionStart + 1] * change[sectionStart + 1]
            + lacking[sectionStart + 2] * change[sectionStart + 2]);
  }

  private void endForces(double[] d) {
    SpatialChord.multiply(k, d[0] - v[0], d[1] - v[1], d[2] - v[2], d[3] - v[3], d[4] - v[4], q);
  }

  private void lineariseSection(int point, double loadFactor) {
    int lane = lanes[point];
    double nn = rows[lane + Lanes.STIFFNESS];
    double ny = rows[lane + Lanes.STIFFNESS_Y];
    double nz = rows[lane + Lanes.STIFFNESS_Z];
    double yy = rows[lane + Lanes.STIFFNESS_YY];
    double yz = rows[lane + Lanes.STIFFNESS_YZ];
    double zz = rows[lane + Lanes.STIFFNESS_ZZ];
    double m01 = ny * yz - nz * yy;
    double m12 = ny * nz - nn * yz;
    double m22 = nn * yy - ny * ny;
    double determinant = nz * m01 + yz * m12 + zz * m22;
    for (double shift = 1;
        nn < leastAxial || m22 < nn * leastY || determinant < m22 * leastZ;
        shift *= SHIFT_GROWTH) {
      nn += shift * leastAxial;
      yy += shift * leastY;
      zz += shift * leastZ;
      m01 = ny * yz - nz * yy;
      m12 = ny * nz - nn * yz;
      m22 = nn * yy - ny * ny;
      determinant = nz * m01 + yz * m12 + zz * m22;
    }
    double inverse = 1 / determinant;
    double fnn = (yy * zz - yz * yz) * inverse;
    double fny = (nz * yz - ny * zz) * inverse;
    double fnz = m01 * inverse;
    double fyy = (nn * zz - nz * nz) * inverse;
    double fyz = m12 * inverse;
    double fzz = m22 * inverse;
    double x = PLACES[point];
    double n = -rows[lane + Lanes.FORCE];
    double y = loadFactor * spanMoment * x * (1 - x) - rows[lane + Lanes.FORCE_Y];
    double z = -rows[lane + Lanes.FORCE_Z];
    int at = LINE * point;
    int sectionStart = 3 * point;
    lines[at] = fnn;
    lines[at + 1] = fny;
    lines[at + 2] = fnz;
    lines[at + 3] = fyy;
    lines[at + 4] = fyz;
    lines[at + 5] = fzz;
    lines[at + 6] = strains[sectionStart] + fnn * n + fny * y + fnz * z;
    lines[at + 7] = strains[sectionStart + 1] + fny * n + fyy * y + fyz * z;
    lines[at + 8] = strains[sectionStart + 2] + fnz * n + fyz * y + fzz * z;
    lacking[sectionStart] = n;
    lacking[sectionStart + 1] = y;
    lacking[sectionStart + 2] = z;
  }

  /** Puts the member's flexibility where its stiffness goes. */
  private void integrate() {
    k[0] = whole(0);
    k[1] = first(1);
    k[2] = second(1);
    k[3] = first(2);
    k[4] = second(2);
    k[6] = both(3);
    k[5] = first(3) - k[6];
    k[9] = second(3) - k[6];
    k[8] = both(4);
    k[10] = k[8];
    k[7] = first(4) - k[8];
    k[11] = second(4) - k[8];
    k[13] = both(5);
    k[12] = first(5) - k[13];
    k[14] = second(5) - k[13];
    v[0] = whole(6);
    v[1] = first(7);
    v[2] = second(7);
    v[3] = first(8);
    v[4] = second(8);
  }

  // The integrals of one number of the lines, times 1, 1 - ξ, ξ and ξ (1 - ξ).

  private double whole(int i) {
    return length
        * (WEIGHTS[0] * (lines[i] + lines[4 * LINE + i])
            + WEIGHTS[1] * (lines[LINE + i] + lines[3 * LINE + i])
            + WEIGHTS[2] * lines[2 * LINE + i]);
  }

  private double first(int i) {
    return toward(lines[i], lines[LINE + i], lines[2 * LINE + i], lines[3 * LINE + i]);
  }

  private double second(int i) {
    return toward(lines[4 * LINE + i], lines[3 * LINE + i], lines[2 * LINE + i], lines[LINE + i]);
  }

  private double toward(double end, double near, double middle, double far) {
    return length
        * (WEIGHTS[0] * end
            + WEIGHTS[1] * (PLACES[3] * near + PLACES[1] * far)
            + WEIGHTS[2] * 0.5 * middle);
  }

  private double both(int i) {
    return length
        * (WEIGHTS[1] * (1 / 7.0) * (lines[LINE + i] + lines[3 * LINE + i])
            + WEIGHTS[2] * 0.25 * lines[2 * LINE + i]);
  }

  /** By blocks: with A the first three rows, D the last two and B between, S = D - B' A^-1 B. */
  private void invert() {
    double m00 = k[5] * k[9] - k[6] * k[6];
    double m01 = k[2] * k[6] - k[1] * k[9];
    double m02 = k[1] * k[6] - k[2] * k[5];
    double perA = 1 / (k[0] * m00 + k[1] * m01 + k[2] * m02);
    double a00 = m00 * perA;
    double a01 = m01 * perA;
    double a02 = m02 * perA;
    double a11 = (k[0] * k[9] - k[2] * k[2]) * perA;
    double a12 = (k[1] * k[2] - k[0] * k[6]) * perA;
    double a22 = (k[0] * k[5] - k[1] * k[1]) * perA;
    double g03 = a00 * k[3] + a01 * k[7] + a02 * k[10];
    double g13 = a01 * k[3] + a11 * k[7] + a12 * k[10];
    double g23 = a02 * k[3] + a12 * k[7] + a22 * k[10];
    double g04 = a00 * k[4] + a01 * k[8] + a02 * k[11];
    double g14 = a01 * k[4] + a11 * k[8] + a12 * k[11];
    double g24 = a02 * k[4] + a12 * k[8] + a22 * k[11];
    double s33 = k[12] - k[3] * g03 - k[7] * g13 - k[10] * g23;
    double s34 = k[13] - k[3] * g04 - k[7] * g14 - k[10] * g24;
    double s44 = k[14] - k[4] * g04 - k[8] * g14 - k[11] * g24;
    double perS = 1 / (s33 * s44 - s34 * s34);
    k[12] = s44 * perS;
    k[13] = -s34 * perS;
    k[14] = s33 * perS;
    k[3] = -g03 * k[12] - g04 * k[13];
    k[4] = -g03 * k[13] - g04 * k[14];
    k[7] = -g13 * k[12] - g14 * k[13];
    k[8] = -g13 * k[13] - g14 * k[14];
    k[10] = -g23 * k[12] - g24 * k[13];
    k[11] = -g23 * k[13] - g24 * k[14];
    k[0] = a00 - k[3] * g03 - k[4] * g04;
    k[1] = a01 - k[3] * g13 - k[4] * g14;
    k[2] = a02 - k[3] * g23 - k[4] * g24;
    k[5] = a11 - k[7] * g13 - k[8] * g14;
    k[6] = a12 - k[7] * g23 - k[8] * g24;
    k[9] = a22 - k[10] * g23 - k[11] * g24;
  }
}
