package org.isoquake.workflow.runs;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.engine.Contact;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Status;
import org.isoquake.report.Chapter;
import org.isoquake.report.Hyperlink;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import org.isoquake.workflow.records.ExtremeScaling;
import org.isoquake.workflow.setup.Setup;

/** What ran, on which engine, and how it ended. */
public final class CampaignChapter {
  private CampaignChapter() {}

  /** What anything that is fitted to these runs suffers from. */
  public static List<String> cautions(RunLedger ledger) {
    return Stream.of(
            Stream.of(
                    "The surrogates were fitted to the corrected responses of a low-fidelity model,"
                        + " whose error is not shown here.")
                .filter(text -> ledger.corrected() > 0),
            Stream.of("Some runs gave no result, and the surrogates were fitted without them.")
                .filter(text -> !ledger.failures().isEmpty()),
            ledger.extrapolations().stream())
        .flatMap(sentences -> sentences)
        .toList();
  }

  /** The chapter. */
  public static Chapter of(Setup setup, Engine engine, RunLedger ledger) {
    Map<Status, Long> counts = ledger.counts();
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    long collapsed = counts.getOrDefault(Status.COLLAPSED, 0L);
    long failed = total - collapsed - counts.getOrDefault(Status.COMPLETED, 0L);
    long others = ledger.borrowed() + ledger.handedOver();
    String runs = Words.count(total, "run");
    Chapter chapter =
        new Chapter("The time-history analyses")
            .paragraph(
                "The results are based on %s on %s%s. They are listed in runs.csv.",
                Words.count(total - others - ledger.corrected(), "run"),
                engine.description(),
                (others > 0 ? " and " + others + " on OpenSees" : "")
                    + (ledger.corrected() > 0
                        ? " and " + ledger.corrected() + " corrected runs of a low-fidelity model"
                        : ""));
    if (ledger.corrected() > 0) {
      chapter.alarm(
          "%s of %s are predictions, not time-history analyses of the full model. They come from a"
              + " low-fidelity model that was corrected with the other %s.",
          ledger.corrected(), runs, total - ledger.corrected());
    }
    if (setup.seismicInput().byRecords()) {
      chapter.paragraph(
          "The runs use Newmark's average acceleration method, with time steps of at most %s s%s. A"
              + " run counts as a collapse when a storey drift ratio reaches %s%s.",
          Words.number(setup.settings().timeStep()),
          Contact.possible(setup.median())
              ? ", which are divided further at uplift and impact"
              : "",
          Words.percent(setup.settings().collapseDrift()),
          setup.model().bearings(setup.space().median()).values().stream()
                  .anyMatch(
                      group ->
                          group.bearing().capacity() < Double.POSITIVE_INFINITY
                              || group.bearing().law().pad().isPresent())
              ? ", or when a bearing fails"
              : "");
      ExtremeScaling.caution(setup.suite(), setup.levels(), ledger::largestScales)
          .ifPresent(caution -> chapter.warning("%s", caution));
    }
    if (failed > 0) {
      chapter.alarm(
          "%s of %s gave no result (the first: %s). Each statistic leaves them out, so it is too"
              + " low if they were the severe runs. Their logs are in logs/, and --retry-failed"
              + " runs them again.",
          failed, runs, StringUtils.abbreviate(ledger.failures().get(0).outcome().note(), 70));
    }
    List<String> causes =
        ledger.causes().entrySet().stream()
            .map(
                entry ->
                    (ledger.causes().size() > 1 ? "in " + entry.getValue() + " " : "")
                        + entry.getKey().description())
            .toList();
    if (collapsed > 0) {
      chapter.alarm(
          "%s of %s collapsed%s. A collapse counts as exceeding every limit, and is left out of"
              + " the means and standard deviations of responses.",
          collapsed,
          runs,
          causes.isEmpty() ? "" : (causes.size() > 1 ? ": " : " because ") + Words.list(causes));
    }
    ledger.extrapolations().forEach(caution -> chapter.alarm("%s", caution));
    if (ledger.borrowed() > 0) {
      chapter.finding(
          "For %s, a stored result from OpenSees was reused, as runs.csv shows. Use --engine"
              + " builtin to repeat them on the built-in engine.",
          Words.count(ledger.borrowed(), "run"));
    }
    if (ledger.handedOver() > 0) {
      chapter.warning(
          "%s did not converge on the built-in engine, so OpenSees was used instead, as runs.csv"
              + " shows.",
          Words.count(ledger.handedOver(), "run"));
    }
    Table endings = chapter.show("runs", "How the runs ended.", "Outcome | Runs");
    counts.forEach((status, count) -> endings.add(Words.capitalised(status.label()), count));
    ledger
        .causes()
        .forEach((cause, count) -> endings.add("Collapsed because " + cause.description(), count));
    Table listed =
        chapter.show(
            "runs",
            (failed > ledger.failures().size() ? "The first runs" : "The runs")
                + " that gave no result.",
            "Run | Record | Outcome | Reason");
    for (FinishedRun run : ledger.failures()) {
      listed.add(
          new Hyperlink(run.id().toString(), "logs/" + run.id() + ".log"),
          run.run().recording().name(),
          run.outcome().status().label(),
          run.outcome().note());
    }
    return chapter;
  }
}
