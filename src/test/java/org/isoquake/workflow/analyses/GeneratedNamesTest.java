package org.isoquake.workflow.analyses;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isoquake.analysis.Limit;
import org.isoquake.report.Table;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Samples;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names that the program makes never stand for a user's. */
class GeneratedNamesTest {
  @TempDir Path folder;

  @Test
  void aLimitsNameStandsOnlyForItselfOrItsLevels() throws IOException {
    String limits =
        """
        limits:
          bearing_2: {response: drift_2, value: 1 %}
          drift: {response: drift_*, value: 1 %}
          drift_475: {response: max_drift, value: 2 %}
        """;
    Setup setup =
        StudyFormat.setup(
            StudyFormat.open(Samples.study(folder, Samples.STUDY.replace("limits:\n", limits))));
    Preconditions needs = new Preconditions(setup.file().root(), setup);
    assertThat(needs.limitsNamed("bearing")).extracting(Limit::name).containsExactly("bearing");
    assertThat(needs.limitsNamed("drift"))
        .extracting(Limit::name)
        .containsExactly("drift_2", "drift_3");
  }

  @Test
  void aPrefixedColumnDoesNotTakeAnothersName() {
    assertThat(
            Table.freeColumns(
                List.of("scale", "variable_scale", "k"), List.of("id", "scale"), "variable_"))
        .containsExactly("variable_variable_scale", "variable_scale", "k");
  }
}
