package org.isoquake.workflow.analyses.reliability;

import static org.isoquake.input.Values.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Largest;
import org.isoquake.analysis.reliability.ActiveLearning;
import org.isoquake.analysis.reliability.FirstOrder;
import org.isoquake.analysis.reliability.Learning;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.analysis.reliability.Sensitivity;
import org.isoquake.analysis.reliability.Simulation;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.probability.Point;
import org.isoquake.probability.Sampling;
import org.isoquake.report.Chapter;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.ResponseParts;
import org.isoquake.workflow.analyses.ResponseSource;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.analyses.chaos.ChaosTask;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/** The probability of exceeding each limit, by moments, FORM, sampling and Kriging. */
public final class ReliabilityTask implements Task {

  private static final Keys KEYS = new Keys(ResponseSource.KEYS);
  private static final Key<List<ReliabilityMethod>> METHODS =
      KEYS.optional(
          "methods",
          Values.choices(ReliabilityMethod.CHOICES),
          "moments",
          "The methods that estimate the probabilities");
  private static final Key<Integer> SAMPLES =
      KEYS.optional(
          "samples",
          whole(20, 100_000_000),
          "The sample size of 'monte-carlo', and of each conditional level of 'subset'");

  private static final Key<Integer> BATCH =
      KEYS.optional(
          "batch",
          whole(1, 200),
          "4",
          "The number of points that each round of 'kriging' analyses in parallel; choose enough to"
              + " fill the cores or the cluster");
  private static final Key<Integer> MOST_POINTS =
      KEYS.optional(
          "most_points",
          whole(20, 1000),
          "300",
          "The number of points at which 'kriging' stops if it has not converged");

  public static final Method METHOD =
      new Method(
          "reliability", "The probability of exceeding each limit", KEYS, ReliabilityTask::new);

  private final Setup setup;
  private final List<ReliabilityMethod> methods;
  private final Optional<Integer> samples;
  private final ActiveLearning learner;
  // Both are absent when the study has a chaos, which then stands for the model.
  private final Optional<ResponseSource> source;
  private final Optional<Chaos> forMoments;

  private ReliabilityTask(Section options, Setup setup) {
    this.setup = setup;
    methods = options.get(METHODS);
    samples = options.find(SAMPLES);
    learner = new ActiveLearning(options.get(BATCH), options.get(MOST_POINTS), setup.seed());
    Preconditions needs = new Preconditions(options, setup).variables().limits();
    if (setup.limits().size() > 1) {
      needs.freeName(Reliability.SYSTEM);
    }
    Optional<Entry> chaos = ChaosTask.METHOD.in(setup);
    source =
        chaos.isPresent() ? Optional.empty() : Optional.of(ResponseSource.read(options, setup));
    Optional<String> fitted =
        chaos.map(entry -> entry.named().get(ResponseSource.LEVEL.name())).map(Entry::text);
    options
        .find(ResponseSource.LEVEL)
        .filter(level -> !fitted.orElse(level.text()).equals(level.text()))
        .ifPresent(
            level ->
                level.problem(
                    "The reliability analysis uses the study's polynomial chaos expansion, which is"
                        + " fitted at another intensity level. Remove this 'level'."));
    forMoments =
        source
            .filter(responseSource -> methods.contains(ReliabilityMethod.MOMENTS))
            .map(
                responseSource ->
                    new Chaos(ChaosTask.basis(options.entry(), setup, 2), 0, 0, setup.seed()));
  }

  @Override
  public List<Request> plan() {
    return source.map(responseSource -> responseSource.requests(points())).orElse(List.of());
  }

  @Override
  public List<Point> points() {
    return forMoments.stream()
        .flatMap(chaos -> chaos.points().stream())
        .map(setup.space()::at)
        .toList();
  }

