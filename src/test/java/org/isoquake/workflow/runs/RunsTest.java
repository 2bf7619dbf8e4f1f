package org.isoquake.workflow.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.CheckPlan;
import org.isoquake.campaign.CrossCheck;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.Progress;
import org.isoquake.campaign.RepeatedRun;
import org.isoquake.campaign.RunIds;
import org.isoquake.campaign.RunOrigin;
import org.isoquake.campaign.RunStore;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.report.Chapter;
import org.isoquake.report.Report;
import org.isoquake.report.Synopsis;
import org.isoquake.report.Units;
import org.isoquake.structure.Building;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Setups;
import org.isoquake.testing.Tables;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.sweep.CaseSummary;
import org.isoquake.workflow.sweep.SweepCase;
import org.isoquake.workflow.sweep.SweepChapter;
import org.isoquake.workflow.sweep.SweepReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ledger, the finder and the checks, on outcomes that the tests choose. */
class RunsTest {
  private static final String STUDY =
      """
      variables:
        scale: {distribution: normal, mean: 1, cov: 0.1}
      model:
        type: shear
        damping: {ratio: 0.05}
        levels:
          - isolation: {mass: 100 t * scale, bearings: [{type: linear, count: 1, stiffness: 1 kN/mm}]}
          - storey: {height: 3 m, mass: 100 t, stiffness: 100 kN/mm}
      responses: [isolator_displacement, max_drift]
      """;
  private static final Outcome COLLAPSED =
      Outcome.collapsed(CollapseCause.GRAVITY, "it buckles", "");
  private static final Outcome CRASHED =
      Outcome.without(Status.CRASHED, "=out of memory", "Its last words\n");

  @TempDir Path folder;
  private Setup setup;
  private RunStore store;
  private RunLedger ledger;

  /** An engine whose runs take 1 s each, and end as a function says. */
  private record ChosenOutcomes(String name, Function<Run, Outcome> outcomes) implements Engine {
    @Override
    public String description() {
      return name;
    }

    @Override
    public String identity(Building building) {
      return name;
    }

    @Override
    public double estimateSeconds(Run run) {
      return 1;
    }

    @Override
    public List<List<Run>> batches(List<Run> runs, int workers) {
      return List.of(runs);
    }

    @Override
    public void run(List<Run> batch, Sink sink) {
      batch.forEach(run -> sink.accept(run, outcomes.apply(run)));
    }
  }

  @BeforeEach
  void open() throws IOException {
    setup = Setups.onRecords(folder, STUDY);
    store = new RunStore(folder.resolve(RunStore.FILE_NAME));
    ledger = new RunLedger(setup, new ChosenOutcomes("chosen", run -> CRASHED), folder);
  }

  @AfterEach
  void close() throws IOException {
    ledger.close();
    store.close();
  }

  /** An outcome in which every response has one value. */
  private Outcome completed(Variant variant, double value) {
    double[] values = new double[setup.demands(variant).size()];
    Arrays.fill(values, value);
    return new Outcome(Status.COMPLETED, values, "", "", Optional.empty());
  }

  private Outcome completed(double value) {
    return completed(Variant.OWN, value);
  }

  private Campaign campaign(String name, Function<Run, Outcome> outcomes) {
    return new Campaign(
        new ChosenOutcomes(name, outcomes),
        setup.median(),
        store,
        new LocalWorkers(1),
        Progress.SILENT,
        false);
  }

  /**
   * Notes a run of b.AT2 at the high level, with the variable so many standard deviations above its
   * mean.
   */
  private FinishedRun note(Variant variant, double score, Outcome outcome, RunOrigin origin)
      throws IOException {
    Trial trial = new Trial(setup.space().atScores(new double[] {score}), 1, 2);
    Run run = setup.runs(variant, List.of(trial)).get(0);
    FinishedRun finished = new FinishedRun(new RunIds().of(run), run, outcome, origin);
    ledger.note(variant, trial, TrialResponses.of(finished, setup.responses(variant)));
    return finished;
  }

  private FinishedRun note(double score, Outcome outcome) throws IOException {
    return note(Variant.OWN, score, outcome, RunOrigin.CAMPAIGN_ENGINE);
  }

  private Path table() throws IOException {
    ledger.close();
    return folder.resolve(RunLedger.FILE_NAME);
  }

