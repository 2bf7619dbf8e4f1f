package org.isoquake.study.setup;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.motion.Asce7Spectrum;
import org.isoquake.motion.Eurocode8Spectrum;
import org.isoquake.motion.Gb50011Spectrum;
import org.isoquake.motion.TabulatedSpectrum;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.text.Words;

/** Reads a target spectrum: a code's, or a user's table. */
final class SpectrumReader {
  private static final Map<String, Function<Section, TargetSpectrum>> CODES =
      Map.of(
          "gb50011",
          SpectrumReader::gb50011,
          "eurocode8",
          SpectrumReader::eurocode8,
          "asce7",
          SpectrumReader::asce7);

  private SpectrumReader() {}

  static Optional<TargetSpectrum> read(Entry entry) {
    Section section = entry.section();
    Optional<Entry> file = section.optional("file");
    if (file.isEmpty()) {
      return section.byKind("code", CODES);
    }
    section.optional("unit");
    return TwoColumns.read(file.get())
        .flatMap(
            table -> {
              double unit = table.unit(1, Dimension.ACCELERATION, section);
              if (table.rows().stream().anyMatch(row -> row[0] < 0 || row[1] <= 0)
                  || table.heading(0).matches(".*(freq|hz|ms\\b).*")) {
                file.get()
                    .problem(
                        table.name()
                            + " must hold periods in seconds, and beside them pseudo-accelerations"
                            + " above zero.");
                return Optional.empty();
              }
              double[] periods = table.rows().stream().mapToDouble(row -> row[0]).toArray();
              if (periods[0] > 0.05 || periods[periods.length - 1] < 4) {
                file.get()
                    .warning(
                        table.name()
                            + " runs from "
                            + Words.number(periods[0])
                            + " s to "
                            + Words.number(periods[periods.length - 1])
                            + " s. It is taken as level before that, and as constant displacement"
                            + " after.");
              }
              return Optional.of(
                  new TabulatedSpectrum(
                      table.name(),
                      periods,
                      table.rows().stream().mapToDouble(row -> unit * row[1]).toArray()));
            });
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

  private static TargetSpectrum eurocode8(Section section) {
    return new Eurocode8Spectrum(
        section.required("ag").quantity(Dimension.ACCELERATION, Bound.POSITIVE),
        section.required("ground").choice(List.of("A", "B", "C", "D", "E")).orElse("A").charAt(0),
        section.optional("type").map(entry -> entry.integer(1, 2)).orElse(1));
  }

  private static TargetSpectrum asce7(Section section) {
    return new Asce7Spectrum(
        section.required("sds").quantity(Dimension.ACCELERATION, Bound.POSITIVE),
        section.required("sd1").quantity(Dimension.ACCELERATION, Bound.POSITIVE),
        section
            .optional("tl")
            .map(entry -> entry.quantity(Dimension.TIME, Bound.POSITIVE))
            .orElse(8.0));
  }
}
