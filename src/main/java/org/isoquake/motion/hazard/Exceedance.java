package org.isoquake.motion.hazard;

import java.util.Optional;
import org.isoquake.text.Words;

/** What the ordinates of a hazard curve are. */
public sealed interface Exceedance {
  /**
   * The years within which the ordinates are probabilities; empty if they are annual rates.
   *
   * @param given the years that the study gives
   * @throws IllegalArgumentException if those are needed and lacking, or contradict the file
   */
  Optional<Double> span(Optional<Double> given);

  /** The annual rate of a Poisson process that has this probability within so many years. */
  static double rate(double probability, double years) {
    return -Math.log1p(-probability) / years;
  }

  /** Annual rates. */
  record Rates() implements Exceedance {
    @Override
    public Optional<Double> span(Optional<Double> given) {
      return Optional.empty();
    }
  }

  /**
   * Annual rates, unless the program was set to write probabilities, which the file does not say.
   */
  record UsuallyRates() implements Exceedance {
    @Override
    public Optional<Double> span(Optional<Double> given) {
      return given;
    }
  }

  /** Probabilities within so many years, if the file still says how many. */
  record Probabilities(Optional<Double> years) implements Exceedance {
    @Override
    public Optional<Double> span(Optional<Double> given) {
      if (years.isEmpty() && given.isEmpty()) {
        throw new IllegalArgumentException(
            "the file contains probabilities of exceedance, but does not state the time span. Add"
                + " 'years: 50' beside 'file', replacing 50 with the correct span.");
      } else if (years.isPresent() && given.isPresent() && !years.equals(given)) {
        throw new IllegalArgumentException(
            "the file gives probabilities of exceedance in "
                + Words.number(years.get())
                + " years, but 'years' gives another time span. Remove 'years'.");
      }
      return years.or(() -> given);
    }
  }
}
