package org.isoquake.workflow.runs;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.tornado.Tornado;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.probability.RandomSpace;
import org.isoquake.report.Chapter;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;

/** Finds the variables that a user's script does not feel, by moving each in one run. */
public final class IdleVariables {
  private IdleVariables() {}

  /**
   * Says which change nothing in a run of the median model that completed, in the study's own
   * system or in any of the {@code others}. The points are a usual tornado's.
   */
  public static void find(
      Setup setup, List<Setup> others, Campaign campaign, Run median, Chapter chapter)
      throws IOException {
    List<String> idle =
        among(
            setup.space().names().stream().filter(setup.file()::uses).toList(),
            setup,
            campaign,
            median);
    for (Setup other : others) {
      if (!idle.isEmpty()) {
        idle =
            among(
                idle,
                other,
                campaign,
                new Run(other.median(), median.recording(), median.scale(), other.settings()));
      }
    }
    if (!idle.isEmpty()) {
      chapter.alarm(
          "Changing %s has no effect on any response%s. Check that the script uses each variable,"
              + " and does not override it inside a procedure.",
          Words.list(idle),
          setup.seismicInput().byRecords() ? " under the one record that was tried" : "");
    }
  }

  private static List<String> among(List<String> names, Setup setup, Campaign campaign, Run median)
      throws IOException {
    Outcome outcome = campaign.run(List.of(median)).get(0).outcome();
    RandomSpace space = setup.space();
    List<String> idle = outcome.status() == Status.COMPLETED ? names : List.of();
    for (double score : new double[] {Tornado.PAPER_SIGMAS, -Tornado.PAPER_SIGMAS}) {
      List<FinishedRun> moved =
          campaign.run(
              idle.stream()
                  .map(
                      name ->
                          space.at(
                              space.names().stream()
                                  .mapToDouble(other -> other.equals(name) ? score : 0)
                                  .toArray()))
                  .map(
                      point ->
                          new Run(
                              setup.model().at(point),
                              median.recording(),
                              median.scale(),
                              median.settings()))
                  .toList());
      idle =
          IntStream.range(0, idle.size())
              .filter(i -> Arrays.equals(moved.get(i).outcome().values(), outcome.values()))
              .mapToObj(idle::get)
              .toList();
    }
    return idle;
  }
}
