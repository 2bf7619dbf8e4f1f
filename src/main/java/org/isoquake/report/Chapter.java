package org.isoquake.report;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Plot;
import org.jspecify.annotations.Nullable;

/** One part of a report: what it found, what to beware of, what it shows, and its tables. */
public final class Chapter {
  /** Text whose lines and spaces are kept. */
  record Listing(String text) {}

  /**
   * A paragraph, a listing, a figure, or a table with the name of the file that has its numbers.
   */
  record Block(Object content, String file, boolean folded) {}

  private final String title;
  private final List<String> findings = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<String> alarms = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Table> exports = new ArrayList<>();
  private final List<Table> savedElsewhere = new ArrayList<>();
  private final Map<List<String>, ColumnMeaning> meanings = new HashMap<>();
  private final List<Headline> leads = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();
  private final List<CaseResult> caseResults = new ArrayList<>();

  public Chapter(String title) {
    this.title = title;
  }

  /** Adds a sentence to the findings. */
  @FormatMethod
  public Chapter finding(String format, @Nullable Object... values) {
    findings.add(format.formatted(values));
    return this;
  }

  /** Adds a sentence to what must be known before relying on the findings. */
  @FormatMethod
  public Chapter warning(String format, @Nullable Object... values) {
    warnings.add(format.formatted(values));
    return this;
  }

  /** Adds a warning that goes before those of other chapters. */
  @FormatMethod
  public Chapter alarm(String format, @Nullable Object... values) {
    alarms.add(format.formatted(values));
    return this;
  }

  List<String> alarms() {
    return alarms;
  }

  @FormatMethod
  public Chapter paragraph(String format, @Nullable Object... values) {
    blocks.add(new Block(format.formatted(values), "", false));
    return this;
  }

  /** Adds the text of a file, line by line. */
  public Chapter listing(String text) {
    blocks.add(new Block(new Listing(text), "", false));
    return this;
  }

  /** Adds a figure, unless it has no panels. */
  public Chapter figure(Figure figure) {
    blocks.add(new Block(figure, "", false));
    return this;
  }

  /** Adds a figure with panels of the usual size. */
  public Chapter figure(String name, String caption, List<Plot> panels) {
    return figure(Figure.of(name, caption, panels));
  }

  /**
   * Adds the chapter of one intensity level, folded away. Its tables join those of the same name,
   * after a first column with the level's name.
   *
   * @param label what its sentences and captions start with
   * @param suffix what the names of its figures end with
   */
  public void addLevel(Chapter part, String level, String label, String suffix) {
    String start = label + ": ";
    part.findings.forEach(text -> findings.add(start + text));
    warnings.addAll(part.warnings);
    alarms.addAll(part.alarms);
    for (Block block : part.blocks) {
      Object content = block.content;
      if (content instanceof String text) {
        content = start + text;
      } else if (content instanceof Figure figure) {
        content =
            new Figure(
                figure.name() + suffix,
                start + figure.caption(),
                figure.panels(),
                figure.columns(),
                figure.panelHeight(),
                figure.width(),
                figure.style());
      } else if (content instanceof Table table) {
        Table labelled = new Table(start + table.name(), table.columns());
        table.rows().forEach(row -> labelled.add(row));
        content = labelled;
      }
      blocks.add(new Block(content, block.file, !(content instanceof String)));
    }
    for (Table table : part.tables) {
      Table joined =
          tables.stream()
              .filter(known -> known.name().equals(table.name()))
              .findFirst()
              .orElseGet(() -> file(table.name(), "level", table.columns()));
      table.rows().forEach(row -> joined.add(level, row));
    }
  }

  /** Folds away what was added last, as being of the second rank. */
  public Chapter folded() {
    Block last = blocks.remove(blocks.size() - 1);
    blocks.add(new Block(last.content, last.file, true));
    return this;
  }

  /**
   * Starts the table in SI whose file is {@code name.csv}. A column is a word of a text, or an item
   * of a list.
   */
  public Table file(String name, Object... columns) {
    return save(new Table(name, split(columns, " ")));
  }

  /** The same for a table that a sweep joins over its cases. */
  public Table summaryFile(String name, Object... columns) {
    forSweep(new SummaryTable(name));
    return file(name, columns);
  }

