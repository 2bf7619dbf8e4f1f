package org.isoquake.workflow.analyses.design;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Topic;
import org.isoquake.workflow.sweep.CaseComparison;
import org.isoquake.workflow.sweep.SweepCase;
import org.isoquake.workflow.sweep.SweepChapter;

/** The verdict of one case of a sweep, which the sweep's summary opens with. */
record CaseVerdict(Verdict verdict) implements CaseComparison {
  private static final int MOST_NAMED = 4;

  @Override
  public void compare(SweepChapter sweep) {
    Function<SweepCase, Verdict> of =
        sweepCase -> sweep.results(sweepCase, CaseVerdict.class).findFirst().orElseThrow().verdict;
    List<String> parts = new ArrayList<>();
    sweep.cases().stream()
        .collect(
            Collectors.groupingBy(
                of, TreeMap::new, Collectors.mapping(SweepCase::label, Collectors.toList())))
        .forEach(
            (outcome, labels) ->
                parts.add(
                    outcome.name()
                        + (labels.size() == sweep.cases().size()
                            ? " in every case of the sweep"
                            : labels.size() > MOST_NAMED
                                ? " in " + labels.size() + " cases of the sweep"
                                : " with " + String.join("; with ", labels))));
    sweep
        .chapter()
        .lead(
            Topic.VERDICT,
            EvidenceRank.DESIGN_CHECK,
            DesignCheckChapter.CHECK,
            "%s.",
            String.join(". ", parts));
    sweep.matrix(
        "design-check",
        "The verdict of the design check.",
        sweepCase -> of.apply(sweepCase).word());
  }
}
