package org.isoquake.workflow.analyses.stripes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/** The median model with its bearings at both bounds, and the envelope. */
record BoundsSection(
    Setup setup, Vocabulary words, Map<String, List<Map<String, Observations>>> byModel) {
  private static final List<Variant> VARIANTS = List.of(Variant.LOWER, Variant.OWN, Variant.UPPER);

  void addTo(Chapter chapter) {
    chapter.paragraph(
        "The median model is run again with the study's factors on its bearings. The envelope is"
            + " the largest of the three means over the records; one with a collapse has none.");
    Table table =
        chapter.file("bounds", "level response lower nominal upper envelope governs collapsed");
    Table shown =
        chapter.show(
            "bounds",
            "Mean peaks at both bounds.",
            "Response | Level | Lower bound | Nominal | Upper bound | Envelope | From");
    List<String> responses = setup.responseNames(Variant.OWN);
    for (String response : responses) {
      Display unit = words.response(response);
      for (IntensityLevel level : setup.levels()) {
        List<Observations> runs = seen(level, response);
        List<Double> means =
            runs.stream()
                .map(
                    observations ->
                        observations.collapsed() > 0
                            ? ShakenModel.COLLAPSE
                            : Statistics.mean(observations.all()))
                .toList();
        // Of two with collapses, the one with more governs. A mean that is unknown leaves the
        // envelope unknown.
        int worst =
            IntStream.range(0, 3)
                .boxed()
                .max(
                    Comparator.<Integer>comparingInt(i -> runs.get(i).collapsed())
                        .thenComparing(means::get))
                .orElseThrow();
        boolean alike =
            means.stream().distinct().count() == 1
                && runs.stream().map(Observations::collapsed).distinct().count() == 1;
        String from =
            alike ? "all alike" : worst == 1 ? "nominal" : setup.label(VARIANTS.get(worst));
        Function<Double, String> text =
            value ->
                Double.isFinite(value)
                    ? Words.number(unit.of(value))
                    : value.isNaN() ? "unknown" : "collapse";
        table.add(
            level.name(), response, means, means.get(worst), from, runs.get(worst).collapsed());
        shown.add(
            unit.heading(),
            level.name(),
            means.stream().map(text).toList(),
            text.apply(means.get(worst)),
            from);
        if (level.equals(setup.seismicInput().shownLevel())
            && responses.indexOf(response) < 4
            && Double.isFinite(means.get(worst))) {
          chapter.finding(
              "At %s, the envelope of the mean %s is %s, from the %s.",
              words.level(level),
              unit.label(),
              unit.write(means.get(worst)),
              worst == 1 ? "nominal values" : from);
        }
      }
    }
    count(chapter);
  }

  private void count(Chapter chapter) {
    Table table = chapter.file("bounds-exceedance", "limit level lower nominal upper runs");
    Table shown =
        chapter.show(
            "bounds-exceedance",
            "On how many records each limit is exceeded.",
            "Limit | Level | Lower bound | Nominal | Upper bound | Records");
    for (Limit limit : setup.limits()) {
      for (IntensityLevel level : setup.levels()) {
        List<Integer> counts =
            seen(level, limit.response()).stream()
                .map(runs -> runs.missingAsFailed().exceeding(limit.value()))
                .toList();
        table.add(limit.name(), level.name(), counts, setup.suite().size());
        shown.add(words.limit(limit), level.name(), counts, setup.suite().size());
      }
    }
  }

  private List<Observations> seen(IntensityLevel level, String response) {
    return VARIANTS.stream()
        .map(
            variant ->
                Observations.of(
                    byModel
                        .getOrDefault(setup.label(variant), List.of())
                        .get(setup.levels().indexOf(level)),
                    response))
        .toList();
  }
}
