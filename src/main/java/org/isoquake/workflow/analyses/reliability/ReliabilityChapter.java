package org.isoquake.workflow.analyses.reliability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.analysis.reliability.Sensitivity;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Claim;
import org.isoquake.report.ClaimScope;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.Labels;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Panels;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Demand;
import org.isoquake.response.ResponseKind;
import org.isoquake.response.StoreyPosition;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.RecordVariability;
import org.isoquake.workflow.analyses.ResponseSource;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.sweep.CaseComparison;
import org.isoquake.workflow.sweep.SamePanel;
import org.isoquake.workflow.sweep.SweepCase;
import org.isoquake.workflow.sweep.SweepChapter;
import org.isoquake.workflow.sweep.Trend;

/** Reliability by each method, and its sensitivity. */
final class ReliabilityChapter {

  private static final ResultProvenance RELIABILITY = ResultProvenance.overVariables("reliability");
  private static final Trend INDICES =
      new Trend("reliability", Trend.Lines.METHODS, EvidenceRank.MEAN_RESPONSE, RELIABILITY);
  private static final int MOST_NOTES = 10;

  /** The least β of any limit, by the study's first method. */
  record LeastIndex(ReliabilityMethod method, Estimate beta) implements CaseComparison {

    /** Says how the least β of any limit changes over a sweep. */
    @Override
    public void compare(SweepChapter sweep) {
      if (sweep
          .results(LeastIndex.class)
          .anyMatch(found -> found.beta instanceof Estimate.Unknown)) {
        return;
      }
      Function<SweepCase, LeastIndex> least =
          sweepCase -> sweep.results(sweepCase, LeastIndex.class).findFirst().orElseThrow();
      SweepCase best =
          Collections.max(
              sweep.cases(),
              Comparator.comparingDouble(sweepCase -> least.apply(sweepCase).beta.value()));

      sweep.range(
          "The lowest reliability index β of any limit, by " + method.key() + ",",
          Display.plain(""),
          least.andThen(LeastIndex::beta));
      sweep
          .chapter()
          .lead(
              Topic.DESIGN,
              EvidenceRank.MEAN_RESPONSE,
              RELIABILITY,
              "%s, where the lowest β of any limit, by %s, is %s.",
              best.label(),
              method.key(),
              Display.plain("").write(least.apply(best).beta, 3));
    }
  }

  private final List<LimitReliability> results;
  private final Chapter chapter;
  private final Setup setup;
  // The demands that each limit is on.
  private final Map<String, List<Demand>> places = new LinkedHashMap<>();

  ReliabilityChapter(Setup setup, List<LimitReliability> results, Chapter chapter) {
    this.results = results;
    this.chapter = chapter;
    this.setup = setup;
    List<Demand> demands = setup.demands(Variant.OWN);
    for (Limit limit : setup.limits()) {
      places.putIfAbsent(
          limit.name(),
          setup.response(Variant.OWN, limit.response()).demands().stream()
              .map(demands::get)
              .toList());
    }
  }

