package org.isoquake.workflow.analyses.montecarlo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.CrossedBootstrap;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.montecarlo.Simulated;
import org.isoquake.analysis.variance.Shares;
import org.isoquake.analysis.variance.VarianceSplit;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.NumericalNoise;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/** Where the variance of each response comes from: variance.csv, its figure and its finding. */
final class VarianceSection {
  private static final int MOST_PANELS = 6;
  private static final List<String> SOURCES = List.of("records", "structure", "interaction");

  private record Split(Simulated sample, Shares shares) {
    int leftOut() {
      return sample.runs().collapsed() + sample.runs().missing();
    }
  }

  private final Setup setup;
  private final Vocabulary words;
  private final List<Split> splits = new ArrayList<>();

  VarianceSection(Setup setup, List<Point> points, Alternatives<List<Simulated>> samples) {
    this.setup = setup;
    words = setup.vocabulary();
    VarianceSplit analysis = new VarianceSplit(setup.space(), points, setup.seed());
    List<Alternatives<Shares>> found =
        Alternatives.split(
            new Alternatives<>(
                analysis.withIntervals(grids(samples.best())),
                samples.others().stream().map(other -> analysis.values(grids(other))).toList()));
    for (int i = 0; i < found.size(); i++) {
      Simulated sample = samples.best().get(i);
      Shares shares = Shares.of(found.get(i));
      boolean noise =
          shares.obstacle().isEmpty()
              && !NumericalNoise.isExceeded(
                  setup,
                  sample.response(),
                  sample.statistic(Statistic.MEAN),
                  sample.statistic(Statistic.STD));
      splits.add(
          new Split(
              sample,
              noise ? Shares.none(Shares.Obstacle.CONSTANT, setup.space().size()) : shares));
    }
  }

  private List<VarianceSplit.Grid> grids(List<Simulated> samples) {
    Map<IntensityLevel, List<Integer>> orders = new HashMap<>();
    return samples.stream()
        .map(
            sample ->
                new VarianceSplit.Grid(
                    sample.runs(),
                    orders.computeIfAbsent(
                        sample.level(),
                        level -> setup.suite().at(level.intensity()).canonicalOrder())))
        .toList();
  }

  void addTo(Chapter chapter) {
    // The responses that have a limit matter most.
    List<String> responses =
        Stream.concat(
                setup.limits().stream().map(Limit::response),
                splits.stream().map(split -> split.sample.response()))
            .distinct()
            .filter(
                response ->
                    of(response).stream().anyMatch(split -> split.shares.obstacle().isEmpty()))
            .toList();
    responses.stream().findFirst().ifPresent(response -> conclude(chapter, response));
    chapter.figure(
        "variance",
        "Where the variance of the logarithm of each response comes from. Any bands are 95%"
            + " confidence intervals."
            + (splits.stream().anyMatch(split -> split.leftOut() > 0)
                ? " The shares describe only the runs that completed. A level has none if more than"
                    + " "
                    + Words.percent(CrossedBootstrap.MOST_LEFT_OUT)
                    + " of its runs collapsed or gave no result."
                : ""),
        responses.stream().limit(MOST_PANELS).map(this::plot).toList());
    tabulate(chapter);
  }

  private List<Split> of(String response) {
    return splits.stream()
        .filter(split -> split.sample.response().equals(response))
        .sorted(Comparator.comparingDouble(split -> split.sample.level().intensity()))
        .toList();
  }

  /** At the level of the summary, or else at the highest level that has a split. */
  private void conclude(Chapter chapter, String response) {
    Split split =
        of(response).stream()
            .filter(other -> other.shares.obstacle().isEmpty())
            .max(
                Comparator.comparing(
                        (Split other) ->
                            other.sample.level().equals(setup.seismicInput().shownLevel()))
                    .thenComparingDouble(other -> other.sample.level().intensity()))
            .orElseThrow();
    Shares shares = split.shares;
    String verdict =
        exceeds(shares.records(), shares.structure())
            ? "so here the ground motion outweighs the structure, as Wang et al. (2018) concluded"
            : exceeds(shares.structure(), shares.records())
                ? "so here the structure outweighs the ground motion, unlike in Wang et al. (2018)"
                : "so this sample does not show whether the ground motion outweighs the structure,"
                    + " as Wang et al. (2018) concluded";
    chapter.finding(
        "The records cause %s of the variance of the logarithm of the %s%s, the structure %s and"
            + " their interaction %s, %s.%s",
        write(shares.records()),
        words.response(response).label(),
        words.at(split.sample.level()),
        write(shares.structure()),
        write(shares.interaction()),
        verdict,
        split.leftOut() > 0 ? " " + note(split) : "");
    List<String> reversed =
        splits.stream()
            .filter(other -> exceeds(other.shares.structure(), other.shares.records()))
            .collect(
                Collectors.groupingBy(
                    other -> other.sample.response(),
                    LinkedHashMap::new,
                    Collectors.mapping(
                        other -> words.at(other.sample.level()).strip(), Collectors.toList())))
            .entrySet()
            .stream()
            .map(
                entry ->
                    "the "
                        + words.response(entry.getKey()).label()
                        + " "
                        + Words.list(entry.getValue()))
            .toList();
    if (!reversed.isEmpty() && !exceeds(shares.structure(), shares.records())) {
      chapter.finding(
          "The structure outweighs the ground motion for %s%s.",
          String.join("; for ", reversed.subList(0, Math.min(2, reversed.size()))),
          reversed.size() > 2
              ? "; and for " + Words.count(reversed.size() - 2, "other response")
              : "");
    }
  }

