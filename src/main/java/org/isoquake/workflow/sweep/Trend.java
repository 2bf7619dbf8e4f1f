package org.isoquake.workflow.sweep;

import org.isoquake.probability.Estimate;
import org.isoquake.report.CaseResult;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;

/**
 * Estimates that a sweep draws against its cases, in panels of several lines, and that are compared
 * between alternative isolation systems.
 *
 * @param table the name of the summary table that has their numbers
 */
public record Trend(String table, Lines lines, EvidenceRank evidence, ResultProvenance provenance) {
  public Trend {
    provenance = provenance.withoutSampleSize();
  }

  /**
   * Marks a case in which record-to-record variability exceeds every variable's effect in a panel.
   */
  record RecordsDominate(Trend trend, String panel) implements CaseResult {}

  /** Tells the sweep that record-to-record variability exceeds every line of a panel. */
  public void recordsDominate(Chapter chapter, String panel) {
    chapter.forSweep(new RecordsDominate(this, panel));
  }

  /** What tells the lines of a panel apart. */
  public enum Lines {
    /** The one that reaches highest goes to the head of the report. */
    INTENSITY_LEVELS,
    /** The lower-bound, nominal and upper-bound properties, of which the highest line leads. */
    PROPERTY_SETS,
    /** The first goes to the head of the report. */
    METHODS,
    /** They are ranked. */
    VARIABLES
  }

  /**
   * One case's estimate, whose row is its panel and whose column is its line.
   *
   * @param subject what a sentence calls the panel
   */
  record Point(Trend trend, String subject, KeyedEstimate cell) implements CaseResult {}

  /**
   * One system's estimate. Its row is its panel and its column is its line, in every system alike.
   */
  public record Compared(Trend trend, KeyedEstimate cell) implements CaseResult {}

  /** Hands an estimate of a chapter to the sweep, and to the comparison of isolation systems. */
  public void add(Chapter chapter, String panel, String line, Display display, Estimate estimate) {
    add(chapter, panel, panel, line, display, estimate);
  }

  /** The same for a panel that sentences call {@code subject}. */
  public void add(
      Chapter chapter,
      String panel,
      String subject,
      String line,
      Display display,
      Estimate estimate) {
    addToSweep(chapter, panel, subject, line, display, estimate);
    addToComparison(chapter, panel, line, display, estimate);
  }

  /** Hands an estimate to the sweep alone, as when its panel is named after the building. */
  public void addToSweep(
      Chapter chapter,
      String panel,
      String subject,
      String line,
      Display display,
      Estimate estimate) {
    chapter.forSweep(new Point(this, subject, new KeyedEstimate(panel, line, display, estimate)));
  }

  /** Hands an estimate to the comparison of isolation systems alone. */
  public void addToComparison(
      Chapter chapter, String panel, String line, Display display, Estimate estimate) {
    chapter.forSweep(new Compared(this, new KeyedEstimate(panel, line, display, estimate)));
  }
}