  /**
   * {@code recordRatio} divides a limit's standard deviation over the records by that over the
   * random variables.
   */
  void write(
      List<Sensitivity> sensitivities, ResponseSource source, ToDoubleFunction<Limit> recordRatio) {
    Table table =
        chapter.summaryFile(
            "reliability",
            "limit method beta probability reliability lower upper part note"
                + " probability_if_missing_fail");
    Table shown =
        chapter.show(
            "reliability",
            "The probability of exceeding each limit, and the reliability index β.",
            "Limit | Method | β | Probability (%) | 95% confidence interval | Note");
    if (setup.limits().size() == 1) {
      chapter.forSweep(
          new SamePanel(INDICES.table(), Reliability.SYSTEM, setup.limits().get(0).name()));
    }
    List<KeyedEstimate> cells = new ArrayList<>();
    for (LimitReliability result : results) {
      Reliability found = result.reliability();
      String method = result.method().key();
      double probability = found.probability();
      if (result.understated()) {
        chapter.alarm(
            "If the samples that gave no result are counted as failures, the probability of"
                + " exceeding %s by %s is %s.",
            result.name(), method, Words.percent(result.ifMissingFail()));
      }
      // First passage includes the variability of the peak, which the others leave out.
      if (result.method() != ReliabilityMethod.FIRST_PASSAGE) {
        chapter.claim(
            new Claim(
                "the probability of exceeding " + result.name(),
                ClaimScope.VARIABLES,
                ResultProvenance.overVariables("reliability by " + method),
                Display.PERCENT,
                found.estimate()));
      }
      List<Object> leading = List.of(found.limit(), method, found.beta());
      table.add(
          leading,
          probability,
          1 - probability,
          Table.cells(found.interval()),
          part(found.limit()),
          found.note(),
          result.ifMissingFail());
      shown.add(
          leading,
          100 * probability,
          found.interval().map(Display.PERCENT::write).orElse(""),
          found.note());
      cells.add(KeyedEstimate.probability(result.name(), method, found.estimate()));
      INDICES.add(
          chapter, found.limit(), method, Display.plain("reliability index β"), found.index());
    }
    results.stream()
        .filter(
            result ->
                result.reliability().qualifier() != Reliability.Qualifier.INDEPENDENT_LIMITS
                    && !result.reliability().note().isEmpty())
        .limit(MOST_NOTES)
        .forEach(this::explain);
    ReliabilityMethod first = results.get(0).method();
    chapter.forSweep(
        new LeastIndex(
            first,
            results.stream()
                .filter(result -> result.method() == first)
                .map(result -> result.reliability().index())
                .min(
                    Comparator.comparingDouble(
                        beta ->
                            beta instanceof Estimate.Unknown
                                ? Double.NEGATIVE_INFINITY
                                : beta.value()))
                .orElseThrow()));
    chapter.lead(
        EvidenceRank.MEAN_RESPONSE,
        RELIABILITY,
        new HeadlineTable(
            source.level().isEmpty()
                ? "probability of exceedance (by the expected peak, except for first-passage)"
                : "probability that the " + source.meaning() + " exceeds each limit",
            cells));
    // The weakest limit of each part of the building stands for that part.
    Map<String, String> byPart = new LinkedHashMap<>();
    places.keySet().stream()
        .sorted(Comparator.comparingDouble(limit -> of(limit).get(0).reliability().beta()))
        .forEach(limit -> byPart.putIfAbsent(part(limit), limit));
    List<String> weakest = List.copyOf(byPart.values());
    List<String> limits =
        results.stream().map(result -> result.reliability().limit()).distinct().toList();
    limits.stream()
        .filter(
            limit -> limits.size() <= 5 || weakest.contains(limit) || !places.containsKey(limit))
        .forEach(this::conclude);
    drawByLevel();
    if (!sensitivities.isEmpty()) {
      describe(sensitivities, weakest, recordRatio);
    }
  }

  /** What the head of the report lacks or understates is explained first. */
  private void explain(LimitReliability result) {
    String sentence =
        "For "
            + result.reliability().limit()
            + " by "
            + result.method().key()
            + ", "
            + result.reliability().note()
            + ".";
    if (result.incomplete()) {
      chapter.alarm("%s", sentence);
    } else {
      chapter.warning("%s", sentence);
    }
  }

  private void conclude(String limit) {
    List<String> parts =
        of(limit).stream()
            .map(LimitReliability::reliability)
            .filter(found -> !(found.estimate() instanceof Estimate.Unknown))
            .map(
                found ->
                    String.format(
                        "%s by %s (β = %s)",
                        Display.PERCENT.write(found.estimate(), 3),
                        found.method(),
                        Words.number(found.beta())))
            .toList();
    if (!parts.isEmpty()) {
      chapter.finding(
          "The probability of exceeding %s is %s.", of(limit).get(0).name(), Words.list(parts));
    }
  }

