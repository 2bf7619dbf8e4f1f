package org.isoquake.workflow.records;

import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.quantity;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.input.Bound;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.DampingRule;
import org.isoquake.motion.DesignSpectrum;
import org.isoquake.motion.Gb50011Spectrum;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.text.Words;

/** The keys of a spectrum that is needed at other damping ratios than 5%. */
public final class DesignSpectrumReader {
  public static final Keys KEYS = new Keys();
  private static final Key<Optional<TargetSpectrum>> SPECTRUM =
      KEYS.required("spectrum", SpectrumReader.TYPE, "The site's spectrum at 5% damping");
  private static final Key<String> RULE =
      KEYS.optional(
          "damping_rule",
          choice("asce7", "eurocode8", "gb50011"),
          "The rule that converts the spectrum to the effective damping: asce7, eurocode8 or"
              + " gb50011; by default that of the spectrum's code, and required for a spectrum from"
              + " a file");
  private static final Key<Double> CORNER =
      KEYS.optional(
          "characteristic_period",
          quantity("s", Bound.between(0.1, 1.2)),
          "The characteristic period Tg, which the rule gb50011 needs for any other spectrum than"
              + " its own");

  private DesignSpectrumReader() {}

  /** Nothing if the spectrum cannot be read. */
  public static Optional<DesignSpectrum> read(Section options) {
    return options
        .get(SPECTRUM)
        .map(
            spectrum ->
                new DesignSpectrum(
                    spectrum,
                    spectrum
                        .dampingRule()
                        .filter(rule -> !options.has(RULE))
                        .orElseGet(
                            () ->
                                switch (options.get(RULE)) {
                                  case "eurocode8" -> new DampingRule.Eurocode8();
                                  case "gb50011" ->
                                      new DampingRule.Gb50011(
                                          spectrum instanceof Gb50011Spectrum curve
                                              ? curve.characteristicPeriod()
                                              : options.get(CORNER));
                                  default -> new DampingRule.Asce7();
                                })));
  }

  /** A caution if a tabulated spectrum had to be extended to reach a period. */
  public static Optional<String> extension(DesignSpectrum spectrum, double period) {
    return Targets.table(spectrum.elastic())
        .filter(table -> period > StatUtils.max(table.periods()) || period < table.periods()[0])
        .map(
            table ->
                "The effective period of "
                    + Words.number(period)
                    + " s lies outside the table of the spectrum, which covers "
                    + Words.number(table.periods()[0])
                    + " to "
                    + Words.number(StatUtils.max(table.periods()))
                    + " s. The spectrum was extended, with a constant spectral displacement at long"
                    + " periods. Give more of the spectrum.");
  }
}
