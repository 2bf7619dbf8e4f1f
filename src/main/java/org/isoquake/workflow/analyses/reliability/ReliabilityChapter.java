package org.isoquake.workflow.analyses.reliability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.analysis.reliability.Sensitivity;
import org.isoquake.report.Chapter;
import org.isoquake.report.Claim;
import org.isoquake.report.Display;
import org.isoquake.report.Estimate;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Panels;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.StoreyPosition;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.ResponseSource;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.sweep.SweepCase;
import org.isoquake.workflow.sweep.SweepChapter;

/** Reliability by each method, and its sensitivity. */
final class ReliabilityChapter {

  private final List<Reliability> results;
  private final Chapter chapter;
  // The gauges that each limit is on.
  private final Map<String, List<Gauge>> places = new LinkedHashMap<>();

  ReliabilityChapter(Setup setup, List<Reliability> results, Chapter chapter) {
    this.results = results;
    this.chapter = chapter;
    List<Gauge> gauges = setup.gauges(Variant.OWN);
    for (Limit limit : setup.limits()) {
      places.putIfAbsent(
          limit.name(),
          setup.response(Variant.OWN, limit.response()).gauges().stream()
              .map(gauges::get)
              .toList());
    }
  }

  /** Says how the least β of any limit changes over a sweep. */
  static void compare(SweepChapter sweep) {
    Object method = sweep.rows(sweep.cases().get(0), "reliability").get(0).get("method");
    ToDoubleFunction<SweepCase> weakest =
        sweepCase ->
            sweep.rows(sweepCase, "reliability").stream()
                .filter(row -> Objects.equals(row.get("method"), method))
                .mapToDouble(row -> SweepChapter.number(row, "beta"))
                .min()
                .orElse(Double.NaN);
    if (sweep.cases().stream().mapToDouble(weakest).allMatch(Double::isFinite)) {
      sweep.range("The least β of any limit, by " + method + ",", Display.plain(""), weakest);
      SweepCase best = Collections.max(sweep.cases(), Comparator.comparingDouble(weakest));
      sweep
          .chapter()
          .lead(
              Topic.DESIGN,
              EvidenceRank.MEAN_RESPONSE,
              "%s, where the least β by %s is %s.",
              best.label(),
              method,
              Words.number(weakest.applyAsDouble(best)));
    }
  }

  /** {@code worst} has the same results with the samples that gave none counted as failures. */
  void write(
      List<Reliability> worst,
      List<Sensitivity> sensitivities,
      ResponseSource source,
      boolean onChaos) {
    Table table =
        chapter.file(
            "reliability",
            "limit method beta probability reliability lower upper part note"
                + " probability_if_missing_fail");
    Table shown =
        chapter.show(
            "reliability",
            "The chance of exceeding each limit.",
            "Limit | Method | β | Chance (%) | 95% interval | Note");
    List<Estimate> cells = new ArrayList<>();
    int noted = 0;
    for (Reliability result : results) {
      String limit = result.limit();
      String note = result.note();
      double probability = result.probability();
      double most = worst.get(table.rows().size()).probability();
      if (Double.compare(most, probability) != 0) {
        chapter.alarm(
            "With the samples that gave no result counted as failures, the chance of exceeding %s"
                + " by %s is %s.",
            name(limit), result.method(), Words.percent(most));
      }
      if (!result.method().equals(FirstPassage.METHOD)) {
        chapter.claim(
            Claim.probability(
                "the chance of " + name(limit),
                "variables",
                result.method(),
                probability,
                result.interval()));
      }
      List<Object> leading = List.of(limit, result.method(), result.beta());
      table.add(
          leading,
          probability,
          1 - probability,
          Table.cells(result.interval()),
          part(limit),
          note,
          most);
      shown.add(
          leading,
          100 * probability,
          result.interval().map(Display.PERCENT::write).orElse(""),
          note);
      cells.add(
          Estimate.probability(
              name(limit),
              result.method(),
              switch (result.qualifier()) {
                case NO_FAILURE -> 0;
                case ALL_FAILED -> 1;
                default -> probability;
              },
              result.interval()));
      if (!note.isEmpty()
          && result.qualifier() != Reliability.Qualifier.INDEPENDENT_LIMITS
          && noted++ < 10) {
        // What the table of answers lacks or understates is explained first.
        if (places.containsKey(limit)
            ? Double.isNaN(probability)
            : result.qualifier() == Reliability.Qualifier.MODE_LEFT_OUT
                || result.qualifier() == Reliability.Qualifier.ALL_FAILED) {
          chapter.alarm("For %s by %s, %s.", limit, result.method(), note);
        } else {
          chapter.warning("For %s by %s, %s.", limit, result.method(), note);
        }
      }
    }
    chapter.lead(
        EvidenceRank.MEAN_RESPONSE,
        new HeadlineTable(
            "Chance that the "
                + source.meaning()
                + " exceeds each limit"
                + (onChaos ? ", on the chaos" : "")
                + (source.level().isEmpty() ? "; only first-passage has the peak's scatter" : ""),
            cells));
    // The weakest limit of each part of the building stands for that part.
    Map<String, String> byPart = new LinkedHashMap<>();
    places.keySet().stream()
        .sorted(Comparator.comparingDouble(limit -> of(limit).get(0).beta()))
        .forEach(limit -> byPart.putIfAbsent(part(limit), limit));
    List<String> weakest = List.copyOf(byPart.values());
    List<String> limits = results.stream().map(Reliability::limit).distinct().toList();
    limits.stream()
        .filter(
            limit -> limits.size() <= 5 || weakest.contains(limit) || !places.containsKey(limit))
        .forEach(this::conclude);
    drawByLevel();
    if (!sensitivities.isEmpty()) {
      describe(sensitivities, weakest);
    }
  }

