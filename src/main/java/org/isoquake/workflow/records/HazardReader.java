package org.isoquake.workflow.records;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.quantity;

import java.util.Optional;
import java.util.function.Function;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.TableFile;
import org.isoquake.input.Type;
import org.isoquake.motion.IntensityMeasure;

/** The keys of a hazard curve: a file, or a power law through one point. */
public final class HazardReader {
  private static final Keys POWER_LAW = new Keys();
  private static final Key<Entry> INTENSITY =
      POWER_LAW.required(
          "intensity", VALUE, "An intensity on the power-law hazard curve, if there is no 'file'");
  private static final Key<Double> RATE =
      POWER_LAW.required(
          "annual_rate", number(POSITIVE), "The annual rate at which that intensity is exceeded");
  private static final Key<Double> EXPONENT =
      POWER_LAW.required(
          "exponent",
          number(POSITIVE),
          "The exponent k of the power law: the rate is proportional to the intensity to the power"
              + " -k");
  private static final Key<Entry> IDLE =
      POWER_LAW.optional("unit", VALUE, "Has no effect on a power law");

  private static final Keys OF_FILE = new Keys(ExportChoice.KEYS);
  private static final Key<Double> YEARS =
      OF_FILE.optional(
          "years",
          number(POSITIVE),
          "The time span of the file's probabilities, in years, if the file does not state it");

  /** Reads the curve once the intensity measure is known; it is empty if the file is faulty. */
  public static final Type<Function<IntensityMeasure, Optional<Hazard>>> TYPE =
      either(
          TableFile::isNamedBy,
          OF_FILE.type(section -> measure -> tabulated(section, measure)),
          POWER_LAW.type(section -> measure -> Optional.of(powerLaw(section, measure))));

  private HazardReader() {}

  private static Hazard powerLaw(Section law, IntensityMeasure measure) {
    law.find(IDLE);
    return Hazard.powerLaw(
        quantity(measure.dimension().usualUnit(), POSITIVE).read(law.get(INTENSITY)),
        law.get(RATE),
        law.get(EXPONENT));
  }

  private static Optional<Hazard> tabulated(Section section, IntensityMeasure measure) {
    ExportChoice choice = new ExportChoice(section);
    Optional<Double> years = section.find(YEARS);
    return TableFile.read(
        section,
        file -> {
          HazardTable table = new HazardTable(file, measure, years);
          return choice
              .exportIn(file)
              .map(new ExportedHazard(table, choice)::read)
              .orElseGet(table::read);
        });
  }
}
