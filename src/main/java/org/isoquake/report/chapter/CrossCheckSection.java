package org.isoquake.report.chapter;

import java.util.List;
import java.util.Locale;
import org.isoquake.campaign.CheckPlan;
import org.isoquake.campaign.CrossCheck;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.structure.Gauge;
import org.isoquake.text.Words;

/** What a cross-check repeated, and what it found. */
public final class CrossCheckSection {
  private static final double EXACT = 0.01;

  // A frame's runs differ by each engine's tolerance. Its displacements feel that least.
  private static final double FRAME_DISPLACEMENT = 0.05;
  private static final double FRAME_FORCE = 0.15;
  private static final List<Gauge.Kind> DISPLACEMENTS =
      List.of(Gauge.Kind.DRIFT, Gauge.Kind.ISOLATOR_DISPLACEMENT);

  private CrossCheckSection() {}

  /** Adds the sentence and the tables. The engines' peaks are not {@code approximate} alike. */
  public static void add(Chapter chapter, CrossCheck check, boolean approximate) {
    CheckPlan plan = check.plan();
    if (plan.runs().isEmpty()) {
      chapter.finding(
          "No cross-check was made, since even a second of shaking would take OpenSees over a fifth"
              + " of this study's time. --cross-check full makes one.");
      return;
    }
    String sentence = "Cross-check: " + check.engine() + " repeated " + scope(plan) + ".";
    if (!check.differences().isEmpty()) {
      sentence += " The largest difference " + differences(check, approximate) + ".";
    }
    if (check.unfinished() > 0) {
      sentence +=
          " OpenSees gave no result for "
              + Words.count(check.unfinished(), "run")
              + ", which checks nothing.";
    }
    if (check.otherEndings() > 0) {
      sentence += " " + Words.count(check.otherEndings(), "run") + " did not end in the same way.";
    }
    if (check.otherEndings() > 0
        || check.differences().entrySet().stream()
            .anyMatch(each -> each.getValue() > allowed(each.getKey(), approximate))) {
      chapter.warning(
          sentence + " The engines disagree: try a shorter time_step, or --engine opensees.");
    } else {
      chapter.finding(sentence);
    }
    Table listed = new Table("The runs that OpenSees repeated.", "Record", "Scale", "Shaking (s)");
    plan.runs()
        .forEach(
            run ->
                listed.add(
                    run.recording().name(),
                    Words.number(run.scale()),
                    Words.number(run.recording().first().duration())));
    Table kinds = new Table("The largest differences from OpenSees.", "Response", "Difference");
    check
        .differences()
        .forEach(
            (kind, difference) -> kinds.add(Words.capitalised(name(kind)), percent(difference)));
    chapter.show(listed).show(kinds);
    chapter.save(
        new Table(
                "cross-check",
                "engine",
                "runs",
                "largest_difference",
                "other_endings",
                "unfinished",
                "shortened_to_s")
            .add(
                check.engine(),
                plan.runs().size(),
                check.differences().isEmpty() && check.unfinished() > 0
                    ? Double.NaN
                    : check.largestDifference(),
                check.otherEndings(),
                check.unfinished(),
                plan.excerpt().map(part -> part.to() - part.from()).orElse(Double.NaN)));
  }

  private static String scope(CheckPlan plan) {
    return plan.excerpt()
            .map(
                part ->
                    "a part of the most severe run: "
                        + part.record()
                        + " from "
                        + Words.number(part.from())
                        + " to "
                        + Words.number(part.to())
                        + " s, which both engines started from rest")
            .orElse(Words.count(plan.runs().size(), "run") + ", the most severe among them")
        + (plan.runs().size() < plan.offered() || plan.excerpt().isPresent()
            ? " (--cross-check full repeats " + Words.count(plan.offered(), "whole run") + ")"
            : "");
  }

  private static String differences(CrossCheck check, boolean approximate) {
    String any = "in any response is " + percent(check.largestDifference());
    return !approximate
        ? any
        : any
            + "; "
            + Words.list(
                check.differences().entrySet().stream()
                    .filter(each -> DISPLACEMENTS.contains(each.getKey()))
                    .map(each -> "in " + name(each.getKey()) + " " + percent(each.getValue()))
                    .toList());
  }

  private static double allowed(Gauge.Kind kind, boolean approximate) {
    return !approximate ? EXACT : DISPLACEMENTS.contains(kind) ? FRAME_DISPLACEMENT : FRAME_FORCE;
  }

  private static String name(Gauge.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String percent(double difference) {
    return difference < 1e-6 ? "under 0.0001%" : Words.number(100 * difference, 2) + "%";
  }
}
