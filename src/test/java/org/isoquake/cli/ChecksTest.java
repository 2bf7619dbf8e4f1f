package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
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

  /** A second study at the shorter step gives the change that the check must report. */
  @Test
  void verticalExcitationIsCheckedAtAStepThatResolvesIt() throws IOException {
    String study =
        """
        model:
          type: frame
          bays: {x: [6 m]}
          tributary_width: 6 m
          concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
          sections: {member: {width: 500 mm, depth: 500 mm, elastic: true}}
          damping: {ratio: 0.05}
          levels: [{storey: {height: 3.4 m, columns: member, beams: member, floor_load: 8 kPa}}]
        records: {files: a.AT2, files_z: z.AT2}
        intensity: {levels: as-given}
        responses: [max_drift]
        """;
    Files.writeString(folder.resolve("z.AT2"), Samples.at2(Samples.motion(3, 400, 0.02)));
    assertThat(isoquake("run", Samples.study(folder, study), "--opensees", "false").exits(0).out())
        .contains("compared with a time step of 0.00125 s")
        .doesNotContain("vertical vibration");
    Path results = folder.resolve("study-results");
    double change =
        Tables.value(results.resolve("time-step-check.csv"), "largest_change", "max_drift");
    double coarse = Tables.value(results.resolve("runs.csv"), "max_drift", "a.AT2");
    isoquake(
            "run",
            Samples.study(folder, study + "time_history: {time_step: 0.00125 s}"),
            "--cross-check",
            "none")
        .exits(0);
    double fine = Tables.value(results.resolve("runs.csv"), "max_drift", "a.AT2");
    assertThat(change)
        .isPositive()
        .isCloseTo(Math.abs(coarse - fine) / Math.max(coarse, fine), withinPercentage(1));
    // 0.2 s of the engine's time does not pay for eight times the steps of so long a run.
    assertThat(
            isoquake(
                    "run",
                    Samples.study(folder, study + "time_history: {free_vibration: 1000 s}"),
                    "--opensees",
                    "false")
                .exits(0)
                .out())
        .contains("not checked for vertical vibration", "time_step: 0.00125 s");
  }
}
