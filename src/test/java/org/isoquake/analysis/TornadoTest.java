package org.isoquake.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isoquake.analysis.tornado.Bar;
import org.isoquake.analysis.tornado.Diagram;
import org.isoquake.analysis.tornado.Tornado;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Variable;
import org.junit.jupiter.api.Test;

class TornadoTest {
  private static final RandomSpace SPACE =
      RandomSpace.of(
          new Variable("a", new Distribution.Normal(0, 1)),
          new Variable("b", new Distribution.Normal(0, 1)));
  private static final List<IntensityLevel> LEVEL = List.of(new IntensityLevel("only", 1));

  private static Diagram diagram(Statistic statistic, ToDoubleFunction<Trial> response) {
    return new Tornado(SPACE, SPACE.names(), 1, 1)
        .run(ShakenModel.of("y", response), LEVEL, 20).stream()
            .filter(diagram -> diagram.statistic() == statistic)
            .findFirst()
            .orElseThrow();
  }

  @Test
  void pairingCancelsWhatTheRecordsHaveInCommon() {
    Diagram mean =
        diagram(
            Statistic.MEAN,
            trial -> 100 * trial.record() + trial.point().get("a") - 3 * trial.point().get("b"));
    Bar first = mean.bars().get(0);
    assertThat(first.variable()).isEqualTo("b");
    assertThat(new double[] {first.low(), first.base(), first.high()})
        .containsExactly(new double[] {953, 950, 947}, within(1e-9));
    assertThat(first.swingInterval().orElseThrow().width()).isCloseTo(0, within(1e-9));
    assertThat(first.clearOfNext()).isTrue();
    assertThat(mean.recordSpread().orElseThrow().width()).isCloseTo(1900 * 0.682689, within(0.01));
  }

  @Test
  void aLeadThatIsOnlyRecordNoiseShowsAsSuch() {
    Bar first =
        diagram(
                Statistic.MEAN,
                trial ->
                    (trial.record() % 2 == 0 ? 0.1 : 2.1) * trial.point().get("a")
                        + trial.point().get("b"))
            .bars()
            .get(0);
    assertThat(first.swing()).isCloseTo(2.2, within(1e-9));
    assertThat(first.clearOfNext()).isFalse();
    // Twice the mean of 20 values with a deviation of 1, which resampling gives in steps of 0.2.
    assertThat(first.swingInterval().orElseThrow().width())
        .isCloseTo(2 * 1.96 * 2 / Math.sqrt(20), within(0.2));
  }

  @Test
  void theDeviationDividesByOneLessThanTheCount() {
    assertThat(diagram(Statistic.STD, Trial::record).base()).isCloseTo(Math.sqrt(35), within(1e-9));
  }

  @Test
  void aRecordWithoutAResultIsLeftOutOfTheWholeBarAndCounted() {
    Diagram mean =
        diagram(
            Statistic.MEAN,
            trial ->
                trial.record() == 19 && trial.point().get("a") > 0
                    ? ShakenModel.NO_RESULT
                    : trial.record() + trial.point().get("a"));
    Bar bar = mean.bars().get(0);
    assertThat(new double[] {bar.low(), bar.base(), bar.high()})
        .containsExactly(new double[] {8, 9, 10}, within(1e-9));
    assertThat(List.of(bar.records(), bar.missing())).containsExactly(19, 1);
  }
}
