package org.isoquake.study.setup;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.motion.Gb50011Spectrum;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;

/** Reads a target spectrum. */
final class SpectrumReader {
  private static final Map<String, Function<Section, TargetSpectrum>> CODES =
      Map.of("gb50011", SpectrumReader::gb50011);

  private SpectrumReader() {}

  static Optional<TargetSpectrum> read(Entry entry) {
    return entry.section().byKind("code", CODES);
  }

  private static TargetSpectrum gb50011(Section section) {
    Entry period = section.required("characteristic_period");
    double corner = period.quantity(Dimension.TIME, Bound.POSITIVE);
    if (corner < 0.1 || corner > 1.2) {
      period.problem(
          "'characteristic_period' must be from 0.1 s to 1.2 s; the code's table runs from 0.2 s to"
              + " 0.95 s.");
      corner = 1;
    }
    return new Gb50011Spectrum(
        section.optional("alpha_max").map(entry -> entry.number(Bound.POSITIVE)).orElse(0.9),
        corner);
  }
}
