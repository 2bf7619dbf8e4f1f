package org.isoquake.workflow.runs;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.campaign.CheckPlan;
import org.isoquake.campaign.CrossCheck;
import org.isoquake.campaign.RepeatedRun;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.response.ResponseKind;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.sweep.CaseComparison;
import org.isoquake.workflow.sweep.SweepChapter;

/** What a cross-check repeated, and what it found. */
public final class CrossCheckSection {
  private static final double EXACT = 0.01;
  // Engines that iterate differ by their tolerances. Displacements feel that least.
  private static final double ITERATED_DISPLACEMENT = 0.05;
  private static final double ITERATED_FORCE = 0.15;
  private static final List<ResponseKind> DISPLACEMENTS =
      List.of(ResponseKind.DRIFT, ResponseKind.ISOLATOR_DISPLACEMENT);

  record LargestDifference(double fraction, boolean agree) implements CaseComparison {
    @Override
    public void compare(SweepChapter sweep) {
      List<LargestDifference> cases = sweep.results(LargestDifference.class).toList();
      double[] largest =
          cases.stream()
              .mapToDouble(LargestDifference::fraction)
              .filter(Double::isFinite)
              .toArray();
      long disagreeing = cases.stream().filter(result -> !result.agree).count();
      if (disagreeing > 0) {
        sweep
            .chapter()
            .lead(
                Topic.CHECK,
                EvidenceRank.SAMPLED,
                "OpenSees repeated severe runs in %s; THE ENGINES DISAGREE in %s.",
                Words.count(cases.size(), "case"),
                Words.count(disagreeing, "case"));
      } else if (largest.length > 0) {
        sweep
            .chapter()
            .lead(
                Topic.CHECK,
                EvidenceRank.SAMPLED,
                "OpenSees repeated severe runs in %s; the largest difference is %s.",
                Words.count(largest.length, "case"),
                percent(StatUtils.max(largest)));
      }
    }
  }

  private CrossCheckSection() {}

  /**
   * The responses whose peak in a whole run does not occur in the part of it that had this outcome.
   */
  public static List<String> peaksMissed(Setup setup, SevereRun whole, Outcome part) {
    Outcome outcome = whole.finished().outcome();
    boolean completed = outcome.status() == Status.COMPLETED && part.status() == Status.COMPLETED;
    return setup.responses(whole.variant()).stream()
        .filter(
            response ->
                !completed
                    || Math.abs(response.of(part.values()) - response.of(outcome.values()))
                        > EXACT * Math.abs(response.of(outcome.values())))
        .map(response -> setup.vocabulary().response(response.name()).label())
        .toList();
  }

  /** Says that there was none, and why. */
  public static void none(Chapter chapter, String reason) {
    chapter
        .finding("The results were not cross-checked against OpenSees, %s", reason)
        .lead(Topic.CHECK, EvidenceRank.SAMPLED, "no cross-check was made, %s", reason);
  }

