package org.isoquake.engine.script.element.rubber;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;
import org.isoquake.engine.script.element.bearing.BearingAxes;
import org.isoquake.engine.script.element.bearing.BearingFrame;
import org.jspecify.annotations.Nullable;

/**
 * The elements {@code LeadRubberX} and {@code ElastomericX} (Kumar, Whittaker and Constantinou
 * 2014). The shear force is c v + Q z + KH u. As in OpenSees, Q and KH lag by one step, and the
 * yield displacement falls with Q.
 *
 * @param strength the characteristic strength Q of the cold bearing
 * @param postYieldRatio the stiffness of the rubber over the initial stiffness
 * @param viscosity the coefficient c
 * @param lead the thermal properties, which only {@code LeadRubberX} has
 */
public record LaminatedBearing(
    double strength,
    double postYieldRatio,
    RubberLayers layers,
    BearingAxes axes,
    Cavitation cavitation,
    double mass,
    double viscosity,
    Optional<Lead> lead,
    Set<Effect> effects)
    implements Behaviour {
  /** The effects that the tags of the command switch on, in their order. */
  public enum Effect {
    CAVITATION,
    BUCKLING,
    HORIZONTAL_SOFTENING,
    VERTICAL_SOFTENING,
    HEATING
  }

  /**
   * The behaviour of the rubber after it cavitates.
   *
   * @param softening the rate at which its tangent decays with the opening
   * @param most the largest fraction of its cavitation strength that it can lose
   * @param rate the rate of that loss
   */
  public record Cavitation(double softening, double most, double rate) {}

  /** The thermal properties of a lead core and of the steel around it. */
  public record Lead(
      double density, double specificHeat, double steelConductivity, double steelDiffusivity) {}

  @Override
  public List<Part> parts(MemberLoad load) {
    State state = new State(this, new SmoothHysteresis(SmoothHysteresis.Form.BY_AXIS, 2, 1, -0.8));
    LinearSprings linear = new LinearSprings(axes);
    linear.add(BearingFrame.AXIAL, state.carriesAxial() ? 0 : layers.verticalStiffness(), 0);
    linear.add(BearingFrame.TORSION, layers.torsionalStiffness(), 0);
    linear.add(BearingFrame.ABOUT_Y, layers.bendingStiffness(), 0);
    linear.add(BearingFrame.ABOUT_Z, layers.bendingStiffness(), 0);
    return List.of(state, linear);
  }

  @Override
  public boolean takesRayleigh() {
    return false;
  }

  @Override
  public double massAtEachEnd() {
    return mass / 2;
  }

  private double coreStiffness() {
    return (1 / postYieldRatio - 1) * layers.shearStiffness();
  }

  private static final class State extends RubberPart {
    private final SmoothHysteresis hysteresis;
    private final AxialRubber axial;
    private final @Nullable CoreHeating core;
    private final boolean weakens;
    private final boolean softens;
    private final double axialShare;
    private final double coldStrength;
    private final double coreStiffness;
    private final double unloadedRubber;
    private final double viscosity;
    private final double torsion;
    private final double bending;
    private final double[] lastVelocities = new double[2 * SIZE];
    private double strength;
    private double perYield;
    private double trialPerYield;
    private double rubber;
    private double dt;
    private double time;
    private double loadFactor;
    private double committedLoadFactor;
    private double clockStep;

    State(LaminatedBearing bearing, SmoothHysteresis hysteresis) {
      super(bearing.axes, hysteresis, bearing.coreStiffness());
      this.hysteresis = hysteresis;
      RubberLayers layers = bearing.layers;
      axial = new AxialRubber(bearing);
      core = bearing.lead.map(lead -> new CoreHeating(layers, lead)).orElse(null);
      weakens = bearing.effects.contains(Effect.HEATING);
      softens = bearing.effects.contains(Effect.HORIZONTAL_SOFTENING);
      axialShare = axial.linear() ? 0 : 1;
      coldStrength = bearing.strength;
      coreStiffness = bearing.coreStiffness();
      unloadedRubber = layers.shearStiffness();
      viscosity = bearing.viscosity;
      torsion = layers.torsionalStiffness();
      bending = layers.bendingStiffness();
      strength = coldStrength;
      perYield = coreStiffness / strength;
      rubber = unloadedRubber;
      initial[AXIAL] = axialShare * axial.stiffness;
      Arrays.fill(initial, SHEAR_Y, SHEAR_Z + 1, coreStiffness + rubber);
      Arrays.fill(dashpots, SHEAR_Y, SHEAR_Z + 1, viscosity);
    }

    @Override
    public double update(double[] displacements, double[] velocities, Step step) {
      frame.deform(displacements);
      if (viscosity == 0) {
        // Only the heating needs the rates then, once in a step.
        System.arraycopy(velocities, 0, lastVelocities, 0, lastVelocities.length);
      } else {
        frame.move(velocities);
      }
      double[] u = frame.deformations;
      double[] v = frame.rates;
      dt = step.dt();
      time = step.time();
      loadFactor = step.loadFactor();
      // The clock of a static analysis is its load factor.
      double elapsed = dt > 0 ? dt : loadFactor - committedLoadFactor;
      clockStep = elapsed > 0 ? elapsed : clockStep;
      trialPerYield = perYield;
      axial.follow(u[AXIAL]);
      hysteresis.follow(u[SHEAR_Y], u[SHEAR_Z], perYield);
      carried[AXIAL] = axialShare * axial.force;
      carried[SHEAR_Y] =
          viscosity * v[SHEAR_Y] + strength * hysteresis.alongY + rubber * u[SHEAR_Y];
      carried[SHEAR_Z] =
          viscosity * v[SHEAR_Z] + strength * hysteresis.alongZ + rubber * u[SHEAR_Z];
      tangents[AXIAL] = axialShare * axial.tangent;
      tangents[SHEAR_Y] = rubber;
      tangents[SHEAR_Z] = rubber;
      double[] forces = frame.forces;
      forces[AXIAL] = axial.force;
      forces[SHEAR_Y] = carried[SHEAR_Y];
      forces[SHEAR_Z] = carried[SHEAR_Z];
      forces[BearingFrame.TORSION] = torsion * u[BearingFrame.TORSION];
      forces[BearingFrame.ABOUT_Y] = bending * u[BearingFrame.ABOUT_Y];
      forces[BearingFrame.ABOUT_Z] = bending * u[BearingFrame.ABOUT_Z];
      frame.nodalForces(carried, force);
      return 0;
    }

    @Override
    public void commit() {
      double[] u = frame.deformations;
      axial.commit(u[AXIAL], u[SHEAR_Y] * u[SHEAR_Y] + u[SHEAR_Z] * u[SHEAR_Z]);
      if (softens) {
        double ratio = axial.force / axial.buckling;
        rubber = unloadedRubber * (1 - ratio * ratio);
      }
      if (core != null && dt > 0) {
        if (viscosity == 0) {
          frame.move(lastVelocities);
        }
        double[] v = frame.rates;
        double speed = Math.sqrt(v[SHEAR_Y] * v[SHEAR_Y] + v[SHEAR_Z] * v[SHEAR_Z]);
        core.heat(strength * speed * hysteresis.committedSize(), dt, time);
        if (weakens) {
          strength = coldStrength * core.strengthLeft();
          perYield = coreStiffness / strength;
        }
      }
      hysteresis.commit();
      committedLoadFactor = loadFactor;
    }

    @Override
    boolean carriesAxial() {
      return !axial.linear();
    }

    @Override
    double viscousStiffness() {
      return hysteresis.started() && clockStep > 0 ? viscosity / clockStep : 0;
    }

    @Override
    public Optional<Supplier<double[]>> response(List<String> words) {
      return switch (String.join(" ", words)) {
        case "param", "Param", "parameters", "Parameters" -> Optional.of(this::parameters);
        default -> super.response(words).or(() -> smoothResponse(words, () -> trialPerYield));
      };
    }

    private double[] parameters() {
      double[] shared = {axial.cavitation, -axial.buckling, axial.stiffness, rubber};
      return core == null ? shared : ArrayUtils.addAll(shared, core.temperature, strength);
    }
  }
}
