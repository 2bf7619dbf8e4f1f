package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.testing.Child;
import org.isoquake.testing.Cluster;
import org.isoquake.testing.DeviceStudies;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SlurmTest {
  private static Cluster cluster;

  @TempDir Path temporary;
  private Path folder;

  @BeforeEach
  void start() throws Exception {
    Outside.opensees();
    cluster = cluster == null ? new Cluster() : cluster;
    folder = Files.createDirectory(temporary.resolve("it's 5%a $HOME"));
  }

  @AfterEach
  void drain() throws Exception {
    if (cluster != null) {
      cluster.call("scancel", "--user=root");
      Child.await("an empty queue", () -> cluster.tasks("PD,R,CG,S").isEmpty());
    }
  }

  @AfterAll
  static void stop() throws IOException {
    if (cluster != null) {
      cluster.close();
    }
  }

  private Child submit(Path study, Object... more) throws IOException {
    Map<String, String> environment = new HashMap<>(cluster.environment());
    // A user's own filter must not hide the jobs.
    environment.put("SQUEUE_PARTITION", "none");
    return Child.isoquake(
        folder,
        environment,
        Stream.concat(
                Stream.of("run", study, "--out", "on-slurm", "--slurm", "--no-page"),
                Arrays.stream(more))
            .toArray());
  }

  private Invocation run(Path study, Object... more) throws Exception {
    try (Child child = submit(study, more)) {
      return child.end();
    }
  }

  private void assertSameAsLocal(Path study, String engine, Object... more) throws IOException {
    Invocation.withoutPage(
            ArrayUtils.addAll(
                new Object[] {"run", study, "--out", folder.resolve("local"), "--engine", engine},
                more))
        .exits(0);
    assertThat(Tables.texts(folder.resolve("on-slurm")))
        .isEqualTo(Tables.texts(folder.resolve("local")));
  }

  @Test
  void theReferenceStudyPassesThoughATaskIsCancelled() throws Exception {
    try (Child child =
        submit(
            Outside.shared("studies/inter-storey.yaml"),
            "--engine",
            "opensees",
            "--cross-check",
            "none",
            "--partition",
            "quake",
            "--account",
            "lab",
            "--time",
            "10",
            "--tasks",
            4)) {
      child.until(
          "two arrays",
          () ->
              cluster.tasks("PD,R").size() > Cluster.ARRAY_LIMIT && !cluster.tasks("R").isEmpty());
      assertThat(cluster.call("squeue", "-h", "-a", "-o", "%P %a %l").lines())
          .containsOnly("quake lab 10:00");
      cluster.call("scancel", cluster.tasks("R").get(0));
      assertThat(child.end().exits(0).out())
          .contains("in 3 tasks", "in 1 task ")
          .containsOnlyOnce("Resubmitted");
    }
    Outside.compare("inter-storey", folder.resolve("on-slurm"));
  }

  @Test
  void aCommandThatComesBackSubmitsNothingTwice() throws Exception {
    Path study = Samples.study(folder, Samples.STUDY);
    Path gate = temporary.resolve("gate");
    Path tally = temporary.resolve("tally");
    Object[] options = {
      "--engine",
      "opensees",
      "--cross-check",
      "none",
      "--tasks",
      3,
      "--opensees",
      Outside.wrapped(
          temporary,
          "until [ -e " + gate + " ]; do sleep 0.1; done; ls *-run.tcl >> " + tally + "; opensees")
    };
    int before = cluster.tasks("all").size();
    try (Child first = submit(study, options)) {
      first.until("two running tasks", () -> cluster.tasks("R").size() == 2);
    }
    // A suspended task is not in squeue's usual list.
    String suspended = cluster.tasks("R").get(0);
    cluster.call("scontrol", "suspend", suspended);
    try (Child second = submit(study, options)) {
      second.until("its first look", () -> second.output().contains("0/30"));
      Files.createFile(gate);
      second.until("the other tasks", () -> cluster.tasks("PD,R").isEmpty());
      assertThat(second.output()).doesNotContain("ubmitted");
    }
    cluster.call("scontrol", "resume", suspended);
    Child.await("the last task", () -> cluster.tasks("PD,R,S,CG").isEmpty());
    try (Child status =
        Child.isoquake(folder, cluster.environment(), "status", study, "--out", "on-slurm")) {
      assertThat(status.end().exits(0).out())
          .contains("No isoquake command is running", "3 tasks (3 completed)")
          .containsPattern("with [1-9]\\d* finished runs");
    }
    assertThat(run(study, options).exits(0).out()).doesNotContain("ubmitted");
    assertThat(cluster.tasks("all")).hasSize(before + 3);
    assertThat(Files.readAllLines(tally)).hasSize(30);
    assertSameAsLocal(study, "opensees", "--cross-check", "none");
  }

  @Test
  void anAnalysisThatAsksInRoundsGivesTheSameTables() throws Exception {
    Path study =
        Samples.study(
            folder,
            Samples.STUDY.replace("tornado: {}", "fragility: {methods: [ida], cap: 0.6 g}"));
    assertThat(run(study, "--cores", 2).exits(0).out().split("Submitted")).hasSizeGreaterThan(3);
    assertSameAsLocal(study, "builtin");
  }

  @Test
  void aTwinAndItsExactRunsOnNewDevicesGiveTheSameTables() throws Exception {
    Path study =
        Samples.study(
            folder,
            DeviceStudies.frame(
                    0,
                    false,
                    "",
                    DeviceStudies.layer(
                        DeviceStudies.TRIPLE,
                        DeviceStudies.MOAT
                            + ", dampers: [{at: [1], "
                            + DeviceStudies.DAMPER
                            + "}]"),
                    DeviceStudies.storey("repeat: 2"))
                + "records: {synthetic: {count: 7, duration: 10 s, spectrum: {code: eurocode8, ag:"
                + " 0.3 g, ground: C}}}\n"
                + "intensity: {levels: [0.1 g, 0.3 g]}\n"
                + "multi_fidelity: {exact_runs: 12}\n");
    run(study, "--cores", 2, "--cross-check", "none").exits(0);
    assertSameAsLocal(study, "builtin", "--cross-check", "none");
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "opensees"})
  void aPythonModelGivesTheSameTables(String engine) throws Exception {
    Path starter = folder.resolve("python.yaml");
    Invocation.isoquake("init", "own-python", starter).exits(0);
    Path study =
        Samples.study(
            folder,
            Samples.onRecord(Files.readString(starter), Path.of("*.AT2"))
                .replaceFirst("(?s)analyses:.*", ""));
    Object[] options = {"--python", Outside.python().command().get(0), "--cross-check", "none"};
    assertThat(run(study, ArrayUtils.addAll(options, "--engine", engine)).exits(0).out())
        .contains("Submitted");
    assertThat(Tables.read(folder.resolve("on-slurm/runs.csv")))
        .extracting(row -> row.get("engine"))
        .containsOnly(engine);
    assertSameAsLocal(study, engine, options);
  }

  @Test
  void aTaskThatNeverFinishesIsResubmittedFourTimesInAllAndCanBeRetried() throws Exception {
    Path study =
        Samples.study(
            folder,
            Samples.STUDY
                .replace("tornado: {}", "")
                .replace("minor: 0.1 g, moderate: 0.3 g, ", "")
                .replace(", b.AT2", ""));
    Object[] options = {
      "--engine",
      "opensees",
      "--opensees",
      Outside.wrapped(temporary, "scancel $SLURM_JOB_ID; sleep 60")
    };
    assertThat(run(study, options).exits(3).out().split("ubmitted 1 run")).hasSize(1 + 4);
    assertThat(Invocation.isoquake("status", folder.resolve("on-slurm")).exits(0).out())
        .contains("4 Slurm tasks ended without finishing it, the last as CANCELLED");
    run(study, "--engine", "opensees", "--retry-failed", "--cross-check", "none").exits(0);
  }

  @Test
  void nodesThatCannotWorkStopTheStudyWithTheirLog() throws Exception {
    Path wrapper = Outside.wrapped(temporary, "opensees");
    Files.writeString(
        wrapper,
        Files.readString(wrapper)
            .replace(
                "set -o", "[ -z \"$SLURM_JOB_ID\" ] || { echo no such library; exit 9; }\nset -o"));
    assertThat(
            run(Samples.study(folder, Samples.STUDY), "--engine", "opensees", "--opensees", wrapper)
                .exits(1)
                .out())
        .contains("fail before they finish any run", "no such library")
        .containsOnlyOnce("Resubmitted");
  }

  @Test
  void whatSlurmRefusesIsBadInput() throws Exception {
    Path study = Samples.study(folder, Samples.STUDY);
    assertThat(run(study, "--partition", "none; exit").exits(2).out()).contains("nvalid partition");
    assertThat(run(study, "--time", "2 hours").exits(2).out()).contains("not a time limit");
    assertThat(Invocation.isoquake("run", study, "--partition", "quake").exits(2).err())
        .contains("--slurm");
  }
}
