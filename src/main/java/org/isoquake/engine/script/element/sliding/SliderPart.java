package org.isoquake.engine.script.element.sliding;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.engine.script.element.bearing.BearingFrame;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.law.uniaxial.UniaxialState;

/**
 * The state of a {@link Slider}. It has no force at all unless its axial material is compressed.
 */
final class SliderPart extends Part {
  private static final int SIZE = BearingFrame.SIZE;

  /** The tangent in uplift over the initial one, where nothing but the iterations depends on it. */
  private static final double SLACK = 1e-6;

  private final Slider bearing;
  private final BearingFrame frame;
  private final SliderShear shear;
  private final SliderShear predicted;
  private final UniaxialState[] springs;

  /** The basic direction of each spring. */
  private final int[] directions;

  private final double[] basic = new double[SIZE * SIZE];
  private boolean lifted;
  private boolean shaking;

  SliderPart(Slider bearing) {
    super(BearingFrame.freedoms(bearing.axes()));
    this.bearing = bearing;
    frame = new BearingFrame(bearing.axes(), 1, !bearing.axes().plane());
    shear = new SliderShear(bearing);
    predicted = new SliderShear(bearing);
    springs = bearing.springs().stream().map(UniaxialLaw::atRest).toArray(UniaxialState[]::new);
    directions =
        bearing.axes().plane()
            ? new int[] {BearingFrame.AXIAL, BearingFrame.ABOUT_Z}
            : new int[] {
              BearingFrame.AXIAL, BearingFrame.TORSION, BearingFrame.ABOUT_Y, BearingFrame.ABOUT_Z
            };
  }

  @Override
  public double update(double[] displacements, double[] velocities, Step step) {
    frame.deform(displacements);
    frame.move(velocities);
    shaking = step.dt() > 0;
    UniaxialState axial = springs[0];
    axial.follow(
        frame.deformations[BearingFrame.AXIAL] - rise(),
        frame.rates[BearingFrame.AXIAL],
        step.dt());
    lifted = axial.stress >= 0;
    if (lifted) {
      Arrays.fill(frame.forces, 0);
      shear.surface.press(0);
    } else {
      if (!shear.slide(frame, -axial.stress)) {
        return Double.NaN;
      }
      frame.forces[BearingFrame.AXIAL] = axial.stress;
      frame.forces[BearingFrame.SHEAR_Y] = shear.forceY;
      frame.forces[BearingFrame.SHEAR_Z] = shear.forceZ;
      for (int i = 1; i < springs.length; i++) {
        int direction = directions[i];
        springs[i].follow(frame.deformations[direction], frame.rates[direction], step.dt());
        frame.forces[direction] = springs[i].stress;
      }
    }
    frame.nodalForces(force);
    return 0;
  }

  private double rise() {
    if (!bearing.rises()) {
      return 0;
    }
    double y = frame.deformations[BearingFrame.SHEAR_Y];
    double z = frame.deformations[BearingFrame.SHEAR_Z];
    return bearing.radius() - Math.sqrt(bearing.radius() * bearing.radius() - y * y - z * z);
  }

  /** Whether OpenSees lets go of the bearing, as it does only in a plane and in tension. */
  private boolean releases(double axialForce) {
    return bearing.axes().plane() && axialForce > 0;
  }

  @Override
  public void stiffness(double[] matrix) {
    if (!lifted) {
      Arrays.fill(frame.tangent, 0);
      shear.tangent(frame.tangent);
      for (int i = 0; i < springs.length; i++) {
        frame.tangent[directions[i] * (SIZE + 1)] = springs[i].tangent;
      }
    } else if (shaking && !bearing.takesRayleigh()) {
      initialTangent(frame.tangent, SLACK);
    } else {
      initialTangent(frame.tangent, releases(springs[0].stress) ? bearing.upliftFactor() : 1);
    }
    frame.stiffness(matrix);
  }

  @Override
  public void initialStiffness(double[] matrix) {
    initialTangent(basic, 1);
    frame.transform(basic, matrix);
  }

  private void initialTangent(double[] tangent, double factor) {
    Arrays.fill(tangent, 0);
    tangent[BearingFrame.SHEAR_Y * (SIZE + 1)] = factor * bearing.stickingStiffness();
    tangent[BearingFrame.SHEAR_Z * (SIZE + 1)] = factor * bearing.stickingStiffness();
    for (int i = 0; i < springs.length; i++) {
      tangent[directions[i] * (SIZE + 1)] = factor * springs[i].initialTangent();
    }
  }

  @Override
  public void damping(double[] matrix) {
    Arrays.fill(basic, 0);
    for (int i = 0; i < springs.length; i++) {
      basic[directions[i] * (SIZE + 1)] = lifted ? 0 : springs[i].damping;
    }
    frame.transform(basic, matrix);
  }

  @Override
  public void commit() {
    UniaxialState axial = springs[0];
    if (!releases(axial.stress)) {
      axial.commit();
    }
    for (int i = 1; i < springs.length && !lifted; i++) {
      springs[i].commit();
    }
    if (lifted ? forgetsSlip(axial.stress) : !shear.stuck()) {
      accept(shear, lifted);
    } else {
      shear.takeSlipOf(predicted);
    }
    predict(axial.stress - 2 * axial.damping * frame.rates[BearingFrame.AXIAL]);
  }

  /**
   * OpenSees starts a step with Newmark's predictor, which keeps the position and reverses the
   * velocities. If an axial dashpot makes the bearing slip there, that slip stays whenever the step
   * ends stuck.
   */
  private void predict(double axialForce) {
    predicted.takeSlipOf(shear);
    boolean aloft = axialForce >= 0;
    if (axialForce > springs[0].stress
        && (aloft ? forgetsSlip(axialForce) : predicted.slide(frame, -axialForce))) {
      accept(predicted, aloft);
    }
  }

  private void accept(SliderShear state, boolean aloft) {
    if (aloft) {
      state.commitAloft(frame);
    } else {
      state.commit();
    }
  }

  private boolean forgetsSlip(double axialForce) {
    return !bearing.axes().plane() || releases(axialForce);
  }

  @Override
  public Optional<Supplier<double[]>> response(List<String> words) {
    return words.size() == 2 && Surface.isNamed(words.get(0))
        ? shear.surface.response(words.get(1))
        : frame.response(words);
  }
}
