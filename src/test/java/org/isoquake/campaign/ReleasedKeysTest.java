package org.isoquake.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.law.LinearLaw;
import org.isoquake.structure.Bearing;
import org.junit.jupiter.api.Test;

/** The names of records and of their components are part of the keys of stored runs. */
class ReleasedKeysTest {
  @Test
  void noPartOfAKeyIsRenamedWithoutItsReleasedSpelling() throws Exception {
    for (String line : Files.readAllLines(Path.of("fixtures/key-parts.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(
              Stream.of(Class.forName("org.isoquake." + words.get(0)).getRecordComponents())
                  .map(RecordComponent::getName))
          .as(
              "Keep the old spelling of %s in ReleasedKeys, and then edit fixtures/key-parts.txt",
              words.get(0))
          .startsWith(words.subList(1, words.size()).toArray(String[]::new));
    }
  }

  @Test
  void everyPropertyOfABearingIsInItsKey() {
    assertThat(
            Stream.of(
                    new Bearing(new LinearLaw(1), 1),
                    new Bearing(new LinearLaw(2), 1),
                    new Bearing(new LinearLaw(1), 2),
                    new Bearing(new LinearLaw(1), 1).carrying(0.5),
                    new Bearing(new LinearLaw(1), 1).failingAt(0.5))
                .map(ReleasedKeys::digest))
        .doesNotHaveDuplicates();
  }
}
