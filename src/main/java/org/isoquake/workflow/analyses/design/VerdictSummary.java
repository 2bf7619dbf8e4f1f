package org.isoquake.workflow.analyses.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Observations;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.Trend;

/** What a report and the console open with: the verdict, and each limit's demand and capacity. */
record VerdictSummary(Setup setup, List<CheckedLevel> levels) {
  private static final ResultProvenance CHECK = DesignCheckChapter.CHECK;
  private static final Display RATIO = Display.plain("ratio of demand to capacity");
  private static final Trend RATIOS =
      new Trend(
          DesignCheckChapter.TABLE, Trend.Lines.INTENSITY_LEVELS, EvidenceRank.DESIGN_CHECK, CHECK);
  // For the limits whose capacity is zero.
  private static final Trend DEMANDS =
      new Trend(
          DesignCheckChapter.CASES, Trend.Lines.INTENSITY_LEVELS, EvidenceRank.MEDIAN_MODEL, CHECK);
  private static final int MOST_BARS = 12;

  void addTo(Chapter chapter, List<LimitCheck> byUrgency) {
    Verdict overall =
        Collections.max(
            Stream.concat(
                    byUrgency.stream().map(LimitCheck::verdict),
                    levels.stream().map(CheckedLevel::verdictOnEndings))
                .toList());
    String verdict = overall.name() + ". " + reason(overall, byUrgency);
    chapter
        .finding("%s", verdict)
        .lead(Topic.VERDICT, EvidenceRank.DESIGN_CHECK, CHECK, "%s", verdict);
    chapter.forSweep(new CaseVerdict(overall));
    List<KeyedEstimate> cells = new ArrayList<>();
    for (LimitCheck check : byUrgency) {
      Display unit = setup.vocabulary().response(check.limit().response());
      String limit = "the limit " + Vocabulary.quoted(check.limit().name());
      if (check.hasRatio()) {
        RATIOS.add(
            chapter, check.limit().name(), limit, check.level().name(), RATIO, check.ratio());
      } else {
        DEMANDS.add(
            chapter,
            check.limit().name(),
            limit,
            check.level().name(),
            unit.named("demand"),
            check.envelope().demand());
      }
      String row = check.verdict().word() + ": " + check.subject(setup) + " (" + unit.label() + ")";
      cells.add(new KeyedEstimate(row, "demand", unit, check.envelope().demand()));
      cells.add(new KeyedEstimate(row, "capacity", unit, Estimate.of(check.capacity())));
      if (check.ratio() instanceof Estimate.Value) {
        cells.add(new KeyedEstimate(row, "ratio", RATIO, Estimate.of(check.shownRatio())));
      }
    }
    chapter.lead(
        EvidenceRank.DESIGN_CHECK,
        CHECK,
        new HeadlineTable(
            "the "
                + levels.get(0).statistic().adjective
                + " peak of "
                + (setup.suite().common()
                    ? Words.count(setup.suite().size(), "record")
                    : "each level's records")
                + " in the governing case",
            cells));
    List<LimitCheck> drawn =
        byUrgency.stream()
            .filter(check -> check.ratio() instanceof Estimate.Value)
            .limit(MOST_BARS)
            .toList();
    if (!drawn.isEmpty()) {
      Plot bars =
          new Plot(
              "",
              Axis.of("Demand / capacity").fromZero(),
              Axis.ofCategories(
                  IntStream.range(0, drawn.size())
                      .mapToObj(row -> drawn.get(drawn.size() - 1 - row))
                      .map(check -> setup.labels().of(check.limit().name()) + check.at(setup))
                      .toList()));
      for (int row = 0; row < drawn.size(); row++) {
        LimitCheck check = drawn.get(drawn.size() - 1 - row);
        boolean passes = check.verdict() == Verdict.PASS;
        bars.box(
            passes ? "Pass" : "Fail",
            0,
            row - 0.3,
            check.ratio().value(),
            row + 0.3,
            Pen.series(passes ? 0 : 5));
      }
      chapter.lead(
          Topic.RESULT,
          EvidenceRank.DESIGN_CHECK,
          CHECK,
          bars.vertical("", 1, Pen.LIMIT),
          "the ratio of demand to capacity.");
    }
  }

  private String reason(Verdict overall, List<LimitCheck> byUrgency) {
    int collapsed = count(Observations::collapsed);
    int missing = count(Observations::missing);
    String runs = Words.count(count(peaks -> peaks.all().length), "run");
    LimitCheck worst = byUrgency.get(0);
    if (collapsed > 0) {
      CheckedLevel level =
          Collections.max(
              levels, Comparator.comparingInt(checked -> checked.endings().all().collapsed()));
      CaseDemand governing = level.endings().governing();
      return collapsed
          + " of "
          + runs
          + " collapsed. In the case "
          + Vocabulary.quoted(DesignCheckChapter.name(governing.variant()))
          + (setup.levels().size() > 1 ? " at " + setup.vocabulary().name(level.level()) : "")
          + ", "
          + governing.worstRun().outcome().cause().orElseThrow().description()
          + ".";
    }
    if (overall == Verdict.INCOMPLETE) {
      return missing + " of " + runs + " gave no result, so the design is not verified.";
    }
    List<LimitCheck> failed =
        byUrgency.stream().filter(check -> check.verdict() == Verdict.FAIL).toList();
    String name = Vocabulary.quoted(worst.limit().name()) + worst.at(setup);
    boolean rated = worst.ratio() instanceof Estimate.Value;
    if (failed.isEmpty()) {
      return "Every limit is met"
          + (rated
              ? ". The largest ratio of demand to capacity is "
                  + worst.ratioText()
                  + ", for "
                  + name
                  + "."
              : ".");
    }
    return failed.size()
        + " of "
        + Words.count(byUrgency.size(), "check")
        + (failed.size() == 1 ? " fails: " : " fail. The worst is ")
        + name
        + (rated ? ", with " + worst.ratioText() + " times its capacity." : ".");
  }

  /** Over all levels. Every response of a run shares that run's ending. */
  private int count(ToIntFunction<Observations> runs) {
    return levels.stream().mapToInt(level -> runs.applyAsInt(level.endings().all())).sum();
  }
}
