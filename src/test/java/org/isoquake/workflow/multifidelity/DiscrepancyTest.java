package org.isoquake.workflow.multifidelity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.Progress;
import org.isoquake.campaign.RunStore;
import org.isoquake.engine.Run;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.probability.Interval;
import org.isoquake.response.Response;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Setups;
import org.isoquake.workflow.runs.TrialResponses;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscrepancyTest {
  @Test
  void theScaleIsALogarithmForValuesOfOneSignAndCanBeUndone() {
    AsinhScale scale = AsinhScale.of(new double[] {1, 2, 4}, Double.POSITIVE_INFINITY);
    assertThat(scale.of(4) - scale.of(1)).isCloseTo(Math.log(4), within(1e-5));
    AsinhScale pressed = AsinhScale.of(new double[] {-1, 3}, 10);
    assertThat(pressed.of(10)).isCloseTo(Math.log(2.5 + Math.sqrt(1 + 2.5 * 2.5)), within(1e-12));
    assertThat(pressed.restore(pressed.of(3))).isCloseTo(3, within(1e-12));
    assertThat(pressed.slope(3))
        .isCloseTo(2e-6 / (pressed.of(3 + 1e-6) - pressed.of(3 - 1e-6)), withinPercentage(1e-5));
  }

  @Test
  void onlyAResponseThatRestsAtZeroHasAContact() {
    assertThat(ContactGate.of(new double[] {1, 2})).isEmpty();
    assertThat(ContactGate.of(new double[] {0, -1, 2})).isEmpty();
    ContactGate gate = ContactGate.of(new double[] {0, 1e-12, -5}).orElseThrow();
    assertThat(List.of(gate.label(-1e-12), gate.label(-1))).containsExactly(-1.0, 1.0);
    assertThat(List.of(gate.gate(-3, 1), gate.gate(-3, -1))).containsExactly(-3.0, 0.0);
    assertThat(gate.gate(2, 1)).isNegative();
  }

  @Test
  void crossValidationMeasuresErrorsInLogarithms() {
    CrossValidation validation =
        new CrossValidation(
            List.of(
                new CrossValidation.Row(
                    Variant.OWN, null, 2, 1, Math.exp(0.1), new Interval(0.9, 1.2)),
                new CrossValidation.Row(
                    Variant.OWN, null, 1, 2, 2 * Math.exp(-0.7), new Interval(0.9, 1.2))),
            new AsinhScale(1e-9, Double.POSITIVE_INFINITY));
    assertThat(validation.error(CrossValidation.Row::lowFidelity))
        .isCloseTo(Math.log(2), within(1e-12));
    assertThat(validation.error(CrossValidation.Row::predicted)).isCloseTo(0.5, within(1e-12));
    assertThat(validation.coverage()).isEqualTo(0.5);
  }

  /** The exact runs are those of a linear oscillator times 1.5, which a ratio describes. */
  @Test
  void aConstantRatioIsLearntFromTheAllowedRuns(@TempDir Path folder) throws IOException {
    String model = Setups.STOREY.replace("100 t", "100 t * a");
    Setups.writeRecord(folder.resolve("a.AT2"), 1, 1);
    Setup setup =
        StudyFormat.setup(
            StudyFormat.open(
                Files.writeString(
                    folder.resolve("study.yaml"),
                    model
                        + """
                        variables: {a: {distribution: lognormal, median: 1, cov: 0.2}}
                        records: {files: a.AT2}
                        intensity: {levels: [1 m/s2, 2 m/s2]}
                        responses: [max_drift]
                        multi_fidelity:
                          exact_runs: 12
                        """
                        + model.indent(2))));
    List<Trial> trials =
        Stripe.grid(setup.space().latinHypercube(20, 1), setup.levels(), 1).stream()
            .flatMap(Stripe::trials)
            .toList();
    List<Response> responses = setup.responses(Variant.OWN);
    try (RunStore store = new RunStore(folder.resolve("store"))) {
      Campaign campaign =
          new Campaign(
              new ShearEngine(),
              setup.median(),
              store,
              new LocalWorkers(1),
              Progress.SILENT,
              false);
      Correction correction =
          new Correction(setup, StudyFormat.fidelity(setup).orElseThrow(), campaign, trials.get(0));
      List<TrialResponses> lowFidelity =
          correction.rehearsal().read(Variant.OWN, trials, responses);
      List<TrialResponses> corrected =
          correction
              .learn(
                  runs ->
                      campaign.run(
                          runs.stream()
                              .map(
                                  run ->
                                      new Run(
                                          run.building(),
                                          run.recording(),
                                          1.5 * run.scale(),
                                          run.settings()))
                              .toList()))
              .read(Variant.OWN, trials, responses);
      assertThat(corrected).hasSize(40).filteredOn(TrialResponses::corrected).hasSize(40 - 12);
      for (int i = 0; i < trials.size(); i++) {
        assertThat(corrected.get(i).values()[0])
            .isCloseTo(1.5 * lowFidelity.get(i).values()[0], withinPercentage(0.5));
      }
    }
  }
}
