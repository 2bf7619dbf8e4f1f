package org.isoquake.study.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.summary.Product;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.fragility.CloudFragility;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.analysis.fragility.Ida;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.Population;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Unit;
import org.isoquake.report.chapter.FragilityChapter;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;

/** {@code analyses: fragility}. */
final class FragilityTask implements Task {
  private static final double FIRST_PGA = 0.05 * Unit.G;
  private static final double LAST_PGA = 10 * Unit.G;

  private final Setup setup;
  private final List<String> methods;
  private final Population population;
  private final Optional<Double> cap;
  private final Optional<Hazard> hazard;

  FragilityTask(Section options, Setup setup) {
    this.setup = setup;
    methods =
        options
            .optional("methods")
            .map(list -> Setup.names(list, List.of("stripes", "ida", "cloud")))
            .orElse(List.of(setup.hasLevels() ? "stripes" : "ida"));
    List<Point> points =
        options
            .optional("samples")
            .map(
                entry -> {
                  Tasks.requireVariables(entry, setup);
                  return setup.space().latinHypercube(entry.integer(2, 100_000), setup.seed());
                })
            .orElse(List.of(setup.space().median()));
    population = new Population(points, setup.suite().size(), setup.seed());
    cap =
        options
            .optional("cap")
            .map(entry -> entry.quantity(setup.suite().measure().dimension(), Bound.POSITIVE));
    hazard = options.optional("hazard").flatMap(entry -> HazardReader.read(entry.section(), setup));
    Tasks.requireRecords(options.entry(), setup);
    Tasks.requireLimits(options.entry(), setup);
    if (methods.contains("stripes")) {
      Tasks.requireLevels(options.entry(), setup);
    }
    if (setup.limits().size() > 1
        && setup.limits().stream().anyMatch(limit -> limit.name().equals(Fragility.ANY))) {
      options
          .entry()
          .problem(
              "The name '"
                  + Fragility.ANY
                  + "' is kept for the curve of any limit being exceeded. Rename that limit.");
    }
  }

  /** The hunt of an IDA on a suite, up to a cap or else to each record's PGA of 10 g. */
  static Ida hunt(Suite suite, Optional<Double> cap) {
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
  public String name() {
    return "the fragility analysis";
  }

  @Override
  public List<Request> plan() {
    List<Stripe> stripes = new ArrayList<>();
    if (methods.contains("stripes")) {
      stripes.addAll(Stripe.grid(population.points(), setup.levels(), population.recordCount()));
    }
    if (methods.contains("cloud")) {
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
    return methods.contains("ida") ? population.size() * (18L + 5L * setup.limits().size()) : 0;
  }

  @Override
  public Product run(Session session) {
    ShakenModel ratios = Fragility.ratios(session.model(Variant.OWN), setup.limits());
    List<Fragility> results =
        methods.stream()
            .flatMap(
                method ->
                    (switch (method) {
                          case "stripes" -> StripeFragility.run(ratios, population, setup.levels());
                          case "cloud" -> CloudFragility.run(ratios, population, recorded());
                          default -> IdaFragility.run(ratios, population, hunt(setup.suite(), cap));
                        })
                        .stream())
            .toList();
    return new Product(
        new FragilityChapter(results, setup.limits(), hazard, setup.vocabulary())
            .of(population, setup.suite().names()),
        results);
  }

  private double[] recorded() {
    return IntStream.range(0, setup.suite().size()).mapToDouble(setup.suite()::intensity).toArray();
  }
}
