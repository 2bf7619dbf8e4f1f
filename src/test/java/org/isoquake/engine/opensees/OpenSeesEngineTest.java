package org.isoquake.engine.opensees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Settings;
import org.isoquake.engine.Status;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Language;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenSeesEngineTest {
  private static final GroundMotion MOTION = Samples.motion(1, 300, 0.02);

  @TempDir Path folder;

  private static List<Run> runs(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Samples.run(
                    i % 2 == 0 ? Samples.isolated() : Samples.isolated().fixedBase(),
                    MOTION,
                    2.0 + i))
        .toList();
  }

  private static List<Outcome> outcomes(Engine engine, List<Run> runs) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    engine.run(runs, (run, outcome) -> outcomes.add(outcome));
    return outcomes;
  }

  /** The real OpenSees behind a script that first appends some Tcl to the procedures. */
  private OpenSeesEngine meddled(String tcl, Duration limit) throws IOException {
    Path addition = Files.writeString(folder.resolve("addition.tcl"), tcl + "\n");
    String real =
        Outside.opensees().command().stream()
            .map(word -> "'" + word + "'")
            .collect(Collectors.joining(" "));
    Path script =
        Files.writeString(
            folder.resolve("meddle.sh"),
            "cat '" + addition + "' >> procedures.tcl\n" + real + " \"$@\"\n");
    return new OpenSeesEngine(
        new OpenSees(List.of("sh", script.toString()), "test", "test", Language.TCL),
        folder.resolve("work"),
        Optional.of(limit));
  }

  /** Tcl that does {@code action} in place of the analysis of the run that has this scale. */
  private static String onScale(double scale, String action) {
    return """
    proc isoquake::analyze {steps dt} {
        set script [open [info script]]
        set chosen [string match {*-factor %s*} [read $script]]
        close $script
        if {$chosen} { %s }
        ::analyze $steps $dt
    }
    """
        .formatted(scale, action);
  }

  @ParameterizedTest
  @CsvSource({
    "14.213, 1.093, 76, 138, 1.643, 20.4",
    "16.447, 1.265, 123, 156, 2.052, 23.1",
    "18.511, 1.424, 160, 175, 2.337, 23.5"
  })
  void wangsBearingsHaveTheStiffnessAndDampingOfTable1(
      double initial,
      double postYield,
      double strength,
      double amplitude,
      double stiffness,
      double damping)
      throws Exception {
    ShearBuilding bearing =
        Samples.building(
            0,
            Samples.layer(
                1,
                1,
                0,
                new Bearing(new BilinearLaw(initial * 1e6, postYield * 1e6, strength * 1e3), 1)));
    String cycle =
        """
        timeSeries Linear 1
        pattern Plain 1 1 { load 1 1.0 }
        constraints Plain; numberer Plain; system FullGeneral; test NormDispIncr 1e-12 50; algorithm Newton
        foreach {sign count} {1 500 -1 1000 1 1000} {
            integrator DisplacementControl 1 1 [expr {$sign * %s / 500.0}]
            analysis Static
            for {set i 0} {$i < $count} {incr i} { analyze 1; puts stdout "loop [nodeDisp 1 1] [lindex [eleForce 1] 1]" }
        }
        flush stdout
        exit 0
        """
            .formatted(amplitude / 1e3);
    TemplateScript model = (TemplateScript) ModelScript.of(bearing);
    List<double[]> loop =
        Outside.tcl(
                Files.writeString(
                    folder.resolve("cycle.tcl"),
                    Templates.fill(model.template(), model.values()) + cycle))
            .lines()
            .filter(line -> line.startsWith("loop"))
            .skip(499)
            .map(
                line ->
                    Arrays.stream(line.split("\\s+"))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    double area =
        IntStream.range(1, loop.size())
            .mapToDouble(
                i ->
                    (loop.get(i)[0] - loop.get(i - 1)[0])
                        * (loop.get(i)[1] + loop.get(i - 1)[1])
                        / 2)
            .sum();
    double[] tip = loop.get(loop.size() - 1);
    assertThat(tip[1] / tip[0] / 1e6).isCloseTo(stiffness, withinPercentage(1));
    assertThat(100 * area / (2 * Math.PI * tip[1] * tip[0]))
        .isCloseTo(damping, withinPercentage(1));
  }

  @Test
  void theDashpotActsAndAccelerationsAreAbsolute() throws IOException {
    ShearBuilding oscillator = Samples.building(0.2, Samples.storey(1, 1e5, new LinearLaw(4e6)));
    double[] peaks =
        Outside.engine(folder)
            .run(new Run(oscillator, new Recording("m", MOTION), 1, new Settings(0.002, 0.1, 0)))
            .values();
    assertThat(3 * peaks[0] * 40)
        .isCloseTo(
            ResponseSpectrum.of(MOTION, new double[] {2 * Math.PI / Math.sqrt(40)}, 0.2)[0],
            withinPercentage(0.3));
    assertThat(1e5 * peaks[1]).isCloseTo(peaks[3], withinPercentage(1e-6));
  }

  @Test
  void aBatchGivesWhatFreshProcessesGive() throws IOException {
    Engine engine = Outside.engine(folder);
    List<Run> runs = runs(5);
    List<Outcome> together = outcomes(engine, runs);
    for (int i = 0; i < runs.size(); i++) {
      assertThat(together.get(i).values())
          .isNotEmpty()
          .isEqualTo(engine.run(runs.get(i).withTrace()).values());
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void stepsThatNewtonFailsAreRetriedToTheSameAnswer() throws IOException {
    Run run = runs(1).get(0);
    // One iteration cannot cross a yield point.
    Outcome retried =
        meddled(
                "proc isoquake::test {kind tolerance count} { ::test $kind $tolerance [expr {$count"
                    + " == 20 ? 1 : $count}] }",
                Duration.ofMinutes(1))
            .run(run);
    assertThat(retried.note()).startsWith("steps retried");
    double[] plain = Outside.engine(folder).run(run).values();
    IntStream.range(0, plain.length)
        .forEach(i -> assertThat(retried.values()[i]).isCloseTo(plain[i], withinPercentage(1e-3)));
  }

  @Test
  void aStepThatOnlyConvergesWhenCutIsCut() throws IOException {
    Run run = runs(1).get(0);
    Outcome cut =
        meddled(
                onScale(2, "if {abs([getTime] - 2.0) < 1e-6 && $dt > 0.003} { return -3 }"),
                Duration.ofMinutes(1))
            .run(run.withTrace());
    assertThat(cut.note()).isEqualTo("steps retried: 1");
    double[] time = cut.history().orElseThrow().time();
    assertThat(time).hasSize(run.steps() + 2);
    assertThat(time[time.length - 1]).isCloseTo(MOTION.duration(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exec kill -9 [pid]               | CRASHED       | status
          exit 0                           | CRASHED       | status 0
          error {no such luck}             | CRASHED       | no such luck
          remove recorders; return 0       | CRASHED       | recorder file
          after 100000                     | TIMED_OUT     | time limit
          if {[getTime] > 1.5} {return -3} | NOT_CONVERGED | converged at 2.0
          """)
  void aRunThatFailsKeepsItsLogAndSparesTheRest(String action, Status status, String note)
      throws IOException {
    List<Outcome> outcomes =
        outcomes(
            meddled(onScale(3, "puts stderr {last words}; " + action), Duration.ofSeconds(2)),
            runs(3));
    assertThat(outcomes)
        .extracting(Outcome::status)
        .containsExactly(Status.COMPLETED, status, Status.COMPLETED);
    assertThat(outcomes.get(1).values()).isEmpty();
    assertThat(outcomes.get(1).note()).contains(note);
    assertThat(outcomes.get(1).log()).contains("last words");
    assertThat(outcomes.get(2).log()).doesNotContain("last words");
  }

  @Test
  void tooMuchDriftIsACollapse() throws IOException {
    Outcome outcome =
        Outside.engine(folder).run(Samples.run(Samples.isolated().fixedBase(), MOTION, 100));
    assertThat(outcome.status()).isEqualTo(Status.COLLAPSED);
    assertThat(outcome.values()).isEmpty();
  }

  @Test
  void openSeesIsLookedForInOrder() throws IOException {
    Path program = Files.createDirectories(folder.resolve("a b")).resolve("OpenSees");
    Files.writeString(
            program,
            "#!/bin/sh\nexec '" + String.join("' '", Outside.opensees().command()) + "' \"$@\"\n")
        .toFile()
        .setExecutable(true);
    Map<String, String> environment = new HashMap<>(Map.of("HOME", folder.toString()));
    Machine machine = new Machine(Machine.Platform.LINUX, environment);
    assertThat(OpenSees.find(Optional.empty(), machine)).isEmpty();
    environment.put("PATH", program.getParent().toString());
    assertThat(OpenSees.find(Optional.empty(), machine).orElseThrow().origin()).contains("PATH");
    environment.put(OpenSees.VARIABLE, "sh \"" + program + "\"");
    assertThat(OpenSees.find(Optional.empty(), machine).orElseThrow().origin())
        .contains(OpenSees.VARIABLE);
    assertThat(OpenSees.find(Optional.of(program.toString()), machine).orElseThrow().origin())
        .contains("--opensees");
  }
}
