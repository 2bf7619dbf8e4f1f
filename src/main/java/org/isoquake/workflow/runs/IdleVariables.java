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
   * Says which change nothing in a run of the median model that completed. The points are a usual
   * tornado's.
   */
  public static void find(Setup setup, Campaign campaign, Run median, Chapter chapter)
      throws IOException {
    Outcome outcome = campaign.run(List.of(median)).get(0).outcome();
    RandomSpace space = setup.space();
    List<String> idle =
        space.names().stream()
            .filter(name -> outcome.status() == Status.COMPLETED && setup.file().uses(name))
            .toList();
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
    if (!idle.isEmpty()) {
      chapter.alarm(
          "Changing %s has no effect on any response%s. Check that the script uses each variable,"
              + " and does not override it inside a procedure.",
          Words.list(idle),
          setup.seismicInput().byRecords() ? " under the one record that was tried" : "");
    }
  }
}
