package org.isoquake.workflow.sweep;

import org.isoquake.probability.Estimate;
import org.isoquake.report.CaseResult;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.KeyedEstimate;

/**
 * Estimates that a sweep draws against its cases, in panels of several lines.
 *
 * @param table the name of the summary table that has their numbers
 */
public record Trend(String table, Lines lines, EvidenceRank evidence) {
  /** What tells the lines of a panel apart. */
  public enum Lines {
    /** The one that reaches highest goes to the head of the report. */
    INTENSITY_LEVELS,
    /** The first goes to the head of the report. */
    METHODS,
    /** They are ranked. */
    VARIABLES
  }

  /** One case's estimate, whose row is its panel and whose column is its line. */
  record Point(Trend trend, KeyedEstimate cell) implements CaseResult {}

  /** Hands an estimate of a chapter to the sweep. */
  public void add(Chapter chapter, String panel, String line, Display display, Estimate estimate) {
    chapter.forSweep(new Point(this, new KeyedEstimate(panel, line, display, estimate)));
  }
}
