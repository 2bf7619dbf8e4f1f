package org.isoquake.study;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.engine.Status;
import org.isoquake.engine.script.Agreement;
import org.isoquake.engine.script.ScriptEngine;
import org.isoquake.report.Chapter;
import org.isoquake.structure.UserBuilding;
import org.isoquake.text.Words;
import org.isoquake.workflow.runs.CrossCheckSection;
import org.isoquake.workflow.runs.HistoryChapter;
import org.isoquake.workflow.setup.Setup;

/** Compares the two engines on a user's median model, before its campaign starts. */
record EngineComparison(
    Setup setup,
    ScriptEngine engine,
    Campaign builtin,
    Campaign reference,
    StaticAnalyses statics) {
  // A run that collapses has no peaks to compare, so it is repeated at half its scale.
  private static final int SCALES = 4;

  /** Compares the reactions and the periods, and then a strong record if they agree. */
  Agreement compare(boolean withRecord) throws IOException {
    Trial strongest =
        HistoryChapter.choose(setup, setup.summarise(() -> Optional.of(statics)).modes());
    Agreement agreement = new Agreement(Map.of(), Optional.empty());
    for (UserBuilding building : ScriptCandidate.withCounterpart((UserBuilding) setup.median())) {
      agreement = agreement.and(Agreement.underGravity(engine, building, statics.survey(building)));
      if (withRecord && agreement.holds()) {
        agreement = agreement.and(inRun(setup.run(building, strongest)));
      }
    }
    return agreement;
  }

  /** Says what the comparison found, and which engine has therefore run the study. */
  static void report(Agreement agreement, boolean onBuiltin, Chapter chapter) {
    String differences =
        Words.list(
            agreement.differences().entrySet().stream()
                .filter(entry -> agreement.holds() || agreement.exceeded().contains(entry.getKey()))
                .map(
                    entry ->
                        CrossCheckSection.percent(entry.getValue())
                            + " in "
                            + entry.getKey().title()
                            + (agreement.holds()
                                ? ""
                                : " (" + Words.percent(entry.getKey().allowed()) + " is allowed)"))
                .toList());
    String finding = agreement.obstacle().orElse("the engines differ by " + differences);
    if (agreement.holds() && !agreement.differences().isEmpty()) {
      chapter.finding(
          "Before the campaign, both engines analysed the median model. They differ by %s.%s",
          differences,
          agreement.differences().containsKey(Agreement.Measure.PERIOD)
              ? ""
              : " OpenSees found no periods to compare.");
    } else if (!agreement.holds() && onBuiltin) {
      chapter.alarm(
          "The built-in engine ran this script because --engine builtin was given, although %s. Run"
              + " the study with --engine opensees.",
          finding);
    } else if (!agreement.holds()) {
      chapter.warning(
          "The script ran on OpenSees and not on the faster built-in engine. When both analysed the"
              + " median model, %s.",
          finding);
    }
  }

  private Agreement inRun(Run strong) throws IOException {
    Run run = strong;
    for (int tries = 0; tries < SCALES; tries++) {
      long before = reference.done();
      Outcome theirs = reference.run(List.of(run)).get(0).outcome();
      // A result that OpenSees had stored already stays the study's result for that run.
      Outcome ours =
          reference.done() > before ? builtin.run(List.of(run)).get(0).outcome() : engine.run(run);
      if (theirs.status() == Status.COMPLETED && ours.status() == Status.COMPLETED) {
        return Agreement.inRun(run, ours, theirs);
      } else if (theirs.status() != Status.NOT_CONVERGED && theirs.status() != ours.status()) {
        return Agreement.prevented(
            String.format(
                "a strong record had the status '%s' on the built-in engine and '%s' on OpenSees",
                ours.status().label(), theirs.status().label()));
      }
      run = new Run(run.building(), run.recording(), run.scale() / 2, run.settings());
    }
    return Agreement.prevented("no strong record was completed on both engines");
  }
}
