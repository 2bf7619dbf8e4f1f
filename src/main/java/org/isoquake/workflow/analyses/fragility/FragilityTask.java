package org.isoquake.workflow.analyses.fragility;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.quantity;
import static org.isoquake.input.Values.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.Trial;
import org.isoquake.analysis.fragility.CloudFragility;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.analysis.fragility.Ida;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.Population;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.engine.CollapseCause;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Unit;
import org.isoquake.report.Chapter;
import org.isoquake.response.Component;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.records.HazardReader;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** Fragility curves by stripes, IDA and clouds. */
public final class FragilityTask implements Task {
  private static final double FIRST_PGA = 0.05 * Unit.G;
  private static final double LAST_PGA = 10 * Unit.G;

  private static final Keys KEYS = new Keys();
  private static final Key<List<FragilityMethod>> METHODS =
      KEYS.optional(
          "methods",
          Values.choices(List.of(FragilityMethod.values())),
          "The methods that fit the curves; by default stripes, or ida if the study has no"
              + " intensity levels");
  private static final Key<Integer> SAMPLES =
      KEYS.optional(
          "samples",
          whole(2, 100_000),
          "The number of sampled buildings that are analysed in place of the median model");
  private static final Key<Entry> CAP =
      KEYS.optional(
          "cap",
          VALUE,
          "The intensity at which an incremental dynamic analysis (IDA) stops; by default a PGA of"
              + " 10 g");
  private static final Key<Function<IntensityMeasure, Optional<Hazard>>> HAZARD =
      KEYS.optional(
          "hazard",
          HazardReader.TYPE,
          "The site's hazard curve; by default, the one under 'intensity'");

  public static final Method METHOD =
      new Method("fragility", "Fragility curves", KEYS, FragilityTask::new);

  private final Setup setup;
  private final List<FragilityMethod> methods;
  private final Population population;
  private final Optional<Double> cap;
  private final Optional<Hazard> hazard;

  private FragilityTask(Section options, Setup setup) {
    this.setup = setup;
    IntensityMeasure measure = setup.suite().measure();
    methods =
        options
            .find(METHODS)
            .orElse(
                List.of(setup.levels().isEmpty() ? FragilityMethod.IDA : FragilityMethod.STRIPES));
    cap = options.find(CAP).map(quantity(measure.dimension().usualUnit(), POSITIVE)::read);
    hazard =
        options
            .find(HAZARD)
            .map(reader -> reader.apply(measure))
            .orElse(setup.seismicInput().hazard());
    options.findEntry(SAMPLES).ifPresent(entry -> new Preconditions(entry, setup).variables());
    List<Point> points =
        options
            .find(SAMPLES)
            .map(count -> setup.space().latinHypercube(count, setup.seed()))
            .orElse(List.of(setup.space().median()));
    population =
        setup.suite().common()
            ? new Population(points, setup.suite().size(), setup.seed(), setup.recordOrder())
            : Population.byLevel(
                points,
                setup.seed(),
                setup.levels().stream()
                    .map(level -> setup.seismicInput().suite(level).canonicalOrder())
                    .toList());
    Preconditions needs = new Preconditions(options, setup).records().limits();
    options
        .entry()
        .requireRoom(
            population.size()
                * (methods.contains(FragilityMethod.IDA)
                    ? 4000.0
                    : 200.0 * Math.max(1, setup.levels().size())),
            "these runs");
    if (methods.contains(FragilityMethod.STRIPES)) {
      needs.levels();
    }
    needs.that(
        setup.suite().common() || methods.equals(List.of(FragilityMethod.STRIPES)),
        "the same records at every intensity for the methods ida and cloud, but each level of this"
            + " study has its own. Use 'methods: [stripes]'.");
    if (setup.limits().size() > 1) {
      needs.freeName(Fragility.ANY);
    }
  }

  /**
   * The intensity search of an IDA on a suite, up to a cap or else to each record's PGA of 10 g.
   */
  public static Ida intensitySearch(Suite suite, Optional<Double> cap) {
    double[] perPga =
        IntStream.range(0, suite.size())
            .mapToDouble(
                r -> suite.intensity(r) / new IntensityMeasure.Pga().of(suite.recordings().get(r)))
            .toArray();
    // Rounded, so that adding a record seldom moves the ladder off the stored runs.
    double start =
        FIRST_PGA * Math.pow(2, Math.rint(Math.log(StatUtils.geometricMean(perPga)) / Math.log(2)));
    return new Ida(
        start, Arrays.stream(perPga).map(ratio -> cap.orElse(LAST_PGA * ratio)).toArray());
  }

