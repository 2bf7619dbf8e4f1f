package org.isoquake.workflow.analyses.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.optimum.Optimum;
import org.isoquake.analysis.optimum.TradeOff;
import org.isoquake.analysis.optimum.TradeOff.Tried;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Vocabulary;

/** The least of a response within limits on others, and what each limit costs. */
record TradeOffChapter(TradeOff found, Display display, List<Limit> limits, Vocabulary words) {
  private static final int MOST_PANELS = 3;

  /**
   * The chapter.
   *
   * @param meaning what a response's number is
   * @param ofStd whether the objective is a standard deviation instead
   * @param averaged whether a response is an average over several ground motions
   */
  Chapter write(String meaning, ResultProvenance provenance, boolean ofStd, boolean averaged) {
    Optimum optimum = found.optimum();
    Tried best = best();
    Chapter chapter =
        new Chapter("Design")
            .paragraph(
                "The search tried %s of the median model. Each response%s is the %s.",
                Words.count(found.designs().size(), "design"),
                ofStd ? " other than the objective" : "",
                meaning);
    List<Plot> panels = new ArrayList<>();
    StringBuilder against = new StringBuilder();
    // The limits that bind come first.
    List<Integer> shown =
        IntStream.range(0, limits.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    l ->
                        (limits.get(l).value() - best.responses()[l + 1])
                            / Math.abs(limits.get(l).value())))
            .limit(MOST_PANELS)
            .toList();
    for (int l : shown) {
      Display limited = words.response(limits.get(l).response());
      ToDoubleFunction<Tried> x = tried -> tried.responses()[l + 1];
      against.append(
          String.format(
              ", and the %s is %s against a limit of %s",
              limited.label(),
              limited.write(x.applyAsDouble(best)),
              limited.write(limits.get(l).value())));
      panels.add(
          designPlot(limited.axis(), x, display.axis(), this::objective)
              .vertical("Limit", limits.get(l).value(), Pen.LIMIT)
              .line("Trade-off", found.front(l), x, this::objective, Pen.BLACK.thin()));
    }
    chapter.finding(
        "The %s has %s. The %s is then %s%s.",
        optimum.feasible() ? "best design" : "design that comes nearest to the limits",
        words.write(optimum.design()),
        display.label(),
        display.write(optimum.objective()),
        against);
    chapter.lead(
        Topic.RESULT,
        EvidenceRank.MEDIAN_MODEL,
        provenance,
        "the %s is %s%s.",
        display.label(),
        display.write(optimum.objective()),
        ofStd ? "" : ", as the " + meaning);
    if (!limits.isEmpty() && optimum.feasible() && averaged) {
      chapter.finding(
          "The limits constrain the median model's %s. If this value is at a limit, about half of"
              + " the individual ground motions exceed that limit.",
          meaning);
    }
    long unknown =
        found.designs().stream().filter(tried -> !Double.isFinite(tried.responses()[0])).count();
    if (unknown > 0) {
      chapter.warning(
          "The search excluded %s for which a run collapsed or gave no result.",
          Words.count(unknown, "design"));
    }
    List<String> names = optimum.design().names();
    Table table =
        chapter.file(
            "trade-off",
            names,
            "objective",
            limits.stream().map(limit -> "at_" + limit.name()).toList(),
            "feasible");
    names.forEach(
        name -> chapter.explain(table, name, words.siUnit(name), "The design value " + name + "."));
    limits.forEach(
        limit ->
            chapter.explain(
                table,
                "at_" + limit.name(),
                "varies",
                "The response " + limit.response() + ", in its SI unit."));
    for (Tried tried : found.designs()) {
      table.add(
          names.stream().map(tried.design()::get).toList(),
          Arrays.stream(tried.responses()).boxed().toList(),
          tried.feasible() ? 1 : 0);
    }
    names.forEach(
        name ->
            panels.add(
                designPlot(
                    words.axis(name),
                    tried -> tried.design().get(name),
                    display.axis(),
                    this::objective)));
    if (names.size() == 2 && !limits.isEmpty()) {
      panels.add(
          designPlot(
              words.axis(names.get(0)),
              tried -> tried.design().get(0),
              words.axis(names.get(1)),
              tried -> tried.design().get(1)));
    }
    return chapter
        .figure(
            "trade-off",
            "The designs that were tried, plotted against "
                + (limits.isEmpty()
                    ? ""
                    : "the responses that are nearest to their limits and against ")
                + "each design value.",
            panels)
        .lead(
            Topic.DESIGN,
            EvidenceRank.SAMPLED,
            provenance,
            panels.get(0),
            "the designs that were tried.");
  }

  private double objective(Tried design) {
    return design.responses()[0];
  }

  private Tried best() {
    return found.designs().stream()
        .filter(tried -> tried.design().equals(found.optimum().design()))
        .findFirst()
        .orElseThrow();
  }

  private Plot designPlot(
      Axis across, ToDoubleFunction<Tried> x, Axis up, ToDoubleFunction<Tried> y) {
    Plot plot = new Plot("", across, up);
    found.designs().stream()
        .collect(Collectors.groupingBy(Tried::feasible, TreeMap::new, Collectors.toList()))
        .forEach(
            (feasible, triedDesigns) ->
                plot.points(
                    limits.isEmpty() ? "Tried" : feasible ? "Within the limits" : "Beyond a limit",
                    triedDesigns,
                    x,
                    y,
                    (feasible ? Pen.series(0) : Pen.GREY).thin()));
    return plot.points("Optimum", List.of(best()), x, y, Pen.series(5).bold());
  }
}
