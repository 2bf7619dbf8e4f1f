package org.isoquake.workflow.sweep;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isoquake.probability.Estimate;
import org.isoquake.report.CaseResult;
import org.isoquake.text.AtomicFiles;

/**
 * What a sweep keeps of a finished case.
 *
 * @param key identifies the study, the case and the release that gave it
 */
public record CaseSummary(String key, List<String> warnings, List<CaseResult> results) {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .registerModule(new Jdk8Module())
          .addMixIn(CaseResult.class, Tagged.class)
          .addMixIn(Estimate.class, Tagged.class);

  @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
  private interface Tagged {}

  /**
   * The summary in a file, unless that is missing, damaged or has another key. The case is then run
   * again.
   */
  public static Optional<CaseSummary> read(Path file, String key) throws IOException {
    try {
      return Files.exists(file)
          ? Optional.ofNullable(MAPPER.readValue(Files.readAllBytes(file), CaseSummary.class))
              .filter(summary -> key.equals(summary.key))
          : Optional.empty();
    } catch (JacksonException unreadable) {
      return Optional.empty();
    }
  }

  public void write(Path file) throws IOException {
    AtomicFiles.write(file, MAPPER.writeValueAsBytes(this));
  }
}
