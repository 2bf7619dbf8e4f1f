package org.isoquake.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.RunIds;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Run;
import org.isoquake.engine.Trials;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.engine.opensees.OpenSeesTrials;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Unit;
import org.isoquake.report.chapter.FrameChapter;
import org.isoquake.structure.Building;
import org.isoquake.structure.Frame;
import org.isoquake.structure.Response;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;
import org.isoquake.text.Words;

/** What {@code check} prints. */
record Overview(
    Setup setup, Stream<Run> planned, long unplanned, double ownSeconds, RunOptions options) {
  private static final int LISTED_RECORDS = 30;
  static final double REPORT_SECONDS = 5;

  private List<String> model(Optional<Engine> builtin) throws IOException {
    Building building = setup.median().orElseThrow();
    if (builtin.isPresent() || building instanceof ShearBuilding) {
      return Portrait.of(setup, () -> (Trials) builtin.orElseThrow()).summary();
    }
    Optional<OpenSees> opensees = OpenSees.find(options.opensees());
    if (opensees.isEmpty()) {
      return Stream.concat(
              building instanceof Frame frame
                  ? FrameChapter.outline(frame).stream()
                  : Stream.empty(),
              Stream.of(
                  "The model was not tried, since no OpenSees was found. `isoquake engine install`"
                      + " gets one."))
          .toList();
    }
    return Portrait.of(setup, () -> new OpenSeesTrials(opensees.get(), OpenSeesTrials.Memory.NONE))
        .summary();
  }

  private List<String> records() {
    Suite suite = setup.suite();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Records: "
            + suite.size()
            + (suite.provenance().synthetic() > 0
                ? ", of which " + suite.provenance().synthetic() + " synthetic."
                : "."));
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
    if (setup.hasLevels()) {
      lines.add(
          "Levels: "
              + setup.levels().stream()
                  .map(setup.vocabulary()::level)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return lines;
  }

  List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>(List.of(setup.title(), ""));
    Optional<Engine> builtin = options.builtin(setup);
    lines.addAll(model(builtin));
    lines.add(
        "Variables: "
            + (setup.space().size() == 0 ? "none" : String.join(", ", setup.space().names()))
            + ".");
    Point design = setup.file().design();
    if (!design.names().isEmpty()) {
      lines.add("Design values, before any search: " + setup.vocabulary().write(design) + ".");
    }
    Suite suite = setup.suite();
    lines.addAll(setup.shaken() ? records() : List.of());
    lines.add(
        "Responses: "
            + setup.responses(Variant.OWN).stream()
                .map(Response::name)
                .collect(Collectors.joining(", "))
            + ".");
    RunIds ids = new RunIds();
    Set<RunId> different = new HashSet<>();
    ToDoubleFunction<Run> cost =
        builtin.isPresent() ? builtin.get()::estimateSeconds : OpenSeesEngine::typicalSeconds;
    Building median = setup.median().orElseThrow();
    double typical =
        IntStream.range(0, suite.size())
            .mapToObj(r -> setup.run(median, new Trial(setup.space().median(), r, 1)))
            .mapToDouble(cost)
            .average()
            .orElse(0);
    double seconds =
        planned.filter(run -> different.add(ids.of(run))).mapToDouble(cost).sum()
            + unplanned * typical;
    lines.add(
        "Runs: "
            + different.size()
            + (unplanned > 0
                ? ", and about " + unplanned + " more that are chosen in rounds."
                : "."));
    lines.add(
        "Estimated time: about "
            + Words.duration(REPORT_SECONDS + (seconds + ownSeconds) / options.jobs())
            + " on "
            + (builtin.isPresent() ? "the built-in engine" : "OpenSees")
            + " with "
            + Words.count(options.jobs(), "job")
            + ", if no run is stored yet.");
    return lines;
  }
}
