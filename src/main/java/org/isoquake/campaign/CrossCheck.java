package org.isoquake.campaign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.response.ResponseKind;

/** Some runs of one engine, repeated on another. */
public record CrossCheck(String engine, CheckPlan plan, List<RepeatedRun> repeats) {
  /** Does the plan's runs in both campaigns. */
  public static CrossCheck of(CheckPlan plan, Campaign campaign, Campaign other)
      throws IOException {
    List<Run> runs = plan.runs();
    List<FinishedRun> ours = campaign.run(runs);
    List<FinishedRun> theirs = other.run(runs);
    List<RepeatedRun> repeats = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Outcome first = ours.get(i).outcome();
      Outcome second = theirs.get(i).outcome();
      boolean both = first.status() == Status.COMPLETED && second.status() == Status.COMPLETED;
      repeats.add(
          new RepeatedRun(
              runs.get(i),
              first.status(),
              second.status(),
              both ? first.differencesFrom(second, runs.get(i).demands()) : Map.of()));
    }
    return new CrossCheck(other.engine().description(), plan, repeats);
  }

  /** For each kind of demand, the largest of any run. */
  public Map<ResponseKind, Double> differences() {
    Map<ResponseKind, Double> largest = new EnumMap<>(ResponseKind.class);
    repeats.forEach(
        repeat ->
            repeat.differences().forEach((kind, size) -> largest.merge(kind, size, Math::max)));
    return largest;
  }
}