  @Override
  public long unplannedRuns() {
    long limits = setup.limits().size();
    long points =
        (methods.contains(ReliabilityMethod.FORM)
                ? 6
                    * setup.limits().stream()
                        .mapToLong(
                            limit ->
                                Math.min(
                                    4,
                                    setup.response(Variant.OWN, limit.response()).demands().size()))
                        .sum()
                    * (2L * setup.space().size() + 1)
                : 0)
            + (methods.contains(ReliabilityMethod.MONTE_CARLO) ? sampleSize(false) : 0)
            + (methods.contains(ReliabilityMethod.SUBSET) ? 3 * limits * sampleSize(true) : 0);
    long learningRuns =
        methods.contains(ReliabilityMethod.KRIGING)
            ? Math.min(learner.mostPoints(), 4L * ActiveLearning.firstPoints(setup.space().size()))
            : 0;
    return source
        .map(responseSource -> responseSource.runs(points + learningRuns))
        .orElse(learningRuns * setup.suite().most() * (setup.seismicInput().needsEngine() ? 1 : 0));
  }

  @Override
  public Chapter run(Session session) {
    Optional<ChaosTask.Fitted> fitted = session.earlier(ChaosTask.Fitted.class);
    ResponseSource origin = source.orElseGet(() -> fitted.orElseThrow().source());
    ResponseParts parts = new ResponseParts(setup);
    LinearisedLimits linearised = new LinearisedLimits(setup.limits());
    StandardModel itself = linearised.recording(origin.model(session).over(setup.space()));
    StandardModel detailed =
        fitted
            .map(chaos -> Chaos.surrogate(chaos.expansions()))
            .orElseGet(
                () -> linearised.recording(parts.model(origin, session).over(setup.space())));
    StandardModel model = fitted.map(chaos -> Largest.surrogate(chaos.responses())).orElse(itself);
    Optional<ByMoments> moments =
        fitted
            .map(ChaosTask.Fitted::responses)
            .or(() -> forMoments.map(chaos -> parts.largest(chaos.run(detailed))))
            .map(responses -> new ByMoments(setup, responses));
    Optional<Learning> learning =
        Optional.of(itself)
            .filter(standardModel -> methods.contains(ReliabilityMethod.KRIGING))
            .map(standardModel -> learner.run(standardModel, setup.limits()));
    Map<ReliabilityMethod, List<Reliability>> byMethod = new LinkedHashMap<>();
    Map<ReliabilityMethod, List<Reliability>> ifMissingFail =
        new EnumMap<>(ReliabilityMethod.class);
    Set<String> contacts =
        setup.limits().stream()
            .filter(limit -> setup.restsAtZero(limit.response()))
            .map(Limit::name)
            .collect(Collectors.toSet());
    for (ReliabilityMethod method : methods) {
      List<Reliability> raw =
          switch (method) {
            case MOMENTS -> withSystem(moments.orElseThrow()::of);
            case FORM ->
                withSystem(
                    (name, limits) ->
                        FirstOrder.ofAny(
                            detailed,
                            name,
                            limits.stream().flatMap(limit -> parts.of(limit).stream()).toList(),
                            fitted.isPresent() ? 30 : 7));
            case KRIGING -> learning.orElseThrow().results();
            default -> sampled(method, model);
          };
      byMethod.put(
          method,
          Reliability.withheld(
              raw,
              method.needsSmoothResponse(fitted.isPresent()) ? contacts : Set.of(),
              "the response is zero until an impact, which this method cannot represent; use"
                  + " 'kriging', or use 'monte-carlo' or 'subset' in a study without 'chaos'"));
      if (raw.stream().anyMatch(Reliability::lacksSamples)) {
        ifMissingFail.put(
            method,
            method == ReliabilityMethod.KRIGING
                ? learner.run(itself.missingAsFailed(), setup.limits()).results()
                : sampled(method, model.missingAsFailed()));
      }
    }
    // The limits are linearised last, at the nearest points that any method reached.
    Alternatives<StandardModel> models =
        session.analyse(asked -> origin.model(asked).over(setup.space()));
    List<LimitReliability> results = new ArrayList<>();
    byMethod.forEach(
        (method, found) -> {
          List<Reliability> widened = linearised.widen(found, models);
          results.addAll(
              LimitReliability.of(
                  method, setup.limits(), widened, ifMissingFail.getOrDefault(method, widened)));
        });
    if (origin.level().isEmpty()) {
      List<Reliability> found = new FirstPassage(setup).run();
      results.addAll(
          LimitReliability.of(ReliabilityMethod.FIRST_PASSAGE, setup.limits(), found, found));
    }
    session.keep(results.stream().map(LimitReliability::reliability).toList());
    List<Sensitivity> sensitivities =
        setup.limits().parallelStream()
            .filter(limit -> !contacts.contains(limit.name()))
            .flatMap(
                limit ->
                    moments
                        .map(byMoments -> byMoments.sensitivities(limit))
                        .orElse(List.of())
                        .stream())
            .toList();
    Chapter chapter = introduce(fitted.isPresent(), origin);
    new ReliabilityChapter(setup, results, origin.qualify(chapter, "reliability analysis"))
        .write(
            session.keep(sensitivities),
            origin,
            limit ->
                origin.recordStd(session, limit.response()) / moments.orElseThrow().std(limit));
    if (!sensitivities.isEmpty()) {
      session.noteWithoutIntervals(chapter, "The sensitivities");
    }
    learning
        .map(LearningSection::new)
        .ifPresent(
            section -> {
              section.addTo(chapter, setup.vocabulary().labels());
              session.keep(List.of(section.learning()));
              session.keep(section.surrogates(origin));
            });
    return chapter;
  }

