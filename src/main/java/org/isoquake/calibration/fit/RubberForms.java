package org.isoquake.calibration.fit;

import static org.isoquake.calibration.fit.Coefficient.A1;
import static org.isoquake.calibration.fit.Coefficient.ADDED_STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.B1;
import static org.isoquake.calibration.fit.Coefficient.B2;
import static org.isoquake.calibration.fit.Coefficient.B3;
import static org.isoquake.calibration.fit.Coefficient.C1;
import static org.isoquake.calibration.fit.Coefficient.C2;
import static org.isoquake.calibration.fit.Coefficient.C3;
import static org.isoquake.calibration.fit.Coefficient.C4;
import static org.isoquake.calibration.fit.Coefficient.CORE_DIAMETER;
import static org.isoquake.calibration.fit.Coefficient.CORE_HEIGHT;
import static org.isoquake.calibration.fit.Coefficient.CORE_STEEL;
import static org.isoquake.calibration.fit.Coefficient.EFFECTIVE_DAMPING;
import static org.isoquake.calibration.fit.Coefficient.EFFECTIVE_STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.EXPONENT;
import static org.isoquake.calibration.fit.Coefficient.INITIAL_STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.PERMANENT_STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.POST_YIELD_STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.STIFFENING_ONSET;
import static org.isoquake.calibration.fit.Coefficient.STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.STRAIN;
import static org.isoquake.calibration.fit.Coefficient.STRENGTH;
import static org.isoquake.calibration.fit.Coefficient.VISCOSITY;
import static org.isoquake.calibration.fit.Coefficient.YIELD_STRAIN;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.isoquake.calibration.fit.LawForm.Addition;
import org.isoquake.calibration.fit.LawForm.Sizes;
import org.isoquake.calibration.fit.LawForm.Unknown;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.BoucWenLaw;
import org.isoquake.law.Elastomer;
import org.isoquake.law.ExtendedRubber;
import org.isoquake.law.GrantLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.Stiffening;

/**
 * The laws of rubber bearings that can be fitted. Their ranges keep them physical beyond the tests:
 * no elastic force grows faster than linearly, and scragging always leaves a stiffness.
 */
final class RubberForms {
  /** The usual yield stress of a lead core, which gives the first guess of its diameter. */
  private static final double LEAD_STRESS = 11e6;

  /**
   * The largest c4 D³. The Mullins effect then needs at least one full cycle of the largest
   * amplitude D to develop. A faster one would make a peak depend on the small vibrations before
   * it.
   */
  private static final double FASTEST_MULLINS = 0.125;

  private RubberForms() {}

  static LawForm linear(Sizes sizes, boolean stiffens) {
    return new LawForm(
        List.of(Unknown.around(STIFFNESS, sizes.stiffness(), 0.01, 10)),
        stiffens ? List.of(viscosity(sizes), stiffening(sizes)) : List.of(viscosity(sizes)),
        Coefficients.NONE,
        values -> extended(new LinearLaw(values.of(STIFFNESS)), values));
  }

  static LawForm lead(Sizes sizes, boolean bilinear) {
    double diameter = Math.sqrt(4 * sizes.strength() / (Math.PI * LEAD_STRESS));
    Addition smoothness = new Addition(Effect.SMOOTHNESS, new Unknown(EXPONENT, 2, 1, 10));
    Addition heating =
        new Addition(
            Effect.HEATING,
            List.of(
                Unknown.around(CORE_DIAMETER, diameter, 0.8, 1.6),
                new Unknown(CORE_HEIGHT, 0.25, 0.04, 1),
                new Unknown(CORE_STEEL, 0.03, 0.005, 0.5)),
            Set.of(EXPONENT));
    return new LawForm(
        List.of(
            Unknown.around(INITIAL_STIFFNESS, 12 * sizes.postYieldStiffness(), 0.05, 50),
            Unknown.around(POST_YIELD_STIFFNESS, sizes.postYieldStiffness(), 0.01, 10),
            Unknown.around(STRENGTH, sizes.strength(), 0.01, 10)),
        bilinear
            ? List.of(viscosity(sizes), stiffening(sizes))
            : List.of(smoothness, heating, viscosity(sizes), stiffening(sizes)),
        Coefficients.NONE,
        RubberForms::leadLaw);
  }

  private static Optional<BearingLaw> leadLaw(Coefficients values) {
    double initial = values.of(INITIAL_STIFFNESS);
    double postYield = values.of(POST_YIELD_STIFFNESS);
    double strength = values.of(STRENGTH);
    if (initial < 1.01 * postYield) {
      return Optional.empty();
    } else if (values.has(CORE_DIAMETER)) {
      Elastomer.Core core =
          new Elastomer.Core(
              values.of(CORE_DIAMETER), values.of(CORE_HEIGHT), values.of(CORE_STEEL));
      return extended(
              new Elastomer(initial, postYield, strength, Optional.of(core), Optional.empty()),
              values)
          .filter(law -> core.steel() < 0.89 * core.height());
    }
    return extended(
            values.has(EXPONENT)
                ? new BoucWenLaw(initial, postYield, strength, values.of(EXPONENT))
                : new BilinearLaw(initial, postYield, strength),
            values)
        .filter(
            law ->
                !values.has(EXPONENT) || (values.of(EXPONENT) >= 1 && values.of(EXPONENT) <= 10));
  }

