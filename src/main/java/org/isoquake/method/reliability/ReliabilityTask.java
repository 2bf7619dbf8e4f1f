package org.isoquake.method.reliability;

import static org.isoquake.input.Values.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Expansion;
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
import org.isoquake.method.Session;
import org.isoquake.method.Source;
import org.isoquake.method.Task;
import org.isoquake.method.chaos.ChaosTask;
import org.isoquake.probability.Point;
import org.isoquake.report.Basis;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.setup.Setup;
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
        (methods.contains("form") ? 6 * limits * (2L * setup.space().size() + 1) : 0)
            + (methods.contains("monte-carlo") ? sampleSize(false) : 0)
            + (methods.contains("subset") ? 3 * limits * sampleSize(true) : 0);
    return source.map(own -> own.runs(points)).orElse(0L);
  }

  @Override
  public Chapter run(Session session) {
    Optional<ChaosTask.Fitted> fitted = session.earlier(ChaosTask.Fitted.class);
    Source origin = source.orElseGet(() -> fitted.orElseThrow().source());
    StandardModel model =
        fitted
            .map(chaos -> Chaos.surrogate(chaos.expansions()))
            .orElseGet(() -> origin.model(session).over(setup.space()));
    List<Expansion> expansions =
        fitted
            .map(ChaosTask.Fitted::expansions)
            .or(() -> forMoments.map(chaos -> chaos.run(model)))
            .orElse(List.of());
    Function<Limit, Expansion> expansion =
        limit -> expansions.get(model.responses().indexOf(limit.response()));
    List<Limit> limits = setup.limits();
    List<Reliability> results = new ArrayList<>();
    for (String method : methods) {
      results.addAll(
          switch (method) {
            case "moments" ->
                withSystem(limit -> Reliability.byMoments(limit, expansion.apply(limit)));
            case "form" ->
                withSystem(limit -> FirstOrder.run(model, limit, fitted.isPresent() ? 30 : 7));
            case "subset" -> new Simulation(sampleSize(true), setup.seed()).subset(model, limits);
            default -> new Simulation(sampleSize(false), setup.seed()).monteCarlo(model, limits);
          });
    }
    if (origin.level().isEmpty()) {
      results.addAll(new FirstPassage(setup).run());
    }
    List<Sensitivity> sensitivities =
        limits.parallelStream()
            .filter(limit -> !expansions.isEmpty())
            .flatMap(limit -> Sensitivity.of(limit, expansion.apply(limit), setup.space()).stream())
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
        .write(session.keep(sensitivities), origin, fitted.isPresent());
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

  private List<Reliability> withSystem(Function<Limit, Reliability> method) {
    List<Reliability> parts = setup.limits().stream().map(method).toList();
    return parts.size() < 2
        ? parts
        : Stream.concat(parts.stream(), Stream.of(Reliability.inSeries(parts))).toList();
  }
}
