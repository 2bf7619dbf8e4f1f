package org.isoquake.report;

import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isoquake.report.figure.Figure;
import org.isoquake.text.Words;

/** The report as one HTML page that needs no other file. The template escapes all text. */
final class Page {
  private static final int ANSWER_ROWS = 6;
  private static final int ANSWER_COLUMNS = 6;
  // A longer table is folded away.
  private static final int OPEN_ROWS = 24;

  private static final Configuration FREEMARKER = new Configuration(Configuration.VERSION_2_3_34);

  static {
    FREEMARKER.setClassForTemplateLoading(Page.class, "");
    FREEMARKER.setDefaultEncoding("UTF-8");
    FREEMARKER.setLocale(Locale.ROOT);
    FREEMARKER.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
  }

  private final Map<Figure, Drawing> drawings;
  private int figures;
  private int tables;

  /** A figure as it was saved: the name of its files, and its SVG document. */
  record Drawing(String name, String svg) {}

  Page(Map<Figure, Drawing> drawings) {
    this.drawings = drawings;
  }

  static Template template() throws IOException {
    return FREEMARKER.getTemplate("page.ftlh");
  }

  String of(Report report) throws IOException {
    Map<String, Object> model =
        new HashMap<>(
            Map.of(
                "title", report.title(), "byline", report.byline(), "warnings", report.warnings()));
    report
        .answer()
        .ifPresent(
            answer -> model.put("answer", answer(answer.within(ANSWER_ROWS, ANSWER_COLUMNS))));
    model.put("opening", report.opening());
    model.put(
        "lines",
        report.lines().stream()
            .filter(line -> !line.topic().opensSummary())
            .map(line -> List.of(line.label(), line.content()))
            .toList());
    model.put(
        "leads",
        report.leads(Figure.class).values().stream().map(figure -> figure(figure, 0)).toList());
    model.put("chapters", report.chapters().stream().map(this::chapter).toList());

    StringWriter page = new StringWriter();
    try {
      template().process(model, page);
    } catch (TemplateException e) {
      throw new IllegalStateException("The page's template is faulty", e);
    }
    return page.toString();
  }

  private static Map<String, Object> answer(HeadlineTable answer) {
    Function<String, List<List<String>>> cells =
        row ->
            answer.columns().stream()
                .map(
                    column ->
                        answer
                            .at(row, column)
                            .map(estimate -> List.of(estimate.text(), estimate.range()))
                            .orElse(List.of("", "")))
                .toList();
    return Map.of(
        "caption",
        answer.caption(),
        "cuts",
        answer.cuts(),
        "columns",
        answer.columns(),
        "rows",
        answer.rows().stream().map(row -> Map.of("name", row, "cells", cells.apply(row))).toList());
  }

  private Map<String, Object> chapter(Chapter chapter) {
    Predicate<Chapter.Block> folded =
        block ->
            block.folded()
                || (block.content() instanceof Table table && table.rows().size() > OPEN_ROWS);
    return Map.of(
        "title",
        chapter.title(),
        "findings",
        chapter.findings(),
        "blocks",
        chapter.blocks().stream().filter(folded.negate()).map(this::block).toList(),
        "folded",
        chapter.blocks().stream().filter(folded).map(this::block).toList(),
        "files",
        chapter.tables().stream().map(Table::name).toList());
  }

  private Map<String, Object> block(Chapter.Block block) {
    if (block.content() instanceof Figure figure) {
      return figure(figure, ++figures);
    } else if (block.content() instanceof Table table) {
      return Map.of(
          "number",
          ++tables,
          "caption",
          table.name(),
          "file",
          block.file(),
          "columns",
          table.columns(),
          "rows",
          table.rows().stream().map(row -> row.stream().map(Page::cell).toList()).toList());
    }
    return block.content() instanceof Chapter.Listing listing
        ? Map.of("listing", listing.text())
        : Map.of("text", block.content());
  }

  private Map<String, Object> figure(Figure figure, int number) {
    Drawing drawing = Objects.requireNonNull(drawings.get(figure));
    byte[] svg = drawing.svg().getBytes(StandardCharsets.UTF_8);
    return Map.of(
        "svg",
        Base64.getEncoder().encodeToString(svg),
        "number",
        number,
        "name",
        drawing.name(),
        "caption",
        figure.caption());
  }

  private static Map<String, String> cell(Object value) {
    if (value instanceof Double number) {
      return Map.of("text", Double.isFinite(number) ? Words.number(number) : "–");
    }
    return value instanceof Hyperlink link
        ? Map.of("text", link.text(), "path", link.path())
        : Map.of("text", value.toString());
  }
}
