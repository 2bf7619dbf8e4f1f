package org.isoquake.motion;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isoquake.text.Numbers;

/**
 * An intensity measure as a heading or a file's name gives it, such as {@code SA(1.0)} or {@code
 * SA0P2}.
 *
 * @param key as an {@link IntensityMeasure}'s, or another word
 * @param period NaN if it gives none
 */
public record NamedMeasure(String written, String key, double period) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(pg[avd])(?![a-z])|peak ground (acc|vel)\\w*|(avg?e?r?a?g?e?[ _]?sa|sa["
              + " _]?avg)|(\\d+(?:\\.\\d+)?)[ -]?s(?:ec\\w*)? spectral acc\\w*|(?:p?sa|spectral"
              + " acc\\w*)(?![a-z]{2})(?:[ _(\\[]*(?:t1? ?= ?|at )?(\\d+(?:[.,p]\\d+)?)(?![\\d.]*"
              + " ?%)(?: ?s)?\\)?)?)");

  /** The first that a text names. */
  public static Optional<NamedMeasure> in(String text) {
    return NAME.matcher(text)
        .results()
        .findFirst()
        .map(
            match -> {
              String digits =
                  Objects.requireNonNullElse(
                      match.group(4), Objects.requireNonNullElse(match.group(5), ""));
              String key =
                  match.group(1) != null
                      ? match.group(1)
                      : match.group(2) != null
                          ? "pg" + match.group(2).charAt(0)
                          : match.group(3) != null ? "average_sa" : "sa";
              return new NamedMeasure(
                  match.group(),
                  key.toLowerCase(Locale.ROOT),
                  Numbers.parse(digits.replaceAll("[pP]", ".")).orElse(Double.NaN));
            });
  }

  /** Its place in a response spectrum, which for PGA is a period of zero. */
  public Optional<Double> spectralPeriod() {
    return key.equals("pga")
        ? Optional.of(0.0)
        : Optional.of(period).filter(known -> key.equals("sa") && !known.isNaN());
  }

  /** Whether it can be a study's measure. */
  public boolean fits(IntensityMeasure measure) {
    if (key.equals("sa") && measure instanceof IntensityMeasure.Spectral spectral) {
      return Double.isNaN(period)
          || (spectral.periods().length == 1
              && Math.abs(period / spectral.periods()[0] - 1) < 0.02);
    }
    return measure.key().equals(key.equals("sa") && period <= 0.01 ? "pga" : key);
  }
}
