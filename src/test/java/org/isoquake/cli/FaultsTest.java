package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.RunStore;
import org.isoquake.testing.Child;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, really killed. Each campaign must end with the tables of an undisturbed one. */
@Tag("slow")
class FaultsTest {
  private static final int JOBS = 2;
  // Twenty kills need a long campaign, and one fault does not.
  private static final int MANY_SAMPLES = 30;
  private static final int FEW_SAMPLES = 5;
  private static final Map<Integer, Map<String, String>> UNDISTURBED = new HashMap<>();

  @TempDir Path folder;
  private int runs;
  private Map<String, String> undisturbed;
  private Path study;
  private Path out;
  private Path heard;
  private Path wrapper;
  private boolean drawsPage;

  private void prepare(int samples) throws IOException {
    // Two records at three levels, for the samples, the median model and the tornado's four.
    runs = 6 * (samples + 5);
    // Long free vibration makes each run last long enough to be caught in flight.
    study =
        Samples.study(
            folder,
            Samples.STUDY.replace(
                    "tornado: {}", "tornado: {}\n  monte_carlo: {samples: " + samples + "}")
                + "time_history: {free_vibration: 150 s, time_limit: 5 s}\n");
    out = folder.resolve("study-results");
    heard = Files.createFile(folder.resolve("heard"));
    wrapper = Outside.wrapped(folder, "opensees 2>&1 | tee -a " + heard);
    if (!UNDISTURBED.containsKey(samples)) {
      Invocation.withoutPage("run", study, "--engine", "opensees", "--out", folder.resolve("calm"))
          .exits(0);
      UNDISTURBED.put(samples, Tables.texts(folder.resolve("calm")));
    }
    undisturbed = UNDISTURBED.get(samples);
  }

  private Child start() throws IOException {
    return Child.isoquake(
        folder,
        Map.of(),
        "run",
        study,
        "--out",
        out,
        "--engine",
        "opensees",
        "--opensees",
        wrapper,
        "--jobs",
        JOBS,
        "--no-page=" + !drawsPage);
  }

  private void finish() throws Exception {
    try (Child child = start()) {
      child.end().exits(0);
    }
    assertThat(Tables.texts(out)).isEqualTo(undisturbed);
  }

  private long said(String word) throws IOException {
    return Files.readAllLines(heard).stream()
        .filter(line -> line.startsWith("@isoquake " + word))
        .count();
  }

  private void untilMore(Child child, int count) throws Exception {
    long wanted = said("finished") + count;
    child.until(count + " more runs", () -> said("finished") >= wanted);
  }

  private Set<RunId> stored() throws IOException {
    Set<RunId> ids = new HashSet<>();
    try (RunStore store = new RunStore(out.resolve(RunStore.FILE_NAME))) {
      for (String engine : store.engines()) {
        store.forEach(engine, (id, outcome) -> ids.add(id));
      }
    }
    return ids;
  }

  /**
   * Every process that works in the results folder, whoever its parent is now. A dead one has no
   * folder.
   */
  private List<ProcessHandle> working() {
    return ProcessHandle.allProcesses()
        .filter(
            process -> {
              try {
                return Files.readSymbolicLink(Path.of("/proc/" + process.pid() + "/cwd"))
                    .startsWith(out);
              } catch (IOException gone) {
                return false;
              }
            })
        .toList();
  }

  private ProcessHandle anOpenSees(Child child) throws Exception {
    List<ProcessHandle> found = new ArrayList<>();
    child.until(
        "an OpenSees",
        () ->
            found.addAll(
                working().stream()
                    .filter(
                        process ->
                            !process.info().command().orElse("/bash").matches(".*/(bash|tee)"))
                    .toList()));
    return found.get(0);
  }

  private void signal(String name, long id) throws Exception {
    Outside.execute(folder, List.of("bash", "-c", "kill -" + name + " -- " + id));
  }

