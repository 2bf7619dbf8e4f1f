package org.isoquake.engine.script.element.sliding;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.law.uniaxial.UniaxialState;

/**
 * The state of a {@link TriplePendulum}. As in OpenSees, the coefficients of friction follow the
 * mean of the normal forces at the two ends of the step, and the shear follows that at its end.
 */
final class TriplePendulumPart extends Part {
  private static final int SIZE = 12;
  private static final int SECOND = 6;
  private static final int VERTICAL = 2;

  private final TriplePendulum bearing;
  private final PendulumSeries series;
  private final PlaneMatrix horizontal = new PlaneMatrix();

  /** The materials of the freedoms from the vertical one on. */
  private final UniaxialState[] springs;

  private final double[] deformations = new double[SECOND];
  private final double touching;
  private boolean lifted;
  private double verticalTangent;
  private double normalForce;
  private double committedNormalForce;
  private double loadFactor;
  private double committedLoadFactor;

  TriplePendulumPart(TriplePendulum bearing) {
    super(IntStream.range(0, SIZE).toArray());
    this.bearing = bearing;
    series = new PendulumSeries(bearing);
    springs = bearing.materials().stream().map(UniaxialLaw::atRest).toArray(UniaxialState[]::new);
    touching = springs[0].initialTangent() * Math.ulp(1.0);
    committedNormalForce = bearing.weight();
  }

  @Override
  public double update(double[] displacements, double[] velocities, Step step) {
    for (int i = 0; i < SECOND; i++) {
      deformations[i] = displacements[i + SECOND] - displacements[i];
    }
    for (int i = VERTICAL; i < SECOND; i++) {
      springs[i - VERTICAL].follow(
          deformations[i], velocities[i + SECOND] - velocities[i], step.dt());
    }
    UniaxialState vertical = springs[0];
    lifted = vertical.stress > touching;
    if (vertical.stress < 0) {
      normalForce = -vertical.stress;
      verticalTangent = vertical.tangent;
    } else {
      normalForce = bearing.upliftForce();
      verticalTangent = lifted ? bearing.upliftStiffness() : vertical.initialTangent();
    }
    // A static analysis of OpenSees takes the load factor for the time.
    loadFactor = step.loadFactor();
    double dt = step.dt() > 0 ? step.dt() : loadFactor - committedLoadFactor;
    double x = deformations[0];
    double y = deformations[1];
    if (!series.moveTo(x, y, (committedNormalForce + normalForce) / 2, dt > 0 ? 1 / dt : 0)) {
      return Double.NaN;
    }
    double shearX = normalForce * series.forceX;
    double shearY = normalForce * series.forceY;
    pull(0, shearX);
    pull(1, shearY);
    pull(VERTICAL, -normalForce);
    turn(3, normalForce * y + shearY * bearing.height());
    turn(4, -normalForce * x - shearX * bearing.height());
    turn(5, shearX * y - shearY * x);
    return 0;
  }

  private void pull(int freedom, double value) {
    force[freedom] = -value;
    force[freedom + SECOND] = value;
  }

  /** OpenSees gives the moment of the material the same sign at both nodes. */
  private void turn(int freedom, double couple) {
    force[freedom] = springs[freedom - VERTICAL].stress + couple / 2;
    force[freedom + SECOND] = force[freedom];
  }

  @Override
  public void stiffness(double[] matrix) {
    series.tangent(horizontal);
    Arrays.fill(matrix, 0, SIZE * SIZE, 0);
    link(matrix, 0, 0, normalForce * horizontal.xx);
    link(matrix, 0, 1, normalForce * horizontal.xy);
    link(matrix, 1, 0, normalForce * horizontal.yx);
    link(matrix, 1, 1, normalForce * horizontal.yy);
    for (int i = VERTICAL; i < SECOND; i++) {
      link(matrix, i, i, i == VERTICAL ? verticalTangent : springs[i - VERTICAL].tangent);
    }
  }

  @Override
  public void initialStiffness(double[] matrix) {
    Arrays.fill(matrix, 0, SIZE * SIZE, 0);
    double sticking = bearing.weight() * bearing.stickingStiffness();
    for (int i = 0; i < SECOND; i++) {
      link(matrix, i, i, i < VERTICAL ? sticking : springs[i - VERTICAL].initialTangent());
    }
  }

  @Override
  public void damping(double[] matrix) {
    Arrays.fill(matrix, 0, SIZE * SIZE, 0);
    for (int i = lifted ? VERTICAL + 1 : VERTICAL; i < SECOND; i++) {
      link(matrix, i, i, springs[i - VERTICAL].damping);
    }
  }

  private static void link(double[] matrix, int row, int column, double value) {
    int first = row * SIZE + column;
    matrix[first] = value;
    matrix[first + SECOND] = -value;
    matrix[first + SECOND * SIZE] = -value;
    matrix[first + SECOND * SIZE + SECOND] = value;
  }

  @Override
  public void commit() {
    for (int i = lifted ? 1 : 0; i < springs.length; i++) {
      springs[i].commit();
    }
    series.commit();
    committedNormalForce = normalForce;
    committedLoadFactor = loadFactor;
  }

  @Override
  public Optional<Supplier<double[]>> response(List<String> words) {
    if (words.size() == 3 && Surface.isNamed(words.get(0))) {
      int stage = List.of("1", "2", "3").indexOf(words.get(1));
      return stage < 0 ? Optional.empty() : series.stages[stage].surface.response(words.get(2));
    }
    return switch (words.size() == 1 ? StringUtils.removeEnd(words.get(0), "s") : "") {
      case "localForce" -> Optional.of(() -> forces(2, 0, 1, 5, 3, 4, 8, 6, 7, 11, 9, 10));
      case "basicForce" -> Optional.of(() -> forces(8, 6, 7, 11, 9, 10));
      // OpenSees writes zeros for the rotations.
      case "deformation", "basicDeformation", "basicDisplacement" ->
          Optional.of(
              () -> new double[] {deformations[2], deformations[0], deformations[1], 0, 0, 0});
      case "compDeformation", "compDisplacement" -> Optional.of(this::stageDisplacements);
      default -> Optional.empty();
    };
  }

  private double[] forces(int... order) {
    double[] values = new double[order.length];
    Arrays.setAll(values, i -> force[order[i]]);
    return values;
  }

  private double[] stageDisplacements() {
    double[] values = new double[2 * series.stages.length];
    Arrays.setAll(values, i -> i % 2 == 0 ? series.stages[i / 2].x : series.stages[i / 2].y);
    return values;
  }
}