  @Test
  void eachRunHasOneRowWithItsResponsesInTheirColumns() throws IOException {
    note(1, completed(0.02));
    note(1, completed(0.02));
    note(Variant.FIXED_BASE, 1, completed(Variant.FIXED_BASE, 0.03), RunOrigin.CAMPAIGN_ENGINE);
    List<Map<String, String>> rows = Tables.read(table());
    assertThat(rows)
        .extracting(
            "model", "record", "level", "engine", "status", "isolator_displacement", "max_drift")
        .containsExactly(
            tuple("isolated", "b.AT2", "high", "chosen", "completed", "0.02", "0.02"),
            tuple("fixed-base", "b.AT2", "high", "chosen", "completed", "", "0.03"));
    assertThat(Tables.number(rows.get(0), "scale")).isCloseTo(0.5, within(1e-6));
    assertThat(Tables.number(rows.get(0), "variable_scale")).isCloseTo(1.1, within(1e-12));
    assertThat(ledger.seconds()).isEqualTo(2);
    assertThat(
            Setups.warnings(
                CampaignChapter.of(setup, new ChosenOutcomes("chosen", run -> CRASHED), ledger)))
        .isEmpty();
    assertThat(CampaignChapter.cautions(ledger)).isEmpty();
  }

  @Test
  void failuresAndCollapsesAreCountedAndReported() throws IOException {
    note(0, completed(0.02));
    note(1, COLLAPSED);
    FinishedRun crashed = note(2, CRASHED);
    assertThat(ledger.counts())
        .isEqualTo(Map.of(Status.COMPLETED, 1L, Status.COLLAPSED, 1L, Status.CRASHED, 1L));
    assertThat(folder.resolve("logs").toFile().list()).containsExactly(crashed.id() + ".log");
    assertThat(folder.resolve("logs/" + crashed.id() + ".log"))
        .hasContent("Its last words\ncrashed: =out of memory");
    assertThat(Tables.read(table()).get(2))
        .containsEntry("note", "'=out of memory")
        .containsEntry("max_drift", "");
    assertThat(
            String.join(
                "\n",
                Setups.warnings(
                    CampaignChapter.of(
                        setup, new ChosenOutcomes("chosen", run -> CRASHED), ledger))))
        .contains(
            "1 of 3 runs gave no result",
            "1 of 3 runs collapsed because the building could not carry its gravity load");
    assertThat(CampaignChapter.cautions(ledger))
        .singleElement()
        .asString()
        .contains("gave no result");
  }

  @Test
  void theMostSevereRunsAreThoseOfTheEngineItself() throws IOException {
    FinishedRun first = note(0, completed(0.01));
    FinishedRun largest = note(1, completed(0.03));
    note(2, completed(0.02));
    FinishedRun collapse = note(3, COLLAPSED);
    note(4, CRASHED);
    note(Variant.OWN, 5, completed(0.09), RunOrigin.STORED_BY_OPENSEES);
    note(Variant.OWN, 6, completed(0.09), RunOrigin.HANDED_OVER);
    assertThat(ledger.severest())
        .extracting(SevereRun::finished)
        .containsExactly(largest, first, collapse);
    assertThat(List.of(ledger.borrowed(), ledger.handedOver())).containsExactly(1L, 1L);
    assertThat(ledger.seconds()).isEqualTo(5);
  }

  @Test
  void aRunIsRebuiltFromItsRowUnlessTheStudyHasChanged() throws IOException {
    List<FinishedRun> runs =
        List.of(
            note(0.123, completed(0.01)),
            note(Variant.FIXED_BASE, 1, COLLAPSED, RunOrigin.CAMPAIGN_ENGINE));
    Path table = table();
    for (FinishedRun run : runs) {
      assertThat(RunFinder.lists(table, run.id().toString())).isTrue();
      assertThat(RunFinder.find(setup, run.id().toString(), Stream.empty(), table))
          .isEqualTo(run.run());
    }
    Setup changed = Setups.onRecords(folder, Setups.edit(STUDY, "3 m", "4 m"));
    assertThatThrownBy(
            () -> RunFinder.find(changed, runs.get(0).id().toString(), Stream.empty(), table))
        .hasMessageContaining("The study has changed since run");
    assertThatThrownBy(() -> RunFinder.find(setup, "other", Stream.empty(), table))
        .hasMessageContaining("has no run 'other'");
    assertThat(RunFinder.lists(table, "other")).isFalse();
  }

  @Test
  void aPlannedRunIsFoundWithoutASoundTable() throws IOException {
    FinishedRun run = note(0, COLLAPSED);
    String id = run.id().toString();
    Path edited = Files.writeString(table(), "id,model\n" + id + ",isolated\n");
    for (Path table : List.of(edited, folder.resolve("absent.csv"))) {
      assertThat(RunFinder.find(setup, id, Stream.of(run.run()), table)).isEqualTo(run.run());
    }
  }

