package org.isoquake.workflow.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.design.BearingFamily;
import org.isoquake.design.Infeasible;
import org.isoquake.design.LayerEstimate;
import org.isoquake.design.SizingTarget;
import org.isoquake.design.UniformSizing;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.Spring;
import org.isoquake.quantity.Dimension;
import org.isoquake.text.Words;
import org.isoquake.text.YamlComments;

/** Equal bearings that meet a target, as YAML. */
record UniformProposal(SizingBasis basis, SizingRequest request) {
  private static final double LEAST_REAL_FRICTION = 0.02;

  /** The stresses behind the indicative dimensions, in Pa. */
  private static final double LEAD_STRESS = 10e6;

  private static final double SHEAR_MODULUS = 0.4e6;
  private static final double LARGEST_STRAIN = 2;

  /** Rounding can break a limit, which is then tightened by this fraction for another attempt. */
  private static final double TIGHTENING = 0.002;

  private static final int ATTEMPTS = 8;

  List<String> lines() {
    boolean sliding = request.type().orElseThrow() == SizingRequest.BearingType.FRICTION_PENDULUM;
    BearingFamily family =
        sliding
            ? new BearingFamily.FrictionPendulum()
            : new BearingFamily.LeadRubber(request.ratio());
    double[] loads =
        basis.loads(sliding && basis.columns().isEmpty() ? Optional.of(1) : request.count());
    BearingYaml yaml = new BearingYaml(basis.units());
    LayerEstimate estimate = basis.estimate(sliding);
    SizingTarget target = request.target();
    BearingLaw law;
    try {
      law = yaml.rounded(size(estimate, family, loads.length, 0));
    } catch (Infeasible failure) {
      throw new Refusals(request, basis.units()).of(failure, family, basis.damped());
    }
    Verification verified = Verification.of(basis, Collections.nCopies(loads.length, law));
    for (int attempt = 1; attempt < ATTEMPTS && !respectsLimits(verified); attempt++) {
      try {
        law = yaml.rounded(size(estimate, family, loads.length, attempt * TIGHTENING));
      } catch (Infeasible atTheEdge) {
        // The warnings then say which limit the rounded properties break.
        break;
      }
      verified = Verification.of(basis, Collections.nCopies(loads.length, law));
    }
    List<String> lines =
        new ArrayList<>(
            YamlComments.paragraph(
                (sliding ? "Friction pendulums" : Words.count(loads.length, "lead-rubber bearing"))
                    + " for "
                    + Sizing.describe(target, basis)
                    + "."
                    + (target.conditions() == 1
                        ? " Of the designs that pass the restoring-force check, this one has the"
                            + " least base shear"
                            + (verified.results().size() > 1 ? " at the governing bound." : ".")
                        : "")));
    lines.addAll(YamlComments.paragraph(Sizing.whereToPaste(basis)));
    lines.addAll(
        basis.columns().isEmpty()
            ? yaml.group(law, loads.length, List.of())
            : List.of("bearing: " + yaml.mapping(law, List.of())));
    lines.addAll(verified.comments(target));
    double strength =
        Spring.equivalent(law.springs(loads.length, basis.layer().weight()))
                .characteristicStrength()
            / basis.layer().weight();
    if (strength < 0.01) {
      lines.addAll(
          YamlComments.paragraph(
              "Warning: The characteristic strength of the layer is only "
                  + Words.percent(strength)
                  + " of W. Check the layer under wind load."));
    }
    if (law.slides() && strength < LEAST_REAL_FRICTION) {
      lines.addAll(
          YamlComments.paragraph(
              "Warning: Real sliding surfaces have a friction coefficient of about "
                  + Words.number(LEAST_REAL_FRICTION)
                  + " or more. Ask for more damping."));
    }
    if (law instanceof BilinearLaw loop) {
      lines.add("#");
      lines.addAll(
          YamlComments.paragraph(dimensions(loop, StatUtils.max(loads), verified.withTorsion())));
    }
    return lines;
  }

  private BearingLaw size(LayerEstimate estimate, BearingFamily family, int count, double margin) {
    SizingTarget target = request.target();
    return new UniformSizing(
            estimate, family, count, (1 + margin) * basis.rules().restoringFraction())
        .size(
            new SizingTarget(
                target.period(),
                target.damping(),
                target.displacement().map(limit -> (1 - margin) * limit)));
  }

  private boolean respectsLimits(Verification verified) {
    return request
            .target()
            .displacement()
            .map(limit -> verified.displacement() <= limit)
            .orElse(true)
        && (request.target().conditions() > 1 || verified.restores());
  }

  /**
   * The least diameter that respects the pressure, the shear strain and an overlap of the plates.
   */
  private String dimensions(BilinearLaw loop, double load, double displacement) {
    double pressure = request.pressureLimit(false);
    double core = loop.characteristicStrength() / LEAD_STRESS;
    double area =
        Math.max(
            Math.max(load / pressure, Math.PI * displacement * displacement),
            core + loop.postYieldStiffness() * displacement / LARGEST_STRAIN / SHEAR_MODULUS);
    double thickness = SHEAR_MODULUS * (area - core) / loop.postYieldStiffness();
    return "Indicative dimensions are a diameter of "
        + basis.write(Math.sqrt(4 * area / Math.PI), Dimension.LENGTH)
        + ", a lead core of "
        + basis.write(Math.sqrt(4 * core / Math.PI), Dimension.LENGTH)
        + " and a total rubber thickness of "
        + basis.write(thickness, Dimension.LENGTH)
        + ". They assume a shear modulus of "
        + basis.write(SHEAR_MODULUS, Dimension.STRESS)
        + " and a yield stress of "
        + basis.write(LEAD_STRESS, Dimension.STRESS)
        + " for the lead. The pressure is then "
        + basis.write(load / area, Dimension.STRESS)
        + " under the largest gravity load of "
        + basis.write(load, Dimension.FORCE)
        + ", and the shear strain is "
        + Words.percent(displacement / thickness)
        + ". Buckling and seismic axial forces are not checked.";
  }
}
