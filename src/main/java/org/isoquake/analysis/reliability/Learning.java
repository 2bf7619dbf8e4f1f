package org.isoquake.analysis.reliability;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isoquake.analysis.kriging.Kriging;

/**
 * How active learning went.
 *
 * @param rounds the last has its results
 * @param fits the last Kriging of each response, over standard-normal space
 * @param logarithmic the responses whose Kriging is of their logarithm
 */
public record Learning(
    List<LearningRound> rounds, Map<String, Kriging> fits, Set<String> logarithmic) {
  /** A result for each limit, and with several for the system. */
  public List<Reliability> results() {
    return rounds.get(rounds.size() - 1).results();
  }
}
