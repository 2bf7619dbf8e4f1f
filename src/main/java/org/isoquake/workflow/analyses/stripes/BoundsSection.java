package org.isoquake.workflow.analyses.stripes;

import java.util.List;
import java.util.function.Function;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.IntervalColumns;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/** The median model with its bearings at both bounds, and the envelope. */
record BoundsSection(Setup setup, Vocabulary words, StripeResults results) {
  void addTo(Chapter chapter) {
    chapter.paragraph(
        "The median model is also analysed with the lower-bound and the upper-bound properties of"
            + " its bearings. The envelope is the largest of the three mean responses over the"
            + " records. It has no value if a run collapsed or gave no result.");
    IntervalColumns interval = results.intervalColumns();
    Table table =
        chapter.summaryFile(
            "bounds",
            "level response lower nominal upper envelope governs collapsed",
            interval.names("envelope_"));
    Table shown =
        chapter.show(
            "bounds",
            "Mean peak responses with the lower-bound, nominal and upper-bound bearing properties."
                + " Where runs collapsed, the properties with the most collapses govern.",
            "Response | Intensity level | Lower bound | Nominal | Upper bound | Envelope |"
                + " Governing case");
    List<String> responses = setup.responseNames(Variant.OWN);
    for (String response : responses) {
      Display unit = words.response(response);
      Function<Estimate, String> text = mean -> new Display("", "", unit.size()).write(mean, 3);
      for (IntensityLevel level : setup.levels()) {
        StripeResults.Envelope envelope = results.envelope(level, response);
        Estimate largest = envelope.largest();
        String from = envelope.alike() ? "all alike" : name(envelope.governing());
        List<String> tied = envelope.tied().stream().map(this::name).toList();
        table.add(
            level.name(),
            response,
            envelope.means().stream().map(Estimate::value).toList(),
            largest.value(),
            from,
            envelope.collapsed(),
            interval.cells(largest));
        shown.add(
            unit.heading(),
            level.name(),
            envelope.means().stream().map(text).toList(),
            text.apply(largest),
            largest instanceof Estimate.Unknown && envelope.collapsed() == 0
                ? "not known"
                : envelope.alike() ? from : Words.list(tied));
        if (level.equals(setup.seismicInput().shownLevel())
            && responses.indexOf(response) < 4
            && largest instanceof Estimate.Value) {
          chapter.finding(
              "%s, the %s properties give the %s mean of the %s, %s%s.",
              Words.capitalised(words.where(level)),
              Words.list(tied.stream().map(name -> name.replace(' ', '-')).toList()),
              envelope.alike() ? "same" : "highest",
              unit.label(),
              unit.write(largest.value()),
              unit.around(largest.interval()));
        }
      }
    }
    count(chapter);
  }

  private String name(Variant variant) {
    return variant.equals(Variant.OWN) ? "nominal" : setup.label(variant);
  }

  private void count(Chapter chapter) {
    Table table = chapter.file("bounds-exceedance", "limit level lower nominal upper runs");
    Table shown =
        chapter.show(
            "bounds-exceedance",
            "The number of records under which each limit is exceeded. Any run that collapsed or"
                + " gave no result counts as an exceedance.",
            "Limit | Intensity level | Lower bound | Nominal | Upper bound | Records");
    for (Limit limit : setup.limits()) {
      for (IntensityLevel level : setup.levels()) {
        List<Integer> counts =
            StripeResults.BOUNDS.stream()
                .map(
                    variant ->
                        results
                            .runs(variant, level, limit.response())
                            .missingAsFailed()
                            .exceeding(limit.value()))
                .toList();
        table.add(limit.name(), level.name(), counts, setup.seismicInput().suite(level).size());
        shown.add(
            words.limitLabel(limit),
            level.name(),
            counts,
            setup.seismicInput().suite(level).size());
      }
    }
  }
}
