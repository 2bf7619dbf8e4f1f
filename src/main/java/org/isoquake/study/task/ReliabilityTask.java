package org.isoquake.study.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.reliability.FirstOrder;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.analysis.reliability.Sensitivity;
import org.isoquake.analysis.reliability.Simulation;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Point;
import org.isoquake.probability.Statistics;
import org.isoquake.report.chapter.ReliabilityChapter;
import org.isoquake.structure.Gauge;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;
import org.isoquake.vibration.PassageFormula;

/** {@code analyses: reliability}. */
final class ReliabilityTask implements Task {
  private static final int PASSAGE_POINTS = 200;

  private final Setup setup;
  private final List<String> methods;
  private final Optional<Integer> samples;
  // Both are absent when the study has a chaos, which then stands for the model.
  private final Optional<Source> source;
  private final Optional<Chaos> forMoments;

  ReliabilityTask(Section options, Setup setup) {
    this.setup = setup;
    methods =
        options
            .optional("methods")
            .map(list -> Setup.names(list, List.of("moments", "form", "monte-carlo", "subset")))
            .orElse(List.of("moments"));
    samples = options.optional("samples").map(entry -> entry.integer(20, 100_000_000));
    Map<String, Entry> chaos = setup.file().root().required("analyses").named();
    source =
        chaos.containsKey("chaos")
            ? Optional.empty()
            : Optional.of(Source.overVariables(options, setup));
    if (source.isEmpty()) {
      options
          .optional("level")
          .filter(
              level ->
                  !Optional.ofNullable(chaos.get("chaos"))
                      .map(entry -> entry.named().get("level"))
                      .map(Entry::text)
                      .orElse(level.text())
                      .equals(level.text()))
          .ifPresent(
              level ->
                  level.problem(
                      "Reliability runs on the study's chaos, which has another level. Remove this"
                          + " one."));
    }
    forMoments =
        source
            .filter(own -> methods.contains("moments"))
            .map(own -> new Chaos(ChaosTask.basis(options.entry(), setup, 2), 0, 0, setup.seed()));
    Tasks.requireLimits(options.entry(), setup);
    if (setup.limits().size() > 1) {
      Tasks.requireFreeSystemName(options.entry(), setup);
    }
  }

  @Override
  public String name() {
    return "the reliability analysis";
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
    return source
        .map(
            own ->
                own.runs(
                    (methods.contains("form") ? 6 * limits * (2 * setup.space().size() + 1) : 0)
                        + (methods.contains("monte-carlo") ? sampleSize(false) : 0)
                        + (methods.contains("subset") ? 3 * limits * sampleSize(true) : 0)))
        .orElse(0L);
  }

  @Override
  public Product run(Session session) {
    Optional<ChaosTask.Fitted> fitted = session.earlier(ChaosTask.Fitted.class);
    Source origin = source.orElseGet(() -> fitted.orElseThrow().source());
    StandardModel model =
        fitted
            .map(chaos -> Chaos.surrogate(chaos.expansions()))
            .orElseGet(() -> origin.model(session).over(setup.space()));
    List<Expansion> expansions =
        fitted
            .map(ChaosTask.Fitted::expansions)
            .orElseGet(() -> forMoments.map(chaos -> chaos.run(model)).orElse(List.of()));
    Function<Limit, Expansion> expansion =
        limit -> expansions.get(model.responses().indexOf(limit.response()));
    List<Limit> limits = setup.limits();
    List<Reliability> results = new ArrayList<>();
    for (String method : methods) {
      results.addAll(
          switch (method) {
            case "moments" ->
                withSystem(
                    limits.stream()
                        .map(limit -> Reliability.byMoments(limit, expansion.apply(limit)))
                        .toList());
            case "form" ->
                withSystem(
                    limits.stream()
                        .map(limit -> FirstOrder.run(model, limit, fitted.isPresent() ? 30 : 7))
                        .toList());
            case "subset" -> new Simulation(sampleSize(true), setup.seed()).subset(model, limits);
            default -> new Simulation(sampleSize(false), setup.seed()).monteCarlo(model, limits);
          });
    }
    if (origin.level().isEmpty()) {
      results.addAll(firstPassage());
    }
    List<Sensitivity> sensitivities =
        expansions.isEmpty()
            ? List.of()
            : limits.parallelStream()
                .flatMap(
                    limit -> Sensitivity.of(limit, expansion.apply(limit), setup.space()).stream())
                .toList();
    List<Gauge> gauges = setup.median().orElseThrow().gauges();
    Map<String, List<Gauge>> places =
        limits.stream()
            .collect(
                Collectors.toMap(
                    Limit::name,
                    limit ->
                        setup.response(Variant.OWN, limit.response()).gauges().stream()
                            .map(gauges::get)
                            .toList(),
                    (first, second) -> first));
    String basis =
        fitted.isPresent()
            ? "The methods run on the chaos surrogate."
            : "The methods run on the model itself; moments come from a second-order collocation.";
    return new Product(
        origin.qualify(new ReliabilityChapter(results, sensitivities, places).of(basis)),
        Stream.concat(results.stream(), sensitivities.stream()).toList());
  }

  private int sampleSize(boolean subset) {
    return samples.orElse(
        source.isEmpty()
            ? (subset ? 20_000 : 1_000_000)
            : source.get().level().isEmpty() ? 2000 : 200);
  }

  /**
   * Vanmarcke's chance averaged over the variables, which unlike the rest has the peak's own
   * scatter.
   */
  private List<Reliability> firstPassage() {
    List<Limit> limits = setup.limits();
    List<double[]> chances =
        Source.firstPassage(setup, Variant.OWN, limits, PassageFormula.VANMARCKE)
            .at(setup.space().latinHypercube(PASSAGE_POINTS, setup.seed()));
    return IntStream.range(0, limits.size() + (limits.size() > 1 ? 1 : 0))
        .mapToObj(
            l -> {
              boolean system = l == limits.size();
              double[] own =
                  chances.stream()
                      .mapToDouble(
                          row ->
                              system
                                  ? -Math.expm1(
                                      Arrays.stream(row).map(chance -> Math.log1p(-chance)).sum())
                                  : row[l])
                      .toArray();
              double mean = Statistics.mean(own);
              double reach = 1.96 * Statistics.std(own) / Math.sqrt(own.length);
              return Reliability.sampled(
                  system ? Reliability.SYSTEM : limits.get(l).name(),
                  "first-passage",
                  mean,
                  new Interval(Math.max(0, mean - reach), Math.min(1, mean + reach)),
                  system
                      ? "limits taken as independent"
                      : reach > mean / 2
                          ? "a few points make up this mean, which may be far too low"
                          : "");
            })
        .toList();
  }

  private static List<Reliability> withSystem(List<Reliability> parts) {
    return parts.size() < 2
        ? parts
        : Stream.concat(parts.stream(), Stream.of(Reliability.inSeries(parts))).toList();
  }
}
