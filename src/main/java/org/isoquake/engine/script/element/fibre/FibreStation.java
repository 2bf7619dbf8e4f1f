package org.isoquake.engine.script.element.fibre;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isoquake.engine.script.element.fibre.FibreBundle.Rigidity;

/** The fibres of a section, which couple its axial force and its moments. */
final class FibreStation extends Station {
  private final FibreBundle fibres;
  private final boolean spatial;
  private final double weight;
  private final double uniform;
  private final double first;
  private final double second;
  private final double axialLoad;
  private final double loadZ;
  private final double loadY;
  private final Rigidity flexibility = new Rigidity();
  private double onTangent;
  private double onInitial;
  private double loadFactor;

  /** The deformations on the line at no basic force. */
  private double freeStrain;

  private double freeZ;
  private double freeY;

  FibreStation(List<Fibre> layout, Interpolation shape, ToDoubleFunction<Resultant> load) {
    super(layout.stream().allMatch(fibre -> fibre.law().linear()));
    spatial = shape.size() == 6;
    fibres = new FibreBundle(layout, spatial);
    weight = shape.weight();
    uniform = shape.uniform();
    first = shape.first();
    second = shape.second();
    axialLoad = load.applyAsDouble(Resultant.AXIAL);
    loadZ = load.applyAsDouble(Resultant.MOMENT_Z);
    loadY = spatial ? load.applyAsDouble(Resultant.MOMENT_Y) : 0;
  }

  private double aboutZ(double[] basic) {
    return first * basic[1] + second * basic[2];
  }

  private double aboutY(double[] basic) {
    return spatial ? first * basic[3] + second * basic[4] : 0;
  }

  @Override
  void deform(double[] deformations, double dt) {
    fibres.deform(uniform * deformations[0], aboutZ(deformations), aboutY(deformations), dt);
  }

  @Override
  void addForces(double[] basicForces) {
    spread(fibres.axialForce(), fibres.momentZ(), fibres.momentY(), basicForces);
  }

  @Override
  void addStiffness(boolean initial, double[] matrix) {
    couple(initial ? fibres.initial : fibres.tangent(), matrix);
  }

  @Override
  void linearise(double tangentShare, double initialShare, double factor) {
    onTangent = tangentShare;
    onInitial = initialShare;
    loadFactor = factor;
    redraw(0, 0, 0);
  }

  @Override
  boolean carry(double[] basicForces, double dt) {
    Rigidity f = flexibility;
    double axial = basicForces[0];
    double aboutZ = aboutZ(basicForces);
    double aboutY = aboutY(basicForces);
    boolean changed =
        fibres.deform(
            freeStrain + f.aa * axial + f.az * aboutZ + f.ay * aboutY,
            freeZ + f.az * axial + f.zz * aboutZ + f.zy * aboutY,
            freeY + f.ay * axial + f.zy * aboutZ + f.yy * aboutY,
            dt);
    if (changed) {
      redraw(axial, aboutZ, aboutY);
    }
    return changed;
  }

  /** Draws the line, and finds the unbalance under these forces from the basic system. */
  private void redraw(double axial, double aboutZ, double aboutY) {
    Rigidity f = flexibility;
    f.blend(onTangent, fibres.tangent(), onInitial, fibres.initial);
    invert(f);
    double a = loadFactor * axialLoad - fibres.axialForce();
    double z = loadFactor * loadZ - fibres.momentZ();
    double y = loadFactor * loadY - fibres.momentY();
    freeStrain = fibres.strain + f.aa * a + f.az * z + f.ay * y;
    freeZ = fibres.curvatureZ + f.az * a + f.zz * z + f.zy * y;
    freeY = fibres.curvatureY + f.ay * a + f.zy * z + f.yy * y;
    a += axial;
    z += aboutZ;
    y += aboutY;
    double direct = f.aa * a * a + f.zz * z * z + f.yy * y * y;
    unbalance = Math.abs(weight * (direct + 2 * (f.az * a * z + f.ay * a * y + f.zy * z * y)));
  }

  /** Inverts the block of the plane, and then borders it. */
  private void invert(Rigidity m) {
    double perDeterminant = 1 / (m.aa * m.zz - m.az * m.az);
    double aa = m.zz * perDeterminant;
    m.zz = m.aa * perDeterminant;
    m.az *= -perDeterminant;
    m.aa = aa;
    if (spatial) {
      double a = m.aa * m.ay + m.az * m.zy;
      double z = m.az * m.ay + m.zz * m.zy;
      m.yy = 1 / (m.yy - a * m.ay - z * m.zy);
      m.ay = -a * m.yy;
      m.zy = -z * m.yy;
      m.aa -= a * m.ay;
      m.az -= a * m.zy;
      m.zz -= z * m.zy;
    }
  }

  @Override
  void addFlexibility(double[] matrix, double[] deformations) {
    couple(flexibility, matrix);
    spread(freeStrain, freeZ, freeY, deformations);
  }

  private void spread(double axial, double aboutZ, double aboutY, double[] basic) {
    basic[0] += weight * uniform * axial;
    basic[1] += weight * first * aboutZ;
    basic[2] += weight * second * aboutZ;
    if (spatial) {
      basic[3] += weight * first * aboutY;
      basic[4] += weight * second * aboutY;
    }
  }

  private void couple(Rigidity m, double[] matrix) {
    matrix[0] += weight * uniform * uniform * m.aa;
    if (spatial) {
      coupleAxial(m.az, matrix, 1, 6);
      coupleAxial(m.ay, matrix, 3, 6);
      coupleBending(m.zz, matrix, 1, 1, 6);
      coupleBending(m.zy, matrix, 1, 3, 6);
      coupleBending(m.zy, matrix, 3, 1, 6);
      coupleBending(m.yy, matrix, 3, 3, 6);
    } else {
      coupleAxial(m.az, matrix, 1, 3);
      coupleBending(m.zz, matrix, 1, 1, 3);
    }
  }

  private void coupleAxial(double value, double[] matrix, int entry, int size) {
    double scaled = weight * uniform * value;
    matrix[entry] += scaled * first;
    matrix[entry + 1] += scaled * second;
    matrix[entry * size] += scaled * first;
    matrix[entry * size + size] += scaled * second;
  }

  private void coupleBending(double value, double[] matrix, int row, int column, int size) {
    int corner = row * size + column;
    double scaled = weight * value;
    matrix[corner] += scaled * first * first;
    matrix[corner + 1] += scaled * first * second;
    matrix[corner + size] += scaled * first * second;
    matrix[corner + size + 1] += scaled * second * second;
  }

  @Override
  void commit() {
    fibres.commit();
  }

  @Override
  void revert() {
    fibres.revert();
  }

  @Override
  double[] forces() {
    return listed(fibres.axialForce(), fibres.momentZ(), fibres.momentY());
  }

  @Override
  double[] deformations() {
    return listed(fibres.strain, fibres.curvatureZ, fibres.curvatureY);
  }

  private double[] listed(double... values) {
    return Arrays.copyOf(values, spatial ? 3 : 2);
  }
}
