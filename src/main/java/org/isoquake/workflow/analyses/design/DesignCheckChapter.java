package org.isoquake.workflow.analyses.design;

import java.util.Collections;
import java.util.List;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/**
 * The verdict of the design check, with each limit's demand and capacity.
 *
 * @param eccentricity the accidental one that was applied, which is zero for a model without a plan
 */
record DesignCheckChapter(Setup setup, double eccentricity, List<CheckedLevel> levels) {
  static final ResultProvenance CHECK = ResultProvenance.medianModel("design check");

  static final String CASES = "design-check-cases";
  static final String TABLE = "design-check";
  private static final int FEWEST_RECORDS_FOR_A_MEAN = 7;

  /** For example "lower bound, mass at +5% x". */
  static String name(Variant variant) {
    String position = variant.designCase().map(Variant.DesignCase::position).orElse("");
    return variant.properties()
        + (variant.form() == Variant.Form.OWN ? "" : " bound")
        + (position.isEmpty() ? "" : ", " + position);
  }

  Chapter write() {
    Chapter chapter = new Chapter("Design check");
    List<LimitCheck> checks =
        levels.stream()
            .flatMap(
                level ->
                    level.limits().stream()
                        .map(
                            limit ->
                                new LimitCheck(
                                    limit,
                                    level.level(),
                                    level.envelope(limit.response()).orElseThrow())))
            .toList();
    stateMethod(chapter);
    tabulate(chapter, checks);
    tabulateCases(chapter, checks);
    new VerdictSummary(setup, levels)
        .addTo(chapter, checks.stream().sorted(LimitCheck.URGENCY).toList());
    return chapter;
  }

  private void stateMethod(Chapter chapter) {
    CheckedLevel first = levels.get(0);
    int records =
        levels.stream()
            .mapToInt(checked -> setup.seismicInput().suite(checked.level()).size())
            .min()
            .orElseThrow();
    boolean isolated = setup.median().isolated();
    chapter
        .paragraph(
            "The median model is analysed in %s, each under %s. %s %s",
            Words.count(first.cases().size(), "case"),
            setup.suite().common()
                ? Words.count(records, "record")
                : "the records of each intensity level",
            !isolated
                ? "The building has no bearings."
                : setup.bounds().isEmpty()
                    ? "The bearings have their nominal properties."
                    : "The bearings have their lower-bound, nominal and upper-bound properties in"
                        + " turn.",
            eccentricity > 0
                ? "Every floor's mass is moved in turn along +x, −x, +y and −y by "
                    + Words.percent(eccentricity)
                    + " of the plan's length in that direction, in addition to any eccentricity of"
                    + " its own."
                : "No accidental eccentricity is applied.")
        .paragraph(
            "The demand of a case is the %s of the records' peaks, and the case with the largest"
                + " demand governs. A limit passes if that demand does not exceed its capacity, and"
                + " no run of any case collapses. isoquake applies these rules, and claims"
                + " compliance with no standard.",
            first.statistic().adjective);
    if (levels.size() < setup.levels().size()) {
      chapter.warning(
          "The design check, its verdict and its design displacement cover only %s, and not the"
              + " study's other intensity levels.",
          Words.list(
              levels.stream().map(level -> setup.vocabulary().level(level.level())).toList()));
    }
    if (isolated && setup.bounds().isEmpty()) {
      chapter.warning(
          "The design check uses only the nominal properties of the bearings. %s",
          setup.model().writtenByUser()
              ? "For a script, repeat it with the bounds as values of a 'sweep'."
              : "Add 'bounds' to include their variation.");
    }
    if (setup.median().withShiftedMass(0, 0).isEmpty()) {
      chapter.warning(
          "The design check applies no accidental eccentricity, because that needs a"
              + " three-dimensional frame. Increase the displacements for torsion yourself.");
    }
    if (first.statistic() == RecordStatistic.MEAN && records < FEWEST_RECORDS_FOR_A_MEAN) {
      chapter.warning(
          "The design check uses the mean of only %s. Standards usually require at least 7 or 11"
              + " for a mean. Add records, or use 'statistic: max'.",
          Words.count(records, "record"));
    }
  }

