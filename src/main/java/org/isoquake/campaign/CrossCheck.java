package org.isoquake.campaign;

import java.io.IOException;
import java.util.List;
import org.isoquake.engine.Outcome;

/**
 * Some runs of one engine, repeated on another.
 *
 * @param largestDifference the largest relative difference of any gauge
 * @param otherEndings how many runs did not end in the same way
 */
public record CrossCheck(String engine, int runs, double largestDifference, int otherEndings) {
  /** Repeats the runs in {@code other}'s campaign. */
  public static CrossCheck of(List<Finished> ours, Campaign other) throws IOException {
    List<Finished> theirs = other.run(ours.stream().map(Finished::run).toList());
    double largest = 0;
    int otherEndings = 0;
    for (int i = 0; i < ours.size(); i++) {
      Outcome own = ours.get(i).outcome();
      if (own.status() == theirs.get(i).outcome().status()) {
        largest =
            Math.max(
                largest, own.differenceFrom(theirs.get(i).outcome(), ours.get(i).run().building()));
      } else {
        otherEndings++;
      }
    }
    return new CrossCheck(other.engine().description(), ours.size(), largest, otherEndings);
  }
}
