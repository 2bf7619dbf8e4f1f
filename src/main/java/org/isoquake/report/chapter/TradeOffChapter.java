package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.optimum.Optimum;
import org.isoquake.analysis.optimum.TradeOff;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** The least of a response within limits on others, and what each limit costs. */
public record TradeOffChapter(
    TradeOff found, String objective, Display display, List<Limit> limits, Vocabulary words) {
  private static final int MOST_PANELS = 3;

  /** The chapter; {@code meaning} says what a response's number is. */
  public Chapter of(OptimumTable common, String meaning) {
    Optimum optimum = found.optimum();
    TradeOff.Tried best =
        found.designs().stream()
            .filter(each -> each.design().equals(optimum.design()))
            .findFirst()
            .orElseThrow();
    // The limits that bind come first.
    List<Integer> shown =
        IntStream.range(0, limits.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(l -> -best.responses()[l + 1] / limits.get(l).value()))
            .limit(MOST_PANELS)
            .toList();
    Chapter chapter =
        new Chapter("Design")
            .paragraph(
                Words.count(found.designs().size(), "design")
                    + " of the median model were tried. "
                    + meaning)
            .finding(
                (optimum.feasible()
                        ? "The best design has "
                        : "The design that comes nearest to the limits has ")
                    + words.write(optimum.design())
                    + ". The "
                    + display.label()
                    + " is then "
                    + display.write(optimum.objective())
                    + shown.stream()
                        .map(
                            l -> {
                              Display limited = words.response(limits.get(l).response());
                              return ", and the "
                                  + limited.label()
                                  + " "
                                  + limited.write(best.responses()[l + 1])
                                  + " against a limit of "
                                  + limited.write(limits.get(l).value());
                            })
                        .collect(Collectors.joining())
                    + ".");
    if (!limits.isEmpty()) {
      chapter.warning(
          "The optimum holds the median model to the limits. "
              + meaning
              + " At a limit that binds, about half of all motions exceed it.");
    }
    long unknown =
        found.designs().stream().filter(each -> !Double.isFinite(each.responses()[0])).count();
    if (unknown > 0) {
      chapter.warning(
          "The search passed over "
              + Words.count(unknown, "design")
              + " that collapsed or gave no result on some record.");
    }
    common.addTo(chapter);
    List<String> names = optimum.design().names();
    Table table =
        Table.of(
            "trade-off",
            List.of(
                names,
                List.of("objective"),
                limits.stream().map(limit -> "at_" + limit.name()).toList(),
                List.of("feasible")));
    found
        .designs()
        .forEach(
            each ->
                table.add(
                    names.stream().map(each.design()::get).toList(),
                    Arrays.stream(each.responses()).boxed().toList(),
                    each.feasible() ? 1 : 0));
    List<Plot> panels = new ArrayList<>(shown.stream().map(l -> against(l, best)).toList());
    ToDoubleFunction<TradeOff.Tried> height = each -> display.of(each.responses()[0]);
    for (String name : names) {
      panels.add(
          scatter(
              new Plot("", words.axis(name), display.axis()),
              best,
              each -> words.variable(name).of(each.design().get(name)),
              height));
    }
    if (names.size() == 2 && !limits.isEmpty()) {
      panels.add(
          scatter(
              new Plot("", words.axis(names.get(0)), words.axis(names.get(1))),
              best,
              each -> words.variable(names.get(0)).of(each.design().get(0)),
              each -> words.variable(names.get(1)).of(each.design().get(1))));
    }
    return chapter
        .figure(
            Figure.of(
                "trade-off",
                "The designs that were tried, against each limit's response and each design value.",
                panels))
        .save(table);
  }

  private Plot against(int limit, TradeOff.Tried best) {
    Display limited = words.response(limits.get(limit).response());
    ToDoubleFunction<TradeOff.Tried> x = each -> limited.of(each.responses()[limit + 1]);
    ToDoubleFunction<TradeOff.Tried> y = each -> display.of(each.responses()[0]);
    List<TradeOff.Tried> front = found.front(limit);
    return scatter(
        new Plot("", limited.axis(), display.axis())
            .vertical("Limit", limited.of(limits.get(limit).value()), Pen.LIMIT)
            .line(
                "Trade-off",
                front.stream().mapToDouble(x).toArray(),
                front.stream().mapToDouble(y).toArray(),
                Pen.BLACK.thin()),
        best,
        x,
        y);
  }

  private Plot scatter(
      Plot plot,
      TradeOff.Tried best,
      ToDoubleFunction<TradeOff.Tried> x,
      ToDoubleFunction<TradeOff.Tried> y) {
    for (boolean feasible : new boolean[] {false, true}) {
      List<TradeOff.Tried> some =
          found.designs().stream().filter(each -> each.feasible() == feasible).toList();
      if (!some.isEmpty()) {
        plot.points(
            limits.isEmpty() ? "Tried" : feasible ? "Within the limits" : "Beyond a limit",
            some.stream().mapToDouble(x).toArray(),
            some.stream().mapToDouble(y).toArray(),
            (feasible ? Pen.series(0) : Pen.GREY).thin());
      }
    }
    return plot.points(
        "Optimum",
        new double[] {x.applyAsDouble(best)},
        new double[] {y.applyAsDouble(best)},
        new Pen(Pen.series(5).rgb(), 2.4, false));
  }
}
