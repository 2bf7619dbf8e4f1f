package org.isoquake.workflow.records;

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
import org.isoquake.input.Section;
import org.isoquake.input.TableFile;
import org.isoquake.input.Type;
import org.isoquake.motion.Asce7Spectrum;
import org.isoquake.motion.Eurocode8Spectrum;
import org.isoquake.motion.Gb50011Spectrum;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.motion.hazard.HazardExport;

/** The keys of a target spectrum: a code's, a user's table, or an agency's export. */
final class SpectrumReader {
  private static final Keys GB50011 = new Keys();
  private static final Key<Double> CORNER =
      GB50011.required(
          "characteristic_period",
          quantity("s", Bound.between(0.1, 1.2)),
          "The characteristic period Tg, for which GB 50011 tabulates values from 0.2 s to 0.95 s");
  private static final Key<Double> ALPHA =
      GB50011.optional(
          "alpha_max",
          number(POSITIVE),
          "0.9",
          "The maximum seismic influence coefficient, which is the plateau of the spectrum in g");

  private static final Keys EUROCODE8 = new Keys();
  private static final Key<Double> AG =
      EUROCODE8.required(
          "ag",
          quantity("g", POSITIVE.usually(0.1, 20)),
          "The design ground acceleration on type A ground");
  private static final Key<String> GROUND =
      EUROCODE8.required(
          "ground", choice("A", "B", "C", "D", "E"), "The ground type of Eurocode 8");
  private static final Key<Integer> SHAPE =
      EUROCODE8.optional("type", whole(1, 2), "1", "The spectrum type of Eurocode 8");

  private static final Keys ASCE7 = new Keys();
  private static final Key<Double> SDS =
      ASCE7.required(
          "sds",
          quantity("g", POSITIVE.usually(0.1, 50)),
          "The design spectral acceleration at short periods, SDS");
  private static final Key<Double> SD1 =
      ASCE7.required(
          "sd1",
          quantity("g", POSITIVE.usually(0.1, 50)),
          "The design spectral acceleration at a period of 1 s, SD1");
  private static final Key<Double> TL =
      ASCE7.optional("tl", quantity("s", POSITIVE), "8 s", "The long-period transition period, TL");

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

  private static final Keys OF_FILE = new Keys(ExportChoice.KEYS);
  private static final Key<Double> RETURN_PERIOD =
      OF_FILE.optional(
          "return_period",
          number(POSITIVE),
          "The return period, in years, of the uniform-hazard spectrum to read from a hazard"
              + " export");

  static final Type<Optional<TargetSpectrum>> TYPE =
      either(TableFile::isNamedBy, OF_FILE.type(SpectrumReader::ofFile), byKind("code", CODES));

  private SpectrumReader() {}

  private static Optional<TargetSpectrum> ofFile(Section section) {
    ExportChoice choice = new ExportChoice(section);
    Optional<Double> returnPeriod = section.find(RETURN_PERIOD);
    return TableFile.read(
        section,
        file -> {
          Optional<HazardExport> export = choice.exportIn(file);
          if (export.isPresent()) {
            return new ExportedSpectrum(file, choice, returnPeriod).read(export.get());
          }
          choice.warnIfGiven(RETURN_PERIOD);
          return SpectrumTable.read(file);
        });
  }
}
