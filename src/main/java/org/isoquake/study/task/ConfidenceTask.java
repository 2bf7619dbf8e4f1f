package org.isoquake.study.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.confidence.Confidence;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.IdaCurve;
import org.isoquake.analysis.fragility.Population;
import org.isoquake.probability.Point;
import org.isoquake.report.Display;
import org.isoquake.report.chapter.ConfidenceChapter;
import org.isoquake.structure.Response;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;

/** {@code analyses: confidence}. */
final class ConfidenceTask implements Task {
  private static final String INTENSITY_AT = "intensity_at_";

  private final Setup setup;
  private final Source source;
  private final double wanted;
  private final List<String> capacities;

  ConfidenceTask(Section options, Setup setup) {
    this.setup = setup;
    source = Source.overVariables(options, setup);
    wanted =
        options.optional("wanted").map(entry -> entry.number(Bound.POSITIVE_FRACTION)).orElse(0.95);
    capacities =
        options
            .optional("capacities")
            .filter(list -> setup.median().isPresent())
            .map(
                list ->
                    Setup.names(
                        list,
                        Stream.concat(
                                setup.limits().stream()
                                    .filter(limit -> setup.shaken())
                                    .map(Limit::name),
                                setup.responses(Variant.OWN).stream().map(Response::name))
                            .distinct()
                            .toList()))
            .orElse(List.of());
  }

  @Override
  public String name() {
    return "the confidence analysis";
  }

  @Override
  public List<Request> plan() {
    return source.requests(points());
  }

  @Override
  public List<Point> points() {
    return Confidence.firstPoints(setup.space());
  }

  @Override
  public long unplannedRuns() {
    return source.runs((setup.space().size() + 1L) * (2 + 70L * capacityLimits().size()));
  }

  @Override
  public Product run(Session session) {
    PointModel demands = source.model(session);
    List<Confidence> results = new ArrayList<>();
    Map<String, String> failures = new LinkedHashMap<>();
    Map<String, Display> displays = new HashMap<>(setup.vocabulary().responses());
    List<PointModel> models = new ArrayList<>(List.of(demands));
    for (Limit limit : capacityLimits()) {
      models.add(intensityAt(limit, session));
      displays.put(
          INTENSITY_AT + limit.name(),
          setup
              .vocabulary()
              .intensity()
              .named(
                  setup.vocabulary().intensity().label()
                      + " at which "
                      + limit.name()
                      + " is reached"));
    }
    for (int m = 0; m < models.size(); m++) {
      for (String response : models.get(m).responses()) {
        try {
          results.add(
              Confidence.run(
                  models.get(m),
                  response,
                  m > 0 || capacities.contains(response),
                  setup.space(),
                  wanted));
        } catch (AnalysisException e) {
          failures.put(response, String.valueOf(e.getMessage()));
        }
      }
    }
    return new Product(
        source.qualify(ConfidenceChapter.of(results, failures, wanted, displays)), results);
  }

  private List<Limit> capacityLimits() {
    return setup.limits().stream()
        .filter(limit -> setup.shaken() && capacities.contains(limit.name()))
        .toList();
  }

  /** The geometric mean over the records of the lowest intensity at which the limit is reached. */
  private PointModel intensityAt(Limit limit, Session session) {
    int records = setup.suite().size();
    return new PointModel(
        List.of(INTENSITY_AT + limit.name()),
        points -> {
          List<IdaCurve> curves =
              FragilityTask.hunt(setup.suite(), Optional.empty())
                  .trace(
                      Fragility.ratios(session.model(Variant.OWN), List.of(limit)),
                      new Population(points, records, setup.seed()))
                  .get(0);
          return IntStream.range(0, points.size())
              .mapToObj(
                  p ->
                      new double[] {
                        StatUtils.geometricMean(
                            curves.subList(p * records, (p + 1) * records).stream()
                                .mapToDouble(
                                    curve ->
                                        curve.finding() == IdaCurve.Finding.REACHED
                                            ? curve.capacity()
                                            : Double.NaN)
                                .toArray())
                      })
              .toList();
        });
  }
}
