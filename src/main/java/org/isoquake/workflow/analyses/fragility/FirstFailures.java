package org.isoquake.workflow.analyses.fragility;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Trial;
import org.isoquake.engine.CollapseCause;
import org.isoquake.motion.Suite;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Session;

/**
 * Notes, for each building and record, the lowest intensity at which it collapsed, and reports the
 * causes of those collapses.
 */
final class FirstFailures implements ShakenModel {
  private final ShakenModel model;
  private final Suite suite;
  private final Map<List<Object>, Trial> weakest = new LinkedHashMap<>();

  FirstFailures(ShakenModel model, Suite suite) {
    this.suite = suite;
    this.model = model;
  }

  @Override
  public List<String> responses() {
    return model.responses();
  }

  @Override
  public List<double[]> respond(List<Trial> trials) {
    List<double[]> answers = model.respond(trials);
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      if (answers.get(i)[0] == COLLAPSE) {
        weakest.merge(
            List.of(trial.point(), suite.at(trial.intensity()), trial.record()),
            trial,
            (first, second) -> first.intensity() <= second.intensity() ? first : second);
      }
    }
    return answers;
  }

  void addTo(Chapter chapter, Session session) {
    Map<CollapseCause, Long> counts =
        session.outcomes(List.copyOf(weakest.values())).stream()
            .flatMap(outcome -> outcome.cause().stream())
            .collect(Collectors.groupingBy(cause -> cause, TreeMap::new, Collectors.counting()));
    Table table = chapter.file("fragility-causes", "cause collapses share");
    Table shown =
        chapter.show(
            "fragility-causes",
            "Causes of collapse. Each pair of a building and a record counts once, at the lowest"
                + " intensity at which it collapsed.",
            "Cause | Collapses | Percentage");
    counts.forEach(
        (cause, count) -> {
          table.add(cause.label(), count, count / (double) weakest.size());
          shown.add(Words.capitalised(cause.description()), count, 100.0 * count / weakest.size());
        });
    if (counts.keySet().stream().anyMatch(cause -> cause != CollapseCause.DRIFT)) {
      chapter.finding(
          "A collapse occurs for %s of a building and a record. At the lowest intensity at which"
              + " each pair collapsed, %s.",
          Words.count(weakest.size(), "pair"),
          Words.list(
              counts.entrySet().stream()
                  .map(
                      entry ->
                          entry.getKey().description()
                              + " in "
                              + Words.count(entry.getValue(), "run"))
                  .toList()));
    }
  }
}
