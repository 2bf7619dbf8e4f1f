package org.isoquake.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.RunIds;
import org.isoquake.engine.Run;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.motion.Suite;
import org.isoquake.quantity.Unit;
import org.isoquake.report.chapter.ModelChapter;
import org.isoquake.structure.Response;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;
import org.isoquake.text.Words;

/** What {@code check} prints. */
record Overview(Setup setup, Iterator<Run> planned, RunOptions options) {
  private static final int LISTED_RECORDS = 30;
  private static final double REPORT_SECONDS = 5;

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(setup.title(), ""));
    lines.addAll(ModelChapter.summary((ShearBuilding) setup.median().orElseThrow()));
    lines.add(
        "Variables: "
            + (setup.space().size() == 0 ? "none" : String.join(", ", setup.space().names()))
            + ".");
    Suite suite = setup.suite();
    lines.add(
        "Records: "
            + suite.size()
            + (suite.synthetic() > 0 ? ", of which " + suite.synthetic() + " synthetic." : "."));
    suite.recordings().stream()
        .limit(LISTED_RECORDS)
        .forEach(
            recording ->
                lines.add(
                    "  "
                        + recording.name()
                        + ": "
                        + Words.number(recording.first().duration())
                        + " s in steps of "
                        + Words.number(recording.first().timeStep())
                        + " s, PGA "
                        + Words.number(recording.first().peak() / Unit.G)
                        + " g"));
    if (suite.size() > LISTED_RECORDS) {
      lines.add("  and " + (suite.size() - LISTED_RECORDS) + " more");
    }
    lines.add(
        "Levels: "
            + setup.levels().stream()
                .map(setup.vocabulary()::level)
                .collect(Collectors.joining(", "))
            + ".");
    lines.add(
        "Responses: "
            + setup.responses(Variant.OWN).stream()
                .map(Response::name)
                .collect(Collectors.joining(", "))
            + ".");
    RunIds ids = new RunIds();
    Set<RunId> different = new HashSet<>();
    double seconds = 0;
    while (planned.hasNext()) {
      Run run = planned.next();
      seconds += different.add(ids.of(run)) ? OpenSeesEngine.typicalSeconds(run) : 0;
    }
    lines.add("Runs: " + different.size() + ".");
    lines.add(
        "Estimated time: about "
            + Words.duration(REPORT_SECONDS + seconds / options.jobs())
            + " on OpenSees with "
            + Words.count(options.jobs(), "job")
            + ", if no run is stored yet.");
    return lines;
  }
}
