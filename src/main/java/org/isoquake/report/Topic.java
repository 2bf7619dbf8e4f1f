package org.isoquake.report;

import java.util.Locale;

/** What a line or a figure in a report's summary is about, in the order that they stand there. */
public enum Topic {
  VERDICT("Verdict"),
  DISPLACEMENT("Design displacement"),
  ISOLATION("Effect of isolation"),
  BUILDING("Building"),
  SYSTEMS("Systems"),
  DESIGN("Best design"),
  RESULT("Result"),
  LOSS("Loss"),
  INFLUENCE("Matters most"),
  CHECK("Checked"),
  TIME_STEP("Time step");

  private final String label;

  Topic(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether its line stands above the summary's table. */
  boolean opensSummary() {
    return this == VERDICT || this == DISPLACEMENT || this == ISOLATION;
  }

  /** The name of the summary's figure on this topic. */
  String figureName() {
    return "summary-" + name().toLowerCase(Locale.ROOT);
  }

  /** Whether an analysis gives it, so that it must name its {@link ResultProvenance}. */
  boolean isResult() {
    return this == DESIGN || this == RESULT || this == LOSS || this == INFLUENCE;
  }
}