  /** Whether the whole interval of one share is above that of another. */
  private static boolean exceeds(Estimate share, Estimate other) {
    return share
        .interval()
        .flatMap(own -> other.interval().map(range -> own.lower() > range.upper()))
        .orElse(false);
  }

  private static String write(Estimate share) {
    return share instanceof Estimate.Unknown
        ? "–"
        : percent(share.value())
            + share
                .interval()
                .map(range -> " (" + percent(range.lower()) + " to " + percent(range.upper()) + ")")
                .orElse("");
  }

  private static String percent(double share) {
    return Words.percent(Math.rint(1000 * share) / 1000);
  }

  private Plot plot(String response) {
    List<Split> line = of(response);
    boolean single = line.size() == 1;
    Plot plot =
        new Plot(
            Words.capitalised(words.response(response).label()),
            single
                ? Axis.ofCategories(List.of("Records", "Structure", "Interaction"))
                : words.intensity().axis(),
            Axis.ofProbability("Share of the variance"));
    for (int s = 0; s < SOURCES.size(); s++) {
      int source = s;
      double[] xs =
          line.stream()
              .mapToDouble(split -> single ? source : split.sample.level().intensity())
              .toArray();
      List<Estimate> shares = line.stream().map(split -> split.shares.all().get(source)).toList();
      double[] ys = shares.stream().mapToDouble(Estimate::value).toArray();
      String label = single ? "" : Words.capitalised(SOURCES.get(s));
      plot.band("", xs, i -> shares.get(i).interval(), Pen.series(s))
          .line(label, xs, ys, Pen.series(s))
          .points("", xs, ys, Pen.series(s));
    }
    return plot;
  }

  private void tabulate(Chapter chapter) {
    Table table =
        chapter.summaryFile(
            "variance", "level response source share lower upper runs collapsed missing note");
    Table shown =
        chapter.show(
            "variance",
            "Shares of the variance of the logarithm of each response, with any 95% confidence"
                + " intervals. The shares of the variables and the unexplained rest add up to that"
                + " of the structure.",
            "Response | Intensity level | Records | Structure | Interaction | Variables, largest"
                + " first | Note");
    chapter.folded();
    // The prefix keeps a variable that is named "records" apart from that source.
    List<String> sources = new ArrayList<>(SOURCES);
    sources.add("structure_unexplained");
    setup.space().names().forEach(name -> sources.add("structure:" + name));
    for (Split split : splits) {
      Observations runs = split.sample.runs();
      List<Estimate> shares = split.shares.all();
      String note = note(split);
      for (int s = 0; s < sources.size(); s++) {
        table.add(
            split.sample.level().name(),
            split.sample.response(),
            sources.get(s),
            shares.get(s).value(),
            Table.cells(shares.get(s).interval()),
            runs.all().length - split.leftOut(),
            runs.collapsed(),
            runs.missing(),
            note);
      }
      shown.add(
          Words.capitalised(words.response(split.sample.response()).label()),
          words.name(split.sample.level()),
          shares.subList(0, SOURCES.size()).stream().map(VarianceSection::write).toList(),
          variables(split.shares),
          note);
    }
  }

  private String variables(Shares shares) {
    return shares.unexplained() instanceof Estimate.Unknown
        ? "–"
        : IntStream.range(0, shares.variables().size())
            .boxed()
            .sorted(Comparator.comparingDouble(v -> -shares.variables().get(v).value()))
            .map(v -> setup.space().names().get(v) + " " + write(shares.variables().get(v)))
            .collect(Collectors.joining(", ", "", "; unexplained " + write(shares.unexplained())));
  }

  private static String note(Split split) {
    Observations runs = split.sample.runs();
    String lost =
        "Of "
            + Words.count(runs.all().length, "run")
            + ", "
            + runs.collapsed()
            + " collapsed and "
            + runs.missing()
            + " gave no result";
    return split
        .shares
        .obstacle()
        .map(
            obstacle ->
                switch (obstacle) {
                  case ONE_RECORD -> "The split needs at least two records.";
                  case INCOMPLETE -> lost + ", so a split of the others would be biased.";
                  case NO_LOGARITHM ->
                      "The response is zero or negative in some runs, so it has no logarithm.";
                  case CONSTANT -> "The response does not vary, apart from round-off.";
                })
        .orElseGet(
            () ->
                ((split.leftOut() > 0 ? lost + ", and the shares describe only the others." : "")
                        + (split.shares.unexplained() instanceof Estimate.Unknown
                            ? " The buildings are too few to split the structure's share by"
                                + " variable."
                            : ""))
                    .strip());
  }
}
