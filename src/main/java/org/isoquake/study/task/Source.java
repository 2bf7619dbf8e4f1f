package org.isoquake.study.task;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.structure.Response;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;
import org.isoquake.vibration.PassageFormula;
import org.isoquake.vibration.Stationary;
import org.isoquake.vibration.VibrationException;

/**
 * Where an analysis of one number a point gets it: the mean over the records at a level, the
 * expected peak under the excitation, or a script's outputs.
 */
record Source(Setup setup, Optional<IntensityLevel> level) {
  /** For an analysis of the variables. */
  static Source overVariables(Section options, Setup setup) {
    Tasks.requireVariables(options.entry(), setup);
    return read(options, setup);
  }

  static Source read(Section options, Setup setup) {

    Optional<Entry> named = options.optional("level");
    if (named.isEmpty() && setup.excited()) {
      return new Source(setup, Optional.empty());
    }
    Tasks.requireLevels(options.entry(), setup);
    if (named.isPresent() && !Tasks.requireRecords(named.get(), setup)) {
      return new Source(setup, Optional.empty());
    }
    return new Source(setup, level(options, setup));
  }

  /** The level that an analysis names, which it need not if the study has only one. */
  static Optional<IntensityLevel> level(Section options, Setup setup) {
    Optional<String> name =
        setup.levels().size() > 1 || options.optional("level").isPresent()
            ? options
                .required("level")
                .choice(setup.levels().stream().map(IntensityLevel::name).toList())
            : Optional.empty();
    return setup.levels().stream()
        .filter(level -> name.isEmpty() || level.name().equals(name.get()))
        .findFirst();
  }

  PointModel model(Session session) {
    return level
        .map(own -> PointModel.meanOf(session.model(Variant.OWN), own, setup.suite().size()))
        .orElseGet(() -> vibration(setup, Variant.OWN));
  }

  List<Task.Request> requests(List<Point> points) {
    return level.stream()
        .map(
            own ->
                new Task.Request(
                    Variant.OWN, Stripe.grid(points, List.of(own), setup.suite().size())))
        .toList();
  }

  /** How many runs so many points take. */
  long runs(long points) {
    return level.isPresent() ? points * setup.suite().size() : 0;
  }

  /** What one response's number is, as a sentence. */
  String meaning() {
    return level
        .map(
            own ->
                setup.shaken()
                    ? "A response is its mean peak over the records at "
                        + setup.vocabulary().level(own)
                        + "."
                    : "A response is the script's output.")
        .orElse("A response is its expected peak, unless it is called a deviation.");
  }

  /** What that leaves out, as a sentence. */
  String description() {
    return level
        .map(
            own ->
                setup.shaken()
                    ? "Chaos, reliability and confidence take each response's mean over the records"
                        + " at "
                        + setup.vocabulary().level(own)
                        + ", and so leave out the scatter from record to record."
                    : "")
        .orElse(
            "Chaos, reliability and confidence take each response's expected peak, and so leave out"
                + " the peak's own scatter. Only the first-passage chances have it.");
  }

  /** The chapter, with that sentence among its warnings. */
  Chapter qualify(Chapter chapter) {
    return description().isEmpty() ? chapter : chapter.warning(description());
  }

  /** Expected peaks. */
  static PointModel vibration(Setup setup, Variant variant) {
    List<Response> responses = setup.responses(variant);
    return new PointModel(
        responses.stream().map(Response::name).toList(),
        points ->
            each(
                setup,
                variant,
                points,
                solved ->
                    responses.stream()
                        .mapToDouble(
                            response -> solved.of(solved.governing(response)).expectedPeak())
                        .toArray(),
                inSearch(responses.size(), ShakenModel.NO_RESULT)));
  }

  /** The chance of passing each limit. */
  static PointModel firstPassage(
      Setup setup, Variant variant, List<Limit> limits, PassageFormula formula) {
    List<Response> responses =
        limits.stream().map(limit -> setup.response(variant, limit.response())).toList();
    return new PointModel(
        limits.stream().map(Limit::name).toList(),
        points ->
            each(
                setup,
                variant,
                points,
                solved -> {
                  double[] chances = new double[limits.size()];
                  Arrays.setAll(
                      chances,
                      l -> solved.firstPassage(responses.get(l), limits.get(l).value(), formula));
                  return chances;
                },
                inSearch(limits.size(), 1)));
  }

  /** The same value for each of so many responses, to stand in a search. */
  static Optional<double[]> inSearch(int count, double value) {
    return Optional.of(DoubleStream.generate(() -> value).limit(count).toArray());
  }

  /**
   * Something of the stationary response at each point.
   *
   * @param inSearch what stands for a trial design that has no such response, as when it lacks
   *     damping
   */
  static <T> List<T> each(
      Setup setup,
      Variant variant,
      List<Point> points,
      Function<Stationary, T> reading,
      Optional<T> inSearch) {
    setup.file().check(points, "an analysis");
    setup.file().requireSound();
    try {
      return points.parallelStream()
          .map(
              point -> {
                try {
                  return reading.apply(setup.stationary(variant, point));
                } catch (VibrationException e) {
                  return inSearch
                      .filter(value -> setup.file().design().names().stream().anyMatch(point::has))
                      .orElseThrow(() -> e);
                }
              })
          .toList();
    } catch (VibrationException e) {
      throw setup.file().root().required("excitation").failure(String.valueOf(e.getMessage()));
    }
  }
}
