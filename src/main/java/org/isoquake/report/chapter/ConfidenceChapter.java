package org.isoquake.report.chapter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isoquake.analysis.confidence.Confidence;
import org.isoquake.probability.StandardNormal;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.text.Words;

/** The effective sensitivity method. */
public final class ConfidenceChapter {
  private ConfidenceChapter() {}

  /** The chapter; {@code failures} are the responses that have no result, each with the reason. */
  public static Chapter of(
      List<Confidence> results,
      Map<String, String> failures,
      double wanted,
      Map<String, Display> displays) {
    Chapter chapter =
        new Chapter("Confidence")
            .paragraph(
                "One more analysis, with every variable a deviation to its worse side, lies α"
                    + " deviations of the response from the analysis at the means, and so has the"
                    + " confidence Φ(α) (Vailati and Monti 2018).");
    failures.forEach(
        (response, reason) ->
            chapter.warning("No confidence could be found for " + response + ": " + reason + "."));
    Table table = new Table("confidence", "response", "statistic", "value");
    Table steps =
        new Table(
            "confidence-alpha",
            "response",
            "variables_moved",
            "variable",
            "value",
            "alpha",
            "confidence");
    Table shown =
        new Table(
            "α as the variables are moved, the strongest first.",
            "Response",
            "At the means",
            "Deviation",
            "α with one, two, ... moved",
            "Confidence with all (%)");
    for (Confidence result : results) {
      String name = result.response();
      Display display = displays.getOrDefault(name, new Display(name, "", 1));
      double alpha = result.alpha(result.adverse());
      table
          .add(name, "base", result.base())
          .add(name, "std", result.std())
          .add(name, "adverse", result.adverse())
          .add(name, "alpha", alpha)
          .add(name, "confidence", StandardNormal.probability(alpha))
          .add(name, "wanted", wanted)
          .add(name, "step", result.step())
          .add(name, "fractile", result.fractile());
      for (int i = 0; i < result.moved().length; i++) {
        steps.add(
            name,
            i + 1,
            result.variables().get(i),
            result.moved()[i],
            result.alpha(result.moved()[i]),
            StandardNormal.probability(result.alpha(result.moved()[i])));
      }
      shown.add(
          display.heading(),
          display.of(result.base()),
          display.of(result.std()),
          Arrays.stream(result.moved())
              .mapToObj(value -> Words.number(result.alpha(value)))
              .collect(Collectors.joining(", ")),
          100 * StandardNormal.probability(alpha));
      if (chapter.findings().size() < 6) {
        chapter.finding(
            "With "
                + Words.percent(wanted)
                + " confidence, the "
                + display.label()
                + " is no worse than "
                + display.write(result.fractile())
                + ", against "
                + display.write(result.base())
                + " at the means. That takes every variable "
                + Words.number(result.step(), 2)
                + " deviations to its worse side.");
      }
    }
    return chapter.show(shown).save(table).save(steps);
  }
}
