package org.isoquake.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isoquake.probability.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is put into a panel reaches its picture. */
class PlotTest {

  private static final double[] XS = {0, 1};

  static Stream<UnaryOperator<Plot>> marks() {
    Pen pen = Pen.series(1);
    return Stream.of(
        plot -> plot.band("", XS, i -> Optional.of(new Interval(0.5, 0.8)), pen),
        plot -> plot.box("", 0.2, 0.5, 0.8, 0.8, pen),
        plot -> plot.segment("", 0.2, 0.5, 0.8, 0.8, pen),
        plot -> plot.text("D", 0.5, 0.5));
  }

  private static Plot panel() {
    return new Plot("", Axis.of("x").between(0, 1), Axis.of("y").between(0, 1));
  }

  private static Plot lined(Plot plot) {
    return plot.line("", XS, new double[] {0.1, 0.2}, Pen.BLACK);
  }

  private static byte[] pixels(Plot plot) throws IOException {
    return Png.of(new Sheet(Figure.small("", "", plot)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("marks")
  void aMarkShowsWhetherItComesBeforeALineOrAfter(UnaryOperator<Plot> mark) throws IOException {
    assertThat(pixels(lined(mark.apply(panel()))))
        .isEqualTo(pixels(mark.apply(lined(panel()))))
        .isNotEqualTo(pixels(lined(panel())));
  }
}