  @Test
  void twentyRandomKillsLoseNoFinishedRun() throws Exception {
    prepare(MANY_SAMPLES);
    Random random = new Random(1);
    Set<RunId> kept = Set.of();
    for (int round = 0; round < 10; round++) {
      long finished = said("finished");
      try (Child child = start()) {
        untilMore(child, 1 + random.nextInt(4));
        Thread.sleep(random.nextInt(100));
        anOpenSees(child).destroyForcibly();
        untilMore(child, 1 + random.nextInt(4));
        Thread.sleep(random.nextInt(100));
        // Ctrl-C goes to the whole group, and kill -9 to isoquake alone.
        boolean gentle = round % 3 == 2;
        if (round % 3 == 1) {
          // As on a busy machine, isoquake falls behind its OpenSees processes.
          signal("STOP", child.handle().pid());
          Thread.sleep(500);
        }
        signal(gentle ? "INT" : "KILL", gentle ? -child.handle().pid() : child.handle().pid());
        assertThat(child.end().exits(gentle ? 130 : 137).out().contains("Finished runs are kept"))
            .isEqualTo(gentle);
      }
      Child.await("every OpenSees to end", () -> working().isEmpty());
      assertThat(stored()).containsAll(kept).hasSizeGreaterThan(kept.size());
      assertThat(said("finished") - finished - (stored().size() - kept.size()))
          .as("runs that ended in OpenSees, and were not stored")
          .isLessThanOrEqualTo(JOBS + 1);
      kept = stored();
    }
    assertThat(Invocation.isoquake("status", study).exits(0).out())
        .contains(kept.size() + " of " + runs + " planned runs have ended", "no report yet");
    long begun = said("begin");
    finish();
    assertThat(said("begin") - begun).isEqualTo(runs - kept.size() + runsAtHalfStep());
    System.out.println(
        "Twenty kills: "
            + (said("begin") - runs)
            + " runs begun again, "
            + (said("finished") - runs)
            + " finished twice");
    // A kill catches one run of each process that it hits. One more may be on its way to the store.
    assertThat(said("begin") - runs - runsAtHalfStep()).isLessThanOrEqualTo(10 + 10 * (JOBS + 1));
  }

  @Test
  void aHungChildIsReplacedAndNeverOutlivesIsoquakeAndASecondCommandIsRefused() throws Exception {
    prepare(FEW_SAMPLES);
    try (Child child = start()) {
      untilMore(child, 1);
      ProcessHandle hung = anOpenSees(child);
      signal("STOP", hung.pid());
      assertThat(Invocation.isoquake("run", study).exits(1).err())
          .contains("Another isoquake command is running");
      assertThat(Invocation.isoquake("status", study).exits(0).out())
          .contains("An isoquake command is running");
      child.until("the time limit", () -> !working().contains(hung));
      signal("STOP", anOpenSees(child).pid());
    }
    Child.await("the stopped OpenSees to be killed", () -> working().isEmpty());
    finish();
  }

  @Test
  void aHalfWrittenOutputIsNotAResult() throws Exception {
    prepare(FEW_SAMPLES);
    Path once = folder.resolve("once");
    wrapper =
        Outside.wrapped(
            folder,
            "mkdir "
                + once
                + " && sed -i '$i exec truncate -s -9 1-acceleration.out' 1-run.tcl\n"
                + "opensees 2>&1 | tee -a "
                + heard);
    finish();
    assertThat(said("finished")).isGreaterThan(runs);
  }

  @Test
  void aFullDiskStopsTheCampaignAndSpoilsNeitherRunsNorReport() throws Exception {
    prepare(FEW_SAMPLES);
    Outside.require(
        Outside.root()
            && Outside.execute(
                        folder,
                        List.of(
                            "mount",
                            "-t",
                            "tmpfs",
                            "-o",
                            "size=16m",
                            "isoquake-test",
                            Files.createDirectory(out).toString()))
                    .status()
                == 0,
        "the right to mount a small disk");
    try {
      try (Child child = start()) {
        untilMore(child, 10);
        try (Child filler =
            new Child(
                folder,
                Map.of(),
                List.of(
                    "bash",
                    "-c",
                    "while :; do printf %4096s x; done 2>/dev/null > study-results/filler"))) {
          assertThat(child.end().exits(1).out()).contains("The disk is full");
          assertThat(filler.handle().isAlive()).isTrue();
        }
      }
      Files.delete(out.resolve("filler"));
      assertThat(stored()).hasSizeGreaterThanOrEqualTo(10 - JOBS);
      drawsPage = true;
      finish();
      // Now only the report is to be written, and there is room for half of it.
      byte[] page = Files.readAllBytes(out.resolve("report.html"));
      Files.write(
          out.resolve("filler"),
          new byte[(int) Files.getFileStore(out).getUsableSpace() - 500_000]);
      Files.writeString(study, Files.readString(study).replace("100 mm", "90 mm"));
      try (Child child = start()) {
        assertThat(child.end().exits(1).out()).contains("The disk is full");
      }
      assertThat(out.resolve("report.html")).hasBinaryContent(page);
      assertThat(Tables.texts(out)).isEqualTo(undisturbed);
    } finally {
      Outside.execute(folder, List.of("umount", "--lazy", out.toString()));
    }
  }

  private long runsAtHalfStep() throws IOException {
    return Math.round(
        Tables.number(Tables.read(out.resolve("time-step-check.csv")).get(0), "runs"));
  }
}
