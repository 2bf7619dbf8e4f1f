package org.isoquake.campaign;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.structure.Gauge;

/**
 * Some runs of one engine, repeated on another.
 *
 * @param differences for each kind of gauge, the largest relative difference
 * @param otherEndings how many runs completed on one engine and collapsed on the other
 * @param unfinished how many the other engine gave no result for, which checks nothing
 */
public record CrossCheck(
    String engine,
    CheckPlan plan,
    Map<Gauge.Kind, Double> differences,
    int otherEndings,
    int unfinished) {
  /** Does the plan's runs in both campaigns. */
  public static CrossCheck of(CheckPlan plan, Campaign own, Campaign other) throws IOException {
    List<Run> runs = plan.runs();
    List<Finished> ours = own.run(runs);
    List<Finished> theirs = other.run(runs);
    Map<Gauge.Kind, Double> differences = new EnumMap<>(Gauge.Kind.class);
    int otherEndings = 0;
    int unfinished = 0;
    for (int i = 0; i < runs.size(); i++) {
      Outcome first = ours.get(i).outcome();
      Outcome second = theirs.get(i).outcome();
      if (second.status().failed()) {
        unfinished++;
      } else if (first.status() != second.status()) {
        otherEndings++;
      } else if (first.status() == Status.COMPLETED) {
        first
            .differencesFrom(second, runs.get(i).building())
            .forEach((kind, difference) -> differences.merge(kind, difference, Math::max));
      }
    }
    return new CrossCheck(
        other.engine().description(), plan, differences, otherEndings, unfinished);
  }

  /** Of any kind of gauge. */
  public double largestDifference() {
    return differences.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
  }
}