  private void describe(
      List<Sensitivity> sensitivities, List<String> weakest, ToDoubleFunction<Limit> recordRatio) {
    Table table =
        chapter.summaryFile("reliability-sensitivity", "limit variable to_mean to_std rank part");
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
    Labels labels = setup.vocabulary().labels();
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
          Sensitivity first = ofLimit.get(0);
          // Far from its limit, a response has sensitivities that underflow to zero and rank
          // nothing.
          if (first.toMean() != 0 && (weakest.contains(limit) || ofLimit.contains(strongest))) {
            chapter.finding(
                "The reliability for %s is most sensitive to the mean of %s, and %s as that mean"
                    + " increases.",
                limit, first.variable(), first.toMean() > 0 ? "rises" : "falls");
            Plot plot =
                Panels.bars(
                    labels.of(limit) + (part(limit).isEmpty() ? "" : " (" + part(limit) + ")"),
                    Axis.of("Change in reliability"),
                    ofLimit,
                    sensitivity -> labels.of(sensitivity.variable()),
                    List.of("σ ∂R/∂μ", "σ ∂R/∂σ"),
                    sensitivity -> new double[] {sensitivity.toMean(), sensitivity.toStd()});
            panels.add(plot);
            if (ofLimit.contains(strongest)) {
              lead(strongest, plot, recordRatio.applyAsDouble(setup.limit(limit).orElseThrow()));
            }
          }
        });
    chapter.figure(
        Panels.ofBars(
            "reliability-sensitivity",
            "Sensitivity of the reliability R, by the method of moments, to each variable's mean μ"
                + " and standard deviation σ. The governing limit of each part of the building is"
                + " shown.",
            panels,
            sensitivities.size() / byLimit.size()));
  }

  private void lead(Sensitivity strongest, Plot plot, double recordRatio) {
    String parameter =
        (Math.abs(strongest.toStd()) > Math.abs(strongest.toMean())
                ? "the standard deviation of "
                : "the mean of ")
            + strongest.variable();
    String line =
        recordRatio > 1
            ? "record-to-record variability. For "
                + strongest.limit()
                + ", its standard deviation is "
                + RecordVariability.times(recordRatio)
                + " that due to the random variables, among which "
                + strongest.variable()
                + " leads"
            : parameter + ", for the limit " + strongest.limit();
    chapter
        .lead(Topic.INFLUENCE, EvidenceRank.FITTED, RELIABILITY, "%s.", line)
        .lead(
            Topic.INFLUENCE,
            EvidenceRank.FITTED,
            RELIABILITY,
            plot,
            "sensitivity of the reliability.");
  }

  private void drawByLevel() {
    Plot plot = new Plot("", Axis.of("Reliability index β"), Axis.of("Storey or floor").whole());
    Map<ReliabilityMethod, List<Reliability>> byMethod =
        results.stream()
            .filter(result -> level(result.reliability().limit()) > 0)
            .collect(
                Collectors.groupingBy(
                    LimitReliability::method,
                    LinkedHashMap::new,
                    Collectors.mapping(LimitReliability::reliability, Collectors.toList())));
    byMethod.forEach(
        (method, placed) ->
            plot.points(
                method.key(),
                placed,
                Reliability::beta,
                result -> level(result.limit()),
                Pen.series(List.copyOf(byMethod.keySet()).indexOf(method))));
    if (byMethod.values().stream().anyMatch(placed -> placed.size() > 1)) {
      String caption = "reliability index of each storey or floor that has its own limit.";
      chapter
          .figure("reliability-by-level", "The " + caption, List.of(plot))
          .lead(Topic.RESULT, EvidenceRank.MEAN_RESPONSE, RELIABILITY, plot, caption);
    }
  }

  private List<LimitReliability> of(String limit) {
    return results.stream().filter(result -> result.reliability().limit().equals(limit)).toList();
  }

  private int level(String limit) {
    List<Demand> demands = places.getOrDefault(limit, List.of());
    Set<ResponseKind> ofLevels =
        Set.of(ResponseKind.DRIFT, ResponseKind.ISOLATOR_DISPLACEMENT, ResponseKind.ACCELERATION);
    return demands.size() == 1 && ofLevels.contains(demands.get(0).kind())
        ? demands.get(0).number()
        : 0;
  }

  private String part(String limit) {
    List<StoreyPosition> parts =
        places.getOrDefault(limit, List.of()).stream()
            .filter(demand -> demand.kind() != ResponseKind.OUTPUT)
            .map(Demand::part)
            .distinct()
            .toList();
    return parts.size() == 1 ? parts.get(0).name().toLowerCase(Locale.ROOT) : "";
  }
}
