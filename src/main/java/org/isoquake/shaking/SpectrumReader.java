package org.isoquake.shaking;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.byKind;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.quantity;
import static org.isoquake.input.Values.whole;

import java.util.List;
import java.util.Optional;
import org.isoquake.input.Bound;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.TwoColumns;
import org.isoquake.input.Type;
import org.isoquake.motion.Asce7Spectrum;
import org.isoquake.motion.Eurocode8Spectrum;
import org.isoquake.motion.Gb50011Spectrum;
import org.isoquake.motion.TabulatedSpectrum;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.quantity.Dimension;
import org.isoquake.text.Words;

/** The keys of a target spectrum: a code's, or a user's table. */
final class SpectrumReader {
  private static final Keys GB50011 = new Keys();
  private static final Key<Double> CORNER =
      GB50011.required(
          "characteristic_period",
          quantity("s", Bound.between(0.1, 1.2)),
          "Tg, which the code's table gives from 0.2 s to 0.95 s");
  private static final Key<Double> ALPHA =
      GB50011.optional("alpha_max", number(POSITIVE), "0.9", "The plateau, in g");

  private static final Keys EUROCODE8 = new Keys();
  private static final Key<Double> AG =
      EUROCODE8.required("ag", quantity("g", POSITIVE), "The design acceleration on rock");
  private static final Key<String> GROUND =
      EUROCODE8.required("ground", choice("A", "B", "C", "D", "E"), "The ground type");
  private static final Key<Integer> SHAPE =
      EUROCODE8.optional("type", whole(1, 2), "1", "The type of spectrum");

  private static final Keys ASCE7 = new Keys();
  private static final Key<Double> SDS =
      ASCE7.required("sds", quantity("g", POSITIVE), "The ordinate at short periods");
  private static final Key<Double> SD1 =
      ASCE7.required("sd1", quantity("g", POSITIVE), "The ordinate at 1 s");
  private static final Key<Double> TL =
      ASCE7.optional("tl", quantity("s", POSITIVE), "8 s", "The long-period transition");

  private static final List<Kind<TargetSpectrum>> CODES =
      List.of(
          new Kind<>(
              "gb50011", GB50011, code -> new Gb50011Spectrum(code.get(ALPHA), code.get(CORNER))),
          new Kind<>(
              "eurocode8",
              EUROCODE8,
              code ->
                  new Eurocode8Spectrum(code.get(AG), code.get(GROUND).charAt(0), code.get(SHAPE))),
          new Kind<>(
              "asce7",
              ASCE7,
              code -> new Asce7Spectrum(code.get(SDS), code.get(SD1), code.get(TL))));

  static final Type<Optional<TargetSpectrum>> TYPE =
      either(
          TwoColumns::namesFile,
          TwoColumns.KEYS.type(
              section -> TwoColumns.read(section).flatMap(SpectrumReader::tabulated)),
          byKind("code", CODES));

  private SpectrumReader() {}

  private static Optional<TargetSpectrum> tabulated(TwoColumns table) {
    double unit = table.unit(1, Dimension.ACCELERATION);
    if (table.rows().stream().anyMatch(row -> row[0] < 0 || row[1] <= 0)
        || table.heading(0).matches(".*(freq|hz|ms\\b).*")) {
      table
          .entry()
          .problem(
              "%s must hold periods in seconds, and beside them pseudo-accelerations above zero.",
              table.name());
      return Optional.empty();
    }
    double[] periods = table.rows().stream().mapToDouble(row -> row[0]).toArray();
    if (periods[0] > 0.05 || periods[periods.length - 1] < 4) {
      table
          .entry()
          .warning(
              "%s runs from %s s to %s s. It is taken as level before that, and as constant"
                  + " displacement after.",
              table.name(), Words.number(periods[0]), Words.number(periods[periods.length - 1]));
    }
    return Optional.of(
        new TabulatedSpectrum(
            table.name(),
            periods,
            table.rows().stream().mapToDouble(row -> unit * row[1]).toArray()));
  }
}
