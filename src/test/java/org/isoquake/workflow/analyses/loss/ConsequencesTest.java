package org.isoquake.workflow.analyses.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.analysis.loss.ComponentGroup;
import org.isoquake.analysis.loss.DamageState;
import org.isoquake.analysis.loss.LossModel;
import org.isoquake.analysis.loss.RepairTime;
import org.isoquake.analysis.loss.StoreyDemands;
import org.isoquake.report.Table;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hazus's groups, repair times, the benefit of isolation, and the demands for pelicun. */
class ConsequencesTest {
  private static final String HAZUS = "hazus: {structure: C1, code: high, occupancy: COM4}";
  private static final String HAZARD =
      "hazard: {intensity: 0.3 g, annual_rate: 0.002, exponent: 2}";
  private static final String COSTS =
      "replacement_cost: 2e7, isolation_cost: 5 %, discount_rate: 3 %";
  private static final double DAY = 86_400;

  @TempDir Path folder;

  private Invocation run(String keys) throws IOException {
    String study = Samples.STUDY.replace("tornado: {}", "loss: {" + keys + "}");
    return Invocation.isoquake(
        "run",
        Samples.study(folder, study),
        "--out",
        folder.resolve("out"),
        "--cross-check",
        "none");
  }

  private double value(String model, String level, String parameter) throws IOException {
    return Tables.value(folder.resolve("out/loss.csv"), "value", model, level, parameter);
  }

  @Test
  void discountsTheAvoidedLossAndAgreesWithPelicun() throws Exception {
    run(String.join(", ", HAZUS, HAZARD, COSTS, "compare_fixed_base: true")).exits(0);
    double avoided =
        value("fixed-base", "", "expected_annual_loss_ratio")
            - value("isolated", "", "expected_annual_loss_ratio");
    double annuity = IntStream.rangeClosed(1, 50).mapToDouble(year -> Math.pow(1.03, -year)).sum();
    assertThat(value("isolated", "", "benefit_cost_ratio"))
        .isCloseTo(avoided * annuity / 0.05, within(1e-9));
    assertThat(value("isolated", "", "break_even_cost"))
        .isCloseTo(avoided * annuity * 2e7, within(1e-3));

    Invocation pelicun =
        Outside.execute(
            folder,
            List.of(
                pelicun().toString(),
                Path.of("fixtures/pelicun_loss.py").toAbsolutePath().toString(),
                "out/pelicun/major.csv",
                "10000"));
    String[] last =
        pelicun.exits(0).out().strip().lines().reduce("", (first, next) -> next).split(" ", -1);
    double ours = value("isolated", "major", "mean_loss_ratio");
    double error = Double.parseDouble(last[1]);
    assertThat(error).isLessThan(0.05 * ours);
    assertThat(Double.parseDouble(last[0])).isCloseTo(ours, within(3 * error));
  }

  /** The Python of an environment with pelicun, which is installed if it is not yet. */
  private Path pelicun() throws Exception {
    Path home = Path.of(System.getProperty("user.home"), ".cache/isoquake-tests/pelicun-3.10.0");
    String python = home.resolve("bin/python").toString();
    if (!Files.exists(home.resolve("installed"))) {
      for (List<String> step :
          List.of(
              List.of(Outside.program("python3"), "-m", "venv", home.toString()),
              List.of(python, "-m", "pip", "install", "pelicun==3.10.0", "simcenter-dlml==3.2"))) {
        Outside.require(Outside.execute(folder, step).status() == 0, "pelicun");
      }
      Files.createFile(home.resolve("installed"));
    }
    return Path.of(python);
  }

  @Test
  void overridesOneFigureOfHazus() throws IOException {
    // Every storey is slightly damaged and no worse: 0.4% of the cost, and 5 days.
    run(HAZUS
            + ", components: {drift_sensitive: {fraction: 0}, acceleration_sensitive: {fraction:"
            + " 0}, structure: {damage_states: [{median: 1e-8}, {median: 0.7}, {median: 0.8},"
            + " {median: 0.9}]}}")
        .exits(0);
    assertThat(value("isolated", "minor", "mean_loss_ratio")).isCloseTo(0.004, within(1e-9));
    assertThat(value("isolated", "minor", "mean_repair_time")).isCloseTo(5 * DAY, within(1e-3));
  }

  @Test
  void refusesWhatItCannotCompute() throws IOException {
    assertThat(run(HAZUS + ", " + HAZARD + ", " + COSTS).err())
        .contains("compare_fixed_base: true");
    assertThat(run(HAZUS + ", compare_fixed_base: true, " + COSTS).err()).contains("hazard curve");
    assertThat(run(HAZUS.replace("C1", "URM")).err()).contains("Choose low or pre");
  }

  @Test
  void keepsCollapsesAndBothDirections() {
    var x = new StoreyDemands.Profile(new double[] {0.01}, new double[] {1, 2});
    var y = new StoreyDemands.Profile(new double[] {0.02}, new double[] {3, 4});
    var run = new StoreyDemands(StoreyDemands.Ending.COMPLETED, x, List.of(x, y), 0, false);
    var collapse = StoreyDemands.without(StoreyDemands.Ending.COLLAPSED);
    var missing = StoreyDemands.without(StoreyDemands.Ending.NO_RESULT);
    Table table = PelicunExport.table("a", run, List.of(run, missing, collapse));
    assertThat(String.join(",", table.columns()))
        .isEqualTo(",1-PID-1-1,1-PID-1-2,1-PFA-0-1,1-PFA-0-2,1-PFA-1-1,1-PFA-1-2");
    assertThat(table.rows()).hasSize(3);
    assertThat(table.rows().get(1)).containsExactly(0, 0.01, 0.02, 1.0, 3.0, 2.0, 4.0);
    assertThat(table.rows().get(2)).containsExactly(1, 1.0, 1.0, 1e3, 1e3, 1e3, 1e3);
    assertThat(PelicunExport.fileNames(List.of("a/b", "a_b", "A_b", "../x", "nul")))
        .containsExactly("a_b.2", "a_b", "A_b.3", "_._x", "_nul");

    var group =
        new ComponentGroup(
            "walls", ComponentGroup.Driver.DRIFT, 1, List.of(new DamageState(0.01, 0.4, 1, 10)));
    var time = new RepairTime(new LossModel(List.of(group, group), Optional.empty(), 0), 99);
    assertThat(time.of(run)).isCloseTo(10, within(1e-9));
    assertThat(time.of(collapse)).isEqualTo(99);
    assertThat(time.of(missing)).isNaN();
  }
}
