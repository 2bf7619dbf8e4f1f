package org.isoquake.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isoquake.law.Cycle;
import org.isoquake.law.Factors;
import org.isoquake.law.Spring;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.Building;
import org.isoquake.structure.IsolationLayer;

/**
 * The equivalent-linear solution for bilinear bearings, fast enough to try thousands of designs.
 * The bearings and the dashpot have closed forms, and the dampers are interpolated between
 * simulated cycles. The design that a search chooses is then verified by {@link EquivalentLinear}.
 */
public final class LayerEstimate {
  /** The spacing of the dampers' simulated cycles, in the logarithms of amplitude and period. */
  private static final double STEP = 0.125;

  private final IsolationLayer layer;
  private final DesignRules rules;
  private final List<Factors> propertySets;
  private final Map<List<Integer>, double[]> damperCycles = new HashMap<>();

  /** The layer's own bearings are not used. The property sets include the nominal one. */
  public LayerEstimate(IsolationLayer layer, DesignRules rules, List<Factors> propertySets) {
    this.layer = layer;
    this.rules = rules;
    this.propertySets = propertySets;
  }

  IsolationLayer layer() {
    return layer;
  }

  DesignRules rules() {
    return rules;
  }

  List<Factors> propertySets() {
    return propertySets;
  }

  /** The springs of bearings, with factors on their properties. */
  static List<Spring> springs(List<BearingGroup> bearings, Factors by) {
    return bearings.stream()
        .flatMap(group -> group.bearing().times(by).springs(group.weight()).stream())
        .toList();
  }

  /** The force of bilinear springs that are pushed from rest to a displacement. */
  private static double force(List<Spring> springs, double displacement) {
    double force = 0;
    for (Spring spring : springs) {
      force +=
          Math.min(
              spring.initialStiffness() * displacement,
              spring.characteristicStrength() + spring.postYieldStiffness() * displacement);
    }
    return force;
  }

  /** The solution with the largest displacement, if the layer has one on these springs. */
  Optional<EffectiveProperties> solve(List<Spring> springs) {
    UnivariateFunction margin =
        displacement -> displacement / at(springs, displacement).demand(rules.spectrum()) - 1;
    double enough = Double.NaN;
    for (double trial = EquivalentLinear.FARTHEST; trial > 1e-6; trial *= 0.8) {
      if (margin.value(trial) >= 0) {
        enough = trial;
      } else if (!Double.isNaN(enough)) {
        return Optional.of(
            at(springs, new BrentSolver(1e-9, 1e-12).solve(200, margin, trial, enough)));
      }
    }
    return Optional.empty();
  }

  /** F(D) − F(D/2) at a solution, as in {@link DesignRules#apply}. */
  double restoringForce(List<Spring> springs, EffectiveProperties solution) {
    double half = solution.displacement() / 2;
    return solution.baseShear()
        - force(springs, half)
        - dampers(half, solution.period()).stiffness() * half;
  }

  private EffectiveProperties at(List<Spring> springs, double displacement) {
    double bearings = force(springs, displacement) / displacement;
    double postYield = 0;
    double energy = 0;
    for (Spring spring : springs) {
      double strength = spring.characteristicStrength();
      postYield += spring.postYieldStiffness();
      if (strength > 0) {
        energy +=
            4
                * strength
                * Math.max(
                    0,
                    displacement
                        - strength / (spring.initialStiffness() - spring.postYieldStiffness()));
      }
    }
    double period = layer.period(bearings);
    Dampers dampers = dampers(displacement, period);
    for (int i = 0;
        i < 30 && Math.abs(layer.period(bearings + dampers.stiffness()) / period - 1) > 1e-6;
        i++) {
      period = layer.period(bearings + dampers.stiffness());
      dampers = dampers(displacement, period);
    }
    double stiffness = bearings + dampers.stiffness();
    return new EffectiveProperties(
        displacement,
        stiffness,
        period,
        energy + dampers.energy() + dashpotEnergy(postYield, displacement, period),
        stiffness * displacement);
  }

  /** π c ω D², where the dashpot's c follows from the bearings' post-yield stiffness. */
  double dashpotEnergy(double postYield, double displacement, double period) {
    double coefficient =
        2 * layer.dashpotRatio() * Math.sqrt(layer.weight() / Building.GRAVITY * postYield);
    return Math.PI * coefficient * 2 * Math.PI / period * displacement * displacement;
  }

  /** What the dampers add to the secant stiffness and to the energy of a cycle. */
  record Dampers(double stiffness, double energy) {}

  /** Both values nearly follow power laws, so their logarithms are interpolated. */
  Dampers dampers(double displacement, double period) {
    if (layer.dampers().isEmpty()) {
      return new Dampers(0, 0);
    }
    double x = Math.log(displacement) / STEP;
    double y = Math.log(period) / STEP;
    double stiffness = 0;
    double energy = 0;
    for (int corner = 0; corner < 4; corner++) {
      int i = (int) Math.floor(x) + corner % 2;
      int j = (int) Math.floor(y) + corner / 2;
      double[] logarithms = damperCycles.computeIfAbsent(List.of(i, j), this::simulate);
      double weight = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j));
      stiffness += weight * logarithms[0];
      energy += weight * logarithms[1];
    }
    return new Dampers(Math.exp(stiffness), Math.exp(energy));
  }

  private double[] simulate(List<Integer> node) {
    Cycle cycle =
        Cycle.of(layer.dampers(), Math.exp(STEP * node.get(0)), Math.exp(STEP * node.get(1)), 1)
            .get(0);
    return new double[] {
      Math.log(Math.max(1e-9, cycle.effectiveStiffness())), Math.log(Math.max(1e-9, cycle.energy()))
    };
  }
}
