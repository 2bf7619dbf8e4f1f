package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.testing.Browser;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.isoquake.text.Words;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a new user sees first: the console, and the head of the report. */
@Tag("slow")
class FirstMinuteTest {
  @TempDir Path folder;

  private Invocation starter(String kind) {
    isoquake("init", kind, folder.resolve("mine.yaml")).exits(0);
    return Invocation.asTyped("run", folder.resolve("mine.yaml")).exits(0);
  }

  private static void assertShort(Invocation run) {
    assertThat((run.err() + run.out()).lines().filter(line -> !line.startsWith("Runs ")))
        .hasSizeLessThanOrEqualTo(14)
        .allMatch(line -> line.length() <= 120 || line.startsWith("Report: "));
  }

  /** The frames and the tuned masses take minutes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "inter-storey",
        "pendulum",
        "fragility",
        "inter-storey-random",
        "wavelet",
        "isolation-level",
        "bearing-design"
      })
  void aStarterWarnsOfSyntheticMotionsAlone(String kind) {
    Invocation run = starter(kind);
    assertShort(run);
    assertThat((run.out() + run.err()).lines().filter(line -> line.startsWith("Warning")))
        .allMatch(line -> line.contains("synthetic"));
  }

  @Test
  void theReadmesExampleLeadsWithItsAnswer() throws Exception {
    Outside.opensees();
    Invocation run = starter("base-isolated");
    assertThat(Files.readString(folder.resolve("mine.yaml")))
        .contains("isoquake run mine.yaml")
        .doesNotContain("base-isolated.yaml");
    assertShort(run);
    Path results = folder.resolve("mine-results");
    double probability =
        Tables.value(
            results.resolve("response-surface-exceedance.csv"), "probability", "bearing", "major");
    assertThat(run.out())
        .containsPattern(
            "bearing .* " + Math.round(100 * probability) + "% \\([\\d.]+ to \\d+\\)\\R")
        .contains(
            "Matters most (tornado, about the median model): ", "Checked: OpenSees", "Report: ")
        .containsOnlyOnce("Warning");

    Path page = results.resolve("report.html");
    String dom =
        Browser.dom(
            page,
            """
            const head = document.querySelector('#summary');
            const facts = [head.getBoundingClientRect().bottom <= 768, head.querySelectorAll('img').length,
                document.body.scrollHeight < 8000, document.body.scrollWidth <= innerWidth];
            scrollTo(0, 3000);
            facts.push(document.querySelector('nav').getBoundingClientRect().top);
            document.body.dataset.facts = facts;
            """,
            folder);
    assertThat(dom)
        .contains("data-facts=\"true,3,true,true,0\"", "<details>")
        .doesNotContain("http");
    assertThat(
            Pattern.compile("href=\"([^#\"]+)\"")
                .matcher(dom)
                .results()
                .map(link -> results.resolve(link.group(1))))
        .hasSizeGreaterThan(40)
        .allMatch(Files::exists);
    // A4 is 595 by 842 points.
    assertThat(new String(Browser.pdf(page, folder), StandardCharsets.ISO_8859_1))
        .containsPattern("MediaBox \\[0 0 59[45][.\\d]* 84[12]");
  }

  @Test
  void manyLimitsLevelsAndWarningsStillFit() throws IOException {
    String levels = IntStream.rangeClosed(1, 20).mapToObj(i -> i / 10.0 + " g").toList().toString();
    Path study =
        Samples.study(
            folder,
            Samples.STUDY
                .replaceFirst("levels: \\{.*", "levels: " + levels)
                .replace(
                    "limits:",
                    "limits:\n"
                        + "  a_very_long_name_for_the_comfort_of_a_floor: {response:"
                        + " acceleration_*, value: 0.3 g}\n"
                        + "  drift: {response: drift_*, value: 0.1 %}")
                .replace("tornado: {}", "tornado: {}\n  fragility: {methods: [stripes, cloud]}"));
    Invocation run = Invocation.asTyped("run", study, "--cross-check", "none").exits(0);
    assertShort(run);
    assertThat(run.out())
        .contains("of 6 rows", "of 20 columns", "2 g", "cautions, which --verbose prints");
    assertThat(
            isoquake("run", study)
                .exits(0)
                .out()
                .lines()
                .filter(line -> line.startsWith("Warning")))
        .hasSizeGreaterThan(6);
  }

  @Test
  void aSweepLinksToItsCases() throws IOException {
    Path study =
        Samples.study(folder, "sweep: {q: [60 kN, 90 kN]}\n" + Samples.STUDY.replace("80 kN", "q"));
    assertShort(Invocation.asTyped("run", study, "--cross-check", "none").exits(0));
    Path page = folder.resolve("study-results/report.html");
    assertThat(
            Pattern.compile("href=\"(cases/[^\"]+)\"")
                .matcher(Files.readString(page))
                .results()
                .map(link -> Path.of(page.toUri().resolve(link.group(1)))))
        .hasSize(2)
        .allMatch(Files::exists);
  }

  @Test
  void aStudyInKipsAndInchesIsReportedInThem() throws IOException {
    String customary =
        Samples.STUDY
            .replace("300 t", "660 kip / g")
            .replace("250 t", "550 kip / g")
            .replace("14 kN/mm", "80 kip/in")
            .replace("1.1 kN/mm", "6 kip/in")
            .replace("80 kN", "18 kip")
            .replace("3 m,", "10 ft,")
            .replace("300 kN/mm", "1700 kip/in")
            .replace("100 mm", "4 in");
    Path study = Samples.study(folder, customary);
    assertThat(isoquake("check", study).exits(0).out()).contains("Weight: 1760 kip.");
    String out = isoquake("run", study).exits(0).out();
    Path results = folder.resolve("study-results");
    double metres =
        Tables.value(
            results.resolve("stripe-statistics.csv"), "mean", "major", "isolator_displacement");
    assertThat(out).contains("over 4 in", " is " + Words.number(metres / 0.0254) + " in");
    try (Stream<Path> files = Files.walk(results)) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\.(svg|html)")).toList()) {
        assertThat(Files.readString(file).replaceAll("base64,[^\"]*|@page.*", ""))
            .as(file.toString())
            .doesNotContainPattern("[ (](mm|kN|t)[ )<,/]");
      }
    }
    Map<String, String> tables = Tables.texts(results);
    assertThat(
            isoquake("run", Samples.study(folder, customary + "report: {units: si}\n"))
                .exits(0)
                .out())
        .contains("over 102 mm");
    assertThat(Tables.texts(results)).isEqualTo(tables);
    assertThat(
            isoquake("check", Samples.study(folder, Samples.STUDY + "report: {units: us}\n"))
                .exits(0)
                .out())
        .contains("Weight: 1763.7 kip.");
  }
}