  private Chapter halved(double seconds, Outcome outcome) throws IOException {
    Chapter chapter = new Chapter("");
    TimeStepCheck.of(
            setup,
            ledger.severest(),
            seconds,
            campaign(
                "halved",
                run -> {
                  assertThat(run.timeStep()).isEqualTo(0.005);
                  return outcome;
                }))
        .addTo(chapter);
    return chapter;
  }

  /** The change is a fraction of the larger value. */
  @ParameterizedTest
  @CsvSource({"0.0096, 0.04, false", "0.0094, 0.06, true", "0.0125, 0.2, true"})
  void aChangeOfOverFivePercentAtHalfTheStepRaisesAWarning(
      double atHalfStep, double change, boolean warns) throws IOException {
    note(0, completed(0.01));
    Chapter chapter = halved(10, completed(atHalfStep));
    assertThat(Setups.rows(chapter, "time-step-check"))
        .hasSize(2)
        .allSatisfy(row -> assertThat((Double) row.get(3)).isCloseTo(change, within(1e-12)));
    assertThat(Setups.warnings(chapter))
        .hasSize(warns ? 1 : 0)
        .allMatch(warning -> warning.contains("time_step: 0.005 s"));
  }

  @ParameterizedTest
  @CsvSource({"0, 1 severe run", "1.9, 1 severe run", "2, 2 severe runs"})
  void asManyRunsAreHalvedAsTheTimeAllowsAndAlwaysOne(double seconds, String runs)
      throws IOException {
    note(0, completed(0.0100));
    note(1, completed(0.0101));
    assertThat(halved(seconds, completed(0.01)).findings())
        .singleElement()
        .asString()
        .contains(" in " + runs + ",");
  }

  @Test
  void aCollapseAtOnlyOneStepRaisesAWarning() throws IOException {
    note(0, completed(0.01));
    assertThat(Setups.warnings(halved(10, COLLAPSED)))
        .singleElement()
        .asString()
        .contains("1 run collapsed with only one of the two time steps");
  }

  @Test
  void aCollapseAtBothStepsRaisesNone() throws IOException {
    note(0, COLLAPSED);
    Chapter chapter = halved(10, COLLAPSED);
    assertThat(chapter.findings()).singleElement().asString().contains("still collapses");
    assertThat(Setups.warnings(chapter)).isEmpty();
  }

  @Test
  void aFailureAtHalfTheStepIsNotTakenForACollapse() throws IOException {
    note(0, completed(0.01));
    assertThat(halved(10, CRASHED).findings())
        .containsExactly("With half the time step in 1 severe run, 1 run gave no result.");
  }

  @Test
  void roundingInAResponseOfZeroIsNoChange() throws IOException {
    note(0, completed(1e-15));
    assertThat(Setups.rows(halved(10, completed(3e-15)), "time-step-check"))
        .extracting(row -> row.get(3))
        .containsOnly(0.0);
  }

  private Chapter crossChecked(Outcome ours, Outcome theirs, boolean approximate)
      throws IOException {
    Chapter chapter = new Chapter("");
    CheckPlan plan = CheckPlan.within(Double.POSITIVE_INFINITY, List.of(note(0, ours).run()));
    CrossCheckSection.add(
        chapter,
        List.of(),
        CrossCheck.of(plan, campaign("ours", run -> ours), campaign("theirs", run -> theirs)),
        approximate);
    return chapter;
  }

  @ParameterizedTest
  @CsvSource({
    "0.009, false, true",
    "0.011, false, false",
    "0.049, true, true",
    "0.051, true, false"
  })
  void enginesMustAgreeWithinOnePercentOrFiveIfTheyIterate(
      double difference, boolean approximate, boolean agree) throws IOException {
    Chapter chapter =
        crossChecked(completed(0.01 * (1 + difference)), completed(0.01), approximate);
    assertThat((Double) Setups.rows(chapter, "cross-check").get(0).get(2))
        .isCloseTo(difference, within(1e-12));
    assertThat(Setups.warnings(chapter)).hasSize(agree ? 0 : 1);
  }

  @Test
  void aCollapseOnOneEngineIsADisagreement() throws IOException {
    assertThat(Setups.warnings(crossChecked(completed(0.01), COLLAPSED, true)))
        .singleElement()
        .asString()
        .contains("For b.AT2 scaled by 0.5, the building collapses on only one");
  }

