package org.isoquake.study.task;

import java.util.List;
import org.isoquake.analysis.Stripe;
import org.isoquake.report.Chapter;
import org.isoquake.study.setup.Variant;

/** One analysis of a study, with its options read. */
public interface Task {
  /** What a message calls it. */
  String name();

  /** The time histories that it is known to need before it starts. */
  List<Request> plan();

  /** Runs it. */
  Product run(Session session);

  /** Time histories of one variant. */
  record Request(Variant variant, List<Stripe> stripes) {
    public long size() {
      return stripes.stream().mapToLong(stripe -> stripe.records().size()).sum();
    }
  }

  /**
   * What a task gives.
   *
   * @param results typed results, for programs
   */
  record Product(Chapter chapter, List<?> results) {}
}
