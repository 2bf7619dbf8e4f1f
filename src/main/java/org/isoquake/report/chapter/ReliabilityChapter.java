package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.analysis.reliability.Sensitivity;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Part;
import org.isoquake.text.Words;

/**
 * Reliability by each method, and its sensitivity.
 *
 * @param places the gauges that each limit is on
 */
public record ReliabilityChapter(
    List<Reliability> results, List<Sensitivity> sensitivities, Map<String, List<Gauge>> places) {
  /** The chapter; {@code basis} says what the methods ran on. */
  public Chapter of(String basis) {
    Chapter chapter =
        new Chapter("Reliability")
            .paragraph(
                basis
                    + (results.stream().anyMatch(result -> result.method().equals("first-passage"))
                        ? " First-passage is Vanmarcke's chance, averaged" + " over the variables."
                        : ""));
    Table table =
        new Table(
            "reliability",
            "limit",
            "method",
            "beta",
            "probability",
            "reliability",
            "lower",
            "upper",
            "part",
            "note");
    Table shown =
        new Table(
            "The chance of exceeding each limit.",
            "Limit",
            "Method",
            "β",
            "Chance (%)",
            "95% interval",
            "Note");
    for (Reliability result : results) {
      table.add(
          result.limit(),
          result.method(),
          result.beta(),
          result.probability(),
          1 - result.probability(),
          Table.cells(result.interval()),
          part(result.limit()),
          result.note());
      shown.add(
          result.limit(),
          result.method(),
          result.beta(),
          100 * result.probability(),
          result.interval().map(Display.PERCENT::write).orElse(""),
          result.note());
      if (!result.note().isEmpty()
          && !result.note().startsWith("limits")
          && chapter.warnings().size() < 10) {
        chapter.warning(
            "For " + result.limit() + " by " + result.method() + ", " + result.note() + ".");
      }
    }
    List<String> limits = results.stream().map(Reliability::limit).distinct().toList();
    // The weakest limit of each part of the building stands for that part.
    List<String> weakest =
        limits.stream()
            .filter(places::containsKey)
            .sorted(Comparator.comparingDouble(this::beta))
            .collect(
                Collectors.toMap(
                    this::part, limit -> limit, (first, second) -> first, LinkedHashMap::new))
            .values()
            .stream()
            .toList();
    limits.stream()
        .filter(
            limit -> limits.size() <= 5 || weakest.contains(limit) || !places.containsKey(limit))
        .forEach(
            limit -> {
              List<String> parts =
                  results.stream()
                      .filter(
                          result ->
                              result.limit().equals(limit) && !Double.isNaN(result.probability()))
                      .map(
                          result ->
                              (result.note().contains("upper")
                                      ? "under "
                                      : result.note().contains("lower") ? "over " : "")
                                  + Words.percent(result.probability())
                                  + " by "
                                  + result.method()
                                  + " (β "
                                  + Words.number(result.beta())
                                  + ")")
                      .toList();
              if (!parts.isEmpty()) {
                chapter.finding(
                    "The chance of exceeding "
                        + (places.containsKey(limit) ? limit : "any limit")
                        + " is "
                        + Words.list(parts)
                        + ".");
              }
            });
    return withSensitivities(chapter.show(shown).figure(byLevel()).save(table), weakest);
  }

  private Chapter withSensitivities(Chapter chapter, List<String> weakest) {
    Table table =
        new Table(
            "reliability-sensitivity", "limit", "variable", "to_mean", "to_std", "rank", "part");
    Map<String, List<Sensitivity>> byLimit =
        sensitivities.stream()
            .collect(
                Collectors.groupingBy(Sensitivity::limit, LinkedHashMap::new, Collectors.toList()));
    List<Plot> panels = new ArrayList<>();
    byLimit.forEach(
        (limit, own) -> {
          own.forEach(
              each ->
                  table.add(
                      limit,
                      each.variable(),
                      each.toMean(),
                      each.toStd(),
                      own.indexOf(each) + 1,
                      part(limit)));
          if (weakest.contains(limit)) {
            chapter.finding(
                "The reliability of "
                    + limit
                    + " is most sensitive to the mean of "
                    + own.get(0).variable()
                    + ", and "
                    + (own.get(0).toMean() > 0 ? "rises" : "falls")
                    + " with it.");
            panels.add(
                Bars.of(
                    limit + (part(limit).isEmpty() ? "" : " (" + part(limit) + ")"),
                    Axis.of("Change of reliability"),
                    own.stream().map(Sensitivity::variable).toList(),
                    List.of("σ ∂R/∂μ", "σ ∂R/∂σ"),
                    own.stream().map(each -> new double[] {each.toMean(), each.toStd()}).toList()));
          }
        });
    return sensitivities.isEmpty()
        ? chapter
        : chapter
            .figure(
                Bars.figure(
                    "reliability-sensitivity",
                    "Sensitivity of the reliability by moments, for the weakest limit of each part"
                        + " of the building.",
                    panels,
                    sensitivities.size() / byLimit.size()))
            .save(table);
  }

  private Figure byLevel() {
    Plot plot = new Plot("", Axis.of("Reliability index β"), Axis.of("Level").whole());
    List<String> methods = results.stream().map(Reliability::method).distinct().toList();
    List<Reliability> placed =
        results.stream().filter(result -> level(result.limit()) > 0).toList();
    for (String method : methods) {
      List<Reliability> own =
          placed.stream().filter(result -> result.method().equals(method)).toList();
      plot.points(
          method,
          own.stream().mapToDouble(Reliability::beta).toArray(),
          own.stream().mapToDouble(result -> level(result.limit())).toArray(),
          Pen.series(methods.indexOf(method)));
    }
    return Figure.of(
        "reliability-by-level",
        "The reliability of each level that has a limit of its own.",
        placed.isEmpty() ? List.of() : List.of(plot));
  }

  private double beta(String limit) {
    return results.stream()
        .filter(result -> result.limit().equals(limit))
        .mapToDouble(Reliability::beta)
        .findFirst()
        .orElseThrow();
  }

  private int level(String limit) {
    List<Gauge> gauges = places.getOrDefault(limit, List.of());
    return gauges.size() == 1
            && EnumSet.of(
                    Gauge.Kind.DRIFT, Gauge.Kind.ISOLATOR_DISPLACEMENT, Gauge.Kind.ACCELERATION)
                .contains(gauges.get(0).kind())
        ? gauges.get(0).number()
        : 0;
  }

  private String part(String limit) {
    List<Part> parts =
        places.getOrDefault(limit, List.of()).stream()
            .filter(gauge -> gauge.kind() != Gauge.Kind.OUTPUT)
            .map(Gauge::part)
            .distinct()
            .toList();
    return parts.size() == 1 ? parts.get(0).name().toLowerCase(Locale.ROOT) : "";
  }
}
