package org.isoquake.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StoredOutcomeTest {
  @ParameterizedTest
  @EnumSource(CollapseCause.class)
  void theStoreKeepsACauseWhateverTheNoteSays(CollapseCause cause, @TempDir Path folder)
      throws IOException {
    RunId id = new RunId(Digest.of(1), Digest.of(2));
    try (RunStore store = new RunStore(folder.resolve("store"))) {
      store.save("any", Map.of(id, Outcome.collapsed(cause, "bearing 2 tore", "a log")));
      Outcome found = store.detailed("any", id, store.find("any", Set.of(id)).get(id));
      assertThat(found.cause()).contains(cause);
      assertThat(found.note()).isEqualTo("bearing 2 tore");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COLLAPSED     | the drift of level 3 passed 10%                    | DRIFT
          COLLAPSED     | bearing 12 buckled                                 | BUCKLING
          COLLAPSED     | repeated at half the step; bearing 1 reached its rim | CAPACITY
          COLLAPSED     | bearing 4 tore                                     | RUPTURE
          COLLAPSED     | the frame fails under gravity, at 30% of its load  | GRAVITY
          NOT_CONVERGED | the frame is a mechanism under gravity             | GRAVITY
          NOT_CONVERGED | no algorithm or smaller step converged at 1.2000 s |
          """)
  void aReleasedNoteTellsItsCause(Status status, String note, CollapseCause cause) {
    Outcome outcome =
        new StoredOutcome(status, new double[0], note, "", Optional.empty()).restore();
    assertThat(outcome.cause()).isEqualTo(Optional.ofNullable(cause));
    assertThat(outcome.note()).isEqualTo(note);
  }
}
