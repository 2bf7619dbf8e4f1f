package org.isoquake.report.chapter;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.isoquake.campaign.CheckPlan;
import org.isoquake.campaign.CrossCheck;
import org.isoquake.campaign.Repeat;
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

  /**
   * Adds the sentence and the tables. Where the engines iterate to a tolerance, it is {@code
   * approximate}.
   */
  public static void add(Chapter chapter, CrossCheck check, boolean approximate) {
    CheckPlan plan = check.plan();
    if (plan.runs().isEmpty()) {
      chapter.finding(
          "No cross-check was made, since even a second of shaking would take OpenSees too much"
              + " of this study's time. --cross-check full makes one.");
      return;
    }
    List<Repeat> repeats = check.repeats();
    List<Repeat> unchecked = repeats.stream().filter(repeat -> !repeat.checked()).toList();
    List<Repeat> otherEndings = repeats.stream().filter(Repeat::endedOtherwise).toList();
    Optional<Repeat> worst =
        repeats.stream()
            .filter(repeat -> !repeat.differences().isEmpty())
            .max(Comparator.comparingDouble(Repeat::largestDifference));
    String sentence =
        "Cross-check: "
            + check.engine()
            + " repeated "
            + scope(plan)
            + "."
            + worst.map(repeat -> differences(check, repeat, approximate)).orElse("")
            + (unchecked.isEmpty()
                ? ""
                : " That gave no result for " + names(unchecked) + ", which stays unchecked.")
            + (otherEndings.isEmpty()
                ? ""
                : " Only one engine has a collapse for " + names(otherEndings) + ".");
    if (!otherEndings.isEmpty()
        || check.differences().entrySet().stream()
            .anyMatch(each -> each.getValue() > allowed(each.getKey(), approximate))) {
      chapter.warning(
          sentence + " The engines disagree: try a shorter time_step, or --engine opensees.");
    } else {
      chapter.finding(sentence);
    }
    show(chapter, check);
    chapter.save(
        new Table(
                "cross-check",
                "engine",
                "runs",
                "largest_difference",
                "other_endings",
                "unchecked",
                "shortened_to_s",
                "largest_in")
            .add(
                check.engine(),
                repeats.size(),
                worst.map(Repeat::largestDifference).orElse(unchecked.isEmpty() ? 0 : Double.NaN),
                otherEndings.size(),
                unchecked.size(),
                plan.excerpt().map(part -> part.to() - part.from()).orElse(Double.NaN),
                worst.map(CrossCheckSection::worstKind).orElse("")));
  }

  private static void show(Chapter chapter, CrossCheck check) {
    Table listed =
        new Table(
            "The runs that OpenSees repeated. A residual's difference is taken against its peak,"
                + " and a bearing's tension against its compression.",
            "Run",
            "Model",
            "Shaking (s)",
            "Built-in",
            "OpenSees",
            "Largest difference");
    for (Repeat repeat : check.repeats()) {
      listed.add(
          names(List.of(repeat)),
          repeat.run().building().isolated() ? "isolated" : "fixed-base",
          Words.number(repeat.run().recording().first().duration()),
          repeat.own().label(),
          repeat.other().label(),
          repeat.differences().isEmpty()
              ? ""
              : percent(repeat.largestDifference()) + " in " + worstKind(repeat));
    }
    chapter.show(listed);
  }

  private static String scope(CheckPlan plan) {
    return plan.excerpt()
            .map(
                part ->
                    "a part of one of the built-in engine's most severe runs: "
                        + part.record()
                        + " from "
                        + Words.number(part.from())
                        + " to "
                        + Words.number(part.to())
                        + " s, which both engines started from rest")
            .orElse(
                Words.count(plan.runs().size(), "run")
                    + " of the built-in engine's, chosen by the largest responses")
        + (plan.runs().size() < plan.offered() || plan.excerpt().isPresent()
            ? " (--cross-check full repeats " + Words.count(plan.offered(), "whole run") + ")"
            : "");
  }

  private static String differences(CrossCheck check, Repeat worst, boolean approximate) {
    double largest = worst.largestDifference();
    String any =
        " The largest difference in any response is "
            + percent(largest)
            + (largest > EXACT ? ", in " + worstKind(worst) + " for " + names(List.of(worst)) : "");
    List<String> displacements =
        check.differences().entrySet().stream()
            .filter(each -> approximate && DISPLACEMENTS.contains(each.getKey()))
            .map(each -> "in " + name(each.getKey()) + " " + percent(each.getValue()))
            .toList();
    return any + (displacements.isEmpty() ? "" : "; " + Words.list(displacements)) + ".";
  }

  private static String worstKind(Repeat repeat) {
    return name(
        Collections.max(repeat.differences().entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  private static String names(List<Repeat> repeats) {
    return Words.list(
        repeats.stream()
            .map(
                repeat ->
                    repeat.run().recording().name()
                        + " times "
                        + Words.number(repeat.run().scale()))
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