  private void tabulate(Chapter chapter, List<LimitCheck> checks) {
    Vocabulary words = setup.vocabulary();
    Table table =
        chapter.summaryFile(
            TABLE,
            "limit level response demand capacity ratio verdict case record run largest runs"
                + " exceeding collapsed missing");
    Table shown =
        chapter.show(
            TABLE,
            "The check of each limit.",
            "Limit | Intensity level | Demand | Capacity | Ratio | Result | Runs over the"
                + " capacity");
    Table sources =
        chapter.show(
            TABLE,
            "The governing case of each check, and the record that gives the largest peak in it.",
            "Limit | Case | Record | Largest peak in any case");
    for (LimitCheck check : checks) {
      Limit limit = check.limit();
      Display unit = words.response(limit.response());
      Envelope envelope = check.envelope();
      Observations all = envelope.all();
      FinishedRun worst = envelope.governing().worstRun();
      String governing = name(envelope.governing().variant());
      table.add(
          limit.name(),
          check.level().name(),
          limit.response(),
          envelope.demand().value(),
          check.capacity(),
          check.ratio().value(),
          Words.hyphenated(check.verdict()),
          governing,
          worst.run().recording().name(),
          worst.id().toString(),
          envelope.largest(),
          all.all().length,
          all.exceeding(limit.value()),
          all.collapsed(),
          all.missing());
      shown.add(
          limit.name() + " (" + unit.label() + ")",
          words.name(check.level()),
          unit.write(envelope.demand(), 4),
          unit.write(check.capacity(), 4),
          check.ratioText(),
          check.verdict().word(),
          all.exceeding(limit.value()) + " of " + all.known());
      sources.add(
          check.subject(setup),
          governing,
          worst.run().recording().name(),
          unit.write(Estimate.of(envelope.largest()), 4));
    }
    for (CheckedLevel level :
        levels.stream().filter(checked -> checked.limits().isEmpty()).toList()) {
      Observations all = level.endings().all();
      table.add(
          "",
          level.level().name(),
          "",
          Collections.nCopies(3, Double.NaN),
          Words.hyphenated(level.verdictOnEndings()),
          "",
          "",
          "",
          Double.NaN,
          all.all().length,
          all.collapsed(),
          all.collapsed(),
          all.missing());
      shown.add(
          "no collapse",
          words.name(level.level()),
          "–",
          "–",
          "–",
          level.verdictOnEndings().word(),
          all.collapsed() + " of " + all.known());
    }
  }

  private void tabulateCases(Chapter chapter, List<LimitCheck> checks) {
    Table table = chapter.summaryFile(CASES, "limit level case demand ratio verdict");
    List<Variant> variants = List.copyOf(levels.get(0).cases().keySet());
    for (LimitCheck check : checks) {
      check
          .envelope()
          .cases()
          .forEach(
              demand ->
                  table.add(
                      check.limit().name(),
                      check.level().name(),
                      name(demand.variant()),
                      demand.estimate().value(),
                      check.ratio(demand.estimate()).value(),
                      Words.hyphenated(demand.against(check.limit().value()))));
    }
    List<LimitCheck> closest =
        checks.stream().sorted(LimitCheck.URGENCY).limit(variants.size() > 1 ? 6 : 0).toList();
    Table shown =
        chapter.show(
            CASES,
            "The demand of each case"
                + (closest.size() < checks.size() ? ", for the six most critical checks." : "."),
            "Case",
            closest.stream().map(check -> check.subject(setup)).toList());
    for (int c = 0; c < variants.size() && !closest.isEmpty(); c++) {
      int place = c;
      shown.add(
          Words.capitalised(name(variants.get(c))),
          closest.stream()
              .map(
                  check ->
                      setup
                          .vocabulary()
                          .response(check.limit().response())
                          .write(check.envelope().cases().get(place).estimate(), 4))
              .toList());
    }
  }
}
