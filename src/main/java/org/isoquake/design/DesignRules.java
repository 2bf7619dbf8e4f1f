package org.isoquake.design;

import java.util.List;
import java.util.Optional;
import org.isoquake.law.Spring;
import org.isoquake.motion.DesignSpectrum;
import org.isoquake.structure.IsolationLayer;

/**
 * What a preliminary design applies besides the equivalent-linear method.
 *
 * @param accidentalEccentricity as a fraction of the plan's length
 * @param planLengths along x and y, for a model that has no plan of its own; otherwise empty
 * @param leastTorsionFactor the lower limit of DT / D
 * @param restoringFraction the least rise of the force from D/2 to D, as a fraction of the weight
 */
public record DesignRules(
    DesignSpectrum spectrum,
    double accidentalEccentricity,
    List<Double> planLengths,
    double leastTorsionFactor,
    double restoringFraction) {
  /** The torsion of a layer at a displacement, if its plan is known. */
  public Optional<Torsion> torsion(IsolationLayer layer, double displacement) {
    if (layer.plan().isEmpty()) {
      return planLengths.isEmpty()
          ? Optional.empty()
          : Optional.of(
              Torsion.ofRectangle(planLengths.get(0), planLengths.get(1), accidentalEccentricity));
    }
    double[] stiffnesses =
        layer.bearings().stream()
            .map(group -> Spring.equivalent(group.bearing().springs(group.weight())))
            .mapToDouble(
                spring ->
                    Math.min(
                        spring.initialStiffness(),
                        spring.postYieldStiffness()
                            + spring.characteristicStrength() / displacement))
            .toArray();
    return Optional.of(Torsion.of(layer.plan().get(), stiffnesses, accidentalEccentricity));
  }

  /** Applies the rules to a solution of the equivalent-linear method. */
  public PreliminaryDesign apply(IsolationLayer layer, EffectiveProperties solution) {
    double displacement = solution.displacement();
    Optional<Torsion> torsion = torsion(layer, displacement);
    Optional<Double> factor =
        torsion
            .map(found -> Math.max(leastTorsionFactor, found.factor()))
            .or(() -> Optional.of(leastTorsionFactor).filter(least -> least > 1));
    double atHalf =
        layer.cycle(displacement / 2, solution.period()).effectiveStiffness() * displacement / 2;
    return new PreliminaryDesign(
        solution,
        torsion,
        factor.map(ratio -> ratio * displacement),
        solution.baseShear() - atHalf,
        restoringFraction * layer.weight());
  }
}
