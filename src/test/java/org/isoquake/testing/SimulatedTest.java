package org.isoquake.testing;

import static org.isoquake.calibration.fit.Coefficient.A1;
import static org.isoquake.calibration.fit.Coefficient.ADDED_STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.B1;
import static org.isoquake.calibration.fit.Coefficient.B2;
import static org.isoquake.calibration.fit.Coefficient.B3;
import static org.isoquake.calibration.fit.Coefficient.C1;
import static org.isoquake.calibration.fit.Coefficient.C2;
import static org.isoquake.calibration.fit.Coefficient.CORE_DIAMETER;
import static org.isoquake.calibration.fit.Coefficient.CORE_HEIGHT;
import static org.isoquake.calibration.fit.Coefficient.CORE_STEEL;
import static org.isoquake.calibration.fit.Coefficient.EXPONENT;
import static org.isoquake.calibration.fit.Coefficient.FAST_FRICTION;
import static org.isoquake.calibration.fit.Coefficient.FRICTION;
import static org.isoquake.calibration.fit.Coefficient.FRICTION_RATE;
import static org.isoquake.calibration.fit.Coefficient.INITIAL_STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.INNER_FRICTION;
import static org.isoquake.calibration.fit.Coefficient.INNER_RADIUS;
import static org.isoquake.calibration.fit.Coefficient.INNER_TRAVEL;
import static org.isoquake.calibration.fit.Coefficient.LOWER_FRICTION;
import static org.isoquake.calibration.fit.Coefficient.LOWER_RADIUS;
import static org.isoquake.calibration.fit.Coefficient.LOWER_TRAVEL;
import static org.isoquake.calibration.fit.Coefficient.PERMANENT_STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.POST_YIELD_STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.RADIUS;
import static org.isoquake.calibration.fit.Coefficient.SLOW_FRICTION;
import static org.isoquake.calibration.fit.Coefficient.STIFFENING_ONSET;
import static org.isoquake.calibration.fit.Coefficient.STIFFNESS;
import static org.isoquake.calibration.fit.Coefficient.STRENGTH;
import static org.isoquake.calibration.fit.Coefficient.UPPER_FRICTION;
import static org.isoquake.calibration.fit.Coefficient.UPPER_RADIUS;
import static org.isoquake.calibration.fit.Coefficient.UPPER_TRAVEL;
import static org.isoquake.calibration.fit.Coefficient.VISCOSITY;
import static org.isoquake.calibration.fit.Coefficient.YIELD_DISPLACEMENT;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.calibration.data.LoopTest;
import org.isoquake.calibration.fit.BearingType;
import org.isoquake.calibration.fit.Coefficient;
import org.isoquake.calibration.fit.Coefficients;
import org.isoquake.calibration.fit.FitRequest;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.BoucWenLaw;
import org.isoquake.law.Elastomer;
import org.isoquake.law.ExtendedRubber;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.GrantLaw;
import org.isoquake.law.LawState;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.MultiPendulum;
import org.isoquake.law.Pendulum;
import org.isoquake.law.Spring;
import org.isoquake.law.Stiffening;

