package org.isoquake.campaign.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.RunIds;
import org.isoquake.campaign.RunStore;
import org.isoquake.campaign.StoredOutcome;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.input.StudyFile;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpoolTest {
  @TempDir Path folder;

  @Test
  void everyExampleModelReachesATaskBitForBit() throws IOException {
    Map<RunId, Run> runs = new LinkedHashMap<>();
    for (Path example : Samples.examples()) {
      StudyFile file = Samples.firstCase(example);
      Run run = Samples.run(StudyFormat.setup(file).median(), Samples.motion(1, 50, 0.01), 1 / 3.0);
      runs.put(new RunIds().of(run), run);
    }
    Submission.write(
        folder,
        new Submission.Manifest(
            new EngineRecipe("any", List.of(), Optional.empty()),
            1,
            0,
            List.of(List.copyOf(runs.keySet()))),
        runs);
    assertThat(
            Submission.in(folder).get(0).runs(0).values().stream()
                .map(run -> Digest.of(run.building())))
        .hasSizeGreaterThan(8)
        .containsExactlyElementsOf(
            runs.values().stream().map(run -> Digest.of(run.building())).toList());
  }

  @Test
  void aResultThatIsHalfWrittenOrDamagedIsNeverRead() throws IOException {
    ResultLog log = new ResultLog(folder.resolve("0.results"));
    List<FinishedRun> runs = new ArrayList<>();
    for (double scale : new double[] {1, 2}) {
      Run run = Samples.run(Samples.isolated(), Samples.motion(1, 3, 0.01), scale).withTrace();
      runs.add(new FinishedRun(new RunIds().of(run), run, new ShearEngine().run(run)));
    }
    log.append(runs);
    String whole = Files.readString(log.file());
    int firstEnd = whole.indexOf('\n', 1) + 1;
    // Every length near the end of a line, and a sample of the others.
    for (int length = 0;
        length <= whole.length();
        length +=
            length < 40 || Math.abs(length - firstEnd) < 40 || whole.length() - length < 40
                ? 1
                : 23) {
      Files.writeString(log.file(), whole.substring(0, length));
      assertThat(log.uncollected())
          .isEqualTo(length == whole.length() ? 2 : length >= firstEnd ? 1 : 0);
    }
    Files.writeString(log.file(), whole.replaceFirst("\"values\":\\[\\d", "\"values\":[0"));
    Map<RunId, Outcome> kept = new HashMap<>();
    log.collect(kept::putAll);
    assertThat(kept).containsOnlyKeys(runs.get(1).id());
    assertThat(kept.get(runs.get(1).id()))
        .usingRecursiveComparison()
        .isEqualTo(runs.get(1).outcome());
    assertThat(log.uncollected()).isZero();
  }

  @Test
  void aLateFailureDoesNotReplaceAResult() throws IOException {
    RunId id = new RunId(Digest.of(1), Digest.of(2));
    try (RunStore store = new RunStore(folder.resolve("store"))) {
      for (Status status : List.of(Status.CRASHED, Status.COLLAPSED, Status.TIMED_OUT)) {
        store.save(
            "any",
            Map.of(
                id,
                status == Status.COLLAPSED
                    ? Outcome.collapsed(CollapseCause.DRIFT, "", "")
                    : Outcome.without(status, "", "")));
      }
      assertThat(store.find("any", Set.of(id)).get(id).status()).isEqualTo(Status.COLLAPSED);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "90,5400",
    "10:30,630",
    "4:00:01,14401",
    "1-12,129600",
    "1-0:30,88200",
    "2-00:00:05,172805"
  })
  void timeLimitsAreReadAsSlurmReadsThem(String limit, double seconds) {
    assertThat(new SlurmOptions().time(limit).load(1e12)).isEqualTo(seconds / 4);
  }

  @Test
  void aResultOfAnEarlierReleaseIsReadWithoutItsHistory() throws IOException {
    String line =
        "{\"status\":\"COMPLETED\",\"values\":[0.5],\"note\":\"\",\"log\":\"\",\"history\":{\"time\":[0.01],\"displacement\":[1.0],\"force\":[2.0],\"roofAcceleration\":[3.0]}}";
    Outcome outcome = Json.MAPPER.readValue(line, StoredOutcome.class).restore();
    assertThat(outcome.values()).containsExactly(0.5);
    assertThat(outcome.history()).isEmpty();
  }
}
