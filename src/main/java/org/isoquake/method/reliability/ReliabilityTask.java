package org.isoquake.method.reliability;

import static org.isoquake.input.Values.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Largest;
import org.isoquake.analysis.reliability.FirstOrder;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.analysis.reliability.Sensitivity;
import org.isoquake.analysis.reliability.Simulation;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.method.Method;
import org.isoquake.method.Needs;
import org.isoquake.method.Parts;
import org.isoquake.method.Session;
import org.isoquake.method.Source;
import org.isoquake.method.Task;
import org.isoquake.method.chaos.ChaosTask;
import org.isoquake.probability.Point;
import org.isoquake.report.Basis;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.setup.Setup;
import org.isoquake.setup.Variant;
import org.isoquake.sweep.Gathering;
import org.isoquake.sweep.Trend;

/** The chance of exceeding each limit, by moments, FORM and sampling. */
public final class ReliabilityTask implements Task {

  private static final Keys KEYS = new Keys(Source.KEYS);
  private static final Key<List<String>> METHODS =
      KEYS.optional(
          "methods",
          Values.choices("moments", "form", "monte-carlo", "subset"),
          "moments",
          "How the chances are found");
  private static final Key<Integer> SAMPLES =
      KEYS.optional(
          "samples",
          whole(20, 100_000_000),
          "The sample of 'monte-carlo', and that of each level of 'subset'");

  public static final Method METHOD =
      new Method("reliability", "The chance of exceeding each limit", KEYS, ReliabilityTask::new);

  private final Setup setup;
  private final List<String> methods;
  private final Optional<Integer> samples;
  // Both are absent when the study has a chaos, which then stands for the model.
  private final Optional<Source> source;
  private final Optional<Chaos> forMoments;

  private ReliabilityTask(Section options, Setup setup) {
    this.setup = setup;
    methods = options.get(METHODS);
    samples = options.find(SAMPLES);
    Needs needs = new Needs(options, setup).variables().limits();
    if (setup.limits().size() > 1) {
      needs.freeName(Reliability.SYSTEM);
    }
    Optional<Entry> chaos = ChaosTask.METHOD.in(setup);
    source = chaos.isPresent() ? Optional.empty() : Optional.of(Source.read(options, setup));
    Optional<String> fitted =
        chaos.map(entry -> entry.named().get(Source.LEVEL.name())).map(Entry::text);
    options
        .find(Source.LEVEL)
        .filter(level -> !fitted.orElse(level.text()).equals(level.text()))
        .ifPresent(
            level ->
                level.problem(
                    "Reliability runs on the study's chaos, which has another level. Remove this"
                        + " one."));
    forMoments =
        source
            .filter(own -> methods.contains("moments"))
            .map(own -> new Chaos(ChaosTask.basis(options.entry(), setup, 2), 0, 0, setup.seed()));
  }

  @Override
  public List<Request> plan() {
    return source.map(own -> own.requests(points())).orElse(List.of());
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
        (methods.contains("form")
                ? 6
                    * setup.limits().stream()
                        .mapToLong(
                            limit ->
                                Math.min(
                                    4,
                                    setup.response(Variant.OWN, limit.response()).gauges().size()))
                        .sum()
                    * (2L * setup.space().size() + 1)
                : 0)
            + (methods.contains("monte-carlo") ? sampleSize(false) : 0)
            + (methods.contains("subset") ? 3 * limits * sampleSize(true) : 0);
    return source.map(own -> own.runs(points)).orElse(0L);
  }

  @Override
  public Chapter run(Session session) {
    Optional<ChaosTask.Fitted> fitted = session.earlier(ChaosTask.Fitted.class);
    Source origin = source.orElseGet(() -> fitted.orElseThrow().source());
    Parts parts = new Parts(setup);
    StandardModel detailed =
        fitted
            .map(chaos -> Chaos.surrogate(chaos.expansions()))
            .orElseGet(() -> parts.model(origin, session).over(setup.space()));
    StandardModel model =
        fitted
            .map(chaos -> Largest.surrogate(chaos.responses()))
            .orElseGet(() -> origin.model(session).over(setup.space()));
    Optional<ByMoments> moments =
        fitted
            .map(ChaosTask.Fitted::responses)
            .or(() -> forMoments.map(chaos -> parts.largest(chaos.run(detailed))))
            .map(responses -> new ByMoments(setup, responses));
    List<Reliability> results = new ArrayList<>();
    List<Reliability> worst = new ArrayList<>();
    for (String method : methods) {
      List<Reliability> found =
          switch (method) {
            case "moments" -> withSystem(moments.orElseThrow()::of);
            case "form" ->
                withSystem(
                    (name, limits) ->
                        FirstOrder.ofAny(
                            detailed,
                            name,
                            limits.stream().flatMap(limit -> parts.of(limit).stream()).toList(),
                            fitted.isPresent() ? 30 : 7));
            default -> sampled(method, model);
          };
      results.addAll(found);
      boolean lacking =
          method.matches("monte-carlo|subset")
              && found.stream()
                  .anyMatch(result -> result.note().matches(".*(no result|gave a result).*"));
      worst.addAll(lacking ? sampled(method, model.missingAsFailed()) : found);
    }
    if (origin.level().isEmpty()) {
      results.addAll(new FirstPassage(setup).run());
      worst.addAll(results.subList(worst.size(), results.size()));
    }
    List<Sensitivity> sensitivities =
        setup.limits().parallelStream()
            .flatMap(
                limit -> moments.map(own -> own.sensitivities(limit)).orElse(List.of()).stream())
            .toList();
    Chapter chapter =
        new Chapter("Reliability")
            .paragraph(
                "The methods run on %s.%s",
                fitted.isPresent()
                    ? "the chaos surrogate"
                    : "the model itself; moments come from a second-order collocation",
                origin.level().isEmpty()
                    ? " First-passage is Vanmarcke's chance, averaged over the variables."
                    : "");
    new ReliabilityChapter(setup, session.keep(results), origin.qualify(chapter))
        .write(worst, session.keep(sensitivities), origin, fitted.isPresent());
    return chapter;
  }

  @Override
  public Gathering gathering() {
    return new Gathering(
            List.of("reliability", "reliability-sensitivity"), ReliabilityChapter::compare)
        .with(
            new Trend(
                "reliability",
                "",
                "beta",
                Trend.shown(Display.plain("reliability index β")),
                "limit",
                "method",
                Basis.MEAN_RESPONSE));
  }

  private int sampleSize(boolean subset) {
    return samples.orElse(
        source.isEmpty()
            ? (subset ? 20_000 : 1_000_000)
            : source.get().level().isEmpty() ? 2000 : 200);
  }

  private List<Reliability> sampled(String method, StandardModel model) {
    Simulation simulation = new Simulation(sampleSize(method.equals("subset")), setup.seed());
    return method.equals("subset")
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
