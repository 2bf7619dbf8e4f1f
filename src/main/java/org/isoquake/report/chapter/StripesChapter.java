package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** The median model on every record at every level. */
public final class StripesChapter {
  private final List<IntensityLevel> levels;
  private final Map<String, List<Map<String, Observations>>> byModel;
  private final List<Limit> limits;
  private final Vocabulary words;

  /** For each model, the study's own first, what was observed at each level. */
  public StripesChapter(
      List<IntensityLevel> levels,
      Map<String, List<Map<String, Observations>>> byModel,
      List<Limit> limits,
      Vocabulary words) {
    this.levels = levels;
    this.byModel = byModel;
    this.limits = limits;
    this.words = words;
  }

  /** The chapter, for records of these names. */
  public Chapter of(List<String> records) {
    Chapter chapter =
        shaken()
            ? new Chapter("Stripes")
                .paragraph("The median model is run on every record at each level.")
            : new Chapter("The median model");
    Table stripes = new Table("stripes", "model", "level", "record", "response", "value", "status");
    Table statistics =
        new Table(
            "stripe-statistics",
            "model",
            "level",
            "response",
            "mean",
            "std",
            "runs",
            "collapsed",
            "missing");
    Table shown =
        new Table(
            "The median model over the records. Runs that collapsed or gave no result are not in"
                + " the mean and the deviation.",
            "Response",
            "Model",
            "Level",
            "Mean",
            "Deviation",
            "Runs",
            "Collapsed",
            "No result");
    byModel.forEach(
        (model, atLevels) -> {
          for (int l = 0; l < levels.size(); l++) {
            String level = levels.get(l).name();
            atLevels
                .get(l)
                .forEach(
                    (response, seen) -> {
                      for (int r = 0; r < records.size(); r++) {
                        double value = seen.all()[r];
                        stripes.add(
                            model,
                            level,
                            records.get(r),
                            response,
                            value,
                            Double.isNaN(value)
                                ? "no result"
                                : Double.isInfinite(value) ? "collapsed" : "completed");
                      }
                      double mean = Statistic.MEAN.of(seen.values());
                      double deviation = Statistic.STD.of(seen.values());
                      List<Integer> counts =
                          List.of(seen.values().length, seen.collapsed(), seen.missing());
                      Display display = words.response(response);
                      statistics.add(model, level, response, mean, deviation, counts);
                      shown.add(
                          display.heading(),
                          model,
                          level,
                          display.of(mean),
                          display.of(deviation),
                          counts);
                    });
          }
        });
    List<Map<String, Observations>> own = byModel.values().iterator().next();
    List<String> responses = List.copyOf(own.get(0).keySet());
    responses.stream().limit(4).forEach(response -> chapter.finding(finding(response)));
    if (shaken()) {
      limits.stream().limit(4).forEach(limit -> chapter.finding(finding(limit, own)));
      chapter.figure(
          Figure.of(
              "stripes",
              "Peak responses of the median model. Each dot is one record.",
              responses.stream().map(this::plot).toList()));
    }
    return chapter.show(shown).save(stripes).save(statistics);
  }

  private String finding(String response) {
    int top =
        IntStream.range(0, levels.size())
            .boxed()
            .max(Comparator.comparingDouble(l -> levels.get(l).intensity()))
            .orElseThrow();
    Display display = words.response(response);
    List<String> parts = new ArrayList<>();
    byModel.forEach(
        (model, atLevels) -> {
          Observations seen = atLevels.get(top).get(response);
          if (seen != null) {
            parts.add(
                (seen.values().length == 0
                        ? "unknown"
                        : display.write(Statistics.mean(seen.values())))
                    + (byModel.values().stream()
                                .filter(other -> other.get(top).containsKey(response))
                                .count()
                            > 1
                        ? " " + model
                        : "")
                    + lacking(seen));
          }
        });
    return !shaken()
        ? "The median model's " + display.label() + " is " + parts.get(0) + "."
        : "At "
            + words.level(levels.get(top))
            + ", the median model's "
            + display.label()
            + " has a mean of "
            + String.join(", against ", parts)
            + ".";
  }

  private String finding(Limit limit, List<Map<String, Observations>> atLevels) {
    List<String> counts = new ArrayList<>();
    for (int l = 0; l < levels.size(); l++) {
      Observations seen = Observations.of(atLevels.get(l), limit.response());
      counts.add(
          seen.exceeding(limit.value())
              + " of "
              + seen.known()
              + (l == 0 ? " records" : "")
              + " at "
              + levels.get(l).name()
              + (seen.missing() > 0 ? " (" + seen.missing() + " more gave no result)" : ""));
    }
    return "The median model exceeds the limit "
        + words.limit(limit)
        + " on "
        + Words.list(counts)
        + ".";
  }

  private boolean shaken() {
    return levels.get(0).intensity() > 0;
  }

  private static String lacking(Observations seen) {
    List<String> parts = new ArrayList<>();
    if (seen.collapsed() > 0) {
      parts.add(Words.count(seen.collapsed(), "collapse"));
    }
    if (seen.missing() > 0) {
      parts.add(Words.count(seen.missing(), "run") + " with no result");
    }
    return parts.isEmpty() ? "" : " (without " + Words.list(parts) + ")";
  }

  private Plot plot(String response) {
    Display display = words.response(response);
    Plot plot = new Plot("", words.intensity().axis().fromZero(), display.axis().fromZero());
    int[] order =
        IntStream.range(0, levels.size())
            .boxed()
            .sorted(Comparator.comparingDouble(l -> levels.get(l).intensity()))
            .mapToInt(l -> l)
            .toArray();
    double[] intensities =
        Arrays.stream(order)
            .mapToDouble(l -> words.intensity().of(levels.get(l).intensity()))
            .toArray();
    int index = 0;
    for (Map.Entry<String, List<Map<String, Observations>>> model : byModel.entrySet()) {
      Pen pen = Pen.series(index);
      double offset =
          (index++ - (byModel.size() - 1) / 2.0) * 0.02 * intensities[intensities.length - 1];
      if (model.getValue().get(0).containsKey(response)) {
        double[] means = new double[order.length];
        for (int i = 0; i < order.length; i++) {
          double[] values =
              display.of(Observations.of(model.getValue().get(order[i]), response).values());
          double[] xs = new double[values.length];
          Arrays.fill(xs, intensities[i] + offset);
          plot.points("", xs, values, pen.thin());
          means[i] = Statistic.MEAN.of(values);
        }
        double[] xs = Arrays.stream(intensities).map(x -> x + offset).toArray();
        String label = Words.capitalised(model.getKey()) + ", mean";
        if (order.length > 1) {
          plot.line(label, xs, means, pen);
        } else {
          plot.segment(label, 0.94 * xs[0], means[0], 1.06 * xs[0], means[0], pen);
        }
      }
    }
    limits.stream()
        .filter(limit -> limit.response().equals(response))
        .forEach(limit -> plot.horizontal("Limit", display.of(limit.value()), Pen.LIMIT));
    return plot;
  }
}
