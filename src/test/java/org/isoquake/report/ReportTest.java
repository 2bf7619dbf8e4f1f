package org.isoquake.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  @Test
  void figuresNeverShareAFileOnAnySystem() throws IOException {
    Chapter chapter = new Chapter("Moments");
    double[] line = {0, 1};
    for (String response : List.of("Mx", "mx", "α", "β")) {
      Plot plot = new Plot("", Axis.of("Peak " + response), Axis.of("y"));
      plot.line("", line, line, Pen.series(0));
      chapter.figure(response, "", List.of(plot));
    }
    new Report("Names", List.of(chapter)).writePage(folder, Figure::save);
    Map.of("Mx", "Mx", "mx.2", "mx", "_", "α", "_.2", "β")
        .forEach(
            (name, response) ->
                assertThat(folder.resolve("figures/" + name + ".svg"))
                    .content(StandardCharsets.UTF_8)
                    .contains("Peak " + response));
    assertThat(Files.readString(folder.resolve(Report.PAGE)))
        .contains(
            "figures/mx.2.",
            Base64.getEncoder()
                .encodeToString(Files.readAllBytes(folder.resolve("figures/mx.2.svg"))));
  }
}
