package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.RunIds;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Run;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.isoquake.workflow.runs.CrossCheckSection;
import org.isoquake.workflow.runs.SevereRun;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report says of the time step, and of a cross-check that was shortened. */
class ChecksTest {
  /** An undamped oscillator of a period, at resonance with twenty cycles of a sine. */
  private static final String RESONANT =
      """
      model: {type: shear, levels: [{storey: {height: 30 m, mass: 1 t, stiffness: 1 t * (1 Hz * %s)^2}}]}
      records: {files: sine.txt, unit: m/s2, time_step: 0.01 s}
      intensity: {levels: as-given}
      responses: [max_drift]
      """;

  @TempDir Path folder;

  private Invocation resonate(double hertz) throws IOException {
    Files.write(
        folder.resolve("sine.txt"),
        IntStream.range(0, (int) (2000 / hertz))
            .mapToObj(i -> Double.toString(Math.sin(2 * Math.PI * hertz * i / 100)))
            .toList());
    return isoquake(
            "run", Files.writeString(folder.resolve("study.yaml"), RESONANT.formatted(hertz)))
        .exits(0);
  }

  /**
   * Newmark's method lengthens a period T by (2π dt / T)² / 12, which takes a stiff oscillator out
   * of resonance.
   */
  @Test
  void aStepThatDecidesTheAnswerIsNamedWithItsRemedy() throws IOException {
    assertThat(resonate(10).out())
        .contains("The results depend on the time step", "time_step: 0.005 s");
    assertThat(resonate(1).out())
        .contains("Time step: halved in 1 severe run")
        .doesNotContain("depend on the time step");
    assertThat(
            Tables.value(
                folder.resolve("study-results/time-step-check.csv"), "largest_change", "max_drift"))
        .isBetween(1e-7, 0.002);
  }

  @Test
  void aShortenedCrossCheckNamesThePeaksThatItLacks() throws IOException {
    Setup setup = StudyFormat.setup(StudyFormat.open(Samples.study(folder, Samples.STUDY)));
    Run run = setup.run(setup.median(), new Trial(setup.space().median(), 1, 5));
    Engine engine = new ShearEngine();
    SevereRun whole =
        new SevereRun(Variant.OWN, new FinishedRun(new RunIds().of(run), run, engine.run(run)));
    Run start = new Run(run.building(), run.recording().part(0, 50), run.scale(), run.settings());
    Run nearlyAll =
        new Run(run.building(), run.recording().part(0, 590), run.scale(), run.settings());
    assertThat(CrossCheckSection.peaksMissed(setup, whole, engine.run(start)))
        .containsExactly("largest storey drift", "isolator displacement");
    assertThat(CrossCheckSection.peaksMissed(setup, whole, engine.run(nearlyAll))).isEmpty();
  }
}
