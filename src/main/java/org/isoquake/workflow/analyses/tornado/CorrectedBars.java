package org.isoquake.workflow.analyses.tornado;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.analysis.tornado.Bar;
import org.isoquake.analysis.tornado.Diagram;
import org.isoquake.probability.Interval;
import org.isoquake.workflow.analyses.Alternatives;

/** Adds a correction's error to tornado diagrams. */
final class CorrectedBars {
  private CorrectedBars() {}

  static List<Diagram> widen(List<Diagram> diagrams, Alternatives<List<Diagram>> others) {
    return others.found().isEmpty()
        ? diagrams
        : IntStream.range(0, diagrams.size())
            .mapToObj(d -> widen(diagrams.get(d), others.map(all -> all.get(d))))
            .toList();
  }

  private static Diagram widen(Diagram diagram, Alternatives<Diagram> others) {
    List<Bar> bars = new ArrayList<>();
    for (Bar bar : diagram.bars()) {
      Alternatives<Bar> same = others.map(other -> of(other, bar));
      Bar next = diagram.bars().get(Math.min(bars.size() + 1, diagram.bars().size() - 1));
      double lead = bar.swing() - next.swing();
      Interval swing =
          same.widen(
              bar.swing(),
              bar.swingInterval().orElse(new Interval(bar.swing(), bar.swing())),
              Bar::swing);
      bars.add(
          new Bar(
              bar.variable(),
              bar.low(),
              bar.base(),
              bar.high(),
              bar.swing(),
              end(bar, bar.lowInterval(), Bar::low, same),
              end(bar, bar.highInterval(), Bar::high, same),
              Optional.of(new Interval(Math.max(0, swing.lower()), swing.upper()))
                  .filter(interval -> Double.isFinite(bar.swing())),
              (bar.clearOfNext() || bar.swingInterval().isEmpty())
                  && lead
                      > others.reach(
                          lead, other -> of(other, bar).swing() - of(other, next).swing()),
              bar.records(),
              bar.missing(),
              bar.collapsed()));
    }
    return new Diagram(
        diagram.level(),
        diagram.response(),
        diagram.statistic(),
        diagram.base(),
        diagram.recordSpread(),
        bars);
  }

  /** An end's interval is on its change from the base. */
  private static Optional<Interval> end(
      Bar bar, Optional<Interval> interval, ToDoubleFunction<Bar> side, Alternatives<Bar> same) {
    double value = side.applyAsDouble(bar);
    return Optional.of(
            same.widen(
                value,
                interval.orElse(new Interval(value, value)),
                other -> bar.base() + side.applyAsDouble(other) - other.base()))
        .filter(range -> Double.isFinite(value));
  }

  private static Bar of(Diagram diagram, Bar like) {
    return diagram.bars().stream()
        .filter(bar -> bar.variable().equals(like.variable()))
        .findFirst()
        .orElseThrow();
  }
}