/** A noisy laboratory test of a bearing whose parameters are known. */
public record SimulatedTest(
    BearingType type,
    BearingLaw law,
    Map<Coefficient, Double> truth,
    Map<Coefficient, Double> given) {
  public static final double LOAD = 2e6;
  private static final int STEPS = 2000;
  private static final int SAMPLED_EVERY = 10;

  /** Each cycle's amplitude and period. */
  private static final double[][] CYCLES = {
    {0.06, 4}, {0.06, 2}, {0.16, 3}, {0.16, 6}, {0.3, 3}, {0.3, 3}, {0.3, 3}, {0.1, 2}
  };

  private static final Map<Coefficient, Double> LEAD =
      Map.of(INITIAL_STIFFNESS, 12e6, POST_YIELD_STIFFNESS, 1.2e6, STRENGTH, 200e3);
  private static final Map<Coefficient, Double> TERMS =
      Map.of(VISCOSITY, 120e3, STIFFENING_ONSET, 0.2, ADDED_STIFFNESS, 0.8e6);
  private static final Map<Coefficient, Double> OUTER =
      Map.of(LOWER_FRICTION, 0.05, UPPER_FRICTION, 0.1, YIELD_DISPLACEMENT, 2e-3);
  private static final Map<Coefficient, Double> GEOMETRY =
      Map.of(LOWER_RADIUS, 1.5, UPPER_RADIUS, 2.0, LOWER_TRAVEL, 0.4, UPPER_TRAVEL, 0.4);
  private static final MultiPendulum.Surface LOWER =
      new MultiPendulum.Surface(1.5, FrictionLaw.constant(0.05), 0.4);
  private static final MultiPendulum.Surface UPPER =
      new MultiPendulum.Surface(2, FrictionLaw.constant(0.1), 0.4);

  /** Every type of bearing, and the main forms of the two that have several, by a name. */
  public static final Map<String, SimulatedTest> ALL =
      new TreeMap<>(
          Map.of(
              "linear",
                  new SimulatedTest(
                      BearingType.LINEAR,
                      ExtendedRubber.of(new LinearLaw(1e6), Optional.empty(), 60e3),
                      Map.of(STIFFNESS, 1e6, VISCOSITY, 60e3),
                      Map.of()),
              "rubber",
                  new SimulatedTest(
                      BearingType.RUBBER,
                      withTerms(new LinearLaw(1e6)),
                      both(TERMS, Map.of(STIFFNESS, 1e6)),
                      Map.of()),
              "lead-rubber",
                  new SimulatedTest(
                      BearingType.LEAD_RUBBER,
                      withTerms(new BilinearLaw(12e6, 1.2e6, 200e3)),
                      both(LEAD, TERMS),
                      Map.of()),
              "lead-rubber-smooth",
                  new SimulatedTest(
                      BearingType.LEAD_RUBBER,
                      new BoucWenLaw(12e6, 1.2e6, 200e3, 1.5),
                      both(LEAD, Map.of(EXPONENT, 1.5)),
                      Map.of()),
              "lead-rubber-heating",
                  new SimulatedTest(
                      BearingType.LEAD_RUBBER,
                      ExtendedRubber.of(
                          new Elastomer(
                              12e6,
                              1.2e6,
                              200e3,
                              Optional.of(new Elastomer.Core(0.16, 0.217, 0.057)),
                              Optional.empty()),
                          Optional.empty(),
                          120e3),
                      both(LEAD, Map.of(VISCOSITY, 120e3)),
                      Map.of(CORE_DIAMETER, 0.16, CORE_HEIGHT, 0.217, CORE_STEEL, 0.057)),
              "high-damping-rubber",
                  new SimulatedTest(
                      BearingType.HIGH_DAMPING_RUBBER,
                      ExtendedRubber.of(
                          ExtendedRubber.highDamping(
                              new GrantLaw(0.4e6, 0, 0, 40e3, 0.8e6, 60, 100, 25, 1, 0, 0), 0.7e6),
                          Optional.empty(),
                          50e3),
                      Map.of(
                          PERMANENT_STIFFNESS,
                          0.7e6,
                          A1,
                          0.4e6,
                          B1,
                          40e3,
                          B2,
                          0.8e6,
                          B3,
                          60.0,
                          C1,
                          100.0,
                          C2,
                          25.0,
                          VISCOSITY,
                          50e3),
                      Map.of()),
              "friction-pendulum",
                  new SimulatedTest(
                      BearingType.FRICTION_PENDULUM,
                      new Pendulum(2.5, new FrictionLaw(0.04, 0.08, 15, 0, 0), 2e-3),
                      Map.of(
                          RADIUS,
                          2.5,
                          SLOW_FRICTION,
                          0.04,
                          FAST_FRICTION,
                          0.08,
                          FRICTION_RATE,
                          15.0,
                          YIELD_DISPLACEMENT,
                          2e-3),
                      Map.of()),
              "slider",
                  new SimulatedTest(
                      BearingType.SLIDER,
                      new Pendulum(Double.POSITIVE_INFINITY, FrictionLaw.constant(0.08), 2e-3),
                      Map.of(FRICTION, 0.08, YIELD_DISPLACEMENT, 2e-3),
                      Map.of()),
              "double-pendulum",
                  new SimulatedTest(
                      BearingType.DOUBLE_PENDULUM,
                      new MultiPendulum(Optional.empty(), LOWER, UPPER, 2e-3),
                      OUTER,
                      GEOMETRY),
              "triple-pendulum",
                  new SimulatedTest(
                      BearingType.TRIPLE_PENDULUM,
                      new MultiPendulum(
                          Optional.of(
                              new MultiPendulum.Surface(0.4, FrictionLaw.constant(0.02), 0.1)),
                          LOWER,
                          UPPER,
                          2e-3),
                      both(OUTER, Map.of(INNER_FRICTION, 0.02)),
                      both(GEOMETRY, Map.of(INNER_RADIUS, 0.4, INNER_TRAVEL, 0.1)))));

  private static BearingLaw withTerms(BearingLaw law) {
    return ExtendedRubber.of(law, Optional.of(new Stiffening(0.2, 0.8e6)), 120e3);
  }

  private static Map<Coefficient, Double> both(
      Map<Coefficient, Double> first, Map<Coefficient, Double> second) {
    Map<Coefficient, Double> all = new TreeMap<>(first);
    all.putAll(second);
    return all;
  }

  public FitRequest request() {
    return FitRequest.of(
        type,
        type.slides() ? OptionalDouble.of(LOAD) : OptionalDouble.empty(),
        new Coefficients(given));
  }

  /** The test without noise or offsets. */
  public LoopTest exact() {
    List<LawState> states = law.springs(1, LOAD).stream().map(Spring::springState).toList();
    int samples = CYCLES.length * STEPS / SAMPLED_EVERY + 1;
    double[][] columns = new double[3][samples];
    double time = 0;
    for (int step = 1; step <= CYCLES.length * STEPS; step++) {
      double[] cycle = CYCLES[(step - 1) / STEPS];
      double angle = 2 * Math.PI * step / STEPS;
      // Each cycle starts and ends at rest, so that the velocity has no jump.
      double phase = angle - Math.sin(angle);
      double force = 0;
      time += cycle[1] / STEPS;
      for (LawState state : states) {
        state.follow(
            cycle[0] * Math.sin(phase),
            0,
            cycle[0] * Math.cos(phase) * (1 - Math.cos(angle)) * 2 * Math.PI / cycle[1],
            cycle[1] / STEPS);
        state.commit();
        force += state.fx();
      }
      if (step % SAMPLED_EVERY == 0) {
        columns[0][step / SAMPLED_EVERY] = time;
        columns[1][step / SAMPLED_EVERY] = cycle[0] * Math.sin(phase);
        columns[2][step / SAMPLED_EVERY] = force;
      }
    }
    return new LoopTest("test", Optional.of(columns[0]), columns[1], columns[2]);
  }

  /**
   * The test with offsets, with noise of 2% of the largest force, and with noise on the
   * displacement.
   *
   * @param correlation of the force's noise from one sample to the next
   */
  public LoopTest measured(long seed, double correlation, double displacementNoise) {
    LoopTest exact = exact();
    SplittableRandom random = new SplittableRandom(seed);
    double size = 0.02 * StatUtils.max(exact.force());
    double[] force = exact.force().clone();
    double noise = random.nextGaussian();
    for (int i = 0; i < force.length; i++) {
      noise =
          correlation * noise + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
      force[i] += size * (noise + 3);
    }
    return new LoopTest(
        "test",
        exact.time(),
        Arrays.stream(exact.displacement())
            .map(u -> u + 0.004 + displacementNoise * random.nextGaussian())
            .toArray(),
        force);
  }
}