  @Test
  void aRunThatFailsOnTheOtherEngineStaysUnchecked() throws IOException {
    Chapter chapter = crossChecked(completed(0.01), CRASHED, false);
    assertThat(chapter.findings()).singleElement().asString().contains("remains unchecked");
    assertThat((Double) Setups.rows(chapter, "cross-check").get(0).get(2)).isNaN();
  }

  @Test
  void aVariableThatMovesNoResponseEitherWayIsNamed() throws IOException {
    Run median = note(0, completed(0.01)).run();
    Chapter idle = new Chapter("");
    IdleVariables.find(setup, List.of(), campaign("deaf", run -> completed(0.01)), median, idle);
    assertThat(Setups.warnings(idle))
        .singleElement()
        .asString()
        .startsWith("Changing scale has no effect");
    Chapter feltWhenLow = new Chapter("");
    IdleVariables.find(
        setup,
        List.of(),
        campaign(
            "one-sided",
            run -> completed(((ShearBuilding) run.building()).masses()[0] < 1e5 ? 0.02 : 0.01)),
        median,
        feltWhenLow);
    assertThat(Setups.warnings(feltWhenLow)).isEmpty();
  }

  /** The head of the report of a sweep whose two cases have these chapters. */
  private String sweepHead(Chapter first, Chapter second) throws IOException {
    List<SweepCase> cases =
        SweepReader.read(
            StudyFormat.open(
                Files.writeString(
                    folder.resolve("sweep.yaml"), Setups.STOREY + "sweep: {mu: [1, 2]}\n")));
    Map<SweepCase, CaseSummary> summaries = new LinkedHashMap<>();
    for (Chapter chapter : List.of(first, second)) {
      new CaseSummary("key", List.of(), chapter.caseResults()).write(folder.resolve("case"));
      summaries.put(
          cases.get(summaries.size()),
          CaseSummary.read(folder.resolve("case"), "key").orElseThrow());
    }
    Chapter sweep = new SweepChapter(summaries, folder, Units.SI).chapter();
    return String.join(" ", Synopsis.of(new Report("", List.of(sweep)), List.of(), 20))
        .replaceAll("\\s+", " ");
  }

  @Test
  void aSweepReportsACollapseOnOneEngineAsADisagreement() throws IOException {
    Chapter agreeing = crossChecked(completed(0.01), completed(0.01), true);
    assertThat(sweepHead(agreeing, agreeing))
        .contains("largest difference")
        .doesNotContain("DISAGREE");
    Chapter collapsing = new Chapter("");
    Run run = note(1, completed(0.01)).run();
    CrossCheckSection.add(
        collapsing,
        List.of(),
        new CrossCheck(
            "theirs",
            CheckPlan.within(Double.POSITIVE_INFINITY, List.of(run)),
            List.of(new RepeatedRun(run, Status.COMPLETED, Status.COLLAPSED, Map.of()))),
        true);
    assertThat(sweepHead(agreeing, collapsing))
        .contains("DISAGREE in 1 case")
        .doesNotContain("largest difference");
  }

  @Test
  void aSweepReportsACollapseAtOnlyOneStep() throws IOException {
    Chapter steady = new Chapter("");
    steady.forSweep(new TimeStepCheck.LargestChange(0.01, false, false));
    assertThat(sweepHead(steady, steady))
        .contains("at most 1")
        .doesNotContain("collapsed", "vertical");
    note(0, completed(0.01));
    assertThat(sweepHead(steady, halved(10, COLLAPSED))).contains("in 1 case, a run collapsed");
    Chapter coarse = new Chapter("");
    coarse.forSweep(new TimeStepCheck.LargestChange(0.01, false, true));
    assertThat(sweepHead(steady, coarse)).contains("not checked for vertical vibration");
  }

  @Test
  void theGoverningRunIsNotComparedWithTheFixedBaseCounterpart() throws IOException {
    FinishedRun run = note(0, completed(0.01));
    Trial trial = new Trial(setup.space().median(), 0, 1);
    GoverningRun governing = new GoverningRun(setup);
    governing.offer(Variant.OWN, trial, run, new double[] {0.01, 0.01});
    assertThat(governing.choice().orElseThrow().reason()).doesNotContain("fixed-base");
    governing.offer(Variant.FIXED_BASE, trial, run, new double[] {0.02});
    assertThat(governing.choice().orElseThrow().reason())
        .contains("excluding the fixed-base counterpart");
  }
}
