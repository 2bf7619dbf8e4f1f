package org.isoquake.engine.script.element.rubber;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.engine.script.element.bearing.BearingAxes;
import org.isoquake.engine.script.element.bearing.BearingFrame;
import org.isoquake.law.uniaxial.UniaxialLaw;
import org.isoquake.law.uniaxial.UniaxialState;

/**
 * The elements {@code elastomericBearingBoucWen} and {@code elastomericBearingPlasticity}. The
 * shear force is Q z + k2 u + k3 sign(u) |u|^μ, where the last term acts along each local axis
 * alone.
 *
 * @param smooth the Bouc-Wen shape, or nothing for plasticity
 * @param springs the materials in the axial direction, in torsion, and about local y and z, of
 *     which a plane bearing has the first and the last
 */
public record ElastomericBearing(
    Shear shear,
    Optional<Smooth> smooth,
    List<UniaxialLaw> springs,
    BearingAxes axes,
    boolean takesRayleigh,
    double mass)
    implements Behaviour {
  /**
   * The backbone in shear.
   *
   * @param linearRatio k2 over the initial stiffness
   * @param hardeningRatio k3 over the initial stiffness
   */
  public record Shear(
      double initialStiffness,
      double strength,
      double linearRatio,
      double hardeningRatio,
      double hardeningExponent) {
    /** The initial stiffness of the hysteretic force. */
    public double coreStiffness() {
      return (1 - linearRatio) * initialStiffness;
    }
  }

  /** The exponent of a Bouc-Wen loop, and its weights γ + β sign(z·du). */
  public record Smooth(double exponent, double beta, double gamma) {}

  @Override
  public List<Part> parts(MemberLoad load) {
    SmoothHysteresis.Form form =
        axes.plane() ? SmoothHysteresis.Form.PLANE : SmoothHysteresis.Form.ISOTROPIC;
    Hysteresis hysteresis =
        smooth
            .<Hysteresis>map(
                s -> new SmoothHysteresis(form, s.exponent, s.gamma + s.beta, s.gamma - s.beta))
            .orElseGet(PlasticHysteresis::new);
    LinearSprings linear = new LinearSprings(axes);
    return List.of(new State(this, hysteresis, linear), linear);
  }

  @Override
  public double massAtEachEnd() {
    return mass / 2;
  }

  private static final class State extends RubberPart {
    private final Hysteresis hysteresis;
    private final double strength;
    private final double perYield;
    private final double rubber;
    private final double hardening;
    private final double hardeningExponent;
    private final int[] directions;
    private final UniaxialState[] springs;
    private final boolean[] nonlinear;

    State(ElastomericBearing bearing, Hysteresis hysteresis, LinearSprings linear) {
      super(bearing.axes, hysteresis, bearing.shear.coreStiffness());
      this.hysteresis = hysteresis;
      Shear shear = bearing.shear;
      strength = shear.strength;
      perYield = shear.coreStiffness() / strength;
      rubber = shear.linearRatio * shear.initialStiffness;
      hardening = shear.hardeningRatio * shear.initialStiffness;
      hardeningExponent = shear.hardeningExponent;
      initial[SHEAR_Y] = shear.initialStiffness;
      initial[SHEAR_Z] = shear.initialStiffness;
      directions =
          bearing.axes.plane()
              ? new int[] {AXIAL, BearingFrame.ABOUT_Z}
              : new int[] {AXIAL, BearingFrame.TORSION, BearingFrame.ABOUT_Y, BearingFrame.ABOUT_Z};
      springs = bearing.springs.stream().map(UniaxialLaw::atRest).toArray(UniaxialState[]::new);
      nonlinear = new boolean[springs.length];
      for (int i = 0; i < springs.length; i++) {
        UniaxialState spring = springs[i];
        nonlinear[i] =
            !bearing.springs.get(i).linear() || spring.tangent != spring.initialTangent();
        if (nonlinear[i]) {
          initial[directions[i]] = spring.initialTangent();
        } else {
          linear.add(directions[i], spring.tangent, spring.damping);
        }
      }
    }

    @Override
    public double update(double[] displacements, double[] velocities, Step step) {
      frame.deform(displacements);
      frame.move(velocities);
      for (int i = 0; i < springs.length; i++) {
        int direction = directions[i];
        UniaxialState spring = springs[i];
        spring.follow(frame.deformations[direction], frame.rates[direction], step.dt());
        frame.forces[direction] = spring.stress;
        if (nonlinear[i]) {
          carried[direction] = spring.stress;
          tangents[direction] = spring.tangent;
          dashpots[direction] = spring.damping;
        }
      }
      hysteresis.follow(frame.deformations[SHEAR_Y], frame.deformations[SHEAR_Z], perYield);
      shear(SHEAR_Y, hysteresis.alongY);
      shear(SHEAR_Z, hysteresis.alongZ);
      frame.nodalForces(carried, force);
      return Double.isNaN(hysteresis.alongY) ? Double.NaN : 0;
    }

    private void shear(int direction, double hysteretic) {
      double deformation = frame.deformations[direction];
      double secant =
          hardening == 0 || !hysteresis.started()
              ? 0
              : hardening * SmoothHysteresis.power(Math.abs(deformation), hardeningExponent - 1);
      carried[direction] = strength * hysteretic + (rubber + secant) * deformation;
      frame.forces[direction] = carried[direction];
      tangents[direction] = rubber + hardeningExponent * secant;
    }

    @Override
    boolean carriesAxial() {
      return nonlinear[0];
    }

    @Override
    public void commit() {
      hysteresis.commit();
      for (UniaxialState spring : springs) {
        spring.commit();
      }
    }

    @Override
    public Optional<Supplier<double[]>> response(List<String> words) {
      Optional<Supplier<double[]>> common = super.response(words);
      return common.isEmpty() && hysteresis instanceof SmoothHysteresis
          ? smoothResponse(words, () -> 1)
          : common;
    }
  }
}
