package org.isoquake.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Stripe;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.RunIds;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Run;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.engine.opensees.OpenSeesStaticAnalyses;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Provenance;
import org.isoquake.motion.Recording;
import org.isoquake.motion.Suite;
import org.isoquake.report.Display;
import org.isoquake.structure.Building;
import org.isoquake.structure.UserBuilding;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.model.ModelSummary;
import org.isoquake.workflow.multifidelity.MultiFidelity;
import org.isoquake.workflow.records.ExtremeScaling;
import org.isoquake.workflow.records.ReturnPeriods;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/** What {@code check} prints. */
record Overview(SingleStudy study, RunOptions options) {
  private static final int LISTED_RECORDS = 30;
  static final double REPORT_SECONDS = 5;

  List<String> lines() throws IOException {
    Setup setup = study.setup();
    List<String> lines = new ArrayList<>(List.of(setup.title(), ""));
    ModelSummary modelSummary = summarise();
    lines.addAll(modelSummary.summary());
    lines.addAll(modelSummary.sketch());
    lines.add(
        "Variables: "
            + (setup.space().size() == 0 ? "none" : String.join(", ", setup.space().names()))
            + ".");
    if (!setup.design().isEmpty()) {
      lines.add(
          "Design values before optimisation: "
              + setup.vocabulary().write(setup.file().design())
              + ".");
    }
    lines.addAll(setup.seismicInput().byRecords() ? records(setup) : List.of());
    if (!setup.file().notes().isEmpty()) {
      lines.add("Files:");
      setup.file().notes().forEach(note -> lines.add("  " + note));
    }
    lines.add("Responses: " + String.join(", ", setup.responseNames(Variant.OWN)) + ".");

    Optional<Engine> builtin = chooseEngine(lines);
    double seconds = REPORT_SECONDS + countRuns(builtin, lines) / options.jobs();
    for (OtherSystems.Member member : study.others().members()) {
      Overview other = new Overview(member.study(), options);
      List<String> its =
          new ArrayList<>(OtherSystems.within(member.alternative(), other::summarise).summary());
      List<String> omissions = member.alternative().inheritance().omissions();
      if (!omissions.isEmpty()) {
        its.add("Not applicable: " + Words.list(omissions) + ".");
      }
      seconds += REPORT_SECONDS + other.countRuns(other.chooseEngine(its), its) / options.jobs();
      lines.add("Alternative " + member.alternative().name() + ":");
      its.forEach(line -> lines.add("  " + line));
    }
    lines.add(
        String.format(
            "Estimated time: about %s on %s with %s, if no run is stored yet.",
            Words.duration(seconds),
            builtin.isPresent() ? "the built-in engine" : "OpenSees",
            Words.count(options.jobs(), "job")));
    return lines;
  }

  private ModelSummary summarise() throws IOException {
    Setup setup = study.setup();
    Optional<Engine> builtin = options.builtin(setup);
    return setup.summarise(
        () ->
            builtin
                .map(StaticAnalyses.class::cast)
                .or(
                    () ->
                        options
                            .findProgram(setup.median())
                            .map(
                                found ->
                                    new OpenSeesStaticAnalyses(
                                        found, OpenSeesStaticAnalyses.Memory.NONE))));
  }

  /**
   * The built-in engine, if it can run the study. For a user's script, a line says whether it can.
   */
  private Optional<Engine> chooseEngine(List<String> lines) throws IOException {
    Setup setup = study.setup();
    Optional<OpenSees> program =
        setup.median() instanceof UserBuilding
            ? options.findProgram(setup.median())
            : Optional.empty();
    if (program.isEmpty()) {
      return options.builtin(setup);
    }
    try (ScriptCandidate candidate = ScriptCandidate.of(setup, options, program.get())) {
      candidate.whyNot().ifPresent(lines::add);
      if (candidate.engine().isPresent()) {
        lines.add(
            "The built-in engine knows every command of the script. Before the campaign, it is"
                + " compared with OpenSees on the median model.");
      }
      return candidate.engine().map(Engine.class::cast);
    }
  }

