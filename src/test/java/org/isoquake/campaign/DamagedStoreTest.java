package org.isoquake.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged store may lose runs, and never changes one. */
class DamagedStoreTest {
  private static final String ENGINE = "builtin 1";
  @TempDir Path folder;
  private final Map<RunId, Outcome> runs = new HashMap<>();
  private Path file;

  @BeforeEach
  void fill() throws IOException {
    Random random = new Random(1);
    for (int run = 0; run < 1500; run++) {
      runs.put(
          new RunId(Digest.of(run / 5), Digest.of(run)),
          new Outcome(Status.COMPLETED, random.doubles(13).toArray(), "", "", Optional.empty()));
    }
    file = folder.resolve(RunStore.FILE_NAME);
    try (RunStore store = new RunStore(file)) {
      store.save(ENGINE, runs);
    }
  }

  @Test
  void aWholeStoreIsLeftAlone() throws IOException {
    assertThat(StoreRepair.repairIfDamaged(file)).isEmpty();
    assertThat(runsThatRemain()).isEqualTo(runs.size());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 80, 4096, 30_000})
  void aTruncatedStoreKeepsMostOfItsRuns(int lost) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - lost));
    assertThatThrownBy(() -> new RunStore(file)).hasMessageContaining("damaged");
    assertThat(StoreRepair.repairIfDamaged(file)).isPresent();
    assertThat(runsThatRemain()).isBetween(runs.size() / 2, runs.size() - 1);
  }

  @Test
  void bytesThatAreOverwrittenChangeNoResult() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(2);
    int fewest = runs.size();
    for (int trial = 0; trial < 25; trial++) {
      byte[] bytes = whole.clone();
      int from = whole.length / 5 + random.nextInt(whole.length * 3 / 4);
      Arrays.fill(
          bytes,
          from,
          from + 1 + random.nextInt(200),
          (byte) (trial % 2 == 0 ? 0 : random.nextInt()));
      Files.write(file, bytes);
      StoreRepair.repairIfDamaged(file);
      fewest = Math.min(fewest, runsThatRemain());
    }
    assertThat(fewest).isBetween(runs.size() / 2, runs.size() - 1);
  }

  private int runsThatRemain() throws IOException {
    try (RunStore store = new RunStore(file)) {
      Map<RunId, Outcome> found = store.find(ENGINE, runs.keySet());
      found.forEach((id, outcome) -> assertThat(outcome.values()).isEqualTo(runs.get(id).values()));
      return found.size();
    }
  }
}
