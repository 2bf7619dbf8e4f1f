package org.isoquake.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.isoquake.report.figure.Figure;

/** One part of a report: what it found, what to beware of, what it shows, and its tables. */
public final class Chapter {
  private final String title;
  private final List<String> findings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Object> blocks = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();

  public Chapter(String title) {
    this.title = title;
  }

  /** Adds a sentence to the findings that the report opens with. */
  public Chapter finding(String sentence) {
    findings.add(sentence);
    return this;
  }

  /** Adds a sentence to the warnings that follow the findings. */
  public Chapter warning(String sentence) {
    if (!warnings.contains(sentence)) {
      warnings.add(sentence);
    }
    return this;
  }

  public Chapter paragraph(String text) {
    blocks.add(text);
    return this;
  }

  /** Adds a figure, unless it has no panels. */
  public Chapter figure(Figure figure) {
    if (!figure.panels().isEmpty()) {
      blocks.add(figure);
    }
    return this;
  }

  /** Shows a table on the page, under its name as the caption, unless it has no rows. */
  public Chapter show(Table table) {
    if (!table.rows().isEmpty()) {
      blocks.add(table);
    }
    return this;
  }

  /** Adds a table to the CSV files. */
  public Chapter save(Table table) {
    tables.add(table);
    return this;
  }

  public String title() {
    return title;
  }

  public List<String> findings() {
    return Collections.unmodifiableList(findings);
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** The tables that are saved as CSV. */
  public List<Table> tables() {
    return Collections.unmodifiableList(tables);
  }

  /** Paragraphs, figures and tables, in the page's order. */
  List<Object> blocks() {
    return blocks;
  }
}
