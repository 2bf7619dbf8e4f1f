package org.isoquake.workflow.runs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.report.Chapter;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.sweep.CaseComparison;
import org.isoquake.workflow.sweep.SweepChapter;

/**
 * The most severe runs of a campaign, repeated at half their time step, or less under vertical
 * excitation.
 */
public record TimeStepCheck(Setup setup, List<Repetition> repetitions) {
  private static final double TOLERANCE = 0.05;
  // Vertical modes have periods of a few hundredths of a second. Two steps that both miss them can
  // agree with each other.
  private static final double VERTICAL_STEP = 0.00125;
  private static final String TABLE = "time-step-check";

  /**
   * One case's check.
   *
   * @param fraction NaN if no run completed at both steps
   * @param otherEnding whether a run collapsed at only one of them
   * @param unresolved whether the shorter step is too long for vertical vibration
   */
  record LargestChange(double fraction, boolean otherEnding, boolean unresolved)
      implements CaseComparison {
    @Override
    public void compare(SweepChapter sweep) {
      List<String> clauses = new ArrayList<>();
      if (sweep.results(LargestChange.class).anyMatch(LargestChange::unresolved)) {
        clauses.add("not checked for vertical vibration");
      }
      sweep
          .results(LargestChange.class)
          .mapToDouble(LargestChange::fraction)
          .filter(Double::isFinite)
          .max()
          .ifPresent(
              largest ->
                  clauses.add(
                      "a shorter step changes the responses of the most severe runs by at most "
                          + CrossCheckSection.percent(largest)));
      long cases = sweep.results(LargestChange.class).filter(LargestChange::otherEnding).count();
      if (cases > 0) {
        clauses.add(
            "in "
                + Words.count(cases, "case")
                + ", a run collapsed with only one of the two time steps");
      }
      if (!clauses.isEmpty()) {
        sweep
            .chapter()
            .lead(Topic.TIME_STEP, EvidenceRank.SAMPLED, "%s.", String.join("; ", clauses));
      }
    }
  }

  /** A run, and its repetition at a shorter step. */
  record Repetition(SevereRun severe, Run shorter, Outcome halved) {
    Outcome original() {
      return severe.finished().outcome();
    }

    boolean completed() {
      return original().status() == Status.COMPLETED && halved.status() == Status.COMPLETED;
    }
  }

  /** A response's largest change over some runs, as a fraction of its largest value in them. */
  private record Change(Variant variant, Response response, int runs, double fraction) {}

  /** The time on one core that the check may take, after runs that took so long. */
  public static double allowedSeconds(double campaignSeconds) {
    return 0.2 + campaignSeconds / 20;
  }

  /**
   * Repeats as many of the runs as the campaign's engine does in so many seconds, and always the
   * first.
   */
  public static TimeStepCheck of(
      Setup setup, List<SevereRun> severest, double seconds, Campaign campaign) throws IOException {
    List<Run> runs = new ArrayList<>();
    double left = seconds;
    for (SevereRun severe : severest) {
      Run whole = severe.finished().run();
      Run shorter =
          new Run(whole.building(), whole.recording(), whole.scale(), whole.settings())
              .atHalfStep();
      while (shorter.recording().vertical().isPresent()
          && !resolvesVertical(shorter)
          && campaign.engine().estimateSeconds(shorter.atHalfStep()) <= left) {
        shorter = shorter.atHalfStep();
      }
      left -= campaign.engine().estimateSeconds(shorter);
      if (left < 0 && !runs.isEmpty()) {
        break;
      }
      runs.add(shorter);
    }
    List<FinishedRun> done = campaign.run(runs);
    return new TimeStepCheck(
        setup,
        IntStream.range(0, runs.size())
            .mapToObj(i -> new Repetition(severest.get(i), runs.get(i), done.get(i).outcome()))
            .toList());
  }

