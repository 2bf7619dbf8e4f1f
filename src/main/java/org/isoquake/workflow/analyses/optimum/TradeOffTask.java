package org.isoquake.workflow.analyses.optimum;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.optimum.TradeOff;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.ResultProvenance;
import org.isoquake.response.Response;
import org.isoquake.vibration.Stationary;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.RandomVibration;
import org.isoquake.workflow.analyses.ResponseSource;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** The least of a response of the median model, within limits on others. */
final class TradeOffTask extends OptimumTask {
  private final String objective;
  private final ResponseSource source;
  private final List<Limit> limits;
  private final boolean deviation;
  private final int samples;

  TradeOffTask(Section options, Setup setup) {
    super(options, setup);
    objective = setup.want(options.get(MINIMISE));
    source = ResponseSource.read(options, setup);
    limits =
        !options.has(SUBJECT_TO)
            ? setup.limits()
            : options.get(SUBJECT_TO).stream()
                .flatMap(item -> new Preconditions(item, setup).limitsNamed(item.text()).stream())
                .distinct()
                .toList();
    deviation = options.get(STATISTIC) == Minimised.STD;
    if (deviation && (source.level().isPresent() || setup.seismicInput().excitation().isEmpty())) {
      options
          .entry(STATISTIC)
          .problem(
              "The statistic 'std' requires a random 'excitation'. With records, the objective is"
                  + " the mean peak. Remove 'statistic'.");
    }
    samples = options.find(SAMPLES).orElse(64 * Math.max(1, setup.design().size()));
  }

  @Override
  ResultProvenance provenance() {
    return ResultProvenance.medianModel("optimisation");
  }

  @Override
  Display objective() {
    Display display = setup.vocabulary().response(objective);
    return deviation ? display.named("standard deviation of the " + display.label()) : display;
  }

  @Override
  public long unplannedRuns() {
    int size = setup.design().size();
    return source.runs(samples + 15L * (size + 1) * (size + 2));
  }

  @Override
  public Chapter run(Session session) {
    PointModel model = deviation ? withDeviation() : source.model(session);
    Point median = setup.space().median();
    if (source.level().isEmpty()) {
      // A fault of every design is named here; the search would pass over it.
      model.at(List.of(median));
    }
    PointModel ofDesign =
        new PointModel(
            model.responses(), designs -> model.at(designs.stream().map(median::and).toList()));
    TradeOff found =
        TradeOff.find(
            ofDesign,
            setup.design(),
            deviation ? model.responses().get(0) : objective,
            limits,
            samples);
    session.keep(List.of(found.optimum(), found));
    Chapter chapter =
        new TradeOffChapter(found, objective(), limits, setup.vocabulary())
            .write(
                source.meaning(),
                provenance(),
                deviation,
                source.level().isEmpty() || source.recordCount() > 1);
    adopt(found.optimum(), chapter);
    return chapter;
  }

  /** The objective's deviation, then the limits' expected peaks. */
  private PointModel withDeviation() {
    List<String> names =
        Stream.concat(Stream.of("std of " + objective), limits.stream().map(Limit::response))
            .toList();
    Response response = setup.response(Variant.OWN, objective);
    List<Response> limited =
        limits.stream().map(limit -> setup.response(Variant.OWN, limit.response())).toList();
    ToDoubleBiFunction<Stationary, Integer> reading =
        (solved, i) ->
            i == 0
                ? response.demands().stream()
                    .mapToDouble(demand -> solved.of(demand).std())
                    .max()
                    .orElseThrow()
                : solved.of(solved.governing(limited.get(i - 1))).expectedPeak();
    return new RandomVibration(setup, Variant.OWN).model(names, reading, ShakenModel.NO_RESULT);
  }
}