  /** Grant's law without its cubic and fifth-order terms, which run away beyond the tests. */
  static LawForm grant(Sizes sizes) {
    double reach = sizes.displacement();
    double perVolume = 1 / (reach * reach * reach);
    double stiffness = sizes.stiffness();
    return new LawForm(
        List.of(
            Unknown.around(PERMANENT_STIFFNESS, 0.5 * stiffness, 0.2, 4),
            Unknown.around(B1, sizes.strength(), 0.01, 5),
            Unknown.around(B2, 0.1 * stiffness / reach, 1e-3, 10),
            Unknown.around(B3, 15 / reach, 0.05, 20)),
        List.of(
            new Addition(
                Effect.SCRAGGING,
                Unknown.around(A1, 0.4 * stiffness, 1e-3, 10),
                Unknown.around(C1, 5 * perVolume, 1e-3, 200),
                Unknown.around(C2, 0.7 * perVolume, 1e-3, 30)),
            viscosity(sizes),
            new Addition(
                Effect.MULLINS,
                List.of(
                    Unknown.around(A1, 0.4 * stiffness, 1e-3, 10),
                    new Unknown(C3, 0.7, 0.1, 1),
                    new Unknown(
                        C4, 0.02 * perVolume, 1e-5 * perVolume, FASTEST_MULLINS * perVolume)),
                Set.of(A1)),
            stiffening(sizes)),
        Coefficients.NONE,
        values -> {
          GrantLaw law =
              new GrantLaw(
                  values.of(A1),
                  0,
                  0,
                  values.of(B1),
                  values.of(B2),
                  values.of(B3),
                  values.of(C1),
                  values.of(C2),
                  values.has(C3) ? values.of(C3) : 1,
                  values.of(C4),
                  0);
          return extended(ExtendedRubber.highDamping(law, values.of(PERMANENT_STIFFNESS)), values)
              .filter(whole -> law.c3() <= 1);
        });
  }

  /**
   * The bilinear loop of high-damping rubber, by its effective properties at the largest strain.
   */
  static LawForm dataSheet(Sizes sizes, OptionalDouble rubberThickness) {
    double thickness =
        rubberThickness.orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The bilinear form of a high-damping rubber bearing is defined by shear"
                        + " strains. Give --rubber-thickness."));
    double strain =
        Math.max(0.2, Math.min(5, Math.round(100 * sizes.displacement() / thickness) / 100.0));
    return new LawForm(
        List.of(
            Unknown.around(EFFECTIVE_STIFFNESS, sizes.stiffness(), 0.1, 10),
            new Unknown(EFFECTIVE_DAMPING, 0.12, 0.005, 0.6),
            new Unknown(YIELD_STRAIN, 0.05, 0.002, 0.15)),
        List.of(viscosity(sizes), stiffening(sizes)),
        Coefficients.NONE.with(STRAIN, strain),
        values ->
            extended(
                    BilinearLaw.ofDataSheet(
                        values.of(EFFECTIVE_STIFFNESS),
                        values.of(EFFECTIVE_DAMPING),
                        strain,
                        values.of(YIELD_STRAIN),
                        thickness),
                    values)
                .filter(
                    law ->
                        values.of(YIELD_STRAIN) <= 0.15
                            && BilinearLaw.strengthShare(
                                    values.of(EFFECTIVE_DAMPING), strain, values.of(YIELD_STRAIN))
                                < 0.94));
  }

  /** The guess is a damping ratio of 3% at a period of 3 s. */
  private static Addition viscosity(Sizes sizes) {
    return new Addition(
        Effect.VISCOSITY, Unknown.around(VISCOSITY, 0.03 * sizes.stiffness(), 1e-3, 50));
  }

  /** The onset stays well within the tests, so that they measure the slope beyond it. */
  private static Addition stiffening(Sizes sizes) {
    return new Addition(
        Effect.STIFFENING,
        new Unknown(
            STIFFENING_ONSET,
            0.65 * sizes.displacement(),
            0.25 * sizes.displacement(),
            0.85 * sizes.displacement()),
        Unknown.around(ADDED_STIFFNESS, 0.3 * sizes.stiffness(), 1e-3, 10));
  }

  private static Optional<BearingLaw> extended(BearingLaw law, Coefficients values) {
    return Optional.of(
        ExtendedRubber.of(
            law,
            values.has(STIFFENING_ONSET)
                ? Optional.of(
                    new Stiffening(values.of(STIFFENING_ONSET), values.of(ADDED_STIFFNESS)))
                : Optional.empty(),
            values.of(VISCOSITY)));
  }
}
