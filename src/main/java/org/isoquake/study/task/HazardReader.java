package org.isoquake.study.task;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.TwoColumns;

/** Reads a hazard curve: a file, or a power law through one point. */
final class HazardReader {
  private HazardReader() {}

  static Optional<Hazard> read(Section hazard, Setup setup) {
    Dimension dimension = setup.suite().measure().dimension();
    Optional<Entry> file = hazard.optional("file");
    hazard.optional("unit");
    if (file.isPresent()) {
      return TwoColumns.read(file.get())
          .flatMap(table -> tabulated(table, table.unit(0, dimension, hazard), file.get()));
    }
    return Optional.of(
        Hazard.powerLaw(
            hazard.required("intensity").quantity(dimension, Bound.POSITIVE),
            hazard.required("annual_rate").number(Bound.POSITIVE),
            hazard.required("exponent").number(Bound.POSITIVE)));
  }

  private static Optional<Hazard> tabulated(TwoColumns table, double unit, Entry file) {
    String heading = table.heading(1);
    boolean annual =
        heading.matches(".*(annual|yearly|per year|/ ?y|rate|frequency|年超越).*")
            && !heading.matches(".*\\d\\d ?-?_?(y|年).*");
    boolean probability = heading.matches(".*(prob|poe|概率).*");
    if (heading.contains("%") || (probability && !annual)) {
      file.problem(
          table.name()
              + ": the second column, '"
              + heading
              + "', must be an annual rate or a return period. A probability P in T years is the"
              + " rate -ln(1 - P)/T.");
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
      file.problem(
          table.name()
              + ": give intensities, and beside them annual rates that are above zero and fall as"
              + " the intensity rises, or a column headed 'return period'.");
      return Optional.empty();
    }
    return Optional.of(
        new Hazard(rows.stream().mapToDouble(row -> row[0] * unit).toArray(), rates, true));
  }
}
