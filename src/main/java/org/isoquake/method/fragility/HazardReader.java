package org.isoquake.method.fragility;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.quantity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.TwoColumns;
import org.isoquake.input.Type;
import org.isoquake.motion.IntensityMeasure;

/** The keys of a hazard curve: a file, or a power law through one point. */
final class HazardReader {
  private static final Keys POWER_LAW = new Keys();
  private static final Key<Entry> INTENSITY =
      POWER_LAW.required(
          "intensity", VALUE, "An intensity on a power law, where there is no 'file'");
  private static final Key<Double> RATE =
      POWER_LAW.required("annual_rate", number(POSITIVE), "How often that intensity is exceeded");
  private static final Key<Double> EXPONENT =
      POWER_LAW.required(
          "exponent", number(POSITIVE), "The power of the intensity that the rate falls with");
  private static final Key<Entry> IDLE =
      POWER_LAW.optional("unit", VALUE, "Has no effect on a power law");

  static final Type<Function<IntensityMeasure, Optional<Hazard>>> TYPE =
      either(
          TwoColumns::namesFile,
          TwoColumns.KEYS.type(
              section ->
                  measure -> TwoColumns.read(section).flatMap(table -> tabulated(table, measure))),
          POWER_LAW.type(section -> measure -> Optional.of(powerLaw(section, measure))));

  private HazardReader() {}

  private static Hazard powerLaw(Section law, IntensityMeasure measure) {
    law.find(IDLE);
    return Hazard.powerLaw(
        quantity(measure.dimension().usualUnit(), POSITIVE).read(law.get(INTENSITY)),
        law.get(RATE),
        law.get(EXPONENT));
  }

  private static Optional<Hazard> tabulated(TwoColumns table, IntensityMeasure measure) {
    double unit = table.unit(0, measure.dimension());
    String heading = table.heading(1);
    boolean annual =
        heading.matches(".*(annual|yearly|per year|/ ?y|rate|frequency|年超越).*")
            && !heading.matches(".*\\d\\d ?-?_?(y|年).*");
    boolean probability = heading.matches(".*(prob|poe|概率).*");
    if (heading.contains("%") || (probability && !annual)) {
      table
          .entry()
          .problem(
              "%s: the second column, '%s', must be an annual rate or a return period. A"
                  + " probability P in T years is the rate -ln(1 - P)/T.",
              table.name(), heading);
      return Optional.empty();
    }
    boolean period = heading.matches(".*(return|重现期).*");
    // A rate of zero ends the curve, and an intensity of zero has no logarithm.
    List<double[]> rows = table.rows().stream().filter(row -> row[0] != 0 && row[1] != 0).toList();
    double[] rates =
        rows.stream()
            .mapToDouble(row -> period ? 1 / row[1] : probability ? -Math.log1p(-row[1]) : row[1])
            .toArray();
    if (rows.size() < 2
        || rows.get(0)[0] < 0
        || !Arrays.stream(rates).allMatch(rate -> rate > 0 && Double.isFinite(rate))
        || IntStream.range(1, rates.length).anyMatch(i -> rates[i] > rates[i - 1])) {
      table
          .entry()
          .problem(
              "%s: give intensities, and beside them annual rates that are above zero and fall as"
                  + " the intensity rises, or a column headed 'return period'.",
              table.name());
      return Optional.empty();
    }
    return Optional.of(
        new Hazard(rows.stream().mapToDouble(row -> row[0] * unit).toArray(), rates, true));
  }
}
