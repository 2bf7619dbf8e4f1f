package org.isoquake.report.chapter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.campaign.Finished;
import org.isoquake.engine.Settings;
import org.isoquake.engine.Status;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.text.Words;

/** What ran, on which engine, and how it ended. */
public final class CampaignChapter {
  private CampaignChapter() {}

  /** The chapter; {@code failures} are some of the runs that gave no result. */
  public static Chapter of(
      String engine,
      Optional<Settings> settings,
      Map<Status, Long> counts,
      List<Finished> failures) {
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    long failed =
        counts.entrySet().stream()
            .filter(count -> count.getKey().failed())
            .mapToLong(Map.Entry::getValue)
            .sum();
    long collapsed = counts.getOrDefault(Status.COLLAPSED, 0L);
    Chapter chapter =
        new Chapter("What ran")
            .paragraph(
                "The study rests on "
                    + Words.count(total, "run")
                    + " on "
                    + engine
                    + ", listed in runs.csv."
                    + settings
                        .map(
                            used ->
                                " They use Newmark's average acceleration with steps of at most "
                                    + Words.number(used.timeStep())
                                    + " s. A run counts as collapsed once a storey's drift reaches "
                                    + Words.percent(used.collapseDrift())
                                    + ".")
                        .orElse(""));
    if (failed > 0) {
      chapter.warning(
          failed
              + " of "
              + Words.count(total, "run")
              + " gave no result. Each statistic says how many it lacks; if those were the severe"
              + " ones, it is too low. Their logs are in logs/, and --retry-failed runs them"
              + " again.");
    }
    if (collapsed > 0) {
      chapter.warning(
          collapsed
              + " of "
              + Words.count(total, "run")
              + " collapsed. A collapse exceeds every limit, and is left out of means and"
              + " deviations.");
    }
    Table endings = new Table("How the runs ended.", "Outcome", "Runs");
    Arrays.stream(Status.values())
        .forEach(
            status ->
                endings.add(Words.capitalised(status.label()), counts.getOrDefault(status, 0L)));
    Table listed =
        new Table(
            failed > failures.size()
                ? "The first runs that gave no result."
                : "The runs that gave no result.",
            "Run",
            "Record",
            "Outcome",
            "Why");
    failures.forEach(
        run ->
            listed.add(
                run.id(),
                run.run().recording().name(),
                run.outcome().status().label(),
                run.outcome().note()));
    return chapter.show(endings).show(listed);
  }

  /** Says which of the built-in engine's runs OpenSees gave. */
  public static void addStandIns(Chapter chapter, long borrowed, long handedOver) {
    if (borrowed > 0) {
      chapter.finding(
          "The results that OpenSees had stored before stand for "
              + Words.count(borrowed, "run")
              + ", as runs.csv shows. --engine builtin does those again.");
    }
    if (handedOver > 0) {
      chapter.warning(
          Words.count(handedOver, "run")
              + " did not converge on the built-in engine, and went to OpenSees, as runs.csv"
              + " shows.");
    }
  }
}
