package org.isoquake.workflow.calibration.production;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.isoquake.calibration.data.TestData;
import org.isoquake.calibration.production.BearingClass;
import org.isoquake.calibration.production.Production;
import org.isoquake.report.Chapter;
import org.isoquake.report.Units;
import org.isoquake.text.YamlComments;

/** Turns the production tests of one design of bearing into the random variables of a study. */
public final class ProductionStudy {
  /**
   * What the command was asked for, in SI.
   *
   * @param type the bearing's {@code type} in a study
   * @param count the bearings whose total force a loop file holds
   * @param layer the bearings of this design in the building's isolation layer
   * @param load the vertical load on one bearing during its test
   */
  public record Request(
      String type,
      int count,
      OptionalDouble rubberThickness,
      OptionalInt layer,
      OptionalDouble load,
      Units units) {}

  private final String yaml;
  private final Chapter chapter;

  private ProductionStudy(ProductionResult result) {
    List<String> warnings = ProductionWarnings.of(result);
    yaml = new VariablesYaml(result).text(warnings);
    chapter = new ProductionChapter(result).write(warnings, yaml);
  }

  /**
   * Analyses production tables, or one loop or summary for each bearing.
   *
   * @throws IllegalArgumentException with a complete sentence, if the tests are refused
   */
  public static ProductionStudy of(List<TestData> tables, Request request) {
    if (request.count() < 1 || request.layer().orElse(1) < 1) {
      throw new IllegalArgumentException("A number of bearings must be at least 1.");
    } else if (!(request.load().orElse(1) > 0 && request.rubberThickness().orElse(1) > 0)) {
      throw new IllegalArgumentException("The load and the rubber thickness must be above zero.");
    }
    return new ProductionStudy(
        new ProductionResult(
            request,
            Production.of(
                tables,
                BearingClass.of(request.type()),
                request.count(),
                request.rubberThickness(),
                request.load())));
  }

  /** The keys {@code variables}, {@code correlations} and {@code bounds} of a study. */
  public String yaml() {
    return yaml;
  }

  /** The report's chapter, with its tables and figures. */
  public Chapter chapter() {
    return chapter;
  }

  /** The findings for the console, followed by the chapter's warnings. */
  public List<String> lines() {
    return Stream.concat(
            chapter.findings().stream(),
            chapter.warnings().stream().map(text -> "Warning: " + text))
        .map(YamlComments::printable)
        .toList();
  }
}
