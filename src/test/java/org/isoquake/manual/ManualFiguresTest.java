package org.isoquake.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The committed figures of the laws show what the laws now give for the manual's examples. */
class ManualFiguresTest {
  static Stream<String> names() {
    return ManualFigures.PANELS.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("names")
  void theFigureIsUpToDate(String name, @TempDir Path scratch) throws IOException {
    assertThat(Files.readAllLines(ManualFigures.FOLDER.resolve(name + ".svg")))
        .withFailMessage(
            "%s.svg is stale. After mvn package -DskipTests, run: %s", name, ManualFigures.COMMAND)
        .contains(ManualFigures.stamp(ManualFigures.panels(name, scratch)));
  }
}