  /**
   * Adds the sentence and the tables. Where the engines iterate to a tolerance, it is {@code
   * approximate}. A shortened run has {@code missed} the peaks of some responses.
   */
  public static void add(
      Chapter chapter, List<String> missed, CrossCheck check, boolean approximate) {
    CheckPlan plan = check.plan();
    if (plan.runs().isEmpty()) {
      none(
          chapter,
          "because it would take too long for a study of this size. Use --cross-check full to run"
              + " it.");
      return;
    }
    List<RepeatedRun> repeats = check.repeats();
    List<RepeatedRun> unchecked = repeats.stream().filter(repeat -> !repeat.checked()).toList();
    List<RepeatedRun> otherEndings = repeats.stream().filter(RepeatedRun::endedOtherwise).toList();
    Optional<RepeatedRun> worst =
        repeats.stream()
            .filter(repeat -> !repeat.differences().isEmpty())
            .max(Comparator.comparingDouble(RepeatedRun::largestDifference));
    String sentence =
        String.format(
            "Cross-check: %s repeated %s.%s%s%s%s",
            check.engine(),
            scope(plan),
            worst.map(repeat -> differences(check, repeat, approximate)).orElse(""),
            missed.isEmpty()
                ? ""
                : " The peak of the "
                    + Words.list(missed)
                    + " in the whole run occurs outside that part, so the check does not cover "
                    + (missed.size() == 1 ? "that peak." : "those peaks."),
            unchecked.isEmpty()
                ? ""
                : " The repetition gave no result for "
                    + names(unchecked)
                    + ", which therefore remains unchecked.",
            otherEndings.isEmpty()
                ? ""
                : " For "
                    + names(otherEndings)
                    + ", the building collapses on only one of the two engines.");
    boolean agree =
        otherEndings.isEmpty()
            && check.differences().entrySet().stream()
                .allMatch(entry -> entry.getValue() <= allowed(entry.getKey(), approximate));
    if (agree) {
      chapter.finding("%s", sentence);
    } else {
      chapter.alarm(
          "%s The engines disagree. Try a shorter 'time_step', or run the study with --engine"
              + " opensees.",
          sentence);
    }
    String extent =
        plan.excerpt()
            .map(
                part ->
                    Words.number(part.to() - part.from(), 2)
                        + " s of one severe run"
                        + (missed.isEmpty()
                            ? ""
                            : ", which excludes " + Words.count(missed.size(), "peak")))
            .orElse(Words.count(repeats.size(), "severe run"));
    String outcome =
        !agree
            ? "THE ENGINES DISAGREE"
            : !unchecked.isEmpty()
                ? unchecked.size() + " of them gave no result on one engine"
                : worst
                    .map(
                        repeat ->
                            "the largest difference is " + percent(repeat.largestDifference()))
                    .orElse("the building collapses on both engines");
    chapter.lead(
        Topic.CHECK, EvidenceRank.SAMPLED, "%s repeated %s; %s.", check.engine(), extent, outcome);

    Table listed =
        chapter.show(
            "cross-check",
            "The runs that OpenSees repeated. The difference in a residual response is relative to"
                + " the peak of that response, and the difference in a bearing's tension is"
                + " relative to its peak compression.",
            "Run | Model | Record duration (s) | Built-in | OpenSees | Largest difference");
    chapter.folded();
    for (RepeatedRun repeat : repeats) {
      Run run = repeat.run();
      String largest =
          repeat.differences().isEmpty()
              ? ""
              : percent(repeat.largestDifference()) + " in " + worstKind(repeat);
      listed.add(
          names(List.of(repeat)),
          run.building().isolated() ? "isolated" : "fixed-base",
          run.recording().first().duration(),
          repeat.status().label(),
          repeat.other().label(),
          largest);
    }
    double difference =
        worst.map(RepeatedRun::largestDifference).orElse(unchecked.isEmpty() ? 0 : Double.NaN);
    chapter.forSweep(new LargestDifference(difference, agree));
    chapter
        .summaryFile(
            "cross-check",
            "engine runs largest_difference other_endings unchecked shortened_to_s largest_in"
                + " peaks_missed")
        .add(
            check.engine(),
            repeats.size(),
            difference,
            otherEndings.size(),
            unchecked.size(),
            plan.excerpt().map(part -> part.to() - part.from()).orElse(Double.NaN),
            worst.map(CrossCheckSection::worstKind).orElse(""),
            missed.size());
  }

  private static String scope(CheckPlan plan) {
    String done =
        plan.excerpt()
            .map(
                part ->
                    String.format(
                        "a part of one of the most severe runs of the built-in engine: %s from %s"
                            + " to %s s, with both engines starting from rest",
                        part.record(), Words.number(part.from()), Words.number(part.to())))
            .orElse(
                Words.count(plan.runs().size(), "run")
                    + " of the built-in engine, chosen for having the largest responses");
    boolean all = plan.runs().size() == plan.offered() && plan.excerpt().isEmpty();
    return all
        ? done
        : done + " (--cross-check full repeats " + Words.count(plan.offered(), "whole run") + ")";
  }

  private static String differences(CrossCheck check, RepeatedRun worst, boolean approximate) {
    List<String> displacements =
        check.differences().entrySet().stream()
            .filter(entry -> approximate && DISPLACEMENTS.contains(entry.getKey()))
            .map(
                entry ->
                    "the largest in " + name(entry.getKey()) + " is " + percent(entry.getValue()))
            .toList();
    return String.format(
        " The largest difference in any response is %s%s%s.",
        percent(worst.largestDifference()),
        worst.largestDifference() > EXACT
            ? ", in " + worstKind(worst) + " for " + names(List.of(worst))
            : "",
        displacements.isEmpty() ? "" : "; " + Words.list(displacements));
  }

  private static String worstKind(RepeatedRun repeat) {
    return name(
        Collections.max(repeat.differences().entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  private static String names(List<RepeatedRun> repeats) {
    return Words.list(
        repeats.stream()
            .map(RepeatedRun::run)
            .map(run -> run.recording().name() + " scaled by " + Words.number(run.scale()))
            .toList());
  }

  private static double allowed(ResponseKind kind, boolean approximate) {
    return !approximate
        ? EXACT
        : DISPLACEMENTS.contains(kind) ? ITERATED_DISPLACEMENT : ITERATED_FORCE;
  }

  private static String name(ResponseKind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** A relative difference, for a sentence. */
  public static String percent(double difference) {
    return difference < 1e-6 ? "under 0.0001%" : Display.PERCENT.write(difference, 2);
  }
}