  /** Adds the sentence and the tables, if any run was repeated. */
  public void addTo(Chapter chapter) {
    if (repetitions.isEmpty()) {
      return;
    }
    boolean halvedOnce =
        repetitions.stream().allMatch(run -> run.shorter.settings().halvings() == 1);
    String shorter =
        halvedOnce
            ? "half the time step"
            : "a time step of "
                + Words.list(
                    repetitions.stream()
                        .map(run -> Words.number(run.shorter.timeStep()) + " s")
                        .distinct()
                        .toList());
    List<Change> changes = changes();
    Table table = chapter.summaryFile(TABLE, "model response runs largest_change");
    Table shown =
        chapter.show(
            TABLE,
            "The change in each response when the most severe runs are repeated with "
                + shorter
                + ", as a percentage of its largest value in those runs.",
            "Model | Response | Runs | Largest change (%)");
    chapter.folded();
    for (Change change : changes) {
      table.add(setup.label(change.variant), change.response.name(), change.runs, change.fraction);
      shown.add(
          setup.label(change.variant),
          Words.capitalised(label(change)),
          change.runs,
          100 * change.fraction);
    }
    Optional<Change> worst = changes.stream().max(Comparator.comparingDouble(Change::fraction));

    long lost = repetitions.stream().filter(run -> run.halved.status().failed()).count();
    long otherEnding =
        repetitions.stream().filter(run -> run.halved.status() != run.original().status()).count()
            - lost;
    List<String> findings = new ArrayList<>();
    worst.ifPresent(
        change ->
            findings.add(
                "the largest change is "
                    + CrossCheckSection.percent(change.fraction)
                    + ", in the "
                    + label(change)));
    if (otherEnding > 0) {
      findings.add(
          Words.count(otherEnding, "run") + " collapsed with only one of the two time steps");
    }
    if (lost > 0) {
      findings.add(Words.count(lost, "run") + " gave no result");
    }
    String outcome =
        findings.isEmpty() ? "the building still collapses" : String.join("; ", findings);
    String runs = Words.count(repetitions.size(), "severe run");
    boolean unresolved =
        setup.suite().parts().stream()
                .flatMap(part -> part.recordings().stream())
                .anyMatch(recording -> recording.vertical().isPresent())
            && repetitions.stream()
                .map(Repetition::shorter)
                .noneMatch(TimeStepCheck::resolvesVertical);
    chapter.forSweep(
        new LargestChange(
            worst.map(Change::fraction).orElse(Double.NaN), otherEnding > 0, unresolved));
    if (otherEnding > 0 || worst.filter(change -> change.fraction > TOLERANCE).isPresent()) {
      double step =
          repetitions.stream().mapToDouble(run -> run.shorter.timeStep()).min().orElseThrow();
      chapter.alarm(
          "The results depend on the time step. With %s in %s, %s. Run the study again with"
              + " 'time_history: {time_step: %s s}'.",
          shorter, runs, outcome, Words.number(unresolved ? Math.min(step, VERTICAL_STEP) : step));
    } else {
      chapter.finding("With %s in %s, %s.", shorter, runs, outcome);
    }
    if (unresolved) {
      chapter.warning(
          "The time-step check did not use a step short enough to resolve vertical vibration, so"
              + " the error may be much larger than the change that it reports. Use --cross-check"
              + " full, or run the study with 'time_history: {time_step: %s s}'.",
          Words.number(VERTICAL_STEP));
    }
    chapter.lead(
        Topic.TIME_STEP,
        EvidenceRank.SAMPLED,
        "%s%s in %s; %s.",
        unresolved ? "not checked for vertical vibration; " : "",
        halvedOnce ? "halved" : "compared with " + shorter,
        runs,
        outcome);
  }

  private static boolean resolvesVertical(Run run) {
    return run.recording().vertical().isPresent() && run.timeStep() <= VERTICAL_STEP * (1 + 1e-9);
  }

  private List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    repetitions.stream()
        .filter(Repetition::completed)
        .collect(
            Collectors.groupingBy(run -> run.severe.variant(), TreeMap::new, Collectors.toList()))
        .forEach(
            (variant, runs) -> {
              List<Demand> demands = setup.demands(variant);
              for (Response response : setup.responses(variant)) {
                double change =
                    runs.stream()
                        .mapToDouble(
                            run ->
                                Math.abs(
                                    response.of(run.halved.values())
                                        - response.of(run.original().values())))
                        .max()
                        .orElseThrow();
                double size =
                    runs.stream()
                        .flatMap(run -> Stream.of(run.original(), run.halved))
                        .mapToDouble(outcome -> response.magnitude(demands, outcome.values()))
                        .max()
                        .orElseThrow();
                // A response that symmetry keeps at zero, such as a twist, is only rounding.
                changes.add(
                    new Change(variant, response, runs.size(), size < 1e-9 ? 0 : change / size));
              }
            });
    return changes;
  }

  private String label(Change change) {
    return setup.vocabulary().response(change.response.name()).label();
  }
}
