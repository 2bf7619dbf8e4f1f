package org.isoquake.workflow.analyses.confidence;

import static org.isoquake.input.Bound.POSITIVE_FRACTION;
import static org.isoquake.input.Values.TEXT;
import static org.isoquake.input.Values.number;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.confidence.Confidence;
import org.isoquake.analysis.confidence.LargestConfidence;
import org.isoquake.analysis.fragility.IdaCurve;
import org.isoquake.analysis.fragility.Population;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.workflow.analyses.IntervalColumns;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.ResponseParts;
import org.isoquake.workflow.analyses.ResponseSource;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.analyses.fragility.FragilityTask;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/** The effective sensitivity method. */
public final class ConfidenceTask implements Task {
  private static final String INTENSITY_AT = "intensity_at_";

  private static final Keys KEYS = new Keys(ResponseSource.KEYS);
  private static final Key<Double> WANTED =
      KEYS.optional("wanted", number(POSITIVE_FRACTION), "0.95", "The required confidence level");
  private static final Key<List<String>> CAPACITIES =
      KEYS.optional(
          "capacities",
          TEXT.list(),
          "The responses for which a lower value is unfavourable, and the limits for which the"
              + " intensity at exceedance is required");

  public static final Method METHOD =
      new Method(
          "confidence",
          "The confidence level of one additional analysis at unfavourable values (effective"
              + " sensitivity method)",
          KEYS,
          ConfidenceTask::new);

  private final Setup setup;
  private final ResponseSource source;
  private final double wanted;
  private final List<String> capacities;
  private final List<Limit> limits;

  private ConfidenceTask(Section options, Setup setup) {
    this.setup = new Preconditions(options, setup).variables().setup();
    source = ResponseSource.read(options, setup);
    wanted = options.get(WANTED);
    List<Limit> searchable = setup.seismicInput().byRecords() ? setup.limits() : List.of();
    List<String> names =
        Stream.concat(
                searchable.stream().map(Limit::name), setup.responseNames(Variant.OWN).stream())
            .distinct()
            .toList();
    capacities =
        options
            .findEntry(CAPACITIES)
            .filter(list -> !names.isEmpty())
            .map(list -> list.someOf(names))
            .orElse(List.of());
    limits = searchable.stream().filter(limit -> capacities.contains(limit.name())).toList();
    if (!limits.isEmpty()) {
      new Preconditions(options.entry(CAPACITIES), setup).commonSuite();
    }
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
    return source.runs((setup.space().size() + 1L) * (2 + 70L * limits.size()));
  }

  @Override
  public Chapter run(Session session) {
    Vocabulary words = setup.vocabulary();
    ConfidenceChapter writer =
        new ConfidenceChapter(wanted, new IntervalColumns(session.corrected()));
    for (String response : setup.responseNames(Variant.OWN)) {
      attempt(
          session,
          writer,
          response,
          words.response(response),
          asked -> ofResponse(response, asked));
    }
    for (Limit limit : limits) {
      String response = INTENSITY_AT + limit.name();
      Display display =
          words
              .intensity()
              .named(words.intensity().label() + " at which " + limit.name() + " is reached");
      attempt(
          session,
          writer,
          response,
          display,
          asked ->
              new ResponseConfidence(
                  Confidence.run(
                      intensityAt(limit, asked), response, true, setup.space(), wanted)));
    }
    return source.qualify(writer.finish(), "confidence analysis");
  }

  private static void attempt(
      Session session,
      ConfidenceChapter writer,
      String response,
      Display display,
      Function<Session, ResponseConfidence> analysis) {
    try {
      Alternatives<ResponseConfidence> results = session.analyse(analysis);
      session.keep(List.of(results.best().found()));
      writer.add(results, display);
    } catch (AnalysisException e) {
      writer.lacks(response, display, e);
    }
  }

  private ResponseConfidence ofResponse(String response, Session session) {
    ResponseParts parts = new ResponseParts(setup);
    PointModel demands = parts.model(source, session);
    boolean capacity = capacities.contains(response);
    Confidence leading = Confidence.run(demands, response, capacity, setup.space(), wanted);
    if (capacity || parts.of(response).size() == 1) {
      return new ResponseConfidence(leading);
    }
    LargestConfidence all =
        new LargestConfidence(demands, leading, parts.of(response), setup.space());
    return new ResponseConfidence(all.at(wanted), all::confidence);
  }

  /** The geometric mean over the records of the lowest intensity at which the limit is reached. */
  private PointModel intensityAt(Limit limit, Session session) {
    int records = setup.suite().size();
    ShakenModel ratios = FragilityTask.ratios(session, setup, List.of(limit));
    return new PointModel(
        List.of(INTENSITY_AT + limit.name()),
        points -> {
          double[] found =
              FragilityTask.intensitySearch(setup.suite(), Optional.empty())
                  .trace(ratios, new Population(points, records, setup.seed()))
                  .get(0)
                  .stream()
                  .mapToDouble(
                      curve ->
                          curve.finding() == IdaCurve.Finding.REACHED
                              ? curve.capacity()
                              : Double.NaN)
                  .toArray();
          return IntStream.range(0, points.size())
              .mapToObj(p -> new double[] {StatUtils.geometricMean(found, p * records, records)})
              .toList();
        });
  }
}
