package org.isoquake.workflow.analyses.fragility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.fragility.Dispersions;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;

/** The record-to-record, modelling and total dispersion of each curve of sampled buildings. */
final class DispersionSection {
  private static final List<String> PARAMETERS =
      List.of("dispersion_record_to_record", "dispersion_modelling", "dispersion_total");

  private final Setup setup;
  private final int buildings;
  private final List<Fragility> results;
  private final List<Fragility> worst;
  private final List<Dispersions> splits = new ArrayList<>();

  /** {@code worst} has the same results with the runs that gave none counted as failures. */
  DispersionSection(
      Setup setup, int buildings, Alternatives<List<Fragility>> fitted, List<Fragility> worst) {
    this.setup = setup;
    this.buildings = buildings;
    this.results = fitted.best();
    this.worst = worst;
    if (buildings > 1) {
      for (Alternatives<Fragility> models : Alternatives.split(fitted)) {
        splits.add(
            Dispersions.of(
                new Alternatives<>(
                    split(Fragility.of(models), true),
                    models.others().stream().map(other -> split(other, false)).toList())));
      }
    }
  }

  private Dispersions split(Fragility result, boolean resampled) {
    List<Suite> suites =
        result instanceof StripeFragility stripes && !setup.suite().common()
            ? stripes.levels().stream().map(level -> setup.suite().at(level.intensity())).toList()
            : List.of(setup.suite());
    // A record that serves at several levels is one record, whatever its places in their suites.
    Map<String, Integer> numbers = new HashMap<>();
    List<int[]> records = new ArrayList<>();
    for (Suite suite : suites) {
      int[] ofSuite = new int[suite.size()];
      for (int place : suite.canonicalOrder()) {
        ofSuite[place] =
            numbers.computeIfAbsent(suite.recordings().get(place).name(), name -> numbers.size());
      }
      records.add(ofSuite);
    }
    return Dispersions.of(result, buildings, records, setup.seed(), resampled);
  }

  /** Adds the rows of fragility.csv to {@code table}, and shows them. */
  void addTo(Chapter chapter, Table table) {
    Table shown =
        chapter.show(
            "fragility",
            "Parts of the dispersion, with any 95% confidence intervals. The record-to-record part"
                + " is that of one building's capacity over the records, and the modelling part is"
                + " that of the buildings' median capacities. Their squares add up to the square of"
                + " the total.",
            "Limit | Method | Record-to-record | Modelling | Total | Note");
    Display plain = Display.plain("dispersion");
    for (int i = 0; i < splits.size(); i++) {
      Fragility result = results.get(i);
      Dispersions split = splits.get(i);
      List<Estimate> parts = parts(split);
      String note = note(split);
      List<Estimate> ifMissingFail =
          result.missing() == 0 ? parts : parts(split(worst.get(i), false));
      for (int p = 0; p < parts.size(); p++) {
        table.add(
            result.limit(),
            result.method(),
            PARAMETERS.get(p),
            parts.get(p).value(),
            Table.cells(parts.get(p).interval()),
            result instanceof IdaFragility ida ? ida.censored() : 0,
            result.missing(),
            note,
            ifMissingFail.get(p).value());
      }
      if (result.fit().curve().isPresent()) {
        shown.add(
            result.limit(),
            FragilityFigures.label(result),
            parts.stream()
                .map(part -> plain.write(part, 2) + plain.around(part.interval()))
                .toList(),
            note.isEmpty() ? "" : Words.capitalised(note) + ".");
      }
    }
  }

  private static String note(Dispersions split) {
    boolean rough =
        split.modelling() instanceof Estimate.Value && split.modelling().interval().isEmpty();
    return split.note()
        + (rough && !split.note().isEmpty() ? "; " : "")
        + (rough ? "the runs are too few to give the parts an interval, so they are rough" : "");
  }

  private static List<Estimate> parts(Dispersions split) {
    return List.of(split.recordToRecord(), split.modelling(), split.total());
  }
}
