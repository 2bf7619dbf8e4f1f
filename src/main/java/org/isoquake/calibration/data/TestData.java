package org.isoquake.calibration.data;

/**
 * One table of test results, in SI. Forces are those of all the bearings that were tested together.
 */
public sealed interface TestData permits LoopTest, CycleSummary, ProductionTable {
  /** What a report calls it, which is its file's name. */
  String name();
}
