package org.isoquake.analysis.tornado;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Statistic;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;

/**
 * One tornado diagram.
 *
 * @param base the statistic of the median model
 * @param recordSpread between the same quantiles as the variables: of single records for the mean,
 *     and of resampled suites for the deviation
 * @param bars widest first
 */
public record Diagram(
    IntensityLevel level,
    String response,
    Statistic statistic,
    double base,
    Optional<Interval> recordSpread,
    List<Bar> bars) {
  /**
   * The best of these diagrams, whose intervals and ranking include the error that the others show.
   */
  public static Diagram of(Alternatives<Diagram> diagrams) {
    Diagram best = diagrams.best();
    return diagrams.exact()
        ? best
        : new Diagram(
            best.level,
            best.response,
            best.statistic,
            best.base,
            best.recordSpread,
            IntStream.range(0, best.bars.size())
                .mapToObj(rank -> widened(diagrams, rank))
                .toList());
  }

  private static Bar widened(Alternatives<Diagram> diagrams, int rank) {
    List<Bar> bars = diagrams.best().bars;
    Bar bar = bars.get(rank);
    Bar next = bars.get(Math.min(rank + 1, bars.size() - 1));
    Alternatives<Bar> same = diagrams.map(diagram -> diagram.like(bar));
    // The interval of an end is on its change from the base.
    Estimate low =
        same.widen(
            Estimate.of(bar.low(), bar.lowInterval()),
            Alternatives.Range.RESPONSE,
            other -> other.low() - other.base());
    Estimate high =
        same.widen(
            Estimate.of(bar.high(), bar.highInterval()),
            Alternatives.Range.RESPONSE,
            other -> other.high() - other.base());
    Estimate swing =
        same.widen(
            Estimate.of(bar.swing(), bar.swingInterval()), Alternatives.Range.RESPONSE, Bar::swing);
    ToDoubleFunction<Diagram> lead =
        diagram -> diagram.like(bar).swing() - diagram.like(next).swing();
    boolean clear =
        (bar.clearOfNext() || bar.swingInterval().isEmpty())
            && lead.applyAsDouble(diagrams.best()) > diagrams.halfWidth(lead);
    return new Bar(
        bar.variable(),
        bar.low(),
        bar.base(),
        bar.high(),
        bar.swing(),
        low.interval(),
        high.interval(),
        swing.interval(),
        clear,
        bar.records(),
        bar.missing(),
        bar.collapsed());
  }

  private Bar like(Bar other) {
    return bars.stream()
        .filter(bar -> bar.variable().equals(other.variable()))
        .findFirst()
        .orElseThrow();
  }
}
