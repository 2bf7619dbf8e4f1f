package org.isoquake.engine;

import org.isoquake.text.Words;

/**
 * The energy that the integration of a run creates, beside the energy that the ground puts in.
 *
 * <p>With every work summed by the trapezoidal rule, Newmark's average acceleration balances input
 * against kinetic and absorbed energy exactly, even in a run that has become unstable. The true
 * balance departs from that in two ways: by the work of the unbalanced forces that a step leaves,
 * and by the error of the trapezoidal rule at a contact. An elastic-plastic spring can only absorb
 * energy under that rule.
 */
public final class EnergyBalance {
  /** The fraction of the input energy that a run may gain. */
  private static final double TOLERANCE = 0.005;

  /**
   * In very weak excitation, a gain that would lift the building by less than this is rounding. In
   * m.
   */
  private static final double NEGLIGIBLE_HEIGHT = 1e-7;

  private static final int MOST_HALVINGS = 3;

  private final double negligible;
  private double input;
  private double greatestInput;
  private double gain;
  private double greatestGain;

  /** One integration of a run. */
  public record Attempt(Outcome outcome, EnergyBalance energy) {}

  /** Integrates a run once. */
  @FunctionalInterface
  public interface Integration<E extends Exception> {
    Attempt of(Run run) throws E;
  }

  public EnergyBalance(double weight) {
    negligible = NEGLIGIBLE_HEIGHT * weight;
  }

  /** Integrates a run, and again at half the step for as long as it gains energy. */
  public static <E extends Exception> Outcome balanced(Run run, Integration<E> integration)
      throws E {
    Run tried = run;
    for (int halvings = 0; ; halvings++) {
      Attempt attempt = integration.of(tried);
      double gained = attempt.energy.relativeGain();
      if (!(gained > TOLERANCE)) {
        return halvings == 0
            ? attempt.outcome
            : attempt.outcome.after(
                "repeated with a step of "
                    + Words.number(tried.timeStep())
                    + " s because it gained energy");
      } else if (halvings == MOST_HALVINGS) {
        return Outcome.without(
            Status.UNRELIABLE,
            "it gained "
                + Words.percent(gained)
                + " of its input energy, even with a step of "
                + Words.number(tried.timeStep())
                + " s",
            "");
      }
      tried = tried.atHalfStep();
    }
  }

  /** Adds a step: the work of the ground's inertia forces, and the energy that it created. */
  public void step(double inputWork, double created) {
    input += inputWork;
    gain += created;
    greatestInput = Math.max(greatestInput, input);
    greatestGain = Math.max(greatestGain, gain);
  }

  /** The greatest gain so far, over the greatest input energy. */
  public double relativeGain() {
    return greatestGain > negligible ? greatestGain / greatestInput : 0;
  }
}
