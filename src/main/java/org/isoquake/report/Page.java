package org.isoquake.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.isoquake.report.figure.Figure;
import org.isoquake.text.Words;

/** The report as one HTML page that needs no other file. The template escapes all text. */
final class Page {
  private Page() {}

  static String of(Report report, Map<String, String> drawings) throws IOException {
    List<Map<String, Object>> chapters =
        report.chapters().stream()
            .map(
                chapter ->
                    Map.<String, Object>of(
                        "title",
                        chapter.title(),
                        "blocks",
                        chapter.blocks().stream().map(block -> block(block, drawings)).toList(),
                        "files",
                        chapter.tables().stream().map(table -> table.name() + ".csv").toList()))
            .toList();
    Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);
    freemarker.setClassForTemplateLoading(Page.class, "");
    freemarker.setDefaultEncoding("UTF-8");
    freemarker.setLocale(Locale.ROOT);
    freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    StringWriter page = new StringWriter();
    try {
      freemarker
          .getTemplate("page.ftlh")
          .process(
              Map.of(
                  "title",
                  report.title(),
                  "findings",
                  report.findings(),
                  "warnings",
                  report.warnings(),
                  "chapters",
                  chapters),
              page);
    } catch (TemplateException e) {
      throw new IllegalStateException("The page's template is faulty", e);
    }
    return page.toString();
  }

  private static Map<String, Object> block(Object block, Map<String, String> drawings) {
    if (block instanceof Figure figure) {
      byte[] svg = Objects.requireNonNull(drawings.get(figure.name())).getBytes(UTF_8);
      return Map.of(
          "svg",
          Base64.getEncoder().encodeToString(svg),
          "name",
          figure.name(),
          "caption",
          figure.caption());
    }
    if (block instanceof Table table) {
      return Map.of(
          "caption",
          table.name(),
          "columns",
          table.columns(),
          "rows",
          table.rows().stream().map(row -> row.stream().map(Page::cell).toList()).toList());
    }
    return Map.of("text", block);
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Words.number(number) : "–";
    }
    return value.toString();
  }
}
