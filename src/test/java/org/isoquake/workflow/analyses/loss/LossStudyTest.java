package org.isoquake.workflow.analyses.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.commons.io.FileUtils;
import org.isoquake.analysis.loss.StoreyDemands;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;
import org.isoquake.motion.GroundMotion;
import org.isoquake.response.Demand;
import org.isoquake.response.StoreyPosition;
import org.isoquake.study.CrossCheckChoice;
import org.isoquake.study.EngineChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.study.StudyResults;
import org.isoquake.study.file.StudyException;
import org.isoquake.testing.DataPackages;
import org.isoquake.testing.RandomStudy;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LossStudyTest {
  private static final String LOSS =
      """
      loss: {compare_fixed_base: true, moat_wall_repair: 0.01,
        hazard: {intensity: 0.3 g, annual_rate: 1/475, exponent: 2.5}, components: {
        walls: {response: drift, fraction: 0.5, damage_states: [
          {median: 0.2 %, dispersion: 0.5, repair: 0.1}, {median: 1 %, dispersion: 0.5, repair: 1}]},
        plant: {response: acceleration, fraction: 0.4, damage_states: [
          {median: 0.3 g, dispersion: 0.6, repair: 0.5}]}}}\
      """
          .replace("\n", "");

  @TempDir Path folder;

  /** The first random study of a kind, with a loss analysis in place of its own analyses. */
  private Path study(RandomStudy.Kind kind, String loss) throws IOException {
    RandomStudy study =
        LongStream.iterate(0, seed -> seed + 1)
            .mapToObj(seed -> new RandomStudy(seed, RandomStudy.Wording.PLAIN))
            .filter(any -> any.kind() == kind && !any.corrected())
            .filter(
                any -> any.engine() == EngineChoice.AUTO && any.features().contains("isolation"))
            .findFirst()
            .orElseThrow();
    Path file = folder.resolve("study.yaml");
    FileUtils.deleteDirectory(folder.resolve("script").toFile());
    return Files.writeString(
        file,
        Files.readString(study.write(folder))
            .replaceFirst("(?m)^analyses: .*$", "analyses: {" + loss + "}"));
  }

  private static StudyResults run(Path study) throws IOException {
    return Study.read(study).run(new RunOptions().page(false).crossCheck(CrossCheckChoice.NONE));
  }

  @Test
  @Tag("slow")
  void thePartsOfRandomStudiesAddUpAndANewCostRepeatsNoRun() throws IOException {
    Random choices = new Random(1);
    for (RandomStudy.Kind kind : List.of(RandomStudy.Kind.SHEAR, RandomStudy.Kind.PLANE_FRAME)) {
      String more = "tornado: true, samples: " + (2 + choices.nextInt(2)) + ", ";
      String loss = kind == RandomStudy.Kind.SHEAR ? LOSS.replace("hazard", more + "hazard") : LOSS;
      run(study(kind, loss));
      assertThat(run(study(kind, loss.replace("repair: 0.5", "repair: 0.7"))).newRuns()).isZero();
      Path results = folder.resolve("study-results");
      double annual =
          Tables.value(
              results.resolve("loss.csv"), "value", "isolated", "expected_annual_loss_ratio");
      assertThat(annual).isPositive();
      for (String split : List.of("group", "cause")) {
        assertThat(
                Tables.where(results.resolve("loss-breakdown.csv"), "isolated", split).stream()
                    .filter(row -> row.get("level").isEmpty())
                    .mapToDouble(row -> Tables.number(row, "value"))
                    .sum())
            .isCloseTo(annual, within(1e-12));
      }
      assertThat(DataPackages.faults(results)).isEmpty();
    }
  }

  @Test
  void eachStoreyFeelsTheFloorAtItsFoot() {
    List<Demand> demands =
        Demand.ofLevels(
            List.of(1, 2, 3),
            List.of(
                StoreyPosition.SUBSTRUCTURE,
                StoreyPosition.ISOLATION,
                StoreyPosition.SUPERSTRUCTURE));
    double[] values = {0.01, 0.3, 0.02, 5, 6, 7, 0.001, 0.1, 0.002, 99};
    StoreyDemands read =
        new StoreyGauge(demands)
            .read(
                Samples.run(Samples.isolated(), new GroundMotion(0.01, new double[] {1, -2}), 2),
                new Outcome(Status.COMPLETED, values, "", "", Optional.empty()));
    assertThat(read.peaks().drifts()).containsExactly(0.01, 0.02);
    assertThat(read.peaks().accelerations()).containsExactly(4, 6, 7);
    assertThat(read.residualDrift()).isEqualTo(0.002);
  }

  @Test
  void badInputIsNamed() throws IOException {
    for (List<String> fault :
        List.of(
            List.of("median: 1 %", "median: 0.1 %", "from the lightest to the heaviest"),
            List.of("repair: 1}", "repair: 0.05}", "from the lightest to the heaviest"),
            List.of("fraction: 0.4", "fraction: 0.6", "add up to 1.1"),
            List.of("median: 1 %", "median: 1 g", "is an acceleration"))) {
      Path study = study(RandomStudy.Kind.SHEAR, LOSS.replace(fault.get(0), fault.get(1)));
      assertThatThrownBy(() -> Study.read(study))
          .isInstanceOf(StudyException.class)
          .hasMessageContaining(fault.get(2));
    }
  }
}
