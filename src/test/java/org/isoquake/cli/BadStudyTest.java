package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadStudyTest {
  @TempDir Path folder;

  private String errors(String study) throws IOException {
    String errors = isoquake("run", Samples.study(folder, study)).exits(2).err();
    assertThat(folder.resolve("study-results")).doesNotExist();
    return errors;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          initial_stiffness  | initial_stifness    | 14 | Did you mean 'initial_stiffness'?
          type: lead-rubber  | typ: lead-rubber    | 12 | Did you mean 'type'?
          lead-rubber        | lead-ruber          | 12 | Did you mean 'lead-rubber'?
          - storey           | - story             | 17 | Did you mean 'storey'?
          title: Small       | time_step: 0.01 s   | 1  | or 'time_history'
          80 kN              | 80                  | 16 | Give it a unit such as kN
          80 kN              | 80 mm               | 16 | must be a force
          300 t              | 3000 kN             | 10 | divide the weight by g
          ratio: 0.05        | ratio: 5            | 7  | 5% is 0.05
          * Kd               | * Kdd               | 15 | Did you mean 'Kd'?
          cov: 0.15          | cov: 0.9            | 15 | Kd = -0.1534, which 'tornado' needs
          14 kN/mm           | 1.2 kN/mm           | 15 | less than 'initial_stiffness'
          cov: 0.15          | cov: 0.1, std: 0.1  | 3  | either 'cov' or 'std'
          b.AT2              | c.AT2               | 19 | No record file matches 'c.AT2'
          b.AT2              | study.yaml          | 19 | study.yaml cannot be used
          80 kN              | 80 ton              | 16 | such as N, daN, kN
          repeat: 2          | repeat: 100000      | 17 | 'repeat'
          height: 3 m        | height: 3,5 m       | 17 | '3,5 m' is read as two
          title: Small       | moat: 1             | 1  | 'isolation'
          count: 4           | count: 4.5          | 13 | whole number
          [max_drift         | [drift_1            | 22 | isolation layer has isolator_displacement
          100 mm             | 100                 | 24 | must be a length
          moderate: 0.3 g    | minor: 0.3 g        | 21 | given twice
          tornado: {}        | tornado: {variables: [Qd]} | 26 | cannot be 'Qd'
          tornado: {}        | tornado: {sigmas: 1]       | 26 | not valid YAML
          """)
  void oneMistakeGivesOneMessageWithItsLine(String right, String wrong, int line, String message)
      throws IOException {
    assertThat(errors(Samples.STUDY.replace(right, wrong)))
        .hasLineCount(1)
        .contains("study.yaml:" + line + ": ", message);
  }

  static Stream<String[]> pastALimit() {
    BiFunction<Integer, IntFunction<String>, String> lines =
        (count, line) -> IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    return Stream.of(
        new String[] {"title: Small", "# " + "x".repeat(5 << 20), "4 MB at most"},
        new String[] {"Small", "[".repeat(100_000), "nested 40 levels deep"},
        new String[] {"title: Small", "title: &a [*a]", "nested 40 levels deep"},
        new String[] {"title: Small", "title: [&a x" + ", *a".repeat(1001) + "]", "1000 aliases"},
        new String[] {
          "title: Small",
          "a0: &a0 [x]\n"
              + lines.apply(30, i -> "a%d: &a%1$d [*a%d, *a%2$d, *a%2$d]\n".formatted(i + 1, i)),
          "1,000,000 values"
        },
        new String[] {
          "variables:\n",
          "variables:\n"
              + lines.apply(199, i -> "  v" + i + ": {distribution: normal, mean: 1, cov: 0.1}\n"),
          "200 variables at most, and this has 201"
        },
        new String[] {"repeat: 2", "repeat: 500", "500 levels at most, and this has 501"},
        new String[] {
          "tornado: {}",
          "monte_carlo: {samples: 4000000}",
          "20,000,000 runs at most, and this has 24,000,000"
        },
        new String[] {
          "title: Small",
          "sweep:\n" + lines.apply(14, i -> "  s" + i + ": [1, 2]\n"),
          "10,000 cases at most, and this has 16,384"
        });
  }

  @ParameterizedTest(name = "{2}")
  @org.junit.jupiter.params.provider.MethodSource("pastALimit")
  void aStudyPastALimitIsRefusedWithTheNumber(String old, String large, String message)
      throws IOException {
    assertThat(errors(Samples.STUDY.replace(old, large))).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C:\\Users\\me\\a.AT2", "records\\new\\a.AT2"})
  void aWindowsPathInDoubleQuotesIsExplained(String path) throws IOException {
    assertThat(errors(Samples.STUDY.replace("a.AT2", '"' + path + '"')))
        .contains(":19: ", "single quotes");
  }

  @Test
  void allMistakesAreListedAtOnce() throws IOException {
    assertThat(
            errors(
                Samples.STUDY
                    .replace("count", "cuont")
                    .replace("80 kN", "80 m")
                    .replace("b.AT2", "c.AT2")
                    .replace("cov: 0.15", "cov: 0.9")))
        .hasLineCount(4)
        .containsSubsequence(":13: ", ":15: ", ":16: ", ":19: ");
  }

  @Test
  void impossibleCorrelationsAreRefused() throws IOException {
    String study =
        Samples.STUDY.replace(
            "model:",
            "  c: {distribution: uniform, min: 0, max: 1}\n"
                + "correlations: [{variables: [Kd, weight, c], matrix: [[1, 0.9, 0.9], [0.9, 1,"
                + " -0.9], [0.9, -0.9, 1]]}]\n"
                + "model:");
    assertThat(errors(study)).contains(":6: ", "not positive definite");
  }

  @Property(seed = "1", tries = 400)
  void noDamageGivesAStackTrace(
      @ForAll @IntRange(max = 9999) int place,
      @ForAll @IntRange(max = 40) int removed,
      @ForAll
          @Chars({' ', '\n', '0', '-', ':', '[', ']', '{', '}', '*', '&', 'a', '.', '/'})
          @StringLength(max = 3)
          String inserted)
      throws IOException {
    String whole = Samples.STUDY + "  response_surface: {variables: [Kd]}\n";
    int from = place % whole.length();
    Path scratch = Files.createTempDirectory("damaged");
    Invocation check =
        isoquake(
            "check",
            Samples.study(
                scratch,
                whole.substring(0, from)
                    + inserted
                    + whole.substring(Math.min(whole.length(), from + removed))));
    PathUtils.deleteDirectory(scratch);
    assertThat(check.status()).as(check.err()).isIn(0, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"acceleration_*", "drift_*"})
  void aNumberedLimitCannotTakeTheNameOfAnother(String response) throws IOException {
    String numbered =
        "\n  c: {response: "
            + response
            + ", value: "
            + (response.equals("drift_*") ? "1 %}" : "0.3 g}");
    String named = "\n  c_2: {response: isolator_displacement, value: 100 mm}";
    for (String limits : List.of(numbered + named, named + numbered)) {
      assertThat(errors(Samples.STUDY.replace("limits:", "limits:" + limits)))
          .contains("Two limits have the name 'c_2'");
    }
  }
}