  /** Lists in the data dictionary a table whose file something else writes. */
  public Table savedElsewhere(String name, List<String> columns) {
    Table table = new Table(name, columns);
    savedElsewhere.add(table);
    return table;
  }

  /**
   * Says what a column holds, where its name depends on the study. {@code tables.yaml} has the
   * others.
   */
  public void explain(Table table, String column, String unit, String description) {
    meanings.put(List.of(table.name(), column), new ColumnMeaning(unit, description));
  }

  Optional<ColumnMeaning> meaning(Table table, String column) {
    return Optional.ofNullable(meanings.get(List.of(table.name(), column)));
  }

  List<Table> describedTables() {
    return Stream.concat(tables.stream(), savedElsewhere.stream()).toList();
  }

  /**
   * Adds a table in another program's layout, which the data dictionary does not describe. Its name
   * may start with a subfolder.
   */
  public void export(Table table) {
    exports.add(table);
  }

  List<Table> exports() {
    return exports;
  }

  public Table save(Table table) {
    tables.add(table);
    return table;
  }

  /**
   * Starts a table on the page, which links to {@code file.csv} and is left out while it has no
   * rows. A column is a part of a text between " | ", or an item of a list.
   */
  public Table show(String file, String caption, Object... columns) {
    Table table = new Table(caption, split(columns, " \\| "));
    blocks.add(new Block(table, file, false));
    return table;
  }

  /** Offers the table for the head of the report, unless it is empty. */
  public Chapter lead(EvidenceRank evidence, ResultProvenance provenance, HeadlineTable answer) {
    if (!answer.estimates().isEmpty()) {
      HeadlineTable labelled =
          new HeadlineTable(provenance.caption(answer.caption()), answer.estimates());
      leads.add(new Headline(Topic.RESULT, evidence, Optional.of(provenance), labelled));
    }
    return this;
  }

  /** Offers a line with the result of an analysis for the report's summary. */
  @FormatMethod
  public Chapter lead(
      Topic topic,
      EvidenceRank evidence,
      ResultProvenance provenance,
      String format,
      @Nullable Object... values) {
    leads.add(new Headline(topic, evidence, Optional.of(provenance), format.formatted(values)));
    return this;
  }

  /** Offers a small figure with the result of an analysis for the report's summary. */
  public Chapter lead(
      Topic topic, EvidenceRank evidence, ResultProvenance provenance, Plot plot, String caption) {
    leads.add(
        new Headline(
            topic,
            evidence,
            Optional.of(provenance),
            Figure.small(topic.figureName(), provenance.caption(caption), plot)));
    return this;
  }

  /** Offers a short line for the head of the report. */
  @FormatMethod
  public Chapter lead(
      Topic topic, EvidenceRank evidence, String format, @Nullable Object... values) {
    leads.add(new Headline(topic, evidence, Optional.empty(), format.formatted(values)));
    return this;
  }

  /** Offers a small figure for the head of the report. */
  public Chapter lead(Topic topic, EvidenceRank evidence, Plot plot, String caption) {

    leads.add(
        new Headline(
            topic, evidence, Optional.empty(), Figure.small(topic.figureName(), caption, plot)));
    return this;
  }

  /** Lets the report compare an estimate with those of other methods. */
  public void claim(Claim claim) {
    claims.add(claim);
  }

  /** Hands a result to the sweep, if the study is a case of one. */
  public void forSweep(CaseResult result) {
    caseResults.add(result);
  }

  public List<CaseResult> caseResults() {
    return caseResults;
  }

  List<Claim> claims() {
    return claims;
  }

  public List<String> findings() {
    return Collections.unmodifiableList(findings);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  String title() {
    return title;
  }

  List<Table> tables() {
    return tables;
  }

  List<Headline> leads() {
    return leads;
  }

  /** Those that have something to show, in the page's order. */
  List<Block> blocks() {
    return blocks.stream()
        .filter(block -> !(block.content instanceof Figure figure && figure.panels().isEmpty()))
        .filter(block -> !(block.content instanceof Table table && table.rows().isEmpty()))
        .toList();
  }

  private static List<String> split(Object[] columns, String mark) {
    return Arrays.stream(columns)
        .flatMap(
            argument ->
                argument instanceof List<?> list
                    ? list.stream().map(String::valueOf)
                    : Stream.of(argument.toString().split(mark, -1)))
        .toList();
  }
}
