package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  @ParameterizedTest
  @CsvSource({
    "sun.stdout.encoding, cp850, false, IBM850",
    "sun.stdout.encoding, ms936, true, x-mswin-936",
    "sun.stderr.encoding, cp850, false, UTF-8",
    "sun.stdout.encoding, cp99999, true, UTF-8",
    "sun.stdout.encoding, ANSI_X3.4-1968, true, UTF-8",
    "stdout.encoding, cp850, false, IBM850",
    "stdout.encoding, Cp1252, true, windows-1252",
    "stdout.encoding, Cp1252, false, UTF-8"
  })
  void onlyATerminalGetsItsCodePage(
      String property, String value, boolean terminal, Charset expected) {
    Properties java = new Properties();
    java.setProperty("native.encoding", "Cp1252");
    java.setProperty(property, value);
    assertThat(Terminal.encoding("stdout", java, terminal)).isEqualTo(expected);
  }

  @Test
  void bothLaunchersGiveJavaTheSameOptions() throws IOException {
    assertThat(options("isoquake.cmd"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(options("isoquake"));
  }

  private static List<String> options(String launcher) throws IOException {
    return Pattern.compile("-X[^\\s'\"$%]+")
        .matcher(Files.readString(Path.of(launcher)))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
