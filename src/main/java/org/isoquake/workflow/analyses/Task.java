package org.isoquake.workflow.analyses;

import java.util.List;
import java.util.Optional;
import org.isoquake.analysis.Stripe;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.workflow.setup.Variant;

/** One analysis of a study, with its options read. */
public interface Task {
  /** Runs it. Its typed results go to {@link Session#keep}. */
  Chapter run(Session session);

  /** The time histories that it is known to need before it starts. */
  default List<Request> plan() {
    return List.of();
  }

  /** The points that it is known to need, at which the model is checked before any run. */
  default List<Point> points() {
    return plan().stream()
        .flatMap(request -> request.stripes().stream())
        .map(Stripe::point)
        .distinct()
        .toList();
  }

  /** About how many more runs it will ask for in rounds. */
  default long unplannedRuns() {
    return 0;
  }

  /** Asks for runs like those that it will ask for in rounds. */
  default void rehearse(Session session) {
    run(session);
  }

  /** A rough guess at the seconds on one core that it takes besides its runs. */
  default double ownSeconds() {
    return 0;
  }

  /** Whether it sets the design values, and so comes before all others. */
  default boolean choosesDesign() {
    return false;
  }

  /**
   * What of it a corrected low-fidelity model cannot serve, as the end of a sentence that also says
   * what to do.
   */
  default Optional<String> needsExactRuns() {
    return Optional.of(
            "'optimum', because the correction is not trained on the design values. Find the design"
                + " first, or use a sweep over the design values.")
        .filter(why -> choosesDesign());
  }

  /** Time histories of one variant. */
  record Request(Variant variant, List<Stripe> stripes) {
    public long size() {
      return stripes.stream().mapToLong(stripe -> stripe.records().size()).sum();
    }
  }
}
