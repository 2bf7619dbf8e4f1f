package org.isoquake.study.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.optimum.TradeOff;
import org.isoquake.probability.Point;
import org.isoquake.report.Display;
import org.isoquake.report.chapter.TradeOffChapter;
import org.isoquake.structure.Response;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;

/** {@code analyses: optimum}, of a response of the median model within limits on others. */
final class TradeOffTask extends OptimumTask {
  private final String objective;
  private final Source source;
  private final List<Limit> limits;
  private final boolean deviation;
  private final int samples;

  TradeOffTask(Section options, Setup setup, Entry objective) {
    super(options, setup);
    this.objective = setup.want(objective);
    source = Source.read(options, setup);
    limits =
        options
            .optional("subject_to")
            .map(
                list ->
                    list.items().stream()
                        .flatMap(item -> Tasks.limitsNamed(item.text(), item, setup).stream())
                        .distinct()
                        .toList())
            .orElse(setup.limits());
    Optional<Entry> statistic = options.optional("statistic");
    deviation =
        statistic
            .flatMap(entry -> entry.choice(List.of("peak", "std")))
            .filter("std"::equals)
            .isPresent();
    if (deviation && (source.level().isPresent() || !setup.excited())) {
      statistic
          .orElseThrow()
          .problem(
              "A response's 'std' comes from an 'excitation'. With records, the objective is the"
                  + " mean peak.");
    }
    samples =
        options
            .optional("samples")
            .map(entry -> entry.integer(4, 100_000))
            .orElse(64 * Math.max(1, setup.design().size()));
  }

  @Override
  public long unplannedRuns() {
    int size = setup.design().size();
    return source.runs(samples + 15L * (size + 1) * (size + 2));
  }

  @Override
  public Product run(Session session) {
    PointModel model = deviation ? withDeviation() : source.model(session);
    Point median = setup.space().median();
    if (source.level().isEmpty()) {
      // A fault of every design is named here; the search would pass over it.
      model.at(List.of(median));
    }
    TradeOff found =
        TradeOff.find(
            new PointModel(
                model.responses(), designs -> model.at(designs.stream().map(median::and).toList())),
            setup.design(),
            deviation ? model.responses().get(0) : objective,
            limits,
            samples);
    Display display = setup.vocabulary().response(objective);
    return new Product(
        new TradeOffChapter(
                found,
                objective,
                deviation ? display.named("deviation of the " + display.label()) : display,
                limits,
                setup.vocabulary())
            .of(adopt(found.optimum()), source.meaning()),
        List.of(found.optimum(), found));
  }

  /** The objective's deviation, then the limits' expected peaks. */
  private PointModel withDeviation() {
    Response own = setup.response(Variant.OWN, objective);
    List<Response> limited =
        limits.stream().map(limit -> setup.response(Variant.OWN, limit.response())).toList();
    return new PointModel(
        Stream.concat(Stream.of("std of " + objective), limited.stream().map(Response::name))
            .toList(),
        points ->
            Source.each(
                setup,
                Variant.OWN,
                points,
                solved ->
                    DoubleStream.concat(
                            own.gauges().stream()
                                .mapToDouble(gauge -> solved.of(gauge).std())
                                .max()
                                .stream(),
                            limited.stream()
                                .mapToDouble(
                                    response ->
                                        solved.of(solved.governing(response)).expectedPeak()))
                        .toArray(),
                Source.inSearch(limited.size() + 1, ShakenModel.NO_RESULT)));
  }
}
