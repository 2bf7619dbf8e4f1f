package org.isoquake.report;

/** What a line or a figure at the head of a report is about, in the order that they stand there. */
public enum Topic {
  BUILDING("Building"),
  DESIGN("Best design"),
  RESULT("Result"),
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
}