  @Override
  public List<Request> plan() {
    List<Stripe> stripes = new ArrayList<>();
    if (methods.contains(FragilityMethod.STRIPES)) {
      stripes.addAll(setup.seismicInput().stripes(population.points(), setup.levels()));
    }
    if (methods.contains(FragilityMethod.CLOUD) && setup.suite().common()) {
      stripes.addAll(CloudFragility.stripes(population, recorded()));
    }
    return List.of(new Request(Variant.OWN, stripes));
  }

  @Override
  public List<Point> points() {
    return population.points();
  }

  @Override
  public long unplannedRuns() {
    return methods.contains(FragilityMethod.IDA)
        ? population.size() * (18L + 5L * setup.limits().size())
        : 0;
  }

  @Override
  public Chapter run(Session session) {
    FirstFailures ratios = new FirstFailures(ratios(session, setup, setup.limits()), setup.suite());
    Alternatives<List<Fragility>> fitted =
        new Alternatives<>(
            run(ratios),
            session.onAlternatives(other -> run(ratios(other, setup, setup.limits()))));
    List<Fragility> results =
        session.keep(Alternatives.split(fitted).stream().map(Fragility::of).toList());
    boolean whole = results.stream().allMatch(result -> result.missing() == 0);
    List<Fragility> worst = whole ? results : run(ratios.missingAsFailed());
    int buildings = population.points().size();
    Chapter chapter =
        new FragilityChapter(setup, results, worst, hazard)
            .write(buildings, new DispersionSection(setup, buildings, fitted, worst));
    ratios.addTo(chapter, session);
    return chapter;
  }

  /**
   * Each limit's ratio of demand to limit. A response with a sign counts from the median model's
   * value at rest.
   */
  public static ShakenModel ratios(Session session, Setup setup, List<Limit> limits) {
    ShakenModel model = session.model(Variant.OWN);
    return Fragility.ratios(
        model,
        limits,
        limit -> {
          if (!FragilityFigures.signed(setup, limit)) {
            return 0;
          }
          double weak =
              setup.suite().common()
                  ? setup.suite().intensity(0)
                  : setup.levels().stream()
                      .mapToDouble(IntensityLevel::intensity)
                      .min()
                      .orElseThrow();
          Trial still = new Trial(setup.space().median(), 0, 1e-6 * weak);
          double atRest =
              model.respond(List.of(still)).get(0)[model.responses().indexOf(limit.response())];
          return atRest < limit.value()
              ? atRest
              : limit.value() - Math.max(1, Math.abs(limit.value()));
        });
  }

  /**
   * A collapse is past every limit, and past the collapse drift in some storey unless a bearing can
   * fail.
   */
  private double atCollapse(String name) {
    long storeys =
        setup.median().demands().stream()
            .filter(demand -> demand.kind() == ResponseKind.DRIFT)
            .count();
    double bound = 1;
    if (setup.median().demands().stream()
        .anyMatch(demand -> CollapseCause.at(demand.kind()).isPresent())) {
      return bound;
    }
    for (Limit limit : setup.limit(name).map(List::of).orElse(setup.limits())) {
      Response response = setup.response(Variant.OWN, limit.response());

      if (response.kind() == ResponseKind.DRIFT
          && response.component() == Component.WHOLE
          && response.demands().size() == storeys) {
        bound = Math.max(bound, setup.settings().collapseDrift() / limit.value());
      }
    }
    return bound;
  }

  private List<Fragility> run(ShakenModel ratios) {
    List<Fragility> results = new ArrayList<>();
    for (FragilityMethod method : methods) {
      results.addAll(
          switch (method) {
            case STRIPES -> StripeFragility.run(ratios, population, setup.levels());
            case CLOUD -> CloudFragility.run(ratios, population, recorded(), this::atCollapse);
            case IDA -> IdaFragility.run(ratios, population, intensitySearch(setup.suite(), cap));
          });
    }
    return results;
  }

  private double[] recorded() {
    Suite suite = setup.suite();
    return IntStream.range(0, suite.size())
        .mapToDouble(
            r ->
                Double.isNaN(suite.asGiven())
                    ? suite.intensity(r)
                    : suite.intensity(r, suite.asGiven()))
        .toArray();
  }
}