  /** Starts the chapter with what each of the study's methods evaluates. */
  private Chapter introduce(boolean onChaos, ResponseSource origin) {
    Map<String, List<String>> byModel = new LinkedHashMap<>();
    for (ReliabilityMethod method : methods) {
      String model =
          onChaos && method != ReliabilityMethod.KRIGING
              ? "the study's polynomial chaos expansion"
              : method == ReliabilityMethod.MOMENTS
                  ? "a second-order polynomial chaos expansion that is fitted by collocation"
                  : "the model itself";
      byModel.computeIfAbsent(model, key -> new ArrayList<>()).add("'" + method.key() + "'");
    }
    StringJoiner text = new StringJoiner(" ");
    byModel.forEach(
        (model, names) ->
            text.add(
                (names.size() == 1
                        ? "The method " + names.get(0) + " evaluates "
                        : "The methods " + Words.list(names) + " evaluate ")
                    + model
                    + "."));
    if (origin.level().isEmpty()) {
      text.add(
          "The method 'first-passage' averages Vanmarcke's first-passage probability over the"
              + " random variables. It is the only method that includes the variability of the"
              + " peak.");
    }
    return new Chapter("Reliability").paragraph("%s", text);
  }

  /** A search may take thousands of points, so a wide sample stands for them. */
  @Override
  public void rehearse(Session session) {
    List<Point> wide =
        Arrays.stream(
                Sampling.sobol(Math.max(32, 256 / setup.suite().most()), setup.space().size()))
            .map(point -> setup.space().at(MathArrays.scale(1.4, point)))
            .filter(setup.file()::allows)
            .toList();
    source.ifPresent(responseSource -> responseSource.model(session).at(wide));
  }

  private int sampleSize(boolean subset) {
    return samples.orElse(
        source.isEmpty()
            ? (subset ? 20_000 : 1_000_000)
            : source.get().level().isEmpty() ? 2000 : 200);
  }

  private List<Reliability> sampled(ReliabilityMethod method, StandardModel model) {
    Simulation simulation =
        new Simulation(sampleSize(method == ReliabilityMethod.SUBSET), setup.seed());
    return method == ReliabilityMethod.SUBSET
        ? simulation.subset(model, setup.limits())
        : simulation.monteCarlo(model, setup.limits());
  }

  /** A method's result for each limit, and with several for any of them. */
  private List<Reliability> withSystem(BiFunction<String, List<Limit>, Reliability> method) {
    List<Limit> limits = setup.limits();
    Stream<Reliability> system =
        Stream.of(limits)
            .filter(all -> all.size() > 1)
            .map(all -> method.apply(Reliability.SYSTEM, all));
    return Stream.concat(
            limits.stream().map(limit -> method.apply(limit.name(), List.of(limit))), system)
        .toList();
  }
}
