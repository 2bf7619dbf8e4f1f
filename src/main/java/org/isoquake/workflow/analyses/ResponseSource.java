package org.isoquake.workflow.analyses;

import static org.isoquake.input.Values.VALUE;

import java.util.List;
import java.util.Optional;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.PointModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Point;
import org.isoquake.report.Chapter;
import org.isoquake.response.Response;
import org.isoquake.vibration.Stationary;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.surrogates.FittedFunction;
import org.isoquake.workflow.surrogates.Surrogate;

/**
 * Where an analysis of one number a point gets it: the mean over the records at a level, the
 * expected peak under the excitation, or a script's outputs.
 */
public record ResponseSource(Setup setup, Optional<IntensityLevel> level) {
  public static final Keys KEYS = new Keys();
  public static final Key<Entry> LEVEL =
      KEYS.optional("level", VALUE, "The name of the intensity level at which the analysis runs");

  public static ResponseSource read(Section options, Setup setup) {
    if (!options.has(LEVEL) && setup.seismicInput().excitation().isPresent()) {
      return new ResponseSource(setup, Optional.empty());
    }
    new Preconditions(options, setup).levels();
    options.find(LEVEL).ifPresent(named -> new Preconditions(named, setup).records());
    return new ResponseSource(setup, level(options, setup));
  }

  /** The level that an analysis names, which it need not if the study has only one. */
  public static Optional<IntensityLevel> level(Section options, Setup setup) {
    List<String> names = setup.levels().stream().map(IntensityLevel::name).toList();
    boolean named = setup.seismicInput().byRecords() && (names.size() > 1 || options.has(LEVEL));
    Optional<String> name = named ? options.get(LEVEL).oneOf(names) : Optional.empty();
    return setup.levels().stream()
        .filter(level -> name.orElse(level.name()).equals(level.name()))
        .findFirst();
  }

  public PointModel model(Session session) {
    return model(session, setup.responses(Variant.OWN));
  }

  PointModel model(Session session, List<Response> responses) {
    return level
        .map(
            intensityLevel ->
                PointModel.meanOf(session.smoothModel(responses), intensityLevel, recordCount()))
        .orElseGet(() -> new RandomVibration(setup, Variant.OWN).peaks(responses));
  }

  public List<Task.Request> requests(List<Point> points) {
    return level.stream()
        .map(
            intensityLevel ->
                new Task.Request(
                    Variant.OWN, Stripe.grid(points, List.of(intensityLevel), recordCount())))
        .toList();
  }

  /** The number of records at its level, or zero without a level. */
  public int recordCount() {
    return level.map(setup.seismicInput()::suite).map(Suite::size).orElse(0);
  }

  /** How many runs so many points take. */
  public long runs(long points) {
    return points * recordCount();
  }

  /** What one response's number is. */
  public String meaning() {
    return level
        .map(
            intensityLevel ->
                setup.seismicInput().byRecords()
                    ? "mean peak over the records at " + setup.vocabulary().level(intensityLevel)
                    : "output of the script")
        .orElse("expected peak");
  }

  /** One response as a shape of independent standard normals, which was fitted at these points. */
  public Surrogate surrogate(
      String method,
      String response,
      List<double[]> points,
      boolean logarithmic,
      FittedFunction shape) {
    double[] intensities =
        level
            .filter(intensityLevel -> setup.seismicInput().byRecords())
            .map(
                intensityLevel ->
                    new double[] {intensityLevel.intensity(), intensityLevel.intensity()})
            .orElse(new double[0]);
    return new Surrogate(
        method,
        response,
        setup.vocabulary().response(response),
        meaning(),
        setup.space().names(),
        Surrogate.reachOf(points),
        intensities,
        logarithmic,
        shape,
        Optional.empty(),
        new double[0],
        Double.POSITIVE_INFINITY);
  }

  /** Says in a chapter what its responses are, and which variability they omit. */
  public Chapter qualify(Chapter chapter, String analysis) {
    if (level.isPresent() && setup.seismicInput().byRecords()) {
      return chapter.warning(
          "The %s uses each response's %s, so its results do not include record-to-record"
              + " variability.",
          analysis, meaning());
    }
    return chapter.paragraph(
        "In the %s, each response is the %s.%s",
        analysis,
        meaning(),
        level.isEmpty()
            ? " The expected peak does not include the variability of the peak from one realisation"
                + " of the excitation to another."
            : "");
  }

  /**
   * The median model's standard deviation from one motion to another, which {@link #model} averages
   * out. It is zero for a script without records.
   */
  public double recordStd(Session session, String response) {
    if (level.isEmpty()) {
      Stationary solved = setup.stationary(Variant.OWN, setup.space().median());
      return solved.of(solved.governing(setup.response(Variant.OWN, response))).peakStd();
    }
    return session
        .earlier(RecordVariability.class)
        .map(found -> found.std(level.get(), response))
        .orElse(0.0);
  }
}
