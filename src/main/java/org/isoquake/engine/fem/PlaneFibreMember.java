package org.isoquake.engine.fem;

/** A fibre member that bends in one plane. */
final class PlaneFibreMember extends FibreMember {
  private final double leastAxial;
  private final double leastBending;

  // For each section its flexibility and then c; for the member K and sum w b'c.
  private final double[] lines = new double[5 * POINTS];
  private double k00;
  private double k01;
  private double k02;
  private double k11;
  private double k12;
  private double k22;
  private double v0;
  private double v1;
  private double v2;

  PlaneFibreMember(FibreGroup group, int number, double length, double load) {
    super(group, number, length, load, 2);
    leastAxial = STABLE * group.rigidity(fibre -> 1);
    leastBending = STABLE * group.rigidity(fibre -> fibre.y() * fibre.y());
  }

  @Override
  double aim(double[] v) {
    double d0 = v[0] - v0;
    double d1 = v[1] - v1;
    double d2 = v[2] - v2;
    double axial = k00 * d0 + k01 * d1 + k02 * d2;
    double first = k01 * d0 + k11 * d1 + k12 * d2;
    double second = k02 * d0 + k12 * d1 + k22 * d2;
    double work = 0;
    for (int point = 0; point < POINTS; point++) {
      int line = 5 * point;
      int sectionStart = 2 * point;
      double moment = first + PLACES[point] * (second - first);
      double stretch = lines[line + 3] + lines[line] * axial + lines[line + 1] * moment;
      double curve = lines[line + 4] + lines[line + 1] * axial + lines[line + 2] * moment;
      change[sectionStart] = stretch - strains[sectionStart];
      change[sectionStart + 1] = curve - strains[sectionStart + 1];
      work +=
          WEIGHTS[point]
              * (lacking[sectionStart] * change[sectionStart]
                  + lacking[sectionStart + 1] * change[sectionStart + 1]);
      strains[sectionStart] = stretch;
      strains[sectionStart + 1] = curve;
      rows[lanes[point] + Lanes.STRETCH] = (float) stretch;
      rows[lanes[point] + Lanes.CURVE_Y] = (float) curve;
    }
    return work * length;
  }

  @Override
  void linearise(double[] v, double loadFactor, double[] q, double[] k, Unbalance unbalance) {
    integrate(loadFactor);
    double d0 = v[0] - v0;
    double d1 = v[1] - v1;
    double d2 = v[2] - v2;
    double axial = k00 * d0 + k01 * d1 + k02 * d2;
    double first = k01 * d0 + k11 * d1 + k12 * d2;
    double second = k02 * d0 + k12 * d1 + k22 * d2;
    q[0] += axial;
    q[1] += first;
    q[2] += second;
    k[0] += k00;
    k[1] += k01;
    k[2] += k02;
    k[3] += k11;
    k[4] += k12;
    k[5] += k22;
    double squares = 0;
    double work = 0;
    for (int point = 0; point < POINTS; point++) {
      int sectionStart = 2 * point;
      double force = lacking[sectionStart] + axial;
      double moment = lacking[sectionStart + 1] + first + PLACES[point] * (second - first);
      lacking[sectionStart] = force;
      lacking[sectionStart + 1] = moment;
      squares += force * force + moment * moment;
      work += WEIGHTS[point] * (force * change[sectionStart] + moment * change[sectionStart + 1]);
    }
    unbalance.squares += squares;
    unbalance.work += work * length;
  }

  /** Linearises the sections, and sums them into K and sum w b'c. */
  private void integrate(double loadFactor) {
    double f00 = 0;
    double f01 = 0;
    double f02 = 0;
    double f11 = 0;
    double f12 = 0;
    double f22 = 0;
    double c0 = 0;
    double c1 = 0;
    double c2 = 0;
    for (int point = 0; point < POINTS; point++) {
      int lane = lanes[point];
      double a = rows[lane + Lanes.STIFFNESS];
      double b = rows[lane + Lanes.STIFFNESS_Y];
      double c = rows[lane + Lanes.STIFFNESS_YY];
      for (double shift = 1;
          a < leastAxial || a * c - b * b < a * leastBending;
          shift *= SHIFT_GROWTH) {
        a += shift * leastAxial;
        c += shift * leastBending;
      }
      double inverse = 1 / (a * c - b * b);
      double x = PLACES[point];
      double force = -rows[lane + Lanes.FORCE];
      double moment = loadFactor * spanMoment * x * (1 - x) - rows[lane + Lanes.FORCE_Y];
      int line = 5 * point;
      int sectionStart = 2 * point;
      lines[line] = c * inverse;
      lines[line + 1] = -b * inverse;
      lines[line + 2] = a * inverse;
      lines[line + 3] = strains[sectionStart] + (c * force - b * moment) * inverse;
      lines[line + 4] = strains[sectionStart + 1] + (a * moment - b * force) * inverse;
      lacking[sectionStart] = force;
      lacking[sectionStart + 1] = moment;
      double whole = WEIGHTS[point] * length;
      double second = whole * x;
      double first = whole - second;
      f00 += whole * lines[line];
      f01 += first * lines[line + 1];
      f02 += second * lines[line + 1];
      f11 += first * (1 - x) * lines[line + 2];
      f12 += first * x * lines[line + 2];
      f22 += second * x * lines[line + 2];
      c0 += whole * lines[line + 3];
      c1 += first * lines[line + 4];
      c2 += second * lines[line + 4];
    }
    v0 = c0;
    v1 = c1;
    v2 = c2;
    double m00 = f11 * f22 - f12 * f12;
    double m01 = f02 * f12 - f01 * f22;
    double m02 = f01 * f12 - f02 * f11;
    double inverse = 1 / (f00 * m00 + f01 * m01 + f02 * m02);
    k00 = m00 * inverse;
    k01 = m01 * inverse;
    k02 = m02 * inverse;
    k11 = (f00 * f22 - f02 * f02) * inverse;
    k12 = (f01 * f02 - f00 * f12) * inverse;
    k22 = (f00 * f11 - f01 * f01) * inverse;
  }
}