  private void conclude(String limit) {
    List<String> parts = new ArrayList<>();
    for (Reliability result : of(limit)) {
      String bound =
          switch (result.qualifier()) {
            case NO_FAILURE -> "under ";
            case ALL_FAILED, MODE_LEFT_OUT -> "over ";
            default -> "";
          };
      if (!Double.isNaN(result.probability())) {
        parts.add(
            String.format(
                "%s%s by %s (β %s)",
                bound,
                Words.percent(result.probability()),
                result.method(),
                Words.number(result.beta())));
      }
    }
    if (!parts.isEmpty()) {
      chapter.finding("The chance of exceeding %s is %s.", name(limit), Words.list(parts));
    }
  }

  private void describe(List<Sensitivity> sensitivities, List<String> weakest) {
    Table table =
        chapter.file("reliability-sensitivity", "limit variable to_mean to_std rank part");
    Map<String, List<Sensitivity>> byLimit =
        sensitivities.stream()
            .collect(
                Collectors.groupingBy(Sensitivity::limit, LinkedHashMap::new, Collectors.toList()));
    Sensitivity strongest =
        Collections.max(
            sensitivities,
            Comparator.comparingDouble(
                sensitivity ->
                    Math.max(Math.abs(sensitivity.toMean()), Math.abs(sensitivity.toStd()))));
    List<Plot> panels = new ArrayList<>();
    byLimit.forEach(
        (limit, ofLimit) -> {
          ofLimit.forEach(
              sensitivity ->
                  table.add(
                      limit,
                      sensitivity.variable(),
                      sensitivity.toMean(),
                      sensitivity.toStd(),
                      ofLimit.indexOf(sensitivity) + 1,
                      part(limit)));
          if (weakest.contains(limit) || ofLimit.contains(strongest)) {
            Sensitivity first = ofLimit.get(0);
            chapter.finding(
                "The reliability of %s is most sensitive to the mean of %s, and %s with it.",
                limit, first.variable(), first.toMean() > 0 ? "rises" : "falls");
            Plot plot =
                Panels.bars(
                    limit + (part(limit).isEmpty() ? "" : " (" + part(limit) + ")"),
                    Axis.of("Change of reliability"),
                    ofLimit,
                    Sensitivity::variable,
                    List.of("σ ∂R/∂μ", "σ ∂R/∂σ"),
                    sensitivity -> new double[] {sensitivity.toMean(), sensitivity.toStd()});
            panels.add(plot);
            if (ofLimit.contains(strongest)) {
              chapter
                  .lead(
                      Topic.INFLUENCE,
                      EvidenceRank.FITTED,
                      "the %s of %s, for the reliability of %s.",
                      Math.abs(strongest.toStd()) > Math.abs(strongest.toMean())
                          ? "deviation"
                          : "mean",
                      strongest.variable(),
                      limit)
                  .lead(Topic.INFLUENCE, EvidenceRank.FITTED, plot, "What moves the reliability.");
            }
          }
        });
    chapter.figure(
        Panels.ofBars(
            "reliability-sensitivity",
            "Sensitivity of the reliability by moments, for the weakest limit of each part of the"
                + " building.",
            panels,
            sensitivities.size() / byLimit.size()));
  }

  private void drawByLevel() {
    Plot plot = new Plot("", Axis.of("Reliability index β"), Axis.of("Level").whole());
    List<Reliability> placed =
        results.stream().filter(result -> level(result.limit()) > 0).toList();
    List<String> methods = placed.stream().map(Reliability::method).distinct().toList();
    for (String method : methods) {
      List<Reliability> reliabilities =
          placed.stream().filter(result -> result.method().equals(method)).toList();
      plot.points(
          method,
          reliabilities,
          Reliability::beta,
          result -> level(result.limit()),
          Pen.series(methods.indexOf(method)));
    }
    if (placed.size() > methods.size()) {
      String caption = "The reliability of each level that has a limit of its own.";
      chapter
          .figure("reliability-by-level", caption, List.of(plot))
          .lead(Topic.RESULT, EvidenceRank.MEAN_RESPONSE, plot, caption);
    }
  }

  private List<Reliability> of(String limit) {
    return results.stream().filter(result -> result.limit().equals(limit)).toList();
  }

  private String name(String limit) {
    return places.containsKey(limit) ? limit : "any limit";
  }

  private int level(String limit) {
    List<Gauge> gauges = places.getOrDefault(limit, List.of());
    Set<Gauge.Kind> ofLevels =
        Set.of(Gauge.Kind.DRIFT, Gauge.Kind.ISOLATOR_DISPLACEMENT, Gauge.Kind.ACCELERATION);
    return gauges.size() == 1 && ofLevels.contains(gauges.get(0).kind())
        ? gauges.get(0).number()
        : 0;
  }

  private String part(String limit) {
    List<StoreyPosition> parts =
        places.getOrDefault(limit, List.of()).stream()
            .filter(gauge -> gauge.kind() != Gauge.Kind.OUTPUT)
            .map(Gauge::part)
            .distinct()
            .toList();
    return parts.size() == 1 ? parts.get(0).name().toLowerCase(Locale.ROOT) : "";
  }
}