  /** Adds the lines on the number of runs, and gives their time in seconds on one core. */
  private double countRuns(Optional<Engine> builtin, List<String> lines) {
    Setup setup = study.setup();
    RunIds ids = new RunIds();
    Set<RunId> different = new HashSet<>();
    ToDoubleFunction<Run> cost = cost(builtin);
    double typical = typical(setup, setup.median(), cost);
    long unplanned = study.tasks().stream().mapToLong(Task::unplannedRuns).sum();
    double seconds =
        study.plannedRuns().filter(run -> different.add(ids.of(run))).mapToDouble(cost).sum()
            + unplanned * typical
            // OpenSees does one run of a script for the comparison of the engines.
            + (builtin.isPresent() && setup.model().writtenByUser()
                ? typical(setup, setup.median(), OpenSeesEngine::typicalSeconds)
                : 0)
            + study.tasks().stream().mapToDouble(Task::ownSeconds).sum();
    lines.add(
        "Runs: "
            + different.size()
            + (unplanned > 0
                ? ", and about " + unplanned + " more that are chosen as the analyses proceed."
                : "."));
    if (study.fidelity().isPresent()) {
      MultiFidelity fidelity = study.fidelity().get();
      Building lowFidelity = fidelity.model(setup).at(setup.space().median());
      lines.add(
          "The low-fidelity model does those runs, and is corrected with at most "
              + Words.count(fidelity.exactRuns(), "exact run")
              + " of the full model.");
      seconds =
          Math.min(seconds, fidelity.exactRuns() * typical)
              + (different.size() + 4 * unplanned)
                  * typical(setup, lowFidelity, cost(fidelity.builtin(setup)));
    }
    return seconds;
  }

  private static ToDoubleFunction<Run> cost(Optional<Engine> builtin) {
    return builtin.isPresent() ? builtin.get()::estimateSeconds : OpenSeesEngine::typicalSeconds;
  }

  /** A run's mean cost over the records. */
  private static double typical(Setup setup, Building building, ToDoubleFunction<Run> cost) {
    return setup
        .seismicInput()
        .stripes(
            List.of(setup.space().median()),
            setup.suite().common() ? List.of(new IntensityLevel("", 1)) : setup.levels())
        .stream()
        .flatMap(Stripe::trials)
        .map(trial -> setup.run(building, trial))
        .mapToDouble(cost)
        .average()
        .orElse(0);
  }

  private static List<String> records(Setup setup) {
    List<String> lines = new ArrayList<>();
    Vocabulary words = setup.vocabulary();
    if (setup.suite().common()) {
      lines.addAll(records("Records", setup.suite()));
    } else {
      setup
          .levels()
          .forEach(
              level ->
                  lines.addAll(
                      records("Records " + words.where(level), setup.seismicInput().suite(level))));
    }
    if (!setup.levels().isEmpty()) {
      lines.add(
          "Intensity levels: "
              + String.join(", ", setup.levels().stream().map(words::level).toList())
              + ".");
      ReturnPeriods.of(setup.seismicInput())
          .forEach(
              (level, years) ->
                  lines.add(
                      "  "
                          + words.level(level)
                          + ": a return period of "
                          + Words.number(years)
                          + " years"));
      ExtremeScaling.at(setup.suite(), setup.levels())
          .ifPresent(caution -> lines.add("Warning: " + caution));
    }
    return lines;
  }

  private static List<String> records(String heading, Suite suite) {
    int synthetic = suite.provenance().synthetic();
    List<String> lines =
        new ArrayList<>(
            List.of(
                heading
                    + ": "
                    + suite.size()
                    + (synthetic > 0 ? ", of which " + synthetic + " synthetic." : ".")));
    for (int r = 0; r < Math.min(LISTED_RECORDS, suite.size()); r++) {
      Recording recording = suite.recordings().get(r);
      GroundMotion motion = recording.first();
      lines.add(
          String.format(
              "  %s: %s s in steps of %s s, PGA %s",
              recording.name(),
              Words.number(motion.duration()),
              Words.number(motion.timeStep()),
              Display.ACCELERATION.write(motion.peak())));
      List<Provenance.ComponentFile> files = suite.provenance().filesOf(r);
      if (files.size() > 1 || files.stream().anyMatch(file -> file.scale() != 1)) {
        for (Provenance.ComponentFile file : files) {
          lines.add(
              String.format(
                  "    %s: %s, scale %s",
                  file.direction().letter(), file.path(), Words.number(file.scale(), 4)));
        }
      }
    }
    if (suite.size() > LISTED_RECORDS) {
      lines.add("  and " + (suite.size() - LISTED_RECORDS) + " more");
    }
    if (Double.isNaN(suite.asGiven())
        && suite.provenance().files().stream()
            .flatMap(List::stream)
            .anyMatch(file -> file.scale() != 1)) {
      lines.add(
          "  Each record is scaled as a whole to the intensity level, so only the ratios between"
              + " the scale factors of its components have an effect.");
    }

    return lines;
  }
}
